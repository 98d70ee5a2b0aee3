import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../controls/choices.tsx";
import { useRefusal } from "../../store/results.ts";

interface Entry {
  /** Names the entry in its buttons, as in “Delete rule 2”. */
  readonly name: string;
  readonly title: ReactNode;
  readonly fields: ReactNode;
}

interface EntryListProps {
  readonly label: string;
  /** Where the scenario holds the list. */
  readonly scenarioKey: string;
  readonly entries: readonly Entry[];
  readonly open: number | undefined;
  readonly onOpen: (index: number | undefined) => void;
  /** Without these, the entries have no buttons for it. */
  readonly onMove?: (index: number, newIndex: number) => void;
  readonly onDelete?: (index: number) => void;
}

/** An ordered list, of which one line at a time opens to show its fields. */
export function EntryList(props: EntryListProps) {
  const { label, scenarioKey, entries, open, onOpen } = props;
  const refusedKey = useRefusal()?.key;
  const move = (index: number, newIndex: number): void => {
    props.onMove?.(index, newIndex);
    onOpen(open === index ? newIndex : undefined);
  };
  const remove = (index: number): void => {
    props.onDelete?.(index);
    onOpen(undefined);
  };
  return (
    <ol className="entry-list stack tight" aria-label={label}>
      {entries.map(({ name, title, fields }, index) => (
        <li
          key={index}
          className={
            refusedKey?.startsWith(`${scenarioKey}[${index}]`) ? "entry is-refused" : "entry"
          }
        >
          <div className="entry-head">
            <button
              type="button"
              className="entry-title quiet grow"
              aria-expanded={open === index}
              onClick={() => onOpen(open === index ? undefined : index)}
            >
              {title}
            </button>
            {props.onMove && (
              <>
                <IconButton
                  icon={ArrowUp}
                  label={`Move ${name} up`}
                  disabled={index === 0}
                  onClick={() => move(index, index - 1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label={`Move ${name} down`}
                  disabled={index === entries.length - 1}
                  onClick={() => move(index, index + 1)}
                />
              </>
            )}
            {props.onDelete && (
              <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => remove(index)} />
            )}
          </div>
          {open === index && <div className="entry-body stack">{fields}</div>}
        </li>
      ))}
    </ol>
  );
}
