import type { IterateChoice, Residual, Snapshot } from "../src/problem/events.ts";
import type { InputPlace } from "../src/core/input-error.ts";
import type { Progress } from "../src/core/steps.ts";
import type { Space } from "../src/fem/space.ts";
import type { Frame } from "../src/problem/frame.ts";
import type { FlowScales } from "../src/problem/reynolds-scales.ts";
import type { Inside, Streamline } from "../src/problem/solution.ts";
import type { Scenario } from "../src/scenario/scenario.ts";
import type { Summary } from "../src/problem/summary.ts";
import type { StudyName } from "../src/studies.ts";

/** What the page asks to have solved. */
export interface Request {
  readonly scenario: Scenario;
  /** Whether to send the matrix, and what the method did in each cell. */
  readonly looksInside?: boolean;
  /** Which iterates of an iterative solver to send. */
  readonly iterates?: IterateChoice;
  /** Whether a large problem is first solved on a coarse mesh. */
  readonly wantsPreview?: boolean;
  /** Set if the run is watched like a film, and its worker holds a state that is worth waiting for. */
  readonly isLive?: boolean;
  /** Whether it may go on from the state of the run before. */
  readonly mayContinue?: boolean;
  /** The page holds the frames before this time already. */
  readonly knownUntil?: number;
  /** Set to run this study of the scenario in place of a plain solve. */
  readonly study?: StudyName;
}

export interface Job extends Request {
  readonly id: number;
  /** The keys of what the page holds already, which is then not sent again. */
  readonly known?: Pick<MeshContextData, "spaceKey" | "windKey">;
}

/** A `MeshContext` as it crosses to the page: what a field is drawn on, known before the solve begins. */
export interface MeshContextData {
  readonly spaceKey: string;
  readonly space: Space;
  readonly windKey: string;
  readonly streamlines: readonly Streamline[];
  /** For each boundary facet, the index of its rule, or −1. */
  readonly facetRule: Int32Array;
  readonly topSpeed: number;
  readonly flowScales?: FlowScales;
}

export type ContextMessage = Omit<MeshContextData, "space" | "streamlines"> &
  Partial<MeshContextData>;

/** What has happened since the last update. */
export interface Update<Background = MeshContextData, Shown = Frame> {
  readonly meshContext?: Background;
  readonly progress?: Progress;
  readonly snapshots: readonly (Omit<Snapshot, "frame"> & { readonly frame: Shown })[];
  readonly residuals: readonly Residual[];
  /** The answer on a coarse mesh, to look at until the true one comes. */
  readonly preview?: { readonly meshContext: MeshContextData; readonly frame: Frame };
  /** Set once, if the solve goes on from the one that ran last. */
  readonly isContinued?: boolean;
  /** What a study has found so far. */
  readonly findings?: unknown;
}

/** A frame travels without its space if that is the mesh context's. */
export type FrameMessage = Omit<Frame, "space"> & Partial<Frame>;
export type UpdateMessage = Update<ContextMessage, FrameMessage>;

export interface Refusal {
  readonly key: string;
  readonly reason: string;
  readonly place: InputPlace;
}

export type Outcome<Shown = Frame> =
  | {
      readonly kind: "solved";
      readonly summary: Summary;
      readonly frame: Shown;
      readonly inside?: Inside;
    }
  | { readonly kind: "studied"; readonly findings: unknown }
  | { readonly kind: "refused"; readonly refusal: Refusal }
  | { readonly kind: "stopped" };

export type UpdateListener = (jobId: number, update: UpdateMessage) => unknown;

export interface SolverEndpoint {
  listen(listener: UpdateListener): void;
  /** A job that is soon over sends its one update along with its outcome. */
  run(job: Job): Promise<{ update: UpdateMessage; outcome: Outcome<FrameMessage> }>;
  stop(): void;
  /** While it rests, a job waits at its next check. */
  setResting(isResting: boolean): void;
  ping(): void;
}
