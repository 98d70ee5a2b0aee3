import { ChevronDown } from "lucide-react";
import { useDeferredValue, useEffect, useId, useMemo, useRef, useState } from "react";
import { type Panes, readoutText } from "../../src/lessons/evaluate.ts";
import { LESSON_LIMITS, type Step } from "../../src/lessons/lesson.ts";
import { Menu } from "../controls/Menu.tsx";
import { ClaimForm } from "./ClaimForm.tsx";
import { quantitiesOf } from "./conditions.ts";
import { Faults } from "./Faults.tsx";
import { faultsOfWords } from "./step-faults.ts";
import { useCheckTex } from "./use-check-tex.ts";
import { WordsPreview } from "./WordsPreview.tsx";

const SPACES_AS_BREAK = /\S {2,}\n\S/;

interface WordsFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly text: string;
  readonly step: Step;
  /** Of the picture that the words go with. Empty until that has been on show. */
  readonly panes: Panes;
  readonly onChange: (text: string, field?: string) => void;
}

type Span = readonly [start: number, end: number];

/** A double click selects the space after a word too. */
function withoutSpaces(text: string, [start, end]: Span): Span {
  const selected = text.slice(start, end);
  const first = start + selected.length - selected.trimStart().length;
  return [first, first + selected.trim().length];
}

interface ReadoutsProps extends Pick<WordsFieldProps, "step" | "panes"> {
  readonly onPick: (readout: string) => void;
}

function Readouts({ step, panes, onPick }: ReadoutsProps) {
  const quantities = quantitiesOf(step, panes);
  if (quantities.length === 0)
    return <p className="hint">Show the picture, and let it be solved.</p>;
  return quantities.map(({ term, label }) => (
    <button key={term} type="button" className="quiet" onClick={() => onPick(`{{${term}}}`)}>
      <span className="grow">{label}</span>{" "}
      <span className="hint">
        {readoutText({ kind: "readout", formula: term, line: 0 }, step, panes)}
      </span>
    </button>
  ));
}

export function WordsField({ label, placeholder, text, step, panes, onChange }: WordsFieldProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  const faultsId = useId();
  const [selection, setSelection] = useState<Span>();
  const [caret, setCaret] = useState<{ readonly at: number }>();
  const [isClaiming, setClaiming] = useState(false);
  const checkTex = useCheckTex();
  const settled = useDeferredValue(text);
  const faults = useMemo(
    () => faultsOfWords(settled, step, LESSON_LIMITS.textLength, checkTex),
    [settled, step, checkTex],
  );
  useEffect(() => {
    if (!caret) return;
    area.current?.focus();
    area.current?.setSelectionRange(caret.at, caret.at);
  }, [caret]);

  const [start, end] = withoutSpaces(text, selection ?? [text.length, text.length]);
  const goOnTyping = (at: number): void => {
    setCaret({ at });
    setClaiming(false);
  };
  const insert = (mark: string): void => {
    const before = text.slice(0, start);
    const spaced = start === end && /[\p{L}\p{N}.,;:]$/u.test(before) ? ` ${mark}` : mark;
    onChange(before + spaced + text.slice(end));
    goOnTyping(start + spaced.length);
  };

  return (
    <div className="author-words stack tight">
      <textarea
        ref={area}
        dir="auto"
        rows={3}
        aria-label={label}
        aria-invalid={faults.length > 0}
        aria-describedby={faultsId}
        placeholder={placeholder}
        value={text}
        onChange={({ target }) => onChange(target.value, label)}
        onSelect={({ currentTarget: field }) =>
          setSelection([field.selectionStart, field.selectionEnd])
        }
        onBlur={({ target }) => setSelection([target.selectionStart, target.selectionEnd])}
      />
      <div className="author-tools row">
        <Menu icon={ChevronDown} label="Insert a live number" isWordy closesOnClick>
          <Readouts step={step} panes={panes} onPick={insert} />
        </Menu>
        <button
          type="button"
          className="quiet"
          aria-expanded={isClaiming}
          onClick={() => setClaiming(!isClaiming)}
        >
          Mark a claim
        </button>
      </div>
      {isClaiming && (
        <ClaimForm
          words={text.slice(start, end)}
          step={step}
          panes={panes}
          onMark={insert}
          onCancel={() => goOnTyping(end)}
        />
      )}
      <div id={faultsId} className="author-faults">
        <Faults faults={faults} />
        {SPACES_AS_BREAK.test(settled) && (
          <p className="hint">
            Spaces at the end of a line are dropped. To break a line, end it with \.
          </p>
        )}
      </div>
      <WordsPreview of={label} text={settled} step={step} panes={panes} />
    </div>
  );
}
