import type { Residual, Snapshot } from "../src/problem/events.ts";
import type { InputPlace } from "../src/core/input-error.ts";
import type { Progress } from "../src/core/steps.ts";
import type { Space } from "../src/fem/space.ts";
import type { FlowScales } from "../src/flow/scales.ts";
import type { Scene } from "../src/problem/scene.ts";
import type { SparseMatrix } from "../src/linalg/sparse.ts";
import type { Scenario } from "../src/scenario/scenario.ts";
import type { Summary } from "../src/problem/summary.ts";
import type { CellData } from "../src/transport/cell-report.ts";
import type { IterateChoice } from "../src/transport/solvers/watcher.ts";
import type { Streamline } from "../src/transport/wind/streamlines.ts";
import type { StudyName } from "./studies.ts";

/** What the page asks to have solved. */
export interface Request {
  readonly scenario: Scenario;
  /** Whether to send the matrix, and what the method did in each cell. */
  readonly looksInside?: boolean;
  /** Which iterates of an iterative solver to send. */
  readonly iterates?: IterateChoice;
  /** Whether a large problem is first solved on a coarse mesh. */
  readonly wantsPreview?: boolean;
  /** Whether a flow may go on from the one that ran last, if only its viscosity or method differs. */
  readonly continuesFlow?: boolean;
  /** Set to run this study of the scenario in place of a plain solve. */
  readonly study?: StudyName;
}

export interface Job extends Request {
  readonly id: number;
  /** The keys of what the page holds already, which is then not sent again. */
  readonly known?: Pick<Backdrop, "spaceKey" | "windKey">;
}

/** What a field is drawn on. It is known before the solve begins. */
export interface Backdrop {
  readonly spaceKey: string;
  readonly space: Space;
  readonly windKey: string;
  readonly streamlines: readonly Streamline[];
  /** For each boundary facet, the index of its rule, or −1. */
  readonly facetRule: Int32Array;
  readonly topSpeed: number;
  readonly flowScales?: FlowScales;
}

export type BackdropMessage = Omit<Backdrop, "space" | "streamlines"> & Partial<Backdrop>;

/** Each field's value at each node. The first is the main one. */
export type Fields = Readonly<Record<string, Float64Array>>;

/** What has happened since the last update. */
export interface Update<Background = Backdrop> {
  readonly backdrop?: Background;
  readonly progress?: Progress;
  readonly snapshots: readonly Snapshot[];
  readonly residuals: readonly Residual[];
  readonly preview?: Preview;
  /** Set once, if a flow goes on from the one that ran last. */
  readonly isContinued?: boolean;
  /** What a study has found so far. */
  readonly findings?: unknown;
}

/** The answer on a coarse mesh, to look at until the true one comes. */
export interface Preview {
  readonly backdrop: Backdrop;
  readonly fields: Fields;
}

export interface Inside {
  readonly cells: CellData;
  /** Its rows are numbered by unknown, not by node. */
  readonly matrix: SparseMatrix;
  readonly dofOfNode: Int32Array;
  readonly isFixed: Uint8Array;
}

export interface Refusal {
  readonly key: string;
  readonly reason: string;
  readonly place: InputPlace;
}

export type Outcome =
  | {
      readonly kind: "solved";
      readonly summary: Summary;
      readonly fields: Fields;
      readonly inside?: Inside;
      readonly scene?: Scene;
    }
  | { readonly kind: "studied"; readonly findings: unknown }
  | { readonly kind: "refused"; readonly refusal: Refusal }
  | { readonly kind: "stopped" };

export type UpdateListener = (jobId: number, update: Update<BackdropMessage>) => unknown;

export interface SolverEndpoint {
  listen(listener: UpdateListener): void;
  /** A job that is soon over sends its one update along with its outcome. */
  run(job: Job): Promise<{ update: Update<BackdropMessage>; outcome: Outcome }>;
  stop(): void;
  ping(): void;
}
