import { FileUp } from "lucide-react";
import { FileButton } from "../../controls/FileButton.tsx";
import { openFiles } from "../open-files.ts";

export function ImportButton() {
  return (
    <FileButton
      title="Or drop the file anywhere on the page"
      onPick={(files) => void openFiles(files)}
    >
      <FileUp aria-hidden />
      Import a Gmsh mesh
    </FileButton>
  );
}
