import { formatCount } from "../../core/format.ts";
import type { InputError } from "../../core/input-error.ts";
import { isQuote, readKey, readQuoted, readWord } from "./literals.ts";
import { Scanner } from "./scanner.ts";

// JSON as people type it, or paste it from Python, JavaScript or a word processor. The libraries
// for JSONC and JSON5 each read only a part of that, and JSON.parse hides a repeated key.

const MAX_DEPTH = 100;
const MAX_REPEATS_NAMED = 10;
/** Python writes a tuple in round brackets. */
const CLOSING: Readonly<Record<string, string | undefined>> = { "{": "}", "[": "]", "(": ")" };
const COMMAS = ",，";
const COLONS = ":：=";
/** What is copied along with a document: a fence of Markdown, or the `name =` of a program. */
const PREAMBLE = /```\w*|(?:export default|(?:(?:export|const|let|var) )*\w+ *=)(?=\s*\{)/y;
const POSTAMBLE = /```|;/y;

export interface TypedJson {
  readonly value: unknown;
  readonly warnings: readonly string[];
}

/** A key that one object has more than once, with the position of each mention. */
interface Repeat {
  readonly path: string;
  readonly positions: readonly number[];
}

class Parser {
  readonly repeats: Repeat[] = [];
  private readonly scanner: Scanner;
  /** The positions of the brackets that are open. */
  private readonly open: number[] = [];

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  value(path: string): unknown {
    const next = this.scanner.peek();
    if (next === "") throw this.unclosed();
    if (next === "{") return this.object(path);
    if (next in CLOSING) return this.list(path);
    return isQuote(next) ? readQuoted(this.scanner) : readWord(this.scanner);
  }

  private list(path: string): unknown[] {
    const list: unknown[] = [];
    this.entries(() => {
      const start = this.scanner.position;
      list.push(this.value(`${path}[${list.length}]`));
      if (!this.scanner.take(":")) return;
      const reason = "a key stands in a list; close the list with ] before it, or put it in { }";
      throw this.scanner.fault(reason, start);
    });
    return list;
  }

  /** A key whose value is null, or Python's None, counts as left out. */
  private object(path: string): object {
    const { scanner } = this;
    const values = new Map<string, unknown>();
    const mentions = new Map<string, number[]>();
    this.entries(() => {
      const start = scanner.position;
      const key = readKey(scanner);
      const shortKey = key.slice(0, 60);
      const keyPath = path === "" ? shortKey : `${path}.${shortKey}`;
      if (!scanner.take(COLONS)) {
        throw scanner.fault(`no colon follows the key “${shortKey}”; check its quotes`, start);
      }
      const positions = mentions.get(key) ?? [];
      mentions.set(key, positions);
      if (positions.push(start) === 2) this.repeats.push({ path: keyPath, positions });
      values.set(key, this.value(keyPath));
    });
    return Object.fromEntries([...values].filter(([, value]) => value !== null));
  }

  /** Reads from an opening bracket to its partner. The last entry may have a comma too. */
  private entries(readEntry: () => void): void {
    const { scanner } = this;
    const closing = CLOSING[scanner.peek()] ?? "";
    if (this.open.push(scanner.position++) > MAX_DEPTH) {
      throw scanner.fault(`brackets are nested more than ${MAX_DEPTH} deep; is it a scenario?`);
    }
    const isAtClosing = (): boolean => /^[\]})]?$/.test(scanner.peek());
    while (!isAtClosing()) {
      readEntry();
      const end = this.endOfLastEntry();
      if (scanner.take(COMMAS) || isAtClosing()) continue;
      const found = scanner.peek();
      throw scanner.fault(`a comma is missing before “${found}”; add it, or check the quotes`, end);
    }
    if (!scanner.take(closing)) throw this.unclosed();
    this.open.pop();
  }

  /** Looking ahead has passed the spaces after an entry, and its comma belongs before those. */
  private endOfLastEntry(): number {
    let end = this.scanner.position;
    while (/\s/.test(this.scanner.text[end - 1])) end--;
    return end;
  }

  private unclosed(): InputError {
    const { scanner } = this;
    const start = this.open.at(-1);
    if (start === undefined) return scanner.fault("there are only comments; write a scenario");
    const bracket = scanner.text[start];
    const opened = `the ${bracket} of line ${formatCount(scanner.placeOf(start).line)}`;
    const found = scanner.peek() === "" ? "the file ends" : `${scanner.peek()} comes`;
    return scanner.fault(
      `${found} before ${opened} is closed; add the missing ${CLOSING[bracket]}`,
    );
  }
}

function repeatWarning(scanner: Scanner, { path, positions }: Repeat): string {
  const [first, last] = [positions[0], positions[positions.length - 1]].map((position) =>
    formatCount(scanner.placeOf(position).line),
  );
  const isTwice = positions.length === 2;
  const times = isTwice ? "twice" : `${formatCount(positions.length)} times`;
  const lines =
    first === last ? `line ${first}` : `lines ${first} ${isTwice ? "and" : "to"} ${last}`;
  return `The key ${path} is written ${times}, on ${lines}, and only the last one counts. Keep the one that you mean.`;
}

/** Throws an InputError that names the line, the column and the cause. */
export function parseTypedJson(text: string): TypedJson {
  const scanner = new Scanner(text);
  const parser = new Parser(scanner);
  scanner.peek();
  scanner.match(PREAMBLE);
  const isBracketed = /^[{[]?$/.test(scanner.peek());
  if (!isBracketed) throw scanner.fault("a scenario starts with {; is this one?");
  const value = parser.value("");
  scanner.peek();
  scanner.match(POSTAMBLE);
  if (scanner.peek() !== "") {
    throw scanner.fault("more follows the } that ends the scenario; look for a } too many");
  }
  const { repeats } = parser;
  const warnings = repeats.slice(0, MAX_REPEATS_NAMED).map((one) => repeatWarning(scanner, one));
  const unnamed = repeats.length - warnings.length;
  if (unnamed > 0) warnings.push(`More keys are repeated: ${formatCount(repeats.length)} in all.`);
  return { value, warnings };
}
