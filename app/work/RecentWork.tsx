import "./work.css";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { InputError } from "../../src/core/input-error.ts";
import { LinkButton } from "../controls/choices.tsx";
import { closeDialog } from "../store/session.ts";
import { copyEntry, openEntry, removeEntry, renameEntry } from "./actions.ts";
import { saveNow, savePicture } from "./autosave.ts";
import { listEntries, useWriteCount } from "./database.ts";
import { type Entry, nameOf } from "./entry.ts";
import { EntryCard } from "./EntryCard.tsx";

/** The examples stay in sight below this many. */
const FIRST_SHOWN = 6;

interface Deletion {
  readonly entry: Entry;
  readonly restore: () => Promise<void>;
}

/** What can be brought back, for as long as the page is open. */
const useDeletions = create<{ readonly deletions: readonly Deletion[] }>()(() => ({
  deletions: [],
}));

async function remove(entry: Entry): Promise<void> {
  const restore = await removeEntry(entry);
  useDeletions.setState(({ deletions }) => ({ deletions: [...deletions, { entry, restore }] }));
}

async function bringBack(deletion: Deletion): Promise<void> {
  await deletion.restore();
  useDeletions.setState(({ deletions }) => ({
    deletions: deletions.filter((other) => other !== deletion),
  }));
}

function useEntries(): readonly Entry[] {
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const writeCount = useWriteCount();
  useEffect(() => void savePicture(), []);
  useEffect(() => {
    let isWanted = true;
    void saveNow()
      .then(listEntries)
      .then((listed) => isWanted && setEntries(listed));
    return () => void (isWanted = false);
  }, [writeCount]);
  return entries;
}

/** The documents that are saved in this browser, the latest first. */
export function RecentWork() {
  const entries = useEntries();
  const deletions = useDeletions((state) => state.deletions);
  const [showsAll, setShowsAll] = useState(false);
  const [fault, setFault] = useState<string>();
  if (entries.length === 0 && deletions.length === 0) return null;

  const attempt = (entry: Entry, action: Promise<void>): void => {
    setFault(undefined);
    action.catch((error: unknown) =>
      setFault(
        error instanceof InputError
          ? `“${nameOf(entry)}” cannot be opened: ${error.message}`
          : `“${nameOf(entry)}” is as it was: the browser has no room, or allows no storage here.`,
      ),
    );
  };
  return (
    <section className="stack tight" aria-label="Recent work">
      <h3>Recent work</h3>
      <ul className="gallery work-entries">
        {(showsAll ? entries : entries.slice(0, FIRST_SHOWN)).map((entry) => (
          <EntryCard
            key={entry.id}
            entry={entry}
            onOpen={() => attempt(entry, openEntry(entry).then(closeDialog))}
            onRename={(title) => attempt(entry, renameEntry(entry, title))}
            onCopy={() => attempt(entry, copyEntry(entry))}
            onDelete={() => attempt(entry, remove(entry))}
          />
        ))}
      </ul>
      {deletions.map((deletion, index) => (
        <p key={index}>
          “{nameOf(deletion.entry)}” was deleted.{" "}
          <LinkButton onClick={() => attempt(deletion.entry, bringBack(deletion))}>
            Bring it back
          </LinkButton>
        </p>
      ))}
      {fault && (
        <p className="caution" role="alert">
          {fault}
        </p>
      )}
      <p className="hint">
        {!showsAll && entries.length > FIRST_SHOWN && (
          <LinkButton onClick={() => setShowsAll(true)}>Show all {entries.length}</LinkButton>
        )}{" "}
        Work is kept in this browser only, which may clear it. Share saves a file that lasts.
      </p>
    </section>
  );
}
