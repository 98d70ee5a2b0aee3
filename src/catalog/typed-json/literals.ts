import type { Scanner } from "./scanner.ts";

const DOUBLE_QUOTES = '"“”„«»';
const SINGLE_QUOTES = "'‘’‚`";
/** What follows the end of a key or a value. */
const DELIMITER = /\s*(?:[,:=\]})#，：]|\/[/*]|$)/my;

/** Some commands of LaTeX start like an escape of JSON, so they are matched first. */
const ESCAPE = /\\(?:(?:beta|frac|right|tanh?|theta|times)\b|u[\da-fA-F]{4}|.)/g;
const ESCAPED: Readonly<Record<string, string | undefined>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "/": "/",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** Runs up to the next space, comment, quote or mark of JSON. */
const WORD = /(?:[^\s\u200b-\u200f\u2060,:;=[\]{}()#，："“”„«»'‘’‚`/]|\/(?![/*])){1,200}/y;
const NAME = /^[\p{L}_$][\p{L}\p{M}\p{N}_$.-]*$/u;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const NOT_FINITE = /^[-+]?(nan|inf|infinity)$/i;
/** The rest of a formula, such as `* x` after `2`, or `(x)` after `sin`. */
const MORE_FORMULA = /\(|[ \t]*(?:[-+*^<>?]|\/(?![/*]))/y;

const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
  ["none", null],
  ["undefined", null],
]);

export function isQuote(character: string): boolean {
  return character !== "" && (DOUBLE_QUOTES + SINGLE_QUOTES).includes(character);
}

/** A backslash that escapes nothing stays, as in `\sin`. */
function unescaped(text: string): string {
  return text.replace(ESCAPE, (escape) =>
    /^\\u..../.test(escape)
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (ESCAPED[escape.slice(1)] ?? escape),
  );
}

/**
 * Where the text that opens at `start` closes, if it does on its line. A word processor may have
 * curled either quote or both, and a curly quote or an apostrophe may also belong to the text.
 */
function closingQuote(text: string, start: number): number | undefined {
  const opening = text[start];
  const quotes = DOUBLE_QUOTES.includes(opening) ? DOUBLE_QUOTES : SINGLE_QUOTES;
  const stops = new RegExp(String.raw`\\.|[\r\n${quotes}]`, "g");
  const isBeforeDelimiter = (index: number): boolean => {
    DELIMITER.lastIndex = index + 1;
    return DELIMITER.test(text);
  };
  let curled: number | undefined;
  stops.lastIndex = start + 1;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
    const { 0: found, index } = stop;
    if (found === "\r" || found === "\n") break;
    if (found.startsWith("\\")) continue;
    if (opening !== '"') {
      if (!/\p{L}/u.test(text.charAt(index + 1))) return index;
    } else if (found === '"') return isBeforeDelimiter(index) ? index : (curled ?? index);
    else if (isBeforeDelimiter(index)) curled ??= index;
  }
  return curled;
}

export function readQuoted(scanner: Scanner): string {
  const { text, position: start } = scanner;
  const end = closingQuote(text, start);
  if (end === undefined) throw scanner.fault("this quote is not closed on its line; close it");
  scanner.position = end + 1;
  return unescaped(text.slice(start + 1, end));
}

/** Digits right after a digit and a comma, where no new entry can start: the 05 of 0,05. */
function refuseDecimalComma(scanner: Scanner, start: number): void {
  if (!/^\d,\d$/.test(scanner.text.slice(start - 2, start + 1))) return;
  throw scanner.fault("this looks like a decimal comma; write a point, as in 0.5", start - 1);
}

export function readKey(scanner: Scanner): string {
  const next = scanner.peek();
  if (isQuote(next)) return readQuoted(scanner);
  const start = scanner.position;
  const word = scanner.match(WORD) ?? next;
  if (NAME.test(word)) return word;
  refuseDecimalComma(scanner, start);
  const mend = next === "," ? "remove this comma" : 'write "key": value, or close the { before it';
  throw scanner.fault(`“${word.slice(0, 40)}” stands where a key should; ${mend}`, start);
}

/** A number, true, false, null, or a name without quotes. */
export function readWord(scanner: Scanner): number | boolean | string | null {
  const start = scanner.position;
  const word = scanner.match(WORD);
  if (word === undefined) {
    throw scanner.fault(`a value is missing before “${scanner.peek()}”; write one`);
  }
  const digits = word.replace(/[−–]/g, "-").replace(/(?<=\d)_(?=\d)/g, "");
  const isNumber = NUMBER.test(digits);
  if (NOT_FINITE.test(digits) || (isNumber && !Number.isFinite(Number(digits)))) {
    throw scanner.fault(`${word} is not a finite number; write one that is`, start);
  }
  if (scanner.match(MORE_FORMULA) !== undefined || !(isNumber || NAME.test(word))) {
    const cause = `what starts with “${word.slice(0, 40)}” is not a number`;
    throw scanner.fault(`${cause}; put a formula or other text in quotes`, start);
  }
  if (/^0\d/.test(word)) refuseDecimalComma(scanner, start);
  if (isNumber) return Number(digits);
  const constant = CONSTANTS.get(word.toLowerCase());
  return constant === undefined ? word : constant;
}
