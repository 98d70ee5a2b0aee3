import type { History, Residual, Snapshot } from "../../src/problem/events.ts";
import type { Summary } from "../../src/problem/summary.ts";
import type { Ending } from "../../workers/lane.ts";
import type { MeshContextData, Request, Update } from "../../workers/protocol.ts";
import type { Picture, Run } from "./results.ts";
import { SnapshotReel } from "./snapshot-reel.ts";

function joined(earlier: History | undefined, later: History): History {
  const entries = Object.entries(later);
  return Object.fromEntries(
    entries.map(([name, readings]) => [name, earlier?.[name]?.concat(readings) ?? readings]),
  );
}

/** Stokes flow is solved in one go, so its forces are all of its history. */
function forcesOf({ flow }: Summary): History | undefined {
  const { drag, lift } = flow ?? {};
  return drag === undefined || lift === undefined
    ? undefined
    : { step: [0], drag: [drag], lift: [lift] };
}

/** Collects a job's updates into pictures. */
export class PictureBuilder {
  private readonly request: Request;
  private readonly reel = new SnapshotReel();
  private events: readonly Residual[] = [];
  private meshContext: MeshContextData | undefined;
  /** Kept apart from the reel, which drops snapshots. */
  private history: History | undefined;
  private isContinued: boolean | undefined;

  /** The frames of an earlier run, for one that goes on from among them. */
  private known: readonly Snapshot[];

  constructor(request: Request, known: readonly Snapshot[] = []) {
    this.request = request;
    this.known = known;
  }

  /** A new picture, if the update brings a field to show. */
  add(update: Update, ending?: Ending): Picture | undefined {
    this.meshContext = update.meshContext ?? this.meshContext;
    this.events = this.events.concat(update.residuals);
    this.isContinued ??= update.isContinued;
    for (const { history, ...snapshot } of update.snapshots) {
      for (const earlier of this.known) {
        if (earlier.moment < snapshot.moment) this.reel.add(earlier);
      }
      this.known = [];
      this.reel.add(snapshot);
      if (history) this.history = joined(this.history, history);
    }
    const { meshContext, history, isContinued } = this;
    const { scenario, iterates } = this.request;
    // The few solver iterates that throttling lets through are shown as they come, but not kept.
    const snapshots = this.reel
      .snapshots()
      .filter(({ kind }) => kind !== "solver-iterate" || iterates === "every");
    const soFar = meshContext && { scenario, meshContext, snapshots, history, isContinued };
    if (ending) {
      if (ending.kind !== "solved" || !soFar) return undefined;
      const { frame, summary, inside } = ending;
      return { ...soFar, frame, summary, inside, history: history ?? forcesOf(summary) };
    }
    const latest = update.snapshots.at(-1);
    if (latest && soFar) return { ...soFar, frame: latest.frame };
    return update.preview && { scenario, ...update.preview, snapshots: [], isPreview: true };
  }

  residuals(): Run["residuals"] {
    return { scenario: this.request.scenario, events: this.events };
  }
}
