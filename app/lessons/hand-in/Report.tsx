import { useEffect, useState } from "react";
import { readoutsThen } from "../../../src/lessons/hand-in/answer-sheet.ts";
import {
  type AnsweredQuestion,
  type AnswerFile,
  scoreOf,
} from "../../../src/lessons/hand-in/answer-file.ts";
import type { KeptAnswer, Match } from "../../../src/lessons/hand-in/kept-answer.ts";
import type { Step } from "../../../src/lessons/lesson.ts";
import type { OpenLesson } from "../library.ts";
import { readFigure } from "../progress/figures.ts";
import { keyOfAnswer } from "../progress/store.ts";
import { Prose, ProseLine, ShowReadout } from "../Prose.tsx";
import { VerdictMark } from "../VerdictMark.tsx";
import { addressOf, FOR_PRACTICE, timeText, verdictText } from "./wording.ts";

interface ReportProps {
  readonly open: OpenLesson;
  readonly matches: readonly Match[];
  readonly sheet: AnswerFile;
}

function KeptFigure({ open, kept }: { readonly open: OpenLesson; readonly kept: KeptAnswer }) {
  const [address, setAddress] = useState<string>();
  const key = keyOfAnswer(open, kept);
  const { link } = kept;
  useEffect(() => void readFigure(key, link).then(setAddress), [key, link]);
  return (
    <figure>
      {address && <img src={address} alt={`The figure when “${kept.title}” was answered`} />}
      {link && (
        <figcaption>
          <a href={addressOf(link)} target="_blank" rel="noreferrer">
            Open this figure
          </a>
        </figcaption>
      )}
    </figure>
  );
}

/** A choice is typeset as it was in the lesson. What the student typed stays plain text. */
function Said({ step: { question }, kept }: { readonly step: Step; readonly kept: KeptAnswer }) {
  const { answer, said } = kept;
  const isChoice = question?.kind === "choice" && answer.kind === "choice";
  const choice = isChoice ? question.choices.at(answer.choice) : undefined;
  if (!choice && !said.trim()) return null;
  return (
    <p className="report-answer" dir="auto">
      {choice ? <ProseLine text={choice.text} /> : said}
    </p>
  );
}

function Item({ open, matches, answered }: ReportProps & { readonly answered: AnsweredQuestion }) {
  const step = open.lesson.steps[answered.step - 1];
  const { kept, outdated } = matches[answered.step - 1];
  return (
    <li className="report-item">
      <div className="stack tight">
        <h4 dir="auto">
          {answered.step}. {step.title}
        </h4>
        <ShowReadout value={readoutsThen(kept)}>
          <Prose text={step.text} />
          {kept && <Said step={step} kept={kept} />}
        </ShowReadout>
        <p className="report-verdict row">
          <VerdictMark verdict={answered.verdict} /> {verdictText(answered)}
        </p>
        {outdated && <p className="hint">The question has changed since it was answered.</p>}
      </div>
      {kept && <KeptFigure open={open} kept={kept} />}
    </li>
  );
}

/** Paper cannot be clicked, so the links are spelled out at the end. */
function Links({ questions }: AnswerFile) {
  if (!questions.some(({ link }) => link)) return null;
  return (
    <section className="report-links stack tight">
      <h4>The links that reproduce the figures</h4>
      {questions.map(
        ({ step, link }) =>
          link && (
            <p key={step}>
              <strong>{step}.</strong> <a href={addressOf(link)}>{addressOf(link)}</a>
            </p>
          ),
      )}
    </section>
  );
}

export function Report(props: ReportProps) {
  const { lesson, student, savedAt, isFinished, questions } = props.sheet;
  const { right, of } = scoreOf(questions);
  const facts = [timeText(savedAt), isFinished ? "Finished" : "Not finished"];
  return (
    <article className="report stack" aria-label="Report">
      <header className="report-heading">
        <div className="stack tight">
          <h3 dir="auto">{lesson.title}</h3>
          <p>
            {student.name && <bdi className="report-name">{student.name}</bdi>}
            <span className="hint">{facts.join(" · ")}</span>
          </p>
        </div>
        {of > 0 && (
          <p className="report-score">
            <strong>{`${right} of ${of}`}</strong> right
          </p>
        )}
      </header>
      <ol>
        {questions.map((answered) => (
          <Item key={answered.step} answered={answered} {...props} />
        ))}
      </ol>
      <p className="hint report-practice">{FOR_PRACTICE}</p>
      <Links {...props.sheet} />
    </article>
  );
}
