import { FileUp } from "lucide-react";
import { useRef } from "react";
import { openFiles } from "../open-files.ts";

export function ImportButton() {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        title="Or drop the file anywhere on the page"
        onClick={() => picker.current?.click()}
      >
        <FileUp aria-hidden />
        Import a Gmsh mesh
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise the same file, once mended, could not be picked again.
          target.value = "";
          if (file) void openFiles([file]);
        }}
      />
    </>
  );
}
