import type { Residual } from "../../src/core/events.ts";
import type { Ending } from "../../workers/lane.ts";
import type { Backdrop, Request, Update } from "../../workers/protocol.ts";
import type { Picture, Run } from "./results.ts";
import { SnapshotReel } from "./snapshot-reel.ts";

/** Collects a job's updates into pictures. */
export class PictureBuilder {
  private readonly request: Request;
  private readonly reel = new SnapshotReel();
  private events: readonly Residual[] = [];
  private backdrop: Backdrop | undefined;

  constructor(request: Request) {
    this.request = request;
  }

  /** A new picture, if the update brings a field to show. */
  add(update: Update, ending?: Ending): Picture | undefined {
    this.backdrop = update.backdrop ?? this.backdrop;
    this.events = this.events.concat(update.residuals);
    for (const snapshot of update.snapshots) this.reel.add(snapshot);
    const { backdrop } = this;
    const { scenario, iterates } = this.request;
    // The few solver iterates that throttling lets through are shown as they come, but not kept.
    const snapshots = this.reel
      .snapshots()
      .filter(({ kind }) => kind !== "solver-iterate" || iterates === "every");
    if (ending) {
      if (ending.kind !== "solved" || !backdrop) return undefined;
      const { fields, summary, inside } = ending;
      return {
        scenario,
        backdrop,
        snapshots,
        values: Object.values(fields)[0],
        fields,
        summary,
        inside,
      };
    }
    const values = update.snapshots.at(-1)?.values;
    if (values && backdrop) return { scenario, backdrop, snapshots, values };
    const { preview } = update;
    return (
      preview && {
        scenario,
        ...preview,
        values: Object.values(preview.fields)[0],
        snapshots: [],
        isPreview: true,
      }
    );
  }

  residuals(): Run["residuals"] {
    return { scenario: this.request.scenario, events: this.events };
  }
}
