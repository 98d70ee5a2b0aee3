import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";

export const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const SPACE = 32;
const DOLLAR = 36;
/** No number or heading is longer. */
const LONGEST_WORD = 100;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export interface BinaryLayout {
  readonly isLittleEndian: boolean;
  /** The bytes of a count in version 4, and of a tag in 4.1. */
  readonly sizeBytes: 4 | 8;
}

/** Reads a Gmsh file's words and numbers in order. Its refusals name the place. */
export class Cursor {
  /** Set in a binary file, where `integer`, `size` and `real` read bytes. */
  binary?: BinaryLayout;
  /** The heading of the section that is being read, such as `$Nodes`. */
  section?: string;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly key: string;
  private readonly usualMend: string;
  private position = 0;

  constructor(bytes: Uint8Array, key: string, usualMend = "export the mesh from Gmsh again") {
    this.usualMend = usualMend;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.key = key;
  }

  fault(cause: string, mend = this.usualMend): InputError {
    const place = this.binary
      ? `byte ${formatCount(this.position)}`
      : `line ${formatCount(this.lineNumber())}`;
    const section = this.section ? `, in ${this.section}` : "";
    return new InputError(this.key, `at ${place}${section}, ${cause}; ${mend}`);
  }

  isAtEnd(): boolean {
    while (this.bytes[this.position] <= SPACE) this.position++;
    return this.position >= this.bytes.length;
  }

  word(): string {
    if (this.isAtEnd()) throw this.cutShort();
    let word = "";
    while (this.bytes[this.position] > SPACE && word.length < LONGEST_WORD) {
      word += String.fromCharCode(this.bytes[this.position++]);
    }
    return word;
  }

  restOfLine(): Uint8Array {
    const start = this.position;
    while (this.position < this.bytes.length && !isLineEnd(this.bytes[this.position])) {
      this.position++;
    }
    return this.bytes.subarray(start, this.position);
  }

  /** Binary data start right after the end of a line. */
  nextLine(): void {
    this.restOfLine();
    if (this.bytes[this.position] === CARRIAGE_RETURN) this.advance(1);
    this.advance(1);
  }

  /** A number that is written out, even in a binary file. */
  textNumber(): number {
    const word = this.word();
    // A section's last line always follows its numbers.
    if (this.position >= this.bytes.length) throw this.cutShort();
    if (!DECIMAL.test(word)) throw this.fault(`“${printable(word)}” stands where a number should`);
    return Number(word);
  }

  integer(): number {
    if (!this.binary) return this.whole(this.textNumber());
    return this.view.getInt32(this.advance(4), this.binary.isLittleEndian);
  }

  size(): number {
    if (this.binary?.sizeBytes !== 8) return this.integer();
    return this.whole(Number(this.view.getBigUint64(this.advance(8), this.binary.isLittleEndian)));
  }

  real(): number {
    if (!this.binary) return this.textNumber();
    return this.view.getFloat64(this.advance(8), this.binary.isLittleEndian);
  }

  skipReals(count: number): void {
    for (let i = 0; i < count; i++) this.real();
  }

  /** Returns a declared count, once it is known that so many things can follow. */
  checkedCount(count: number, things: string, limit: number): number {
    if (count < 0 || !Number.isInteger(count))
      throw this.fault(`there cannot be ${count} ${things}`);
    const declared = `${formatCount(count)} ${things} are announced`;
    // Each thing takes at least a digit and a space.
    if (2 * count > this.bytes.length - this.position) {
      throw this.cutShort(`${declared}, but the file ends too early to hold them`);
    }
    if (count > limit) {
      throw this.fault(`${declared}, and the limit is ${formatCount(limit)}`, "use a smaller mesh");
    }
    return count;
  }

  expect(expected: string): void {
    const word = this.word();
    if (word === expected) return;
    if (expected.startsWith(word) && this.isAtEnd()) throw this.cutShort();
    throw this.fault(`“${printable(word)}” stands where ${expected} should`);
  }

  /** Moves to the start of a word that begins with a dollar sign. */
  skipTo(heading: string): void {
    const codes = Array.from(heading, (character) => character.charCodeAt(0));
    for (;;) {
      const start = this.bytes.indexOf(DOLLAR, this.position);
      if (start < 0) {
        this.position = this.bytes.length;
        throw this.cutShort();
      }
      this.position = start;
      if (codes.every((code, offset) => this.bytes[start + offset] === code)) return;
      this.position++;
    }
  }

  private cutShort(cause = "the file ends too early"): InputError {
    return this.fault(cause, "it may be truncated, so copy or export it again");
  }

  private whole(value: number): number {
    if (Number.isSafeInteger(value)) return value;
    throw this.fault(`${value} stands where a whole number should`);
  }

  /** Returns the position before the step. */
  private advance(byteCount: number): number {
    if (this.position + byteCount > this.bytes.length) throw this.cutShort();
    this.position += byteCount;
    return this.position - byteCount;
  }

  private lineNumber(): number {
    let line = 1;
    for (let i = 0; i < this.position; i++) if (this.bytes[i] === LINE_FEED) line++;
    return line;
  }
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

/** A word of the file, made fit for a message. */
export function printable(word: string): string {
  return word.slice(0, 40).replace(/[^ -~]/g, "?");
}
