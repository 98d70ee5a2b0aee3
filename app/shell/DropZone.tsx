import { useEffect, useState } from "react";
import { useFileBeingRead } from "../editor/open-files.ts";
import { openDropped } from "./open-dropped.ts";
import "./drop-zone.css";

function carriesFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

/** Whether files are being dragged over the page. One that is dropped is opened. */
function useFileDrag(): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    // The next element is entered before the last is left, so only leaving the page brings this to 0.
    let depth = 0;
    const listening = new AbortController();
    const listen = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      handle: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        // Otherwise the browser would leave the page to show the file.
        event.preventDefault();
        handle(event);
        setIsOver(depth > 0);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    listen("dragenter", () => depth++);
    listen("dragover", () => (depth = Math.max(1, depth)));
    listen("dragleave", () => (depth = Math.max(0, depth - 1)));
    listen("drop", ({ dataTransfer }) => {
      depth = 0;
      if (dataTransfer) void openDropped(dataTransfer);
    });
    return () => listening.abort();
  }, []);
  return isOver;
}

/** The whole page takes a dropped file, and shows that it does. */
export function DropZone() {
  const isOver = useFileDrag();
  const beingRead = useFileBeingRead((state) => state.name);
  if (!isOver && beingRead === undefined) return null;
  return (
    <div className="drop-zone">
      <div className="stack tight">
        <strong>{isOver ? "Drop to open" : `Reading ${beingRead}…`}</strong>
        {isOver && (
          <span>A scenario (.json), a Gmsh mesh (.msh), a lesson (.md), or a class’s answers</span>
        )}
      </div>
    </div>
  );
}
