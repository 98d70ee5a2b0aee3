import { readoutText } from "../../../src/lessons/evaluate.ts";
import { grade } from "../../../src/lessons/grade.ts";
import type { ChoiceQuestion } from "../../../src/lessons/lesson.ts";
import { plainText } from "../../../src/lessons/prose-tree.ts";
import { readLine } from "../../../src/lessons/prose.ts";
import { reveal } from "../navigation.ts";
import { ProseLine } from "../Prose.tsx";
import { Feedback } from "./Feedback.tsx";
import type { QuestionProps } from "./question.ts";
import { runsOnShow } from "./runs.ts";

const OPENINGS = { right: "Right:", wrong: "Not quite:", answered: "You chose:" };

function Chosen({ question, answering }: QuestionProps<ChoiceQuestion>) {
  const answer = answering.shown?.answer;
  const verdict = grade(question, answer);
  const rightOnes = verdict === "right" ? [] : question.choices.filter(({ isRight }) => isRight);
  return (
    <>
      {answer?.kind === "choice" && verdict !== "unanswered" && (
        <Feedback verdict={verdict}>
          <strong>{OPENINGS[verdict]}</strong>{" "}
          <ProseLine text={question.choices[answer.choice].text} />
        </Feedback>
      )}
      {rightOnes.map(({ text }, index) => (
        <Feedback key={index} verdict="right">
          <strong>The answer:</strong> <ProseLine text={text} />
        </Feedback>
      ))}
    </>
  );
}

/** Until one is chosen, the choices are alike in every way but their words. */
export function ChoiceAnswer(props: QuestionProps<ChoiceQuestion>) {
  const { open, index, step, question, isRevealed, answering } = props;
  if (isRevealed) return <Chosen {...props} />;
  const choose = (choice: number): void => {
    const words = readLine(question.choices[choice].text);
    const said = plainText(words, (readout) => readoutText(readout, step, runsOnShow()));
    answering.give({ answer: { kind: "choice", choice }, said });
    reveal(open, index);
  };
  return (
    <div className="lesson-choices" role="group" aria-label="Choices">
      {question.choices.map(({ text }, choice) => (
        <button key={choice} type="button" onClick={() => choose(choice)}>
          <ProseLine text={text} />
        </button>
      ))}
    </div>
  );
}
