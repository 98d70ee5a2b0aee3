import { Document, isMap, isNode, isSeq, LineCounter, parseDocument, Scalar, visit } from "yaml";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { isMapping } from "./changes.ts";
import { type Changes, LESSON_LIMITS } from "./lesson.ts";
import { LessonError, quoted } from "./lesson-error.ts";
import type { Passage } from "./sections.ts";

/** A block of YAML. */
export interface Settings {
  readonly values: Changes;
  /** The line of a key such as `mesh.cells[0]`, or of as much of it as is written. */
  lineOf(key: string): number;
}

/** YAML allows only plain spaces before a key and after its colon. */
function withPlainSpaces(text: string): string {
  // Where tabs and spaces are mixed, a tab is wider than the spaces that were left over.
  const tab = " ".repeat(/^\t* {2}\S/m.test(text) ? 4 : 2);
  return text
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll("\t", tab).replaceAll("\u00a0", " "))
    .replace(/([:,{[-])\u00a0/g, "$1 ");
}

const MENDS: Readonly<Record<string, string | undefined>> = {
  BLOCK_AS_IMPLICIT_KEY: "check the indentation, and put quotes around text that holds “: ”",
  MULTILINE_IMPLICIT_KEY: "write a colon and a space after each key",
  RESOURCE_EXHAUSTION: "its lists and mappings are nested too deeply",
};

/** The library's own search for repeated keys is quadratic. */
function checkShape(document: Document, lineAt: (offset?: number) => number): void {
  visit(document, {
    Alias(_, { range }) {
      throw new LessonError(lineAt(range?.[0]), "a lesson has no YAML aliases; use `from`");
    },
    Collection(_, node, path) {
      if (path.filter((outer) => isMap(outer) || isSeq(outer)).length >= LESSON_LIMITS.blockDepth) {
        const reason = `lists and mappings are nested more than ${LESSON_LIMITS.blockDepth} deep`;
        throw new LessonError(lineAt(node.range?.[0]), reason);
      }
      const seen = new Set<string>();
      for (const { key } of isMap(node) ? node.items : []) {
        if (!(key instanceof Scalar))
          throw new LessonError(lineAt(node.range?.[0]), "a key must be a word");
        const word = String(key.value);
        if (word.includes(":")) {
          throw new LessonError(
            lineAt(key.range?.[0]),
            `${quoted(word)} needs a space after its colon`,
          );
        }
        if (seen.has(word)) {
          throw new LessonError(lineAt(key.range?.[0]), `${quoted(word)} is given twice; keep one`);
        }
        seen.add(word);
      }
    },
  });
}

function offsetOf(document: Document, key: string): number | undefined {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const step of key.split(/[.[\]]+/).filter(Boolean)) {
    const pair = isMap(node) ? node.items.find((each) => String(each.key) === step) : undefined;
    const item: unknown = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(item)) break;
    offset = item.range?.[0];
    node = pair ? pair.value : item;
  }
  return offset;
}

export function readSettings({ text, line }: Passage): Settings {
  if ((text.match(/[,[\]{}\n]|[-?:]\s/g)?.length ?? 0) > LESSON_LIMITS.blockSigns) {
    const limit = formatCount(LESSON_LIMITS.blockSigns);
    throw new LessonError(line, `this block has more than ${limit} commas, brackets and keys`);
  }
  const lineCounter = new LineCounter();
  const options = { lineCounter, uniqueKeys: false, prettyErrors: false, resolveKnownTags: false };
  const document = parseDocument(withPlainSpaces(text), options);
  const lineAt = (offset = 0): number => line + Math.max(lineCounter.linePos(offset).line - 1, 0);
  const fault = [...document.errors, ...document.warnings].at(0);
  if (fault) {
    const cause = MENDS[fault.code] ?? fault.message.slice(0, 120);
    throw new LessonError(lineAt(fault.pos[0]), `this YAML cannot be read: ${cause}`);
  }
  checkShape(document, lineAt);
  const values: unknown = document.toJS() ?? {};
  if (!isMapping(values)) {
    throw new LessonError(line, "write each setting as a key, a colon, a space and a value");
  }
  return { values, lineOf: (key) => lineAt(offsetOf(document, key)) };
}

/** Runs `read`, and gives what it refuses the line of its key. */
export function withLines<Value>(settings: Settings, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LessonError) throw error;
    const key = error.key.replace("view.presentedControls", "show").replace("view.ghost", "ghost");
    throw new LessonError(settings.lineOf(key), new InputError(key, error.reason).message);
  }
}

/** A list or mapping whose JSON is no longer than this goes on one line. */
const MAX_INLINE_LENGTH = 90;

export function writeSettings(values: Changes): string {
  const document = new Document(values, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node) {
      const isRow = isSeq(node) && node.items.every((item) => item instanceof Scalar);
      const isShort = (): boolean => JSON.stringify(node).length <= MAX_INLINE_LENGTH;
      node.flow = node !== document.contents && (isRow || isShort());
    },
    Scalar(_, node) {
      if (typeof node.value === "string" && /[^\S ]/.test(node.value)) node.type = "QUOTE_DOUBLE";
    },
  });
  const options = { lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false };
  // Written out, a no-break space cannot be taken for a plain one.
  return document.toString(options).replaceAll("\u00a0", "\\u00a0").trimEnd();
}
