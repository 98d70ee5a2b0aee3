import { formatNumber } from "../core/format.ts";
import { allOptionsOf, methodOf } from "./catalog.ts";
import type { MethodSpec, OptionValue } from "../scenario/scenario.ts";

/** Options whose value alone would not say what it is. */
const SYMBOLS: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  theta: "θ",
  factor: "c",
  relaxation: "r",
};

function describeOption(name: string, label: string, value: OptionValue): string {
  if (value === "on" || value === "off") return `${label.toLowerCase()} ${value}`;
  const text = typeof value === "number" ? formatNumber(value, 3) : value;
  if (name === "length") return `ℓ = ${text}`;
  if (name === "degree") return `degree ${text}`;
  if (name === "iterations") return value === "auto" ? "to the test" : `iterate ${text}`;
  if (name === "maxIterations") return `at most ${text} iterations`;
  if (!Object.hasOwn(SYMBOLS, name)) return text;
  return typeof value === "number" ? `${SYMBOLS[name]} = ${text}` : `${text} ${SYMBOLS[name]}`;
}

/** The method's name, with the options that differ from their defaults: "SUPG, α = 0.5". */
export function methodLabel(spec: MethodSpec): string {
  const method = methodOf(spec);
  const { label } = method;
  const chosen = Object.entries(allOptionsOf(method)).flatMap(([name, option]) => {
    const value = spec[name];
    // The approach is all that tells two controls apart, so it is named whenever it is written.
    const isPlain = value === undefined || (value === option.default && name !== "approach");
    return isPlain ? [] : [describeOption(name, option.label, value)];
  });
  return [label, ...chosen].join(", ");
}
