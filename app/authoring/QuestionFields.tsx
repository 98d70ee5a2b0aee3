import { useEffect, useRef, useState } from "react";
import { isGoalMet, type Panes } from "../../src/lessons/evaluate.ts";
import { faultOfQuestion } from "../../src/lessons/faults.ts";
import type { Question, Step } from "../../src/lessons/lesson.ts";
import { LabeledSegments } from "../controls/choices.tsx";
import { BLANK_CHOICE, ChoiceFields } from "./ChoiceFields.tsx";
import { ConditionFields } from "./ConditionFields.tsx";
import { likeliest, quantitiesOf, suggestCondition } from "./conditions.ts";
import { editStep } from "./draft-store.ts";
import { Faults } from "./Faults.tsx";
import { NumberFields } from "./NumberFields.tsx";
import { inFormWords } from "./step-faults.ts";
import { ToleranceSelect } from "./ToleranceSelect.tsx";

const KINDS = [
  { value: "none", label: "None" },
  { value: "choice", label: "Choice" },
  { value: "goal", label: "Goal" },
  { value: "number", label: "Number" },
  { value: "text", label: "Text" },
] as const;

type Kind = (typeof KINDS)[number]["value"];

const NONE_LEFT: Partial<Record<Kind, Question>> = {};

interface QuestionFieldsProps {
  readonly step: Step;
  readonly panes: Panes;
}

function firstQuestion(kind: Kind, { step, panes }: QuestionFieldsProps): Question | undefined {
  if (kind === "none") return undefined;
  if (kind === "text") return { kind };
  if (kind === "choice") return { kind, choices: [BLANK_CHOICE, BLANK_CHOICE] };
  const quantity = likeliest(quantitiesOf(step, panes));
  if (kind === "number") return { kind, formula: quantity?.term ?? "cellPeclet" };
  return { kind, condition: quantity ? suggestCondition(quantity, false) : "cellPeclet < 1" };
}

function setQuestion(question: Question | undefined, field?: string): void {
  editStep(() => ({ question }), field);
}

function Details({ question, step, panes }: QuestionFieldsProps & { readonly question: Question }) {
  switch (question.kind) {
    case "text":
      return <p className="hint">Students answer in their own words, for you to read.</p>;
    case "choice":
      return (
        <ChoiceFields
          panes={panes}
          choices={question.choices}
          step={step}
          onChange={(choices, field) => setQuestion({ ...question, choices }, field)}
        />
      );
    case "number":
      return (
        <>
          <p className="hint">Students type the value of:</p>
          <NumberFields
            {...{ step, panes }}
            formula={question.formula}
            onChange={(formula, field) => setQuestion({ ...question, formula }, field)}
          />
          <ToleranceSelect
            tolerance={question.tolerance}
            onChange={(tolerance) => setQuestion({ ...question, tolerance })}
          />
        </>
      );
    case "goal":
      return (
        <>
          <p className="hint">Students move the controls until:</p>
          <ConditionFields
            {...{ step, panes }}
            condition={question.condition}
            holds={false}
            onChange={(condition, field) => setQuestion({ ...question, condition }, field)}
          />
          {/(?<![<>])=/.test(question.condition) && (
            <ToleranceSelect
              tolerance={question.tolerance}
              onChange={(tolerance) => setQuestion({ ...question, tolerance })}
            />
          )}
          {isGoalMet(question, step, panes) && (
            <p className="fault">The step’s picture meets this already.</p>
          )}
        </>
      );
  }
}

export function QuestionFields(props: QuestionFieldsProps) {
  const { step } = props;
  const { question } = step;
  // What was typed for one kind is there again after a look at another.
  const [left, setLeft] = useState(NONE_LEFT);
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (left !== NONE_LEFT) fields.current?.scrollIntoView({ block: "nearest" });
  }, [left]);
  const switchTo = (kind: Kind): void => {
    if (kind === (question?.kind ?? "none")) return;
    setLeft({ ...left, [question?.kind ?? "none"]: question });
    setQuestion(left[kind] ?? firstQuestion(kind, props));
  };
  // An empty choice shows its placeholder, which says enough until the check.
  const fault = question && question.kind !== "choice" && faultOfQuestion(question, step);
  return (
    <div ref={fields} className="stack tight">
      <LabeledSegments
        label="Question"
        value={question?.kind ?? "none"}
        choices={KINDS}
        onChange={switchTo}
      />
      {question && <Details key={question.kind} question={question} {...props} />}
      {fault && <Faults faults={[inFormWords(fault)]} />}
    </div>
  );
}
