import { InputError } from "../core/input-error.ts";
import { readFormula } from "../formula/parse.ts";
import { definitionOf } from "../formula/reading/functions.ts";
import { type Expression, FormulaError, PRECEDENCE, precedenceOf } from "../formula/syntax.ts";
import { FIELD_NAMES } from "./fields.ts";
import { LESSON_LIMITS, type Step } from "./lesson.ts";
import { quoted } from "./lesson-error.ts";
import { MEASURES } from "./measures.ts";

// A lesson's formula is an ordinary one whose names are measures. Each name, with its state before
// it and its method and arguments after it, is a term: `then.overshoot.2`, or `was.u(0.5, 0)`. The
// terms are read here, and the parser of formulas reads what joins them.

/** Over the nodes of the mesh. */
const REDUCTIONS = ["largest", "smallest", "mean", "everywhere"];

/** Which run is meant. */
export interface Subject {
  /** `was`, `then` or a name under `also`. Without it, the scene whose words these are. */
  readonly state?: string;
  /** Which of the compared methods, from 0. */
  readonly pane: number;
}

export interface Term extends Subject {
  readonly kind: "parameter" | "measure" | "field" | "reduction" | "defined";
  readonly name: string;
  readonly written: string;
  /** A field's point, a reduction's formula and region, or what a defined name stands for. */
  readonly parts: readonly MeasureFormula[];
}

export interface MeasureFormula {
  readonly tree: Expression;
  /** By the names that stand for them in the tree. */
  readonly terms: ReadonlyMap<string, Term>;
}

interface Context extends Subject {
  readonly step: Step;
  /** A defined name may use only those above it. */
  readonly defined: readonly string[];
  /** Whether x and y are those of a node. */
  readonly isAtNode: boolean;
  readonly count: { terms: number };
}

const NUMBER = /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?<percent>\s*%)?/;
const NAME = /(?:(?<state>[a-z]\w*)\.(?=\p{L}))?(?<name>\p{L}[\p{L}\w]*)(?:\.(?<pane>\d+))?/u;
const TOKEN = new RegExp(`${NUMBER.source}|${NAME.source}`, "iu");
const OF_THE_PARSER = /^(and|or|not|if|then|else|true|false|pi|π|e)$/;

function refusal(reason: string): InputError {
  return new InputError("", reason);
}

/** Splits at the commas outside brackets, up to the end or to a bracket that closes too many. */
export function splitAtCommas(text: string): { items: string[]; length: number } {
  const items = [""];
  let depth = 0;
  let length = 0;
  for (const character of text) {
    if (character === "(") depth++;
    if (character === ")" && --depth < 0) break;
    if (character === "," && depth === 0) items.push("");
    else items[items.length - 1] += character;
    length += character.length;
  }
  return { items, length };
}

function parametersOf({ setup, outcome }: Step): string[] {
  return Object.keys({ ...setup.scenario.parameters, ...outcome?.setup.scenario.parameters });
}

/** A lesson's own names come first, so that a measure that is added later breaks no lesson. */
function kindOfName(name: string, isCalled: boolean, context: Context): Term["kind"] | undefined {
  if (context.defined.includes(name)) return "defined";
  if (parametersOf(context.step).includes(name)) return "parameter";
  if (REDUCTIONS.includes(name)) return "reduction";
  if (FIELD_NAMES.includes(name)) return "field";
  if (!Object.hasOwn(MEASURES, name)) return undefined;
  return MEASURES[name].cellMap && (isCalled || context.isAtNode) ? "field" : "measure";
}

function unknownName(name: string, { step, defined }: Context): InputError {
  const known = [...defined, ...parametersOf(step), ...Object.keys(MEASURES), ...FIELD_NAMES];
  const start = name.toLowerCase().slice(0, 4);
  const likely = known.filter((each) => each.toLowerCase().startsWith(start));
  const mend = likely.length > 0 ? `did you mean ${likely.join(" or ")}?` : "see docs/lessons.md";
  return refusal(`${quoted(name)} is no measure, and no parameter of this step; ${mend}`);
}

function subjectOf(state: string | undefined, pane: string | undefined, context: Context): Subject {
  const { also, outcome } = context.step;
  const states = [
    "was",
    ...(outcome ? ["then"] : []),
    ...Object.keys({ ...also, ...outcome?.also }),
  ];
  if (state && !states.includes(state)) {
    const mend =
      state === "then" ? "add it under a line “### Then”" : `it has ${states.join(", ")}`;
    throw refusal(`this step has no state ${quoted(state)}; ${mend}`);
  }
  if (pane && Number(pane) < 1) throw refusal("the compared methods count from 1");
  return { state: state ?? context.state, pane: pane ? Number(pane) - 1 : context.pane };
}

function readParts(kind: Term["kind"], name: string, args: string[], context: Context) {
  const { defined, step, isAtNode } = context;
  if (kind === "defined") {
    const above = defined.slice(0, defined.indexOf(name));
    return [read(step.define?.[name] ?? "", { ...context, defined: above })];
  }
  if (kind === "reduction" && (args.length < 1 || args.length > 2)) {
    throw refusal(`write ${name}(formula), or ${name}(formula, region)`);
  }
  if (kind === "field" && (args.length > 2 || (args.length === 0 && !isAtNode))) {
    throw refusal(`${name} is a field; write ${name}(x, y) with a point, or largest(${name})`);
  }
  return args.map((arg) => read(arg, { ...context, isAtNode: isAtNode || kind === "reduction" }));
}

/** What stands in the parser's text for the token at the start of `rest`, and its length there. */
function takeToken(
  rest: string,
  match: RegExpExecArray,
  context: Context,
): [string | Term, number] {
  const [token] = match;
  const { number, percent, state, name, pane } = match.groups as Record<string, string | undefined>;
  if (!name) return [percent ? `(${number}/100)` : token, token.length];
  const isCalled = rest[token.length] === "(";
  const kind = kindOfName(name, isCalled, context);
  if (!kind) {
    const isCoordinate = context.isAtNode && (name === "x" || name === "y");
    const isPlain = isCoordinate || OF_THE_PARSER.test(name) || definitionOf(name);
    if (isPlain && token === name) return [token, token.length];
    throw unknownName(name, context);
  }
  if (++context.count.terms > LESSON_LIMITS.formulaMeasures) {
    throw refusal(`the formula uses more than ${LESSON_LIMITS.formulaMeasures} measures`);
  }
  const hasArguments = isCalled && (kind === "field" || kind === "reduction");
  const args = hasArguments ? splitAtCommas(rest.slice(token.length + 1)) : undefined;
  const length = token.length + (args ? args.length + 2 : 0);
  if (length > rest.length) throw refusal(`the bracket after ${name} is never closed`);
  const subject = subjectOf(state, pane, context);
  // The point of `was.u(…)` is still written in the terms of the formula around it.
  const inner = kind === "field" ? context : { ...context, ...subject };
  const parts = readParts(kind, name, args?.items ?? [], inner);
  return [{ kind, name, written: rest.slice(0, length), parts, ...subject }, length];
}

function read(text: string, context: Context): MeasureFormula {
  if (text.length > LESSON_LIMITS.formulaLength) {
    throw refusal(`the formula is longer than ${LESSON_LIMITS.formulaLength} characters`);
  }
  const terms = new Map<string, Term>();
  let plain = "";
  let rest = text;
  for (let match = TOKEN.exec(rest); match; match = TOKEN.exec(rest)) {
    const [taken, length] = takeToken(rest.slice(match.index), match, context);
    plain += rest.slice(0, match.index);
    rest = rest.slice(match.index + length);
    if (typeof taken === "string") plain += taken;
    else {
      const standIn = `term${terms.size}`;
      terms.set(standIn, taken);
      plain += ` ${standIn} `;
    }
  }
  try {
    return { tree: readFormula(plain + rest, terms, true).tree, terms };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw refusal(error.message.replace(/term\d+/g, (name) => terms.get(name)?.written ?? name));
  }
}

/** Throws an InputError. */
export function readMeasureFormula(text: string, step: Step): MeasureFormula {
  const defined = Object.keys(step.define ?? {});
  return read(text, { step, defined, pane: 0, isAtNode: false, count: { terms: 0 } });
}

/** Its terms, and theirs in turn. */
export function allTerms({ terms }: MeasureFormula): Term[] {
  return [...terms.values()].flatMap((term) => [term, ...term.parts.flatMap(allTerms)]);
}

/** The measure or other term that is the whole of a formula, if one is. */
export function soleTerm({ tree, terms }: MeasureFormula): Term | undefined {
  return tree.kind === "name" ? terms.get(tree.name) : undefined;
}

/** Whether it is true or false, and not a number. */
export function isCondition(formula: MeasureFormula): boolean {
  const { tree } = formula;
  const term = soleTerm(formula);
  if (term?.kind === "defined") return isCondition(term.parts[0]);
  if (term?.kind === "measure") return MEASURES[term.name].isCondition === true;
  if (term) return term.kind === "reduction" && term.name === "everywhere";
  return (
    tree.kind === "not" || (tree.kind === "binary" && precedenceOf(tree) <= PRECEDENCE.comparison)
  );
}
