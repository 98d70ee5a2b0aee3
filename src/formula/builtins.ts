import { erf, erfc, mod } from "./special-functions.ts";

// The functions that a syntax tree can hold. Every other name is read in terms of these.

export const UNARY_FUNCTIONS: ReadonlyMap<string, (a: number) => number> = new Map([
  ["sin", Math.sin],
  ["cos", Math.cos],
  ["tan", Math.tan],
  ["asin", Math.asin],
  ["acos", Math.acos],
  ["atan", Math.atan],
  ["sinh", Math.sinh],
  ["cosh", Math.cosh],
  ["tanh", Math.tanh],
  ["asinh", Math.asinh],
  ["acosh", Math.acosh],
  ["atanh", Math.atanh],
  ["exp", Math.exp],
  ["expm1", Math.expm1],
  ["log", Math.log],
  ["log10", Math.log10],
  ["log2", Math.log2],
  ["log1p", Math.log1p],
  ["sqrt", Math.sqrt],
  ["cbrt", Math.cbrt],
  ["abs", Math.abs],
  ["sign", Math.sign],
  ["floor", Math.floor],
  ["ceil", Math.ceil],
  ["erf", erf],
  ["erfc", erfc],
]);

/** `min` and `max` also take more than two arguments. */
export const BINARY_FUNCTIONS: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ["atan2", Math.atan2],
  ["min", Math.min],
  ["max", Math.max],
  ["mod", mod],
]);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

export const VARIABLES: readonly string[] = ["x", "y", "t"];

/** This list may never grow: a saved scenario can have a parameter of any other name. */
export const RESERVED_FUNCTIONS: ReadonlySet<string> = new Set(
  "sin cos tan asin acos atan atan2 sinh cosh tanh exp log ln sqrt abs sign min max floor erf".split(
    " ",
  ),
);

/** Function names are read in any case. */
export function isReservedFunction(name: string): boolean {
  return RESERVED_FUNCTIONS.has(name.toLowerCase());
}

/** The spelling of a name that the syntax tree uses: `π` and `PI` are `pi`. */
export function canonicalName(name: string): string {
  return name === "π" || name.toLowerCase() === "pi" ? "pi" : name;
}

/** Whether a name has a meaning of its own, so that no parameter may take it. */
export function isReservedName(name: string): boolean {
  return VARIABLES.includes(name) || CONSTANTS.has(canonicalName(name)) || isReservedFunction(name);
}
