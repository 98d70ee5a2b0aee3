import type { Span } from "./syntax.ts";

export interface Token extends Span {
  readonly kind:
    | "number"
    | "name"
    | "function"
    | "keyword"
    | "symbol"
    | "open"
    | "close"
    | "superscript"
    | "end";
  /** In plain spelling: `−` is `-`, `**` is `^`, `²` is `2`, `\cdot` is `*` and `x[1]` is `y`. */
  readonly text: string;
}

/** π stands alone, so that `2πx` is a product. */
export const NAME = /π|[^\P{L}π](?:[^\P{L}π]|[\d_])*/uy;

/** What a sticky pattern matches at this very position. */
export function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

/** Whether the whole text is one name. */
export function isName(text: string): boolean {
  return matchAt(NAME, text, 0) === text;
}

export function isSymbol(token: Token, ...symbols: string[]): boolean {
  return token.kind === "symbol" && symbols.includes(token.text);
}

export function isKeyword(token: Token, ...words: string[]): boolean {
  return token.kind === "keyword" && words.includes(token.text);
}

/** A table from words, with blanks between them, to what they all mean. */
export function spellings<Meaning>(
  rows: readonly [string, Meaning][],
): ReadonlyMap<string, Meaning> {
  return new Map(
    rows.flatMap(([words, meaning]) => words.split(" ").map((word) => [word, meaning])),
  );
}
