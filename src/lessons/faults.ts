import { InputError } from "../core/input-error.ts";
import { readLiveFormula } from "./evaluate.ts";
import { isCondition, type MeasureFormula, readMeasureFormula, splitAtCommas } from "./formula.ts";
import { LESSON_LIMITS, type Question, type Step } from "./lesson.ts";
import { type Fault, quoted } from "./lesson-error.ts";
import { readProse, whyNotTypeset } from "./prose.ts";
import { allParts, type Claim, type Part } from "./prose-tree.ts";
import { hasTooManyMarks, TOO_MANY_MARKS } from "./sections.ts";

// What can be found wrong without a solve.

/** The reason for which some work is refused, if it is. */
export function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** One condition, or a formula for each number in the claim's words. */
export function claimFormulas({ formula }: Claim, step: Step): MeasureFormula[] {
  const { items, length } = splitAtCommas(formula);
  const isWhole = length < formula.length || formula.length > LESSON_LIMITS.formulaLength;
  return (isWhole ? [formula] : items).map((item) => readMeasureFormula(item, step));
}

/** Marks that were meant as something, and that the reader would see as typed. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/<\/?[a-z][a-z\d]*(\s[^<>]*)?\/?>/i, "HTML is shown as it is typed; write Markdown"],
  [/\]\([^)]*\)/, "a link must start with https://, http:// or #"],
  [/\[x\](?=\s)/i, "a choice starts its line with “- [ ]” or “- [x]”"],
  [/\|\s*:?-+:?\s*\|/, "a lesson shows no tables; write a list, or an array in TeX"],
  [/\{\{|\}\}/, "a readout is written {{formula}}"],
  [/\]\{/, "a claim is written [words]{formula}"],
  [/\\[a-z]{2,}/i, "TeX goes between dollar signs, with no space just inside them"],
];

/** How a step's block of YAML is likely to start. */
const STEP_KEY = /^(example|from|after|scenario|values|cells|method|view|show|goal|answer|ask):/;

/** The line of the text, from 0, on which a piece of it starts. */
export function lineWithin(text: string, piece: string): number {
  const start = piece.replace("\\displaystyle", "").trim();
  const index = [start, start.split(/\s/)[0]]
    .map((each) => text.indexOf(each))
    .find((at) => at >= 0);
  return text.slice(0, index ?? 0).split("\n").length - 1;
}

function faultOfPart(part: Part, text: string, step: Step): Fault | undefined {
  if (part.kind === "claim" || part.kind === "readout") {
    const reason = refusalOf(() =>
      part.kind === "claim" ? claimFormulas(part, step) : readLiveFormula(part.formula, step),
    );
    return reason ? { line: part.line, reason: `${quoted(part.formula)}: ${reason}` } : undefined;
  }
  if (part.kind === "code" || part.kind === "listing") {
    const line = lineWithin(text, part.text);
    if (part.kind === "listing" && STEP_KEY.test(part.text))
      return { line, reason: "this block has no effect; start it with ```yaml" };
    const reason = text.includes("`") ? undefined : whyNotTypeset(part.text);
    return reason ? { line, reason } : undefined;
  }
  if (part.kind !== "words") return undefined;
  for (const [pattern, reason] of SLIPS) {
    const slip = pattern.exec(part.text)?.[0];
    if (slip) return { line: lineWithin(text, slip), reason: `${quoted(slip)}: ${reason}` };
  }
  return undefined;
}

/** In the words of one of a step's scenes, or of a choice. The lines count from 0. */
export function faultsOfText(text: string, step: Step): Fault[] {
  if (hasTooManyMarks(text)) return [{ line: 0, reason: TOO_MANY_MARKS }];
  const faults = allParts(readProse(text)).flatMap((part) => faultOfPart(part, text, step) ?? []);
  const image = /!\[[^\]\n]*\]\(/.exec(text)?.[0];
  if (image) faults.push({ line: lineWithin(text, image), reason: "a lesson shows no images" });
  return faults;
}

export function faultOfQuestion(question: Question, step: Step): string | undefined {
  if (question.kind === "text") return undefined;
  if (question.kind === "choice") {
    if (question.choices.length < 2) return "a question needs at least two choices";
    return question.choices.some(({ text }) => !text.trim()) ? "a choice is empty" : undefined;
  }
  return refusalOf(() => {
    if (question.kind === "number") {
      if (!isCondition(readMeasureFormula(question.formula, step))) return;
      throw new InputError("", "an answer is a number, such as cellPeclet, and not a condition");
    }
    if (isCondition(readLiveFormula(question.condition, step))) return;
    throw new InputError("", "a goal is a condition, such as cellPeclet = 1 or overshoot < 1%");
  });
}
