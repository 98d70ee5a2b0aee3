import * as z from "zod/mini";
import { readScenario, readView } from "../../src/catalog/read.ts";
import { InputError } from "../../src/core/input-error.ts";
import type { Scene } from "../../src/lessons/lesson.ts";
import { newId } from "../store/document.ts";
import { forget, readStored, store, storedKeys } from "../store/storage.ts";
import type { Draft } from "./draft.ts";

// A draft is kept as JSON and not as its file, since a file cannot hold all that may be typed.

export interface StoredDraft {
  readonly key: string;
  readonly draft: Draft;
  /** Each write has its own, so that a tab can tell when another has written. */
  readonly revision: string;
  readonly savedAt: string;
}

const FOLDER = "draft/";

const scene = z.object({ text: z.string(), setup: z.object({}) });
const step = z.extend(scene, { title: z.string(), outcome: z.optional(scene) });
const outline = z.object({
  key: z.string(),
  revision: z.string(),
  savedAt: z.string(),
  draft: z.object({ lesson: z.object({ title: z.string(), steps: z.array(step) }) }),
});

/** What the browser has refused to store. It lasts as long as the page. */
const unstored = new Map<string, StoredDraft>();

function warnOfLoss(event: Event): void {
  if (unstored.size > 0) event.preventDefault();
}

/** A later release may have keys to fill in. */
function completed<Each extends Scene>(each: Each): Each {
  const { scenario, view } = each.setup;
  return { ...each, setup: { scenario: readScenario(scenario), view: readView(view) } };
}

/** Nothing, if there is no such draft, or it is damaged, or it is still at the known revision. */
export function readDraft(key: string, knownRevision?: string): StoredDraft | undefined {
  const stored = (unstored.get(key) ?? readStored("localStorage", FOLDER + key)) as StoredDraft;
  if (!outline.safeParse(stored).success || stored.revision === knownRevision) return undefined;
  try {
    const { lesson } = stored.draft;
    const steps = lesson.steps.map((each) => ({
      ...completed(each),
      outcome: each.outcome && completed(each.outcome),
    }));
    return { ...stored, draft: { ...stored.draft, lesson: { ...lesson, steps } } };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isStored(key: string): boolean {
  return !unstored.has(key);
}

/** Returns the new revision. */
export function writeDraft(key: string, draft: Draft): string {
  const stored = { key, draft, revision: newId(), savedAt: new Date().toISOString() };
  if (store("localStorage", FOLDER + key, stored)) unstored.delete(key);
  else {
    unstored.set(key, stored);
    addEventListener("beforeunload", warnOfLoss);
  }
  return stored.revision;
}

export function deleteDraft(key: string): void {
  unstored.delete(key);
  if (storedKeys("localStorage").includes(FOLDER + key)) forget("localStorage", FOLDER + key);
}

/** The latest first. */
export function listDrafts(): StoredDraft[] {
  const keys = storedKeys("localStorage")
    .filter((key) => key.startsWith(FOLDER))
    .map((key) => key.slice(FOLDER.length));
  return [...new Set([...keys, ...unstored.keys()])]
    .flatMap((key) => readDraft(key) ?? [])
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}
