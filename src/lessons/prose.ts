import createMarkdown, { type StateBlock, type StateInline, type Token } from "markdown-it";
import { LESSON_LIMITS } from "./lesson.ts";
import type { Block, Inline } from "./prose-tree.ts";

// CommonMark without HTML and images, and with TeX, claims and readouts. Its tokens become our own
// tree, and never HTML.

/** As in Pandoc, the signs of "$5 or $6" enclose no mathematics. */
const MATH = /\$\$((?:\\[^]|[^$\\])+)\$\$|\$(?!\s)((?:\\[^]|[^$\\])+)(?<!\s)\$(?!\d)/y;
const READOUT = /\{\{([^{}]+)\}\}/y;
const CLAIM_FORMULA = /\{([^{}]+)\}/y;
const DIGITS = /,\s*([1-9]|1[0-5])\s+digits?$/;
/** `$\alpha = {{alpha}}$` */
const ENDS_IN_READOUT = /^(.*(?:[=<>]|\\approx))\s*\{\{([^{}\\]+)\}\}$/s;

/** Macros can expand a few characters into millions, and alignat makes any number of columns. */
const UNSAFE_TEX =
  /\\(?:[gex]?def|let|futurelet|global|long|(?:re)?newcommand|providecommand)(?![a-z])|align(?:ed)?at/i;

/** Such TeX is shown as code. */
export function whyNotTypeset(tex: string): string | undefined {
  if (tex.length > LESSON_LIMITS.texLength) {
    return `this TeX is longer than ${LESSON_LIMITS.texLength} characters; split it`;
  }
  const unsafe = UNSAFE_TEX.exec(tex)?.[0];
  return unsafe && `a lesson's TeX cannot use ${unsafe}; write it without`;
}

function matchAt(pattern: RegExp, { src, posMax }: StateInline, position: number) {
  pattern.lastIndex = position;
  const match = pattern.exec(src);
  return match && pattern.lastIndex <= posMax ? match : undefined;
}

/** Its `map` holds its line within the paragraph. */
function pushToken(state: StateInline, type: string, content: string, nesting: 0 | 1 = 0): void {
  const token = state.push(type, "", nesting);
  const line = state.src.slice(0, state.pos).split("\n").length - 1;
  token.content = content.replace(/\s*\n\s*/g, " ").trim();
  token.map = [line, line];
}

function mathRule(state: StateInline, isSilent: boolean): boolean {
  const match = matchAt(MATH, state, state.pos);
  if (!match) return false;
  const [whole, displayed, inline] = match;
  const tex = displayed ? `\\displaystyle ${displayed}` : inline;
  const [, before, formula] = ENDS_IN_READOUT.exec(tex) ?? [];
  // The empty group keeps the space after the sign.
  if (!isSilent) pushToken(state, "math", formula ? `${before} {}` : tex);
  if (!isSilent && formula) pushToken(state, "readout", formula);
  state.pos += whole.length;
  return true;
}

function readoutRule(state: StateInline, isSilent: boolean): boolean {
  const match = matchAt(READOUT, state, state.pos);
  if (!match) return false;
  if (!isSilent) pushToken(state, "readout", match[1]);
  state.pos += match[0].length;
  return true;
}

function claimRule(state: StateInline, isSilent: boolean): boolean {
  if (state.src[state.pos] !== "[") return false;
  const end = state.md.helpers.parseLinkLabel(state, state.pos, false);
  const match = end >= 0 && matchAt(CLAIM_FORMULA, state, end + 1);
  if (!match) return false;
  if (!isSilent) {
    const { posMax } = state;
    pushToken(state, "claim_open", match[1], 1);
    Object.assign(state, { pos: state.pos + 1, posMax: end });
    state.md.inline.tokenize(state);
    state.push("claim_close", "", -1);
    state.posMax = posMax;
  }
  state.pos = end + 1 + match[0].length;
  return true;
}

/** `$$` at the start of a line, up to `$$` at the end of one. */
function equationRule(state: StateBlock, first: number, end: number, isSilent: boolean): boolean {
  if (!state.src.startsWith("$$", state.bMarks[first] + state.tShift[first])) return false;
  const match = /^\s*\$\$([^$]+)\$\$ *$/my.exec(state.getLines(first, end, state.blkIndent, false));
  if (!match) return false;
  if (isSilent) return true;
  state.push("equation", "", 0).content = match[1].trim();
  state.line = first + match[0].split("\n").length;
  return true;
}

const markdown = createMarkdown("commonmark", { html: false, typographer: true })
  .enable("smartquotes")
  .disable(["image", "code", "hr", "lheading"]);
markdown.validateLink = (address) => /^(https?:\/\/|#)/i.test(address);
markdown.inline.ruler.before("escape", "math", mathRule);
markdown.inline.ruler.before("link", "claim", claimRule);
markdown.inline.ruler.before("link", "readout", readoutRule);
markdown.block.ruler.before("fence", "equation", equationRule, { alt: ["paragraph"] });

interface Branch {
  readonly token: Token;
  readonly branches: Branch[];
}

/** Puts what lies between an opening and a closing token below the first. */
function nested(tokens: readonly Token[]): Branch[] {
  const open: Branch[][] = [[]];
  for (const token of tokens) {
    const branch = { token, branches: [] };
    if (token.nesting < 0) open.pop();
    else open[open.length - 1].push(branch);
    if (token.nesting > 0) open.push(branch.branches);
  }
  return open[0];
}

/** Emphasis within emphasis adds nothing past this depth, and would only make the tree deep. */
const MAX_INLINE_DEPTH = 8;

function inlinesOf(tokens: readonly Token[], firstLine: number): Inline[] {
  const inlineOf = ({ token, branches }: Branch): Inline[] => {
    const { type, content } = token;
    const children = branches.flatMap(inlineOf);
    const line = firstLine + (token.map?.[0] ?? 0);
    if (type === "math") return [{ kind: whyNotTypeset(content) ? "code" : "math", text: content }];
    if (type === "code_inline") return [{ kind: "code", text: content }];
    if (type === "softbreak") return [{ kind: "words", text: " " }];
    if (type === "hardbreak") return [{ kind: "break" }];
    if (type === "strong_open") return [{ kind: "strong", children }];
    if (type === "em_open") return [{ kind: "emphasis", children }];
    if (type === "claim_open") return [{ kind: "claim", formula: content, children, line }];
    if (type === "readout") {
      const digits = DIGITS.exec(content)?.[1];
      const formula = content.replace(DIGITS, "");
      return [{ kind: "readout", formula, line, ...(digits && { digits: Number(digits) }) }];
    }
    if (type === "link_open") {
      const address = String(token.attrGet("href"));
      return markdown.validateLink(address) ? [{ kind: "link", address, children }] : children;
    }
    return content ? [{ kind: "words", text: content }] : [];
  };
  let depth = 0;
  const shallow = tokens.filter(({ nesting, tag }) => {
    if (tag !== "em" && tag !== "strong") return true;
    depth += nesting;
    return depth + (nesting < 0 ? 1 : 0) <= MAX_INLINE_DEPTH;
  });
  return nested(shallow).flatMap(inlineOf);
}

function blockOf({ token, branches }: Branch): Block {
  const { type, content } = token;
  if (type === "fence") return { kind: "listing", text: content.trimEnd() };
  if (type === "equation") {
    return { kind: whyNotTypeset(content) ? "listing" : "equation", text: content };
  }
  if (type === "blockquote_open") return { kind: "quote", blocks: branches.map(blockOf) };
  if (type.endsWith("list_open")) {
    const items = branches.map((item) => item.branches.map(blockOf));
    if (type === "bullet_list_open") return { kind: "list", items };
    return { kind: "list", items, start: Number(token.attrGet("start") ?? 1) };
  }
  const children = inlinesOf(branches.at(0)?.token.children ?? [], token.map?.[0] ?? 0);
  const isHeading = type === "heading_open";
  return { kind: "paragraph", children: isHeading ? [{ kind: "strong", children }] : children };
}

/** Cut at the limit, and without comments, of which only the line breaks stay. */
function readable(text: string): string {
  return text
    .slice(0, LESSON_LIMITS.textLength)
    .replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ""));
}

/** What a lesson may not hold, such as HTML, stays as the words that were typed. */
export function readProse(text: string): Block[] {
  return nested(markdown.parse(readable(text), {})).map(blockOf);
}

export function readLine(text: string): Inline[] {
  return inlinesOf(markdown.parseInline(readable(text), {}).at(0)?.children ?? [], 0);
}
