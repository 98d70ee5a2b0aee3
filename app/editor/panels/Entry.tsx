import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../controls/choices.tsx";

interface EntryProps {
  /** Names the entry in its buttons, as in “Delete rule 2”. */
  readonly name: string;
  readonly title: ReactNode;
  readonly index: number;
  readonly count: number;
  readonly isOpen: boolean;
  readonly isRefused: boolean;
  readonly onToggle: () => void;
  readonly onMove: (newIndex: number) => void;
  readonly onDelete: () => void;
  readonly children: ReactNode;
}

/** A line of an ordered list, which opens to show its fields. */
export function Entry(props: EntryProps) {
  const { name, title, index, count, isOpen, isRefused, onToggle, onMove, onDelete } = props;
  return (
    <li className={isRefused ? "entry is-refused" : "entry"}>
      <div className="entry-head">
        <button
          type="button"
          className="entry-title quiet grow"
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          {title}
        </button>
        <IconButton
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={index === 0}
          onClick={() => onMove(index - 1)}
        />
        <IconButton
          icon={ArrowDown}
          label={`Move ${name} down`}
          disabled={index === count - 1}
          onClick={() => onMove(index + 1)}
        />
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
      </div>
      {isOpen && <div className="entry-body stack">{props.children}</div>}
    </li>
  );
}
