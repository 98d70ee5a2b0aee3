import { create } from "zustand";
import * as z from "zod/mini";
import {
  answerKey,
  isSettled,
  type KeptAnswer,
  keptAnswerSchema,
  type Match,
  matchAnswers,
} from "../../../src/lessons/hand-in/kept-answer.ts";
import { newId } from "../../store/document.ts";
import { forget, readStored, store, storedKeys } from "../../store/storage.ts";
import type { OpenLesson } from "../library.ts";

// Each answer has a key of its own in localStorage, so two tabs never write over each other's.

/** A longer lesson is not kept for the list, since it would crowd out the answers. */
const MAX_KEPT_SOURCE = 100_000;

/** Counts the changes. */
export const useProgressChanges = create<number>()(() => 0);

export function noteChange(): void {
  useProgressChanges.setState((count) => count + 1, true);
}

/** What the browser has refused to store. It lasts as long as the page. */
const unstored = new Map<string, unknown>();

function read<Value>(key: string, schema: z.ZodMiniType<Value>): Value | undefined {
  return schema.safeParse(unstored.get(key) ?? readStored("localStorage", key)).data;
}

function write(key: string, value: unknown): void {
  if (store("localStorage", key, value)) unstored.delete(key);
  else unstored.set(key, value);
  noteChange();
}

function keysFrom(prefix: string): string[] {
  const keys = new Set([...storedKeys("localStorage"), ...unstored.keys()]);
  return [...keys].filter((key) => key.startsWith(prefix));
}

function remove(keys: readonly string[]): void {
  const stored = storedKeys("localStorage");
  for (const key of keys) {
    unstored.delete(key);
    if (stored.includes(key)) forget("localStorage", key);
  }
  noteChange();
}

/** A copy of a listed lesson may have its ID, and is kept apart from it. */
export function folderOf({ lesson, source }: OpenLesson): string {
  return `${source === undefined ? "lesson" : "unlisted"}/${lesson.id}/`;
}

const progressSchema = z.object({
  /** Tells two students of one name apart, and says nothing else about them. */
  studentId: z.string(),
  /** The step that was on show last. */
  step: z.int().check(z.gte(0)),
  isFinished: z.boolean(),
});

export type Progress = z.infer<typeof progressSchema>;

export function progressOf(open: OpenLesson): Progress | undefined {
  return read(`${folderOf(open)}progress`, progressSchema);
}

export function noteProgress(open: OpenLesson, change: Partial<Progress> = {}): Progress {
  const { source } = open;
  const before = progressOf(open) ?? { studentId: newId(), step: 0, isFinished: false };
  const progress = { ...before, ...change };
  write(`${folderOf(open)}progress`, progress);
  if (source !== undefined && source.length <= MAX_KEPT_SOURCE)
    store("localStorage", `${folderOf(open)}source`, { id: open.lesson.id, source });
  return progress;
}

/** The lessons that came in a link or a file, as they were seen last. */
export function unlistedLessons(): { id: string; source: string }[] {
  const schema = z.object({ id: z.string(), source: z.string() });
  const keys = keysFrom("unlisted/").filter((key) => key.endsWith("/source"));
  return keys.sort().flatMap((key) => read(key, schema) ?? []);
}

/** Its answers stay, for when its link is opened again. */
export function removeFromList(open: OpenLesson): void {
  remove([`${folderOf(open)}source`]);
}

export function keyOfAnswer(open: OpenLesson, kept: KeptAnswer): string {
  return `${folderOf(open)}answer/${answerKey(kept)}`;
}

/** For each step. Whatever is stored but damaged counts as no answer. */
export function answersTo(open: OpenLesson): Match[] {
  const keys = keysFrom(`${folderOf(open)}answer/`);
  return matchAnswers(
    open.lesson,
    keys.flatMap((key) => read(key, keptAnswerSchema) ?? []),
  );
}

/** Whether the student has seen what is right at this step, which then opens at its outcome. */
export function isAnswered(open: OpenLesson, index: number): boolean {
  const { question } = open.lesson.steps[index];
  return question !== undefined && isSettled(question, answersTo(open)[index].kept);
}

export function writeAnswer(open: OpenLesson, index: number, kept: KeptAnswer): void {
  const key = keyOfAnswer(open, kept);
  const earlier = answersTo(open)[index].kept;
  write(key, kept);
  // An answer that was given before the lesson's words were corrected has another key.
  const earlierKey = earlier && keyOfAnswer(open, earlier);
  if (earlierKey && earlierKey !== key && !unstored.has(key)) remove([earlierKey]);
}

/** Whether some answer to this lesson will be lost with the page. */
export function hasUnstoredAnswers(open: OpenLesson): boolean {
  return [...unstored.keys()].some((key) => key.startsWith(`${folderOf(open)}answer/`));
}

export function studentName(): string {
  return read("student", z.string()) ?? "";
}

export function setStudentName(name: string): void {
  write("student", name);
}

/** Also forgets the name, since the next student at this computer is another. */
export function forgetProgress(open: OpenLesson): void {
  remove([...keysFrom(folderOf(open)), "student"]);
}
