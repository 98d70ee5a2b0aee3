import "./lessons.css";
import { FolderOpen, NotebookPen, Users } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { openDialog } from "../store/session.ts";
import { startWriting } from "../store/writing.ts";
import { FileButton } from "../controls/FileButton.tsx";
import { LessonEntry } from "./LessonEntry.tsx";
import { listedIds, loadLesson, type OpenLesson } from "./library.ts";
import { openLessonFile } from "./open-lesson.ts";
import { removeFromList, unlistedLessons } from "./progress/store.ts";

interface Shelves {
  readonly listed: readonly OpenLesson[];
  readonly unlisted: readonly OpenLesson[];
  readonly faults: readonly string[];
}

function reasonOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** A lesson that does not load is named, and the rest are listed. */
async function loadShelves(): Promise<Shelves> {
  const faults: string[] = [];
  const without = (what: string) => (error: unknown) => {
    faults.push(`${what} cannot be shown: ${reasonOf(error)}.`);
    return [];
  };
  const loadAll = async (names: readonly { id: string }[]): Promise<OpenLesson[]> => {
    const loading = names.map((name) => loadLesson(name).catch(without(`“${name.id}”`)));
    return (await Promise.all(loading)).flat();
  };
  const ids = await listedIds().catch(without("The lessons"));
  const listed = await loadAll(ids.map((id) => ({ id })));
  return { listed, unlisted: await loadAll(unlistedLessons()), faults };
}

/** Its children stand above the lessons. */
export default function LessonList({ children }: { readonly children: ReactNode }) {
  const [shelves, setShelves] = useState<Shelves>();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => void loadShelves().then(setShelves), []);
  const openFile = ([file]: File[]): void =>
    void openLessonFile(file).catch((error: unknown) => setRefusal(reasonOf(error)));
  const remove = (open: OpenLesson): void => {
    removeFromList(open);
    void loadShelves().then(setShelves);
  };

  return (
    <>
      <div className="row wrap">
        <p className="hint grow lesson-list-about">
          Your answers stay in this browser. Leaving a lesson gives your own work back.
        </p>
        <button type="button" onClick={() => startWriting()}>
          <NotebookPen aria-hidden /> Write a lesson
        </button>
        <FileButton accept=".md,.markdown,.txt" onPick={openFile}>
          <FolderOpen aria-hidden /> Open a lesson file
        </FileButton>
        <button type="button" onClick={() => openDialog("class")}>
          <Users aria-hidden /> A class’s answers
        </button>
      </div>
      {[refusal ?? [], shelves?.faults ?? []].flat().map((fault) => (
        <p key={fault} className="caution" role="alert">
          {fault}
        </p>
      ))}
      {children}
      {!shelves && <p className="hint lesson-list-waiting">Loading the lessons…</p>}
      {shelves && shelves.unlisted.length > 0 && (
        <>
          <h3>From your links and files</h3>
          <ul className="lesson-list">
            {shelves.unlisted.map((open) => (
              <LessonEntry key={open.lesson.id} open={open} onRemove={() => remove(open)} />
            ))}
          </ul>
          <h3>The course</h3>
        </>
      )}
      <ol className="lesson-list">
        {shelves?.listed.map((open, index) => (
          <LessonEntry key={open.lesson.id} open={open} number={index + 1} />
        ))}
      </ol>
    </>
  );
}
