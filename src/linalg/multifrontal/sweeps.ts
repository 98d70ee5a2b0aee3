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
