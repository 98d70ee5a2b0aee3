import type { Kernels } from "./kernels.ts";

// A sweep substitutes through many fronts in one call of a kernel. It reads a record of integers
// for each front. These are the record's fields; kernels/sweeps.ts has the same list.

/** Where the labels start: of the fully summed equations and unknowns, and of the border. */
export const EQUATIONS = 0;
export const UNKNOWNS = 1;
export const BORDER = 2;
export const SUMMED_COUNT = 3;
export const PIVOT_COUNT = 4;
export const SIZE = 5;
/** The trapezoids that serve as the lower and as the upper factor. */
export const LOWER = 6;
export const UPPER = 7;
export const RECORD_LENGTH = 8;

/** The memory of a workspace, seen as both kinds of number. */
export interface Views {
  readonly floats: Float64Array;
  readonly integers: Int32Array;
}

/** `Kernels.sweepForward` for one front, on typed arrays. */
export function forwardThrough(
  views: Views,
  kernels: Kernels,
  record: number,
  rhs: number,
  x: number,
): void {
  const { integers } = views;
  const equations = integers[record + EQUATIONS];
  const border = integers[record + BORDER];
  const summedCount = integers[record + SUMMED_COUNT];
  const size = integers[record + SIZE];
  gather(views, rhs, equations, summedCount, x);
  if (isZero(views, x, summedCount)) return;
  gather(views, rhs, border, size - summedCount, x + summedCount);
  kernels.solveLower(integers[record + LOWER], size, integers[record + PIVOT_COUNT], x);
  scatter(views, rhs, equations, summedCount, x);
  scatter(views, rhs, border, size - summedCount, x + summedCount);
}

/** `Kernels.sweepBack` for one front, on typed arrays. */
export function backThrough(
  views: Views,
  kernels: Kernels,
  record: number,
  rhs: number,
  solution: number,
  x: number,
): void {
  const { integers } = views;
  const unknowns = integers[record + UNKNOWNS];
  const summedCount = integers[record + SUMMED_COUNT];
  const pivotCount = integers[record + PIVOT_COUNT];
  const size = integers[record + SIZE];
  gather(views, rhs, integers[record + EQUATIONS], pivotCount, x);
  gather(views, solution, unknowns + pivotCount, summedCount - pivotCount, x + pivotCount);
  gather(views, solution, integers[record + BORDER], size - summedCount, x + summedCount);
  kernels.solveUpper(integers[record + UPPER], size, pivotCount, x);
  scatter(views, solution, unknowns, pivotCount, x);
}

/** Where only the boundary drives a problem, most fronts have nothing to pass on. */
function isZero({ floats }: Views, start: number, count: number): boolean {
  for (let i = start; i < start + count; i++) {
    if (floats[i] !== 0) return false;
  }
  return true;
}

/** local[i] = vector[labels[i]] */
function gather(views: Views, vector: number, labels: number, count: number, local: number): void {
  const { floats, integers } = views;
  for (let i = 0; i < count; i++) floats[local + i] = floats[vector + integers[labels + i]];
}

/** vector[labels[i]] = local[i] */
function scatter(views: Views, vector: number, labels: number, count: number, local: number): void {
  const { floats, integers } = views;
  for (let i = 0; i < count; i++) floats[vector + integers[labels + i]] = floats[local + i];
}
