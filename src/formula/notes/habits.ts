import type { Reading } from "../parse.ts";
import { isSymbol, matchAt, type Token } from "../tokens.ts";
import { type Note, noteOn } from "./note.ts";

// Spellings that have another meaning in the language or the document that they came from.

type Habit = (token: Token, index: number, reading: Reading) => Note | undefined;

const PARTED_EXPONENT = /[\d.]+ ?[ed] ?\^? ?[-−–+] ?\d+(?![\w.(])/iy;
const FLATTENED_POWER = /10[−–]\d+(?![\d.])/y;
const ROUND_INDEX = /x\([012]\)/y;

function spanOf({ start }: Token, written: string) {
  return { start, end: start + written.length };
}

/** `1 e-3` and `1e^-3`, and `1.0d-3` where d is a parameter. */
const partedExponent: Habit = (token, index, reading) => {
  const written = matchAt(PARTED_EXPONENT, reading.text, token.start);
  const letter = reading.tokens[index + 1];
  if (!written || token.kind !== "number" || !/^[ed]$/i.test(letter.text)) return undefined;
  // 2d - 1 and 2e - 1 are ordinary differences, and 2e^-1 an ordinary power.
  if (/^([2-9]|\d\d+) ?([ed] [-−–+] |d|e\^)/i.test(written)) return undefined;
  const rest = reading.text.slice(letter.start, token.start + written.length);
  const number = `${token.text}e${rest.slice(1).replace(/[ ^]/g, "").replace(/[−–]/, "-")}`;
  return noteOn(reading, spanOf(token, written), `${token.text}*${rest}`, number);
};

/** `2d-1` and `0.5f` could also hold a parameter that is yet to be added. */
const letterInNumber: Habit = (token, _index, reading) => {
  const written = reading.text.slice(token.start, token.end);
  if (token.kind !== "number" || !/^(([2-9]|\d\d+)d[-+]\d+|[\d.]+f)$/i.test(written))
    return undefined;
  return noteOn(
    reading,
    token,
    `the number ${Number(token.text)}`,
    written.replace(/[df]/i, "*$&"),
  );
};

/** A PDF's 3×10⁻⁴ is copied as 3×10−4. */
const flattenedPower: Habit = (token, index, reading) => {
  const written = matchAt(FLATTENED_POWER, reading.text, token.start);
  if (!written || (index > 0 && !isSymbol(reading.tokens[index - 1], "*"))) return undefined;
  const digits = written.slice("10-".length);
  return noteOn(reading, spanOf(token, written), `10 minus ${digits}`, `10^-${digits}`);
};

/** MATLAB counts from x(1), and C++ libraries from x(0). */
const roundIndex: Habit = (token, _index, { text }) => {
  const written = matchAt(ROUND_INDEX, text, token.start);
  if (!written) return undefined;
  return {
    message: `“${written}” is read as x times ${written[2]}; write x and y for the coordinates`,
  };
};

/** C and JavaScript give a remainder the sign of the dividend. Time is never negative. */
const remainder: Habit = (token, index, { text, tokens }) => {
  if (text[token.start] !== "%") return undefined;
  const isOfTime =
    tokens[index - 1].text === "t" && (index < 2 || !isSymbol(tokens[index - 2], "-", "*", "/"));
  if (isOfTime) return undefined;
  return {
    message: "“a % b” is read as mod(a, b), as in Python; in C and JavaScript it is fmod(a, b)",
  };
};

/** Only what starts with `=` is known to come from a spreadsheet. */
const spreadsheet: Habit = (token, index, { text, tokens, sources }) => {
  if (!/^\s*=/.test(text)) return undefined;
  // With a base, the logarithm is a quotient.
  const isCall = (): boolean =>
    [...sources].some(([{ kind }, { start }]) => kind === "call" && start === token.start);
  if (/^log$/i.test(token.text) && isCall()) {
    return { message: "LOG(a) is read as the natural logarithm; a spreadsheet’s is LOG10(a)" };
  }
  if (/^atan2$/i.test(token.text)) {
    return { message: "ATAN2 is read as ATAN2(y, x); a spreadsheet’s has x first" };
  }
  const isSign =
    isSymbol(token, "-") && (index === 0 || ["symbol", "open"].includes(tokens[index - 1].kind));
  if (!isSign || !isSymbol(tokens[index + 2], "^")) return undefined;
  return { message: "“-a^b” is read as -(a^b); a spreadsheet’s is (-a)^b" };
};

const HABITS = [partedExponent, letterInNumber, flattenedPower, roundIndex, remainder, spreadsheet];

export function habitNotes(reading: Reading): Note[] {
  const tokens = reading.tokens.slice(0, -1);
  return tokens.flatMap((token, index) =>
    HABITS.flatMap((habit) => habit(token, index, reading) ?? []),
  );
}

/** `y = x^2` or `k = 2` in a field for a quantity. */
export function equationNotes({ tree, text, tokens, sources }: Reading): Note[] {
  if (tree.kind !== "binary" || tree.operator !== "==" || !sources.get(tree)?.isBare) return [];
  const sign = tokens.find(({ start }) => start >= (sources.get(tree.left)?.end ?? Infinity));
  if (!sign || text.slice(sign.start, sign.end) !== "=") return [];
  const formula = (text.slice(0, tokens[0].start) + text.slice(sign.end)).trim();
  const message =
    "“=” is read as a comparison, so the value is 1 where both sides are equal and 0 elsewhere";
  return [{ message, fix: { spelling: "the right side alone", formula } }];
}
