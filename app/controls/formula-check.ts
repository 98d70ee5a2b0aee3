import { InputError } from "../../src/core/input-error.ts";
import { isReservedName } from "../../src/formula/builtins.ts";
import { type Formula, formulaTree, readCoefficient } from "../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../src/formula/compile.ts";
import { FormulaError, namesIn, type Span } from "../../src/formula/syntax.ts";
import { toTex } from "../../src/formula/tex.ts";

export interface FormulaCheck {
  /** How the text was read. Missing if it could not be. */
  readonly tex?: string;
  readonly fault?: { readonly reason: string; readonly span?: Span };
  /** Names that could become sliders. */
  readonly newNames: readonly string[];
}

function readable(formula: Formula, parameters: ParameterValues): Omit<FormulaCheck, "fault"> {
  try {
    const tree = formulaTree(formula);
    const names = [...namesIn(tree).keys()];
    return {
      tex: toTex(tree),
      newNames: names.filter((name) => !isReservedName(name) && !parameters.has(name)),
    };
  } catch (error) {
    if (error instanceof FormulaError) return { newNames: [] };
    throw error;
  }
}

export function checkFormula(formula: Formula, parameters: ParameterValues): FormulaCheck {
  const reading = readable(formula, parameters);
  try {
    readCoefficient("", formula, parameters);
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...reading, fault: { reason: error.reason, span: error.place.span } };
  }
}

/** The formula's value, if it is the same everywhere and always. */
export function constantValue(formula: Formula, parameters: ParameterValues): number | undefined {
  try {
    return readCoefficient("", formula, parameters).constant;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Text that is a plain number is stored as one. */
export function formulaFromText(text: string): Formula {
  const isPlainNumber =
    /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text));
  return isPlainNumber ? Number(text) : text;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
