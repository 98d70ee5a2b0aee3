// The kernels of the direct solver and of Chebyshev's iteration, in AssemblyScript. The interface
// `Kernels` in src/linalg/multifrontal/kernels.ts gives the formula of each.
export { addBlock, clear, copyBlock } from "./blocks";
export { divide, largestMagnitude, reduceVector, updateFront } from "./elimination";
export { relaxPairs } from "./relaxation";
export { solveLower, solveUpper } from "./substitution";
export { sweepBack, sweepForward } from "./sweeps";
