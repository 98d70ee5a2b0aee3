// The direct solver's dense kernels, in AssemblyScript. The interface `Kernels` in
// src/linalg/multifrontal/kernels.ts gives the formula of each.
export { addBlock, clear, copyBlock } from "./blocks";
export { divide, largestMagnitude, reduceVector, updateFront } from "./elimination";
export { solveLower, solveUpper } from "./substitution";
