import "./lessons.css";
import { Check, ChevronLeft, ChevronRight, Link, X } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import type { Lesson, Step } from "../../src/lessons/course/lesson.ts";
import { findLesson, LESSONS } from "../../src/lessons/table.ts";
import { IconButton } from "../controls/choices.tsx";
import { useDocument, useView } from "../store/document.ts";
import { useSession } from "../store/session.ts";
import { leaveLesson, listLessons, openStep, revealFold, stepLink } from "./navigation.ts";
import { StepBody } from "./StepBody.tsx";

const KIND_LABELS: Readonly<Record<Step["kind"], string>> = {
  predict: "Predict",
  try: "Try",
  explain: "Explain",
};

/** A presenter's remote sends the page keys. */
const STEPS_BY_KEY: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -1,
  PageDown: 1,
};

interface StepProps {
  readonly lesson: Lesson;
  readonly index: number;
}

function CopyLink({ lesson, index }: StepProps) {
  const [copied, setCopied] = useState<Step>();
  const step = lesson.steps[index];
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(stepLink(lesson, index));
      setCopied(step);
    } catch {
      // A frame or plain HTTP may have no clipboard. Share shows a link to select by hand.
      useSession.setState({ dialog: "share" });
    }
  };
  return (
    <IconButton
      icon={copied === step ? Check : Link}
      label={copied === step ? "Link copied" : "Copy a link to this step"}
      onClick={() => void copy()}
    />
  );
}

function NextButton({ lesson, index }: StepProps) {
  const nextLesson = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  let next = { label: "Finish", go: leaveLesson };
  if (index + 1 < lesson.steps.length) {
    next = { label: "Next", go: () => openStep(lesson, index + 1) };
  } else if (nextLesson) {
    next = { label: "Next lesson", go: () => openStep(nextLesson, 0) };
  }
  return (
    <button type="button" className="primary" onClick={next.go}>
      {next.label} <ChevronRight aria-hidden />
    </button>
  );
}

function StepCard({ lesson, index }: StepProps) {
  const step = lesson.steps[index];
  const card = useRef<HTMLElement>(null);
  const opening = useDocument((state) => state.opening);
  useEffect(() => {
    revealFold(step);
    // The button that led here may be gone or disabled by now, and the keys need a focus.
    if (document.activeElement?.matches("body, :disabled")) {
      card.current?.focus({ preventScroll: true });
    }
  }, [step, opening]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = STEPS_BY_KEY[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (index + move in lesson.steps) openStep(lesson, index + move);
  };

  return (
    <section ref={card} className="lesson" aria-label="Lesson" tabIndex={-1} onKeyDown={onKeyDown}>
      <div className="lesson-heading" aria-live="polite" aria-atomic>
        <p className="hint">
          {lesson.title} · {index + 1} of {lesson.steps.length}
        </p>
        <h2>
          <span className="lesson-kind">{KIND_LABELS[step.kind]}</span> {step.title}
        </h2>
      </div>
      <div className="lesson-body" aria-live="polite" tabIndex={0}>
        <StepBody key={`${lesson.id} ${index}`} lesson={lesson} index={index} />
      </div>
      <div className="lesson-buttons row">
        <button type="button" disabled={index === 0} onClick={() => openStep(lesson, index - 1)}>
          <ChevronLeft aria-hidden /> Back
        </button>
        <NextButton lesson={lesson} index={index} />
        <span className="grow" />
        <CopyLink lesson={lesson} index={index} />
        <IconButton icon={X} label="Leave the lesson" onClick={leaveLesson} />
      </div>
    </section>
  );
}

function MissingStep({ lesson }: { readonly lesson: Lesson | undefined }) {
  return (
    <section className="lesson is-missing row wrap" aria-label="Lesson">
      <p className="grow">
        {lesson ? `“${lesson.title}” has no such step.` : "This link names an unknown lesson."} Its
        scenario is shown below.
      </p>
      <button type="button" onClick={lesson ? () => openStep(lesson, 0) : listLessons}>
        {lesson ? "Start the lesson" : "See the lessons"}
      </button>
      <IconButton icon={X} label="Leave the lesson" onClick={leaveLesson} />
    </section>
  );
}

/** The strip above the picture, while a lesson is followed. */
export default function LessonCard() {
  const place = useView("lesson");
  if (!place) return null;
  const lesson = findLesson(place.id);
  if (!lesson || place.step >= lesson.steps.length) return <MissingStep lesson={lesson} />;
  return <StepCard lesson={lesson} index={place.step} />;
}
