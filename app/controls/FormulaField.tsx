import { type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { formatNumber } from "../../src/core/format.ts";
import { LIMITS } from "../../src/core/limits.ts";
import type { Formula } from "../../src/formula/coefficient.ts";
import type { Fix, Span } from "../../src/formula/syntax.ts";
import { mayHoldSolution } from "../../src/scenario/nonlinear.ts";
import { parameterValues } from "../../src/scenario/scenario.ts";
import { editScenario, endOwnGesture, useDocument } from "../store/document.ts";
import { useRefusal } from "../store/results.ts";
import { useSession } from "../store/session.ts";
import { LinkButton } from "./choices.tsx";
import { capitalized, checkFormula, type FormulaCheck, formulaFromText } from "./formula-check.ts";
import { Tex } from "./Tex.tsx";

/** A formula with a fault is most often half typed, so it waits this long before it is refused. */
const FAULT_DELAY_MILLISECONDS = 600;
const EXCERPT_REACH = 24;

interface FormulaFieldProps {
  readonly label: ReactNode;
  /** The name for screen readers, if the label alone does not say enough. */
  readonly name?: string;
  /** The scenario's key, such as `problem.source`. The solver's refusals for it appear here. */
  readonly scenarioKey: string;
  readonly value: Formula | undefined;
  /** Shown when empty. With it the field may be left empty, and `onChange` then gets "". */
  readonly placeholder?: string;
  readonly onChange: (value: Formula, gesture: string) => void;
}

function addSlider(name: string): void {
  editScenario((scenario) => ({
    ...scenario,
    parameters: { ...scenario.parameters, [name]: { value: 1, min: 0, max: 2 } },
  }));
}

/** A formula, typeset as it was understood, with any fault marked at its place. */
export function FormulaField({
  label,
  name,
  scenarioKey,
  value,
  placeholder,
  onChange,
}: FormulaFieldProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const pending = useRef<{ timer: ReturnType<typeof setTimeout>; commit: () => void }>(undefined);
  const parameters = useDocument((state) => state.scenario.parameters);
  const refusal = useRefusal();
  const allowsSolution = useDocument(({ scenario }) => mayHoldSolution(scenario, scenarioKey));
  const values = useMemo(() => parameterValues({ parameters }), [parameters]);
  const text = draft ?? (typeof value === "number" ? formatNumber(value, 15) : (value ?? ""));
  const isOmitted = (typed: string): boolean => placeholder !== undefined && typed.trim() === "";
  const check = (typed: string): FormulaCheck =>
    isOmitted(typed) ? {} : checkFormula(scenarioKey, typed, values, allowsSolution);
  const { tex, fault, unknownNames = [], notes = [] } = check(text);
  const reason = fault?.reason ?? (refusal?.key === scenarioKey ? refusal.reason : undefined);
  useEffect(() => () => clearTimeout(pending.current?.timer), []);

  const settle = (shouldCommit: boolean): void => {
    clearTimeout(pending.current?.timer);
    if (shouldCommit) pending.current?.commit();
    pending.current = undefined;
  };
  const type = (typed: string): void => {
    // One character past the limit is enough to be refused.
    const kept = typed.slice(0, LIMITS.formulaLength + 1);
    const commit = (): void => onChange(isOmitted(kept) ? "" : formulaFromText(kept), id);
    setDraft(kept);
    settle(false);
    if (!check(kept).fault) commit();
    else
      pending.current = { commit, timer: setTimeout(() => settle(true), FAULT_DELAY_MILLISECONDS) };
  };
  const leave = (): void => {
    settle(true);
    endOwnGesture(id);
    setDraft(undefined);
  };
  const replace = (formula: string): void => {
    type(formula);
    leave();
    // The button is about to vanish, and would take the focus with it.
    input.current?.focus();
  };

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        ref={input}
        id={id}
        type="text"
        className="formula-input"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={placeholder}
        aria-label={name}
        aria-invalid={reason !== undefined}
        aria-describedby={reason && `${id}-fault`}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={({ key }) => key === "Enter" && leave()}
        onFocus={() => useSession.setState({ focusedKey: scenarioKey })}
        onBlur={() => {
          leave();
          useSession.setState({ focusedKey: undefined });
        }}
      />
      {fault?.span && <Excerpt text={text} span={fault.span} />}
      {tex && !fault?.span && tex !== text.trim() && (
        <div className="formula-typeset" tabIndex={-1}>
          <Tex tex={`= ${tex}`} />
        </div>
      )}
      {reason && (
        <p className="fault" id={`${id}-fault`}>
          {capitalized(reason)}
        </p>
      )}
      {notes.map(({ message, fix }) => (
        <div key={message} className="formula-note" role="note">
          <p>{capitalized(message)}.</p>
          {fix && <FixButton fix={fix} onChoose={replace} />}
        </div>
      ))}
      {unknownNames.map(({ name: unknown, fixes, couldBeParameter }) => (
        <div key={unknown} className="formula-offers">
          {fixes.map((fix) => (
            <FixButton key={fix.spelling} fix={fix} onChoose={replace} />
          ))}
          {couldBeParameter && (
            <LinkButton onClick={() => addSlider(unknown)}>
              Make {unknown.slice(0, 40)} a slider
            </LinkButton>
          )}
        </div>
      ))}
    </div>
  );
}

interface FixButtonProps {
  readonly fix: Fix;
  readonly onChoose: (formula: string) => void;
}

function FixButton({ fix, onChoose }: FixButtonProps) {
  return <LinkButton onClick={() => onChoose(fix.formula)}>Write {fix.spelling}</LinkButton>;
}

/** The text around a fault, with the fault marked. */
function Excerpt({ text, span: { start, end } }: { readonly text: string; readonly span: Span }) {
  const markEnd = Math.min(end, start + EXCERPT_REACH);
  return (
    <p className="formula-excerpt" aria-hidden>
      {start > EXCERPT_REACH && "…"}
      {text.slice(Math.max(0, start - EXCERPT_REACH), start)}
      <mark>{text.slice(start, markEnd) || " "}</mark>
      {text.slice(markEnd, markEnd + EXCERPT_REACH)}
      {text.length > markEnd + EXCERPT_REACH && "…"}
    </p>
  );
}
