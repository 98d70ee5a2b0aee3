import "./room.css";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import { IconButton } from "../controls/choices.tsx";
import { readSaved, removeSaved, savedEntries } from "./saved.ts";

function dateOf(savedAt: string): string {
  const date = new Date(savedAt);
  return Number.isNaN(date.getTime())
    ? ""
    : date.toLocaleDateString(undefined, { dateStyle: "medium" });
}

/** The scenarios that were saved in this browser, by name. */
export function SavedList({ onOpen }: { readonly onOpen: (state: SharedState) => void }) {
  const [entries, setEntries] = useState(savedEntries);
  const [doomed, setDoomed] = useState<string>();
  const [fault, setFault] = useState<string>();
  if (entries.length === 0) return null;

  const open = (name: string): void => {
    try {
      onOpen(readSaved(name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(`“${name}” cannot be opened: ${error.message}`);
    }
  };
  const remove = (name: string): void => {
    removeSaved(name);
    setEntries(savedEntries());
  };
  return (
    <section className="stack tight">
      <h3>Saved in this browser</h3>
      <ul className="saved-list">
        {entries.map(({ name, savedAt }) => (
          <li key={name} className="row">
            <button type="button" className="grow" onClick={() => open(name)}>
              <strong>{name}</strong> <span className="hint">{dateOf(savedAt)}</span>
            </button>
            {doomed === name ? (
              <button
                type="button"
                className="is-bad"
                autoFocus
                onClick={() => remove(name)}
                onBlur={() => setDoomed(undefined)}
              >
                Delete for good
              </button>
            ) : (
              <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => setDoomed(name)} />
            )}
          </li>
        ))}
      </ul>
      {fault && (
        <p className="caution" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
