import { DEFAULT_TOLERANCE, type Question, type Tolerance } from "./lesson.ts";

/** It holds what the solver found, so that grading needs no solve. It is plain JSON. */
export type Answer =
  /** Counted from 0. */
  | { readonly kind: "choice"; readonly choice: number }
  | { readonly kind: "goal"; readonly isMet: boolean }
  | { readonly kind: "number"; readonly typed: string; readonly expected: number }
  | { readonly kind: "text"; readonly text: string };

/** Free text and a poll are "answered": neither right nor wrong. */
export type Grade = "right" | "wrong" | "answered" | "unanswered";

const DECIMAL = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const TYPED_NUMBER = new RegExp(`^(${DECIMAL})(?:/(${DECIMAL}))?(%)?$`);
const MAX_TYPED_LENGTH = 100;

/** Reads 0.25, 0,25, 1/4, 25%, 2.5e-1 and 2.5 × 10^-1. Anything else gives undefined. */
export function readTypedNumber(typed: string): number | undefined {
  if (typed.length > MAX_TYPED_LENGTH) return undefined;
  const plain = typed
    .replace(/10(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])/, "10^")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/[−–]/g, "-")
    .replace("⁄", "/")
    .replace(/^(-?[1-9]\d{0,2})((?:,\d{3})+)(?!\d)/, (grouped) => grouped.replaceAll(",", ""))
    .replace(",", ".")
    .replace(/^(-?)10\^/, "$11e")
    .replace(/[x×*·]10\^/, "e");
  const match = TYPED_NUMBER.exec(plain);
  if (!match) return undefined;
  const [, numerator, denominator = "1", percent] = match;
  const value = Number(numerator) / Number(denominator) / (percent ? 100 : 1);
  return Number.isFinite(value) ? value : undefined;
}

/** A value that lies exactly at the tolerance's edge, or at an aim of 0, must not fail by rounding. */
const ROUNDING = 1e-12;

export function isWithin(value: number, aim: number, { amount, isRelative }: Tolerance): boolean {
  const allowed = isRelative ? amount * Math.abs(aim) : amount;
  return Number.isFinite(aim) && Math.abs(value - aim) <= allowed * (1 + ROUNDING) + ROUNDING;
}

/** An answer of another kind than the question, as after an edit of the lesson, counts as none. */
export function grade(question: Question, answer: Answer | undefined): Grade {
  const verdict = (isRight: boolean): Grade => (isRight ? "right" : "wrong");
  if (question.kind === "choice" && answer?.kind === "choice") {
    if (!(answer.choice in question.choices)) return "unanswered";
    const isPoll = !question.choices.some(({ isRight }) => isRight);
    return isPoll ? "answered" : verdict(question.choices[answer.choice].isRight);
  }
  if (question.kind === "goal" && answer?.kind === "goal") return verdict(answer.isMet);
  if (question.kind === "number" && answer?.kind === "number" && answer.typed.trim()) {
    const value = readTypedNumber(answer.typed) ?? NaN;
    return verdict(isWithin(value, answer.expected, question.tolerance ?? DEFAULT_TOLERANCE));
  }
  const isWritten = question.kind === "text" && answer?.kind === "text" && answer.text.trim();
  return isWritten ? "answered" : "unanswered";
}
