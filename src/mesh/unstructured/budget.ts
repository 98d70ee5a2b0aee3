import { formatCount, formatNumber, formatPoint } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { progress, type Progress } from "../../core/steps.ts";
import type { Point } from "../domain.ts";
import { pointAt } from "../outline/side-geometry.ts";
import type { Curve } from "../outline/visible-curves.ts";

/** About 2 ms, in units of the work to move or evaluate one vertex. */
const WORK_BETWEEN_PAUSES = 8192;

/** Holds one run of the mesher to its limits, and paces its progress reports. */
export class Budget {
  /** How many vertices the triangulation is expected to get. */
  expectedCount = 1;
  /** Edges cannot be told from points below this length. */
  readonly smallestSize: number;
  private readonly maxVertices: number;
  /** Vertices of the finished mesh for each vertex of the triangulation. */
  private readonly multiplier: number;
  private work = 0;
  private fraction = 0;

  constructor(maxVertices: number, multiplier: number, smallestSize: number) {
    this.maxVertices = maxVertices;
    this.multiplier = multiplier;
    this.smallestSize = smallestSize;
  }

  isPauseDue(work: number): boolean {
    this.work += work;
    if (this.work < WORK_BETWEEN_PAUSES) return false;
    this.work = 0;
    return true;
  }

  /** A report that never runs backward. */
  progress(fraction: number): Progress {
    this.fraction = Math.max(this.fraction, fraction);
    return progress("mesh", this.fraction);
  }

  acceptEstimate(estimate: number): void {
    this.expectedCount = estimate / this.multiplier;
    if (estimate <= this.maxVertices) return;
    // The count goes as 1/size², and the factor is rounded up by a margin.
    const factor = 1.1 * Math.sqrt(estimate / this.maxVertices);
    const times =
      factor < 100 ? formatNumber(factor, 2) : formatCount(Number(factor.toPrecision(2)));
    const rounded = formatCount(Number(estimate.toPrecision(3)));
    const reason =
      `This mesh would have about ${rounded} vertices, and the limit is ` +
      `${formatCount(this.maxVertices)}. Make the size, and that of any grading, ` +
      `at least ${times} times larger.`;
    throw new InputError("mesh.size", reason);
  }

  isExceededBy(count: number): boolean {
    return count > this.maxVertices;
  }

  checkCount(count: number): void {
    if (this.isExceededBy(count)) throw this.limitError();
  }

  limitError(finestPoint?: Point): InputError {
    const cause = `The mesh needs more than the limit of ${formatCount(this.maxVertices)} vertices.`;
    if (!finestPoint) return new InputError("mesh.size", `${cause} Make the size larger.`);
    const remedy =
      `It is finest near ${formatPoint(...finestPoint)}. ` +
      "Make the size larger, or widen any narrow part of the domain there.";
    return new InputError("mesh.size", `${cause} ${remedy}`, { point: finestPoint });
  }

  checkSize(size: number, curve: Curve, fraction: number): void {
    if (!(size >= this.smallestSize)) throw this.sizeError(pointAt(curve.geometry, fraction));
  }

  sizeError(point: Point): InputError {
    const reason =
      `The size near ${formatPoint(...point)} is too small for this domain's coordinates. ` +
      `Keep it above ${formatNumber(10 * this.smallestSize, 1)}.`;
    return new InputError("mesh.size", reason, { point });
  }
}
