import { isReservedName } from "../builtins.ts";
import type { ParameterNames, Span } from "../syntax.ts";

/** LaTeX's delimiters, quotation marks, and FEniCS's `Expression("…", degree=2)`. */
const ENCLOSURES: readonly (readonly [RegExp, RegExp])[] = [
  [/^\$+/, /\$+$/],
  [/^\\[([]/, /\\[)\]]$/],
  [/^["'“‘`]/, /["'”’`]$/],
  [/^(\w+\.)?Expression\(\s*["']/, /["'](,\s*(degree\s*=\s*\d|(\w+)\s*=\s*\3))*\s*\)$/],
];

const VARIABLE_LIST = String.raw`\s*[xyt]_?\s*(?:,\s*[xyt]_?\s*)*`;

/** Excel's `=`, and the heads of functions in Python, MATLAB, JavaScript and C; but not `x => 1`, a slip for ≥. */
const HEAD = new RegExp(
  String.raw`^(=(?!=)|lambda\s${VARIABLE_LIST}:|@\(${VARIABLE_LIST}\)|(\(${VARIABLE_LIST}\)|[xyt])\s*[=-]>(?!\s*-?[\d.]+\s*([?&|]|$)))`,
);
/** `f =`, `f(x, y) =`, `f[x_] :=` and `double f =`; but `r = 1 ? a : b` compares. */
const DEFINITION = new RegExp(
  String.raw`^(?:(?:func|real|double|const|let)\s+)?\\?(?!π)(\p{L}\w*)(?:[([]${VARIABLE_LIST}[)\]])?\s*:?=(?!=|\s*-?[\d.]+\s*[?&|])`,
  "u",
);
/** The end of a statement or a sentence, or a comment. */
const TAIL = /(;\s*(%|\/\/|!).*|#.*|[;,.])$/;

/**
 * The formula without what came along with it: `f = @(x) …;` or `$…$`.
 * In a condition, `r = 1` compares, so the left side stays.
 */
export function bodyOf(text: string, parameters: ParameterNames, isCondition: boolean): Span {
  const isFree = (name: string): boolean => !isReservedName(name) && !parameters.has(name);

  /** How many characters to drop at each end. */
  const outerLayer = (body: string): [number, number] => {
    const head = HEAD.exec(body)?.[0];
    if (head && !(isCondition && /^[xyt]/.test(head))) return [head.length, 0];
    const definition = DEFINITION.exec(body);
    if (definition && !isCondition && isFree(definition[1])) return [definition[0].length, 0];
    if (body.startsWith("return ") && isFree("return")) return ["return".length, 0];
    for (const [opening, closing] of ENCLOSURES) {
      const before = opening.exec(body)?.[0];
      const after = before && closing.exec(body.slice(before.length))?.[0];
      if (before && after) return [before.length, after.length];
    }
    return [body.length - body.trimStart().length, TAIL.exec(body)?.[0].length ?? 0];
  };

  let start = 0;
  let end = text.length;
  for (;;) {
    const body = text.slice(start, end).trimEnd();
    const [before, after] = outerLayer(body);
    if (before + after === 0) return { start, end: start + body.length };
    end = start + body.length - after;
    start += before;
  }
}
