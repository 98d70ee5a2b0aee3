import { FormulaError, type Span } from "../syntax.ts";
import { matchAt, spellings, type Token } from "../tokens.ts";

const LONG_SYMBOL =
  /\*\*|[<>~/]=|[=!]==?|=[<>]|<>|\{,\}|&&|\|\||\/\/|\.[*/^]|\.(and|or|not|[lg][te]|eq|ne)\./iy;

/** Operators, as programming languages, typeset text and LaTeX write them. */
const OPERATORS = spellings([
  ["+", "+"],
  ["- − – — ‐ ‑ ‒", "-"],
  [String.raw`* .* · ⋅ ∙ • × ∗ \cdot \times \ast`, "*"],
  [String.raw`/ ./ ÷ ∕ ⁄ \div`, "/"],
  [String.raw`% \bmod \mod`, "%"],
  ["^ ** .^ ˆ", "^"],
  [String.raw`< .lt. \lt`, "<"],
  [String.raw`> .gt. \gt`, ">"],
  [String.raw`<= ≤ ⩽ ≦ .le. \le \leq \leqslant`, "<="],
  [String.raw`>= ≥ ⩾ ≧ .ge. \ge \geq \geqslant`, ">="],
  ["== = === .eq.", "=="],
  [String.raw`!= ≠ ~= <> /= !== .ne. \ne \neq`, "!="],
  [String.raw`&& ∧ .and. \land \wedge`, "&&"],
  [String.raw`|| ∨ .or. \lor \vee`, "||"],
  [String.raw`! ~ ¬ \neg \lnot`, "!"],
  [String.raw`| ∣ \vert \lvert \rvert \|`, "|"],
  [String.raw`√ \sqrt`, "√"],
  [String.raw`\frac \dfrac \tfrac \cfrac`, "\\frac"],
  ...["&", "?", ":", ",", ";", "\\\\"].map((symbol): [string, string] => [symbol, symbol]),
]);

const OPENING = spellings([
  [String.raw`( 〖 \{`, "("],
  ["[", "["],
  ["{", "{"],
  [String.raw`⌊ \lfloor`, "⌊"],
  [String.raw`⌈ \lceil`, "⌈"],
  [String.raw`\begin{cases} \begin{dcases}`, "\\begin{cases}"],
]);

const CLOSING = spellings([
  [String.raw`) 〗 \}`, ")"],
  ["]", "]"],
  ["}", "}"],
  [String.raw`⌋ \rfloor`, "⌋"],
  [String.raw`⌉ \rceil`, "⌉"],
  [String.raw`\end{cases} \end{dcases}`, "\\end{cases}"],
]);

const REMEDIES = spellings([
  [".", "write * for a product, or drop the point and the name before it"],
  ["=<", "write <="],
  ["=>", "write >="],
  ["{,}", "write a point, as in 0.5"],
  ["@", "write a function as f(…), and a product with *"],
  ["//", "write floor(a/b) to divide and round down, or remove the comment"],
  ["°", "write an angle as 30*pi/180, and a temperature without its unit"],
  ["′ ∂ ∇", "write the derivative out"],
  ["'", "remove it, or write the derivative out"],
  ["∫ ∑ ∏", "write the result out"],
  ["± ∓", "choose + or -"],
  ["∞", "write a large number"],
  ["∛", "write cbrt(…)"],
  ["\u00ad", "it is an invisible hyphen, so write - or remove it"],
  ["\b", "in JSON, write each backslash twice"],
]);

export function symbolToken(written: string, span: Span): Token | undefined {
  if (written === ".not.") return { kind: "keyword", text: "not", ...span };
  const tables = [
    ["symbol", OPERATORS],
    ["open", OPENING],
    ["close", CLOSING],
  ] as const;
  for (const [kind, table] of tables) {
    // Compatibility normalization turns the wide signs of Asian keyboards into plain ones.
    const text = table.get(written) ?? table.get(written.normalize("NFKC"));
    if (text) return { kind, text, ...span };
  }
  return undefined;
}

export function symbolAt(text: string, start: number): Token {
  const [character] = text.slice(start, start + 2);
  const written = matchAt(LONG_SYMBOL, text, start) ?? character;
  const span = { start, end: start + written.length };
  const token = symbolToken(written.toLowerCase(), span);
  if (token) return token;
  const remedy = REMEDIES.get(written) ?? "remove it, or write what it stands for";
  throw new FormulaError(`“${written}” has no meaning here; ${remedy}`, span);
}
