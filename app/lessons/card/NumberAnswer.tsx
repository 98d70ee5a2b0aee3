import { type FormEvent, useEffect, useRef, useState } from "react";
import { InputError } from "../../../src/core/input-error.ts";
import { grade, readTypedNumber } from "../../../src/lessons/grade.ts";
import { verdictOf } from "../../../src/lessons/hand-in/kept-answer.ts";
import type { NumberQuestion } from "../../../src/lessons/lesson.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { reveal } from "../navigation.ts";
import { expectedOf } from "./expected.ts";
import { Feedback } from "./Feedback.tsx";
import type { QuestionProps } from "./question.ts";

type Props = QuestionProps<NumberQuestion>;

function Solution({ step, question, answering: { shown } }: Props) {
  const known = shown?.answer.kind === "number" ? shown.answer.expected : undefined;
  const [solved, setSolved] = useState<string>();
  useEffect(() => {
    if (known !== undefined) return;
    expectedOf(question, step).then(
      (expected) => setSolved(figureNumber(expected)),
      () => setSolved("no number"),
    );
  }, [known, question, step]);
  const isRight = verdictOf(question, shown) === "right";
  return (
    <Feedback verdict={isRight ? "right" : "shown"}>
      {isRight && <strong>Right. </strong>}
      {shown?.said && <>You wrote {shown.said}. </>}
      The solver gives {known === undefined ? (solved ?? "…") : figureNumber(known)}.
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
          placeholder="A number"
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
