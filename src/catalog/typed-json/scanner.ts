import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";

/** Spaces of any width, and comments to the end of the line, as in JavaScript or Python. */
const BLANK = /[\s\u200b-\u200f\u2060]+|(?:\/\/|#).*/y;
const LINE_BREAK = /\r\n?|\n/g;

/** Walks through a typed text, past its spaces and comments. Its refusals name line and column. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The next character that means something, or "" at the end. */
  peek(): string {
    for (;;) {
      if (this.match(BLANK) !== undefined) continue;
      if (!this.text.startsWith("/*", this.position)) return this.text.charAt(this.position);
      const end = this.text.indexOf("*/", this.position + 2);
      if (end < 0) throw this.fault("this comment never ends; close it with */");
      this.position = end + 2;
    }
  }

  /** Moves past the next character if it is one of these. */
  take(characters: string): boolean {
    const next = this.peek();
    const isTaken = next !== "" && characters.includes(next);
    if (isTaken) this.position++;
    return isTaken;
  }

  /** Moves past what a sticky pattern matches right here, and returns it. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  placeOf(position: number): { line: number; column: number } {
    let [line, lineStart] = [1, 0];
    for (const lineBreak of this.text.slice(0, position).matchAll(LINE_BREAK)) {
      line++;
      lineStart = lineBreak.index + lineBreak[0].length;
    }
    return { line, column: position - lineStart + 1 };
  }

  fault(reason: string, position = this.position): InputError {
    const { line, column } = this.placeOf(position);
    const place = `line ${formatCount(line)}, column ${formatCount(column)}`;
    return new InputError("file", `it is not valid JSON on ${place}: ${reason}`);
  }
}
