/**
 * erf x = (2/√π) e^(−x²) Σ 2ⁿ x^(2n+1) / (1·3·…·(2n+1)). The terms share one sign, so nothing
 * cancels. Beyond |x| = 6 the function is ±1 to rounding.
 */
function erf(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x);
  let term = x;
  let sum = x;
  for (let n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  const value = (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
  return Math.max(-1, Math.min(1, value));
}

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
  ["exp", Math.exp],
  ["log", Math.log],
  ["ln", Math.log],
  ["sqrt", Math.sqrt],
  ["abs", Math.abs],
  ["sign", Math.sign],
  ["floor", Math.floor],
  ["erf", erf],
]);

/** `min` and `max` also take more than two arguments. */
export const BINARY_FUNCTIONS: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ["atan2", Math.atan2],
  ["min", Math.min],
  ["max", Math.max],
]);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

export const VARIABLES: readonly string[] = ["x", "y", "t"];

/** Function names are read in any case. */
export function isFunctionName(name: string): boolean {
  const lowerCase = name.toLowerCase();
  return UNARY_FUNCTIONS.has(lowerCase) || BINARY_FUNCTIONS.has(lowerCase);
}

/** The spelling of a name that the syntax tree uses: `π` and `PI` are `pi`. */
export function canonicalName(name: string): string {
  return name === "π" || name.toLowerCase() === "pi" ? "pi" : name;
}

/** Whether a name has a meaning of its own, so that no parameter may take it. */
export function isReservedName(name: string): boolean {
  return VARIABLES.includes(name) || CONSTANTS.has(canonicalName(name)) || isFunctionName(name);
}
