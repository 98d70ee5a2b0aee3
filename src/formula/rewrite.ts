import { formatNumber } from "../core/format.ts";
import { type Formula, formulaTree } from "./coefficient.ts";
import { readFormula } from "./parse.ts";
import { tokenize } from "./reading/tokenize.ts";
import {
  binary,
  type Expression,
  number,
  type ParameterNames,
  PRECEDENCE,
  precedenceOf,
  unlessUnreadable,
} from "./syntax.ts";

// Edits that keep a formula's own notation where they can, and otherwise write it out plainly.

type Values = ReadonlyMap<string, number>;

/** A tree in the plain notation, with numbers for some of its names. */
function toText(tree: Expression, values: Values = new Map()): string {
  const part = (child: Expression, least = 0): string => {
    const text = toText(child, values);
    const isNegative = text.startsWith("-") && least > PRECEDENCE.sum;
    return precedenceOf(child) < least || isNegative ? `(${text})` : text;
  };
  switch (tree.kind) {
    case "number":
      return Number.isNaN(tree.value) ? "0/0" : String(tree.value);
    case "name":
      return String(values.get(tree.name) ?? tree.name);
    case "negate":
      return `-${part(tree.operand, PRECEDENCE.power)}`;
    case "not":
      return `!${part(tree.operand, PRECEDENCE.power)}`;
    case "call":
      return `${tree.name}(${tree.args.map((arg) => part(arg)).join(", ")})`;
    case "choice":
      return `${part(tree.condition, PRECEDENCE.or)} ? ${part(tree.whenTrue)} : ${part(tree.whenFalse)}`;
    case "binary": {
      const own = precedenceOf(tree);
      const groupsLeft = own !== PRECEDENCE.power && own !== PRECEDENCE.comparison;
      const operator = own > PRECEDENCE.sum ? tree.operator : ` ${tree.operator} `;
      return part(tree.left, groupsLeft ? own : own + 1) + operator + part(tree.right, own + 1);
    }
  }
}

/** The edited text if it reads as it should, and else the plain one. */
function checked(edited: string, plain: string, parameters: ParameterNames): string {
  const isRight = unlessUnreadable(() => toText(formulaTree(edited, parameters)) === plain);
  return isRight ? edited : plain;
}

/** The names that a formula uses; none if it cannot be read. */
export function namesUsed(formula: Formula, parameters: ParameterNames): Set<string> {
  const tokens = unlessUnreadable(() => tokenize(String(formula), parameters)) ?? [];
  return new Set(tokens.filter(({ kind }) => kind === "name").map(({ text }) => text));
}

/** `factor*(formula)`, for a positive factor. */
export function scaledFormula(
  formula: Formula,
  factor: number,
  parameters: ParameterNames,
): string {
  const edited = `${formatNumber(factor, 15)}*(${formula})`;
  const tree = unlessUnreadable(() => formulaTree(formula, parameters));
  if (!tree) return edited;
  const rounded = number(Number(formatNumber(factor, 15)));
  return checked(edited, toText(binary("*", rounded, tree)), parameters);
}

/** The formula with a number in the place of a name. One that cannot be read stays as it is. */
export function withValueFor(
  formula: Formula,
  name: string,
  value: number,
  parameters: ParameterNames,
): Formula {
  const reading = unlessUnreadable(() => readFormula(String(formula), parameters));
  const uses = reading?.tokens.filter(({ kind, text }) => kind === "name" && text === name) ?? [];
  if (!reading || uses.length === 0) return formula;
  const edited = uses.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}(${value})${text.slice(end)}`,
    reading.text,
  );
  return checked(edited, toText(reading.tree, new Map([[name, value]])), parameters);
}
