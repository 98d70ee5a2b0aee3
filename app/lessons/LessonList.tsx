import "./lessons.css";
import { type MouseEvent, useState } from "react";
import type { Lesson } from "../../src/lessons/course/lesson.ts";
import { LESSONS } from "../../src/lessons/table.ts";
import { openStep, stepLink } from "./navigation.ts";

/** Real links, which a lecturer can copy or open in other tabs. */
function StepLinks({ lesson }: { readonly lesson: Lesson }) {
  const follow = (event: MouseEvent, index: number): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openStep(lesson, index);
  };
  return (
    <ol>
      {lesson.steps.map(({ title }, index) => (
        <li key={title}>
          <a href={stepLink(lesson, index)} onClick={(event) => follow(event, index)}>
            {title}
          </a>
        </li>
      ))}
    </ol>
  );
}

function Entry({ lesson, number }: { readonly lesson: Lesson; readonly number: number }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <li>
      <button type="button" onClick={() => openStep(lesson, 0)}>
        <span className="lesson-number" aria-hidden>
          {number}
        </span>
        <span className="stack tight">
          <strong>{lesson.title}</strong>
          <span className="hint">{lesson.about}</span>
        </span>
      </button>
      <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
        <summary className="hint">
          {lesson.steps.length} steps, about {lesson.minutes} minutes
        </summary>
        {isOpen && <StepLinks lesson={lesson} />}
      </details>
    </li>
  );
}

export default function LessonList() {
  return (
    <>
      <p className="hint">
        Each lesson sets up the playground, asks you to predict, and lets you try. Every control
        stays live, and Undo leads back to your own work.
      </p>
      <ol className="lesson-list">
        {LESSONS.map((lesson, index) => (
          <Entry key={lesson.id} lesson={lesson} number={index + 1} />
        ))}
      </ol>
    </>
  );
}
