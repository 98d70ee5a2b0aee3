import "../lessons.css";
import "./class.css";
import { FolderOpen } from "lucide-react";
import { useMemo } from "react";
import { classTables, type LeftOut } from "../../../src/lessons/hand-in/class-table.ts";
import { FileButton } from "../../controls/FileButton.tsx";
import { addClassFiles, useClassFiles } from "./class-store.ts";
import { LessonTable } from "./LessonTable.tsx";
import { FOR_PRACTICE } from "./wording.ts";

/** More than this would push the table out of view, so the list starts folded. */
const MAX_UNFOLDED = 8;

function LeftOutFiles({ files }: { readonly files: readonly LeftOut[] }) {
  if (files.length === 0) return null;
  return (
    <details className="caution class-left-out" open={files.length <= MAX_UNFOLDED}>
      <summary>{files.length === 1 ? "1 file is" : `${files.length} files are`} left out</summary>
      <ul>
        {files.map(({ fileName, reason }, index) => (
          <li key={index}>
            <bdi>{fileName}</bdi>: {reason}.
          </li>
        ))}
      </ul>
    </details>
  );
}

export default function ClassAnswers() {
  const { files, pending } = useClassFiles();
  const { tables, leftOut } = useMemo(
    () => classTables(files.filter((each) => "file" in each)),
    [files],
  );
  const refused = files.filter((each) => "reason" in each);
  return (
    <>
      <div className="row wrap">
        <p className="grow class-about" aria-live="polite">
          {pending > 0
            ? "Reading the files…"
            : "Drop your students’ files here, or a folder or a ZIP of them. They stay on this computer."}
        </p>
        <FileButton
          accept=".json,.zip,.txt"
          multiple
          className={files.length === 0 ? "primary" : undefined}
          onPick={(picked) => void addClassFiles(picked)}
        >
          <FolderOpen aria-hidden /> {files.length === 0 ? "Choose files" : "Add files"}
        </FileButton>
        {files.length > 0 && (
          <button type="button" onClick={() => useClassFiles.setState({ files: [] })}>
            Clear
          </button>
        )}
      </div>
      <p className="hint">{FOR_PRACTICE}</p>
      <LeftOutFiles files={[...refused, ...leftOut]} />
      {tables.map((table, index) => (
        <LessonTable key={index} table={table} />
      ))}
    </>
  );
}
