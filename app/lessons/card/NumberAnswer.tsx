import { type FormEvent, useEffect, useRef, useState } from "react";
import { InputError } from "../../../src/core/input-error.ts";
import { grade, readTypedNumber } from "../../../src/lessons/grade.ts";
import { verdictOf } from "../../../src/lessons/hand-in/kept-answer.ts";
import { DEFAULT_TOLERANCE, type NumberQuestion } from "../../../src/lessons/lesson.ts";
import { MEASURES } from "../../../src/lessons/measures.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { reveal } from "../navigation.ts";
import { expectedOf } from "./expected.ts";
import { Feedback } from "./Feedback.tsx";
import type { QuestionProps } from "./question.ts";

type Props = QuestionProps<NumberQuestion>;

/** Whether it asks for a measure that the page shows in percent, such as `then.overshoot.2`. */
function asksForShare({ formula }: NumberQuestion): boolean {
  const [, name = ""] = /^(?:\w+\.)?([a-z]+)(?:\.\d+)?$/i.exec(formula.trim()) ?? [];
  return Object.hasOwn(MEASURES, name) && MEASURES[name].isShare === true;
}

function numberText(value: number, isShare: boolean): string {
  return isShare ? `${figureNumber(100 * value)}%` : figureNumber(value);
}

function placeholderOf(question: NumberQuestion): string {
  if (asksForShare(question)) return "A share, such as 25%";
  const { amount, isRelative } = question.tolerance ?? DEFAULT_TOLERANCE;
  return amount === 0 ? "A number" : `A number, to within ${numberText(amount, isRelative)}`;
}

function Solution({ step, question, answering: { shown } }: Props) {
  const known = shown?.answer.kind === "number" ? shown.answer.expected : undefined;
  const [solved, setSolved] = useState<string>();
  const isShare = asksForShare(question);
  useEffect(() => {
    if (known !== undefined) return;
    expectedOf(question, step).then(
      (expected) => setSolved(numberText(expected, isShare)),
      () => setSolved("no number"),
    );
  }, [known, question, step, isShare]);
  const isRight = verdictOf(question, shown) === "right";
  return (
    <Feedback verdict={isRight ? "right" : "shown"}>
      {isRight && <strong>Right. </strong>}
      {shown?.said && <>You wrote {shown.said}. </>}
      The solver gives {known === undefined ? (solved ?? "…") : numberText(known, isShare)}.
    </Feedback>
  );
}

function NumberForm({ open, index, step, question, answering: { shown, give } }: Props) {
  const wrong = verdictOf(question, shown) === "wrong" ? shown?.said : undefined;
  const [typed, setTyped] = useState(wrong ?? "");
  const [fault, setFault] = useState<string>();
  const [isSolving, setSolving] = useState(false);
  const form = useRef<HTMLFormElement>(null);

  const submit = async (wasShown?: true): Promise<void> => {
    setSolving(true);
    try {
      const expected = await expectedOf(question, step);
      const said = wasShown ? (wrong ?? "") : typed.trim();
      const answer = { kind: "number", typed: said, expected } as const;
      // The student may have gone on to another step meanwhile.
      if (!form.current) return;
      give({ answer, said, wasShown });
      if (wasShown || grade(question, answer) === "right") reveal(open, index);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(`This cannot be checked: ${error.message}.`);
    } finally {
      setSolving(false);
    }
  };
  const check = (event: FormEvent): void => {
    event.preventDefault();
    const isNumber = readTypedNumber(typed) !== undefined;
    setFault(isNumber ? undefined : "Write a number, such as 0.25, 1/4, 25% or 2.5e-1.");
    if (isNumber && !isSolving && typed.trim() !== wrong) void submit();
  };

  return (
    <form ref={form} className="stack tight" onSubmit={check}>
      <div className="row">
        <input
          type="text"
          aria-label="Your answer"
          placeholder={placeholderOf(question)}
          autoComplete="off"
          maxLength={100}
          aria-invalid={fault !== undefined}
          value={typed}
          // The solver gets a head start.
          onFocus={() => void expectedOf(question, step)}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button type="submit" className="primary">
          {isSolving ? "Solving…" : "Check"}
        </button>
      </div>
      {fault && <p className="fault">{fault}</p>}
      {wrong !== undefined && !fault && (
        <Feedback verdict="wrong">
          <strong>Not {wrong}.</strong> Try again, or{" "}
          <button type="button" className="link" onClick={() => void submit(true)}>
            see the answer
          </button>
          .
        </Feedback>
      )}
    </form>
  );
}

export function NumberAnswer(props: Props) {
  return props.isRevealed ? <Solution {...props} /> : <NumberForm {...props} />;
}
