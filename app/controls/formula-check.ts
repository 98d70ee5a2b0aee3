import { InputError, unlessRefused } from "../../src/core/input-error.ts";
import { type Formula, isConditionKey, readCoefficient } from "../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../src/formula/compile.ts";
import type { Note } from "../../src/formula/notes/note.ts";
import { notesOn } from "../../src/formula/notes/notes.ts";
import { readFormula } from "../../src/formula/parse.ts";
import { SOLUTION, SolutionSlot } from "../../src/formula/solution.ts";
import { type Span, unlessUnreadable } from "../../src/formula/syntax.ts";
import { toTex } from "../../src/formula/tex.ts";
import {
  explainUnknownName,
  type UnknownName,
  unknownNamesIn,
} from "../../src/formula/unknown-names.ts";

/** More unknown names than this wait until the first are settled. */
const MAX_OFFERS = 3;

export interface FormulaCheck {
  /** How the text was read. Missing if it could not be. */
  readonly tex?: string;
  readonly fault?: { readonly reason: string; readonly span?: Span };
  /** Names that could be respelled, or become sliders. */
  readonly unknownNames?: readonly UnknownName[];
  readonly notes?: readonly Note[];
}

function readable(
  key: string,
  text: string,
  parameters: ParameterValues,
  allowsSolution: boolean,
): FormulaCheck {
  const isCondition = isConditionKey(key);
  const reading = unlessUnreadable(() => readFormula(text, parameters, isCondition));
  if (!reading) return {};
  const unknownNames = unknownNamesIn(reading, parameters)
    .filter((name) => !allowsSolution || name !== SOLUTION)
    .slice(0, MAX_OFFERS)
    .map((name) => explainUnknownName(name, reading, parameters));
  const notes = unknownNames.length > 0 ? [] : notesOn(reading, isCondition);
  return { tex: toTex(reading.tree), unknownNames, notes };
}

export function checkFormula(
  key: string,
  text: string,
  parameters: ParameterValues,
  allowsSolution = false,
): FormulaCheck {
  const reading = readable(key, text, parameters, allowsSolution);
  try {
    readCoefficient(key, text, parameters, "any", allowsSolution ? new SolutionSlot() : undefined);
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...reading, fault: { reason: error.reason, span: error.place.span } };
  }
}

/** The formula's value, if it is the same everywhere and always. */
export function constantValue(formula: Formula, parameters: ParameterValues): number | undefined {
  return unlessRefused(() => readCoefficient("", formula, parameters).constant);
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
