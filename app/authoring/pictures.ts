import { mainControlOf, partsFor } from "../../src/catalog/parts.ts";
import { isDeepEqual } from "../../src/core/deep-equal.ts";
import { formatCount } from "../../src/core/format.ts";
import { InputError } from "../../src/core/input-error.ts";
import { LESSON_LIMITS } from "../../src/lessons/lesson.ts";
import { LessonError } from "../../src/lessons/lesson-error.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { writeLesson } from "../../src/lessons/write.ts";
import type { SharedState } from "../../src/scenario/view.ts";

/** Without what is said about it or stands beside it. A caption would give answers away. */
export function barePicture({ scenario, view }: SharedState): SharedState {
  const words = { caption: "", isCaptionStale: undefined, lesson: undefined };
  const frame = { isPresenting: false, presentedControls: undefined };
  return { scenario, view: { ...view, ...words, ...frame } };
}

export function isSamePicture(a: SharedState, b: SharedState): boolean {
  return isDeepEqual(barePicture(a), barePicture(b));
}

export function shownParts({ view }: SharedState): readonly string[] {
  return view.presentedControls ?? [];
}

export function withParts({ scenario, view }: SharedState, ids: readonly string[]): SharedState {
  return { scenario, view: { ...view, presentedControls: ids } };
}

/** Its main slider, and the player if there is something to play. */
function firstParts({ scenario, view }: SharedState): string[] {
  return [mainControlOf(scenario), ...(scenario.time || view.slowMotion ? ["player"] : [])];
}

/** A picture that takes the place of another keeps those of its parts that it has too. */
export function setupFrom(picture: SharedState, earlier?: SharedState): SharedState {
  const bare = barePicture(picture);
  if (!earlier || isDeepEqual(shownParts(earlier), firstParts(earlier)))
    return withParts(bare, firstParts(bare));
  const offered = new Set<string>(partsFor(bare).map(({ id }) => id));
  const kept = shownParts(earlier).filter((id) => offered.has(id));
  const hasLostAll = kept.length === 0 && shownParts(earlier).length > 0;
  return withParts(bare, hasLostAll ? firstParts(bare) : kept);
}

/** An outcome with no ghost of its own has the step's first picture as one. */
export function outcomeFrom(
  picture: SharedState,
  start: SharedState,
  earlier = start,
): SharedState {
  const { scenario, view } = setupFrom(picture, earlier);
  const isInherited = isDeepEqual(view.ghost, start.view.ghost);
  const isChanged = !isDeepEqual(scenario, start.scenario);
  return { scenario, view: isInherited && isChanged ? { ...view, ghost: undefined } : view };
}

/** With the controls that lead from the start to the outcome, where those are not its slider. */
export function withWayTo(outcome: SharedState, start: SharedState): SharedState {
  const [from, to] = [start.scenario, outcome.scenario];
  const needed = [
    ...(from.method.kind === to.method.kind ? [] : ["method"]),
    ...(isDeepEqual(from.mesh, to.mesh) || from.mesh.kind === "imported" ? [] : ["cells"]),
  ];
  return withParts(start, [...new Set([...shownParts(start), ...needed])]);
}

/** Why no lesson could hold this picture, if none could. */
export function whyNotInLesson(picture: SharedState): string | undefined {
  const steps = [{ title: "", text: "", setup: barePicture(picture) }];
  try {
    readLesson(writeLesson({ id: "trial", title: "Trial", about: "", steps }, []));
    return undefined;
  } catch (error) {
    if (error instanceof LessonError) return `A lesson cannot hold this picture: ${error.reason}.`;
    if (!(error instanceof InputError)) throw error;
    const limit = formatCount(LESSON_LIMITS.bytes);
    return `This picture takes more than the ${limit} bytes that a lesson may have. Use a smaller mesh or painting.`;
  }
}
