import { objectsWithin, restoreState, type SavedState, saveState } from "../core/object-state.ts";
import { shortJson } from "../core/short-json.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import type { Milestone } from "../problem/march.ts";
import { type Dab, firstDifference, SAME_MOMENT } from "../scenario/dabs.ts";
import { withDyeDabs } from "../scenario/flow-spec.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { Stepper } from "./stepper.ts";

/** A run keeps this many bookmarks, evenly spread, unless they would take more memory than this. */
const MAX_BOOKMARKS = 100;
const MAX_BYTES = 96_000_000;

interface Bookmark {
  readonly milestone: Milestone;
  readonly state: SavedState;
}

/** The bookmarks of the last run, and the dabs that it had. */
interface Shelf {
  bookmarks: Bookmark[];
  dabs: readonly Dab[];
}

/**
 * Whole states of a flow on its way, which the cache keeps. A run that differs only in later dabs
 * goes on from one, and arrives at the very numbers that it would from the start.
 */
export class Bookmarks {
  private readonly shelf: Shelf;
  private readonly constants: ReadonlySet<object>;
  private readonly stepper: Stepper;
  private readonly end: number;

  /** The run will go on from the last bookmark before `knownUntil`. */
  constructor(prepared: PreparedFlow, stepper: Stepper, cache: StageCache, knownUntil: number) {
    const { scenario } = prepared;
    const dabs = scenario.problem.dye?.dabs ?? [];
    const key = shortJson(withDyeDabs(scenario, undefined));
    this.stepper = stepper;
    this.end = scenario.time?.end ?? 0;
    this.constants = objectsWithin(prepared);
    this.shelf = cache.get("bookmarks", key, (): Shelf => ({ bookmarks: [], dabs }));
    const sameUntil = Math.min(knownUntil, firstDifference(this.shelf.dabs, dabs));
    const latest = sameUntil - 2 * SAME_MOMENT * this.end;
    this.shelf.bookmarks = this.shelf.bookmarks.filter(({ milestone }) => milestone.time < latest);
    this.shelf.dabs = dabs;
  }

  /** Puts the state of the last bookmark, if there is one, into the objects of a new run. */
  *resume(run: object): Steps<Milestone | undefined> {
    const last = this.shelf.bookmarks.at(-1);
    if (!last) return undefined;
    restoreState(run, last.state);
    yield* this.stepper.pressureEquation.factorAgain();
    return last.milestone;
  }

  /** Saves the run's objects, if a bookmark is due. */
  note(run: object, milestone: Milestone): void {
    const { bookmarks } = this.shelf;
    const last = bookmarks.at(-1);
    const count = Math.min(MAX_BOOKMARKS, MAX_BYTES / (last?.state.bytes ?? 1));
    if (milestone.time < (last?.milestone.time ?? 0) + this.end / count) return;
    bookmarks.push({ milestone, state: saveState(run, this.constants) });
  }
}
