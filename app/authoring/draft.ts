import { type Lesson, lessonId, type Step } from "../../src/lessons/lesson.ts";
import { askingWords } from "./asking.ts";

/** A lesson as it was typed, which may have faults and lie past the limits. */
export interface Draft {
  readonly lesson: Lesson;
  /** Set until the lesson is first shared. Until then, a title other than this gives a new ID. */
  readonly firstTitle?: string;
  /** Set while it is edited as text. `lesson` is then what it was before. */
  readonly text?: string;
}

export const UNTITLED = "Untitled lesson";

/** Two lecturers may both write a "Homework 1", and a student's browser must keep those apart. */
function uniqueId(title: string, key: string): string {
  return `${lessonId(lessonId(title).slice(0, 50))}-${key.slice(-4)}`;
}

export function blankDraft(key: string): Draft {
  return { lesson: { id: uniqueId("", key), title: "", about: "", steps: [] }, firstTitle: "" };
}

/** A copy that keeps its title is a correction, and keeps the ID that its students' answers have. */
export function draftOf(lesson: Lesson): Draft {
  return { lesson, firstTitle: lesson.title };
}

export function withSettledId({ lesson, firstTitle, text }: Draft, key: string): Draft {
  const isRenamed = firstTitle !== undefined && firstTitle !== lesson.title;
  return { lesson: isRenamed ? { ...lesson, id: uniqueId(lesson.title, key) } : lesson, text };
}

export function titleOfStep({ title }: Step, index: number): string {
  return title.trim() || `Step ${index + 1}`;
}

/** What was left empty becomes what the editor's field showed in its place. */
export function finished(lesson: Lesson): Lesson {
  const steps = lesson.steps.map((step, index) => ({
    ...step,
    title: titleOfStep(step, index),
    text: step.text.trim() || askingWords(step),
  }));
  return { ...lesson, title: lesson.title.trim() || UNTITLED, steps };
}
