import type { Reading } from "../parse.ts";
import type { Fix, Span } from "../syntax.ts";

/** On text that has a value by the rules, where its writer may well have meant another. */
export interface Note {
  /** Without a capital or a full stop. */
  readonly message: string;
  /** The other reading, if it can be written out. */
  readonly fix?: Fix;
}

function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 50 ? `${line.slice(0, 50)}…` : line;
}

/** Says what the text in the span means, and offers the other reading. */
export function noteOn({ text }: Reading, span: Span, meaning: string, other: string): Note {
  const written = excerpt(text.slice(span.start, span.end));
  const spelling = excerpt(other);
  return {
    message: `“${written}” is read as ${excerpt(meaning)}, not as ${spelling}`,
    fix: { spelling, formula: text.slice(0, span.start) + other + text.slice(span.end) },
  };
}
