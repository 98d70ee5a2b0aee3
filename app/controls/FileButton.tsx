import { type ComponentProps, useRef } from "react";

interface FileButtonProps extends ComponentProps<"button"> {
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly onPick: (files: File[]) => void;
}

/** A button that opens the browser's file picker. */
export function FileButton({ accept, multiple, onPick, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that the same file can be picked again once it is mended.
          target.value = "";
          if (files.length > 0) onPick(files);
        }}
      />
    </>
  );
}
