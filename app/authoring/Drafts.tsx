import "./drafts.css";
import { Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { IconButton } from "../controls/choices.tsx";
import { startWriting, stopWriting, useWriting } from "../store/writing.ts";
import { UNTITLED } from "./draft.ts";
import { deleteDraft, listDrafts, type StoredDraft, writeDraft } from "./stored-drafts.ts";

function titleOf({ draft }: StoredDraft): string {
  return draft.lesson.title.trim() || UNTITLED;
}

function describe({ draft, savedAt }: StoredDraft): string {
  const { length } = draft.lesson.steps;
  const when = new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${length === 1 ? "1 step" : `${length} steps`}, ${when}`;
}

/** The lessons that are being written in this browser. */
export default function Drafts() {
  const [drafts, setDrafts] = useState(listDrafts);
  const [deleted, setDeleted] = useState<readonly StoredDraft[]>([]);
  useEffect(() => {
    const update = (): void => setDrafts(listDrafts());
    addEventListener("storage", update);
    return () => removeEventListener("storage", update);
  }, []);
  const remove = (stored: StoredDraft): void => {
    if (useWriting.getState().draftKey === stored.key) stopWriting();
    deleteDraft(stored.key);
    setDeleted([...deleted, stored]);
    setDrafts(listDrafts());
  };
  const bringBack = (stored: StoredDraft): void => {
    writeDraft(stored.key, stored.draft);
    setDeleted(deleted.filter((other) => other !== stored));
    setDrafts(listDrafts());
  };
  if (drafts.length + deleted.length === 0) return null;
  return (
    <section className="drafts stack" aria-label="Your drafts">
      <h3>Your drafts</h3>
      <ul>
        {drafts.map((stored) => (
          <li key={stored.key} className="row">
            <button type="button" className="grow" onClick={() => startWriting(stored.key)}>
              <strong dir="auto">{titleOf(stored)}</strong>
              <span className="hint">{describe(stored)}</span>
            </button>
            <IconButton
              icon={Trash2}
              label={`Delete the draft “${titleOf(stored)}”`}
              onClick={() => remove(stored)}
            />
          </li>
        ))}
        {deleted.map((stored) => (
          <li key={`deleted ${stored.key}`} className="row">
            <p className="hint grow">“{titleOf(stored)}” is deleted.</p>
            <button type="button" autoFocus onClick={() => bringBack(stored)}>
              Bring it back
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
