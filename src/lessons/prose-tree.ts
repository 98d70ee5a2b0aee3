// All that a lesson's words can hold. There is no node for HTML or for an image.

export type Inline =
  | { readonly kind: "words" | "code" | "math"; readonly text: string }
  | { readonly kind: "break" }
  | { readonly kind: "strong" | "emphasis"; readonly children: readonly Inline[] }
  /** The address starts with http://, https:// or, for one of the page's own, #. */
  | { readonly kind: "link"; readonly address: string; readonly children: readonly Inline[] }
  | Claim
  | Readout;

/** `[words]{formula}`. The reader sees only the words, and `checkLesson` tests them. */
export interface Claim {
  readonly kind: "claim";
  readonly formula: string;
  readonly children: readonly Inline[];
  /** Counted from 0, within the passage. */
  readonly line: number;
}

/** `{{formula}}` or `{{formula, 2 digits}}`: a number that follows what is on show. */
export interface Readout {
  readonly kind: "readout";
  readonly formula: string;
  readonly digits?: number;
  readonly line: number;
}

export type Block =
  | { readonly kind: "paragraph"; readonly children: readonly Inline[] }
  /** TeX on a line of its own, and lines of code. */
  | { readonly kind: "equation" | "listing"; readonly text: string }
  | { readonly kind: "quote"; readonly blocks: readonly Block[] }
  | {
      readonly kind: "list";
      /** The first item's number. Without it the items have bullets. */
      readonly start?: number;
      readonly items: readonly (readonly Block[])[];
    };

export type Part = Block | Inline;

function partsWithin(part: Part): readonly Part[] {
  if (part.kind === "quote") return part.blocks;
  if (part.kind === "list") return part.items.flat();
  return "children" in part ? part.children : [];
}

/** These parts and all that lie within them, in the order of reading. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(partsWithin(part))]);
}

/** The words alone. Mathematics stays TeX, without its dollar signs. */
export function plainText(
  parts: readonly Part[],
  fill: (readout: Readout) => string = () => "…",
): string {
  const pieces = allParts(parts).map((part) => {
    if (part.kind === "readout") return fill(part);
    if (part.kind === "equation" || part.kind === "listing") return ` ${part.text}`;
    if (part.kind === "break" || part.kind === "paragraph") return " ";
    return "text" in part ? part.text : "";
  });
  return pieces.join("").trim();
}
