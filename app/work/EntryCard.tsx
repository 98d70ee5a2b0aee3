import { Copy, Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { kindsIn } from "../../src/catalog/set-aside.ts";
import { IconButton } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { type Entry, nameOf, resultDigest } from "./entry.ts";

interface EntryCardProps {
  readonly entry: Entry;
  readonly onOpen: () => void;
  readonly onRename: (title: string) => void;
  readonly onCopy: () => void;
  readonly onDelete: () => void;
}

function dateOf({ savedAt }: Entry): string {
  const date = new Date(savedAt);
  if (Number.isNaN(date.getTime())) return "";
  return date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** The stored picture, faded if the work was changed and left before it had another. */
function EntryPicture({ entry }: { readonly entry: Entry }) {
  const { picture } = entry;
  if (!picture) return <span className="thumbnail hint">No picture yet</span>;
  const isStale = picture.of !== resultDigest(entry);
  return <img className="thumbnail" src={picture.address} alt="" data-stale={isStale} />;
}

function NameField({ name, onEnd }: { readonly name: string; onEnd: (title: string) => void }) {
  return (
    <input
      type="text"
      aria-label="Name"
      autoFocus
      maxLength={200}
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => onEnd(target.value.trim() || name)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        // Escape would close the dialog too.
        event.preventDefault();
        if (event.key === "Escape") event.currentTarget.value = name;
        event.currentTarget.blur();
      }}
    />
  );
}

export function EntryCard({ entry, onOpen, onRename, onCopy, onDelete }: EntryCardProps) {
  const [isRenaming, setIsRenaming] = useState(false);
  const name = nameOf(entry);
  const endRenaming = (title: string): void => {
    setIsRenaming(false);
    if (title !== name) onRename(title);
  };
  return (
    <li className="work-entry">
      <button type="button" className="gallery-card" onClick={onOpen}>
        <EntryPicture entry={entry} />
        <span>
          <strong>{name}</strong>
          <span className="hint">{capitalized(kindsIn(entry.scenario).join(", "))}</span>
          <span className="hint">{dateOf(entry)}</span>
        </span>
      </button>
      <div className="work-entry-actions row">
        {isRenaming ? (
          <NameField name={name} onEnd={endRenaming} />
        ) : (
          <>
            <IconButton
              icon={Pencil}
              label={`Rename ${name}`}
              onClick={() => setIsRenaming(true)}
            />
            <IconButton icon={Copy} label={`Make a copy of ${name}`} onClick={onCopy} />
            <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
          </>
        )}
      </div>
    </li>
  );
}
