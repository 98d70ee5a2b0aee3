import type { StageCache } from "../core/stage-cache.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { Warning } from "../scenario/advice.ts";
import type { CellMapName } from "../scenario/view.ts";
import type { IterateChoice } from "./events.ts";
import type { Frame } from "./frame.ts";
import type { MeshedDomain } from "./mesh-stage.ts";
import type { FlowScales } from "./reynolds-scales.ts";
import type { Summary } from "./summary.ts";

// What a solve of any kind is told, and what it gives.

/** The points x₀, y₀, x₁, y₁, … of a line, in the direction of the wind. */
export type Streamline = Float64Array;

/** What is known of a problem once it is meshed, and before it is solved. */
export interface MeshContext {
  readonly meshed: MeshedDomain;
  /** For each boundary facet, the index of its rule, or −1. */
  readonly facetRule: Int32Array;
  /** A flow has none: its own velocity carries it. The key is equal for equal winds. */
  readonly wind?: { readonly key: string; streamlines(): Streamline[] };
  readonly topSpeed: number;
  readonly flowScales?: FlowScales;
}

export interface SolveSettings {
  readonly cache: StageCache;
  /** Whether to keep what the method did in each cell. */
  readonly shouldReport?: boolean;
  /** Whether frames get their `fluxes`, even if the scenario names none. */
  readonly shouldMeasureFluxes?: boolean;
  /** Which iterates of an iterative solver to send, for a steady linear method. None by default. */
  readonly iterates?: IterateChoice;
  /** Called once the mesh is known, before any snapshot. */
  readonly onPrepared?: (context: MeshContext) => void;
  /** Whether it may go on from the state that the last solve has left in the cache. */
  readonly mayContinue?: boolean;
  /**
   * Set by a caller that may ask again with other dabs of dye. It holds the frames before this time
   * already, so a run may leave those out.
   */
  readonly knownUntil?: number;
  /** Called if it goes on from that state, before any snapshot. */
  readonly onContinued?: () => void;
}

/** What a method did in each cell. Plain data, so that it can cross between threads. */
export interface CellData {
  readonly maps: Partial<Record<CellMapName, Float64Array>>;
  /** The added diffusion tensor: xx, xy and yy for each cell. */
  diffusion?: Float64Array;
  /** The characteristic length vector h: x and y for each cell. */
  lengths?: Float64Array;
}

export interface Inside {
  readonly cells: CellData;
  /** Its rows are numbered by unknown, not by node. */
  readonly matrix: SparseMatrix;
  readonly dofOfNode: Int32Array;
  readonly isDirichlet: Uint8Array;
}

export interface Solved {
  readonly frame: Frame;
  readonly summary: Summary;
  readonly context: MeshContext;
  /** Set if a report was asked for, and the method can give one. */
  readonly inside?: Inside;
  /** On input that this kind of problem has passed by. */
  readonly unusedInput?: readonly Warning[];
}
