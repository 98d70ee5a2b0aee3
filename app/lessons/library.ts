import { useEffect } from "react";
import { create } from "zustand";
import { InputError } from "../../src/core/input-error.ts";
import { readCourseIds, readCourseLesson } from "../../src/lessons/course.ts";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { readLesson } from "../../src/lessons/read.ts";
import type { LessonPlace } from "../../src/scenario/view.ts";

/** A lesson, and its Markdown if the site does not list it. That then travels with the document. */
export interface OpenLesson {
  readonly lesson: Lesson;
  readonly source?: string;
}

async function fetchBytes(path: string): Promise<Uint8Array> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => undefined);
  if (!response?.ok) throw new InputError("", `${path} did not load; check the connection`);
  return new Uint8Array(await response.arrayBuffer());
}

let ids: Promise<string[]> | undefined;

/** The site's lessons in the order of its course: those that ship, and a lecturer's own. */
export function listedIds(): Promise<string[]> {
  ids ??= readCourseIds(fetchBytes);
  ids.catch(() => (ids = undefined));
  return ids;
}

/** The lessons that have been read, by the Markdown or else the ID that a document names them with. */
const useRead = create<ReadonlyMap<string, OpenLesson | InputError>>()(() => new Map());

/** An author's drafts would otherwise pile up. */
const MAX_REMEMBERED = 100;

function remember(name: string, outcome: OpenLesson | InputError): void {
  useRead.setState((read) => new Map([...read].slice(-MAX_REMEMBERED)).set(name, outcome), true);
}

async function read({ id, source }: Pick<LessonPlace, "id" | "source">): Promise<OpenLesson> {
  if (source !== undefined) return { lesson: readLesson(source), source };
  if (!(await listedIds()).includes(id))
    throw new InputError("lesson", `this site has no lesson “${id.slice(0, 60)}”`);
  return { lesson: await readCourseLesson(id, fetchBytes) };
}

/** Rejects with an InputError. What has failed is tried again at the next call. */
export async function loadLesson(name: Pick<LessonPlace, "id" | "source">): Promise<OpenLesson> {
  const key = name.source ?? name.id;
  const known = useRead.getState().get(key);
  if (known && !(known instanceof InputError)) return known;
  try {
    const open = await read(name);
    remember(key, open);
    return open;
  } catch (error) {
    if (error instanceof InputError) remember(key, error);
    throw error;
  }
}

/** The lesson that a document names, or why there is none. Undefined while it loads. */
export function useLesson(place: LessonPlace | undefined): OpenLesson | InputError | undefined {
  const { id, source } = place ?? {};
  const open = useRead((lessons) => (id === undefined ? undefined : lessons.get(source ?? id)));
  const isMissing = open === undefined;
  useEffect(() => {
    if (id !== undefined) loadLesson({ id, source }).catch(ignoreRefusal);
  }, [id, source, isMissing]);
  return open;
}

function ignoreRefusal(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
}
