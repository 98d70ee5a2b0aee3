import { type ReactNode, useRef } from "react";

interface FileButtonProps {
  readonly accept: string;
  readonly multiple?: boolean;
  readonly className?: string;
  readonly onPick: (files: File[]) => void;
  readonly children: ReactNode;
}

export function FileButton({ accept, multiple, className, onPick, children }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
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
