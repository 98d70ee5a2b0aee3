/**
 * A lesson's words have three marks:
 *
 *     $\alpha \ell$         mathematics, in TeX
 *     **Cells**             a control or a readout, by its label on the page
 *     [67%](undershoot)     a claim, and the name of the check that the tests run on it
 *
 * The reader sees only a claim's words, which may hold mathematics.
 */
export type Span =
  | { readonly kind: "words" | "math" | "label"; readonly text: string }
  | { readonly kind: "claim"; readonly text: string; readonly check: string };

/** Keeps the backslashes of TeX, and lets a passage run over several lines. */
export function prose(strings: TemplateStringsArray): string {
  return String.raw(strings).replace(/\s+/g, " ").trim();
}

const MATH = /\$(?<math>[^$]+)\$/;
const LABEL = /\*\*(?<label>[^*]+)\*\*/;
const CLAIM = /\[(?<claim>[^\]]+)\]\((?<check>[\w.]+)\)/;
const MARK = new RegExp([MATH.source, LABEL.source, CLAIM.source].join("|"), "g");

export function readProse(text: string): Span[] {
  const spans: Span[] = [];
  let position = 0;
  for (const match of text.matchAll(MARK)) {
    spans.push({ kind: "words", text: text.slice(position, match.index) });
    const { math, label, claim, check } = match.groups ?? {};
    if (math) spans.push({ kind: "math", text: math });
    else if (label) spans.push({ kind: "label", text: label });
    else spans.push({ kind: "claim", text: claim, check });
    position = match.index + match[0].length;
  }
  spans.push({ kind: "words", text: text.slice(position) });
  return spans.filter((span) => span.text !== "");
}
