import { formatCount } from "../core/format.ts";
import { type Choice, LESSON_LIMITS } from "./lesson.ts";
import { LessonError } from "./lesson-error.ts";

// Cuts a file into its front matter and its scenes, by how the lines start.

/** Some of a file's text, and the number of the line that it starts on. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

export interface Section {
  readonly heading: Passage;
  readonly isOutcome: boolean;
  readonly settings?: Passage;
  readonly words: Passage;
  readonly choices: readonly (Choice & Passage)[];
}

const STEP_HEADING = /^ {0,3}##(?!#)\s*/;
const OUTCOME_HEADING = /^ {0,3}###\s+then[.:…]?$/i;
const SETTINGS_FENCE = /^ {0,3}(```+|~~~+)\s*ya?ml$/i;
/** A word processor has bullets of its own. */
const CHOICE = /^ {0,3}(?:[-*+–—•]|\d[.)])\s+\[([\sx]?)\](?:\s+|$)/i;

function isStructure(line: string): boolean {
  return [STEP_HEADING, OUTCOME_HEADING, SETTINGS_FENCE, CHOICE].some((form) => form.test(line));
}

/** A line of words that would pass for structure is written with one more backslash before it. */
export function escapeLine(line: string): string {
  return isStructure(line.replace(/^\\+/, "")) ? `\\${line}` : line;
}

function unescapeLine(line: string): string {
  return line.startsWith("\\") && isStructure(line.replace(/^\\+/, "")) ? line.slice(1) : line;
}

/** No script puts more than 30 on a letter (Unicode's annex 15), and sorting them is quadratic. */
const PILE_OF_ACCENTS = /(\p{M}{30})\p{M}+/gu;

/** The same lines, however the file was saved. */
export function cleanLines(text: string): string[] {
  return text
    .replace(/^\ufeff+/, "")
    .replace(PILE_OF_ACCENTS, "$1")
    .normalize("NFC")
    .split(/\r\r?\n|[\r\n]/)
    .map((line) => line.trimEnd());
}

function checkLength({ text, line }: Passage, limit: number, what: string): void {
  if (text.length <= limit) return;
  throw new LessonError(line, `${what} longer than ${formatCount(limit)} characters; cut some`);
}

/** Each readout is worked out again at every move of a slider. */
export function hasTooManyMarks(text: string): boolean {
  return (text.match(/\{\{|\]\{/g)?.length ?? 0) > LESSON_LIMITS.marks;
}

export const TOO_MANY_MARKS = `these words hold more than ${LESSON_LIMITS.marks} claims and readouts`;

class Lines {
  private readonly lines: readonly string[];
  private index = 0;

  constructor(text: string) {
    this.lines = cleanLines(text);
  }

  get number(): number {
    return Math.min(this.index + 1, this.lines.length);
  }

  get isAtEnd(): boolean {
    return this.index >= this.lines.length;
  }

  get next(): string {
    return this.lines[this.index] ?? "";
  }

  take(): string {
    return this.lines[this.index++];
  }

  skipBlanks(): void {
    while (!this.isAtEnd && this.next === "") this.index++;
  }

  takeUntil(isEnd: (line: string) => boolean): string[] {
    const taken: string[] = [];
    while (!this.isAtEnd && !isEnd(this.next)) taken.push(this.take());
    return taken;
  }

  /** What lies between this line and the next `mark`. */
  takeEnclosed(mark: string, what: string): Passage {
    const opening = this.number;
    this.take();
    const inner = this.takeUntil((line) => line.trim() === mark || SETTINGS_FENCE.test(line));
    if (this.next.trim() !== mark) {
      throw new LessonError(opening, `${what} is never closed; end it with a line of ${mark}`);
    }
    this.take();
    return { text: inner.join("\n"), line: opening + 1 };
  }

  takeWords(): Passage {
    this.skipBlanks();
    const line = this.number;
    return { text: this.takeUntil(isStructure).map(unescapeLine).join("\n").trim(), line };
  }
}

/** A choice runs on over the indented lines below it. */
function takeChoice(lines: Lines): Choice & Passage {
  const line = lines.number;
  const first = lines.take();
  const rest = lines.takeUntil((next) => !/^\s/.test(next) || isStructure(next));
  const text = [first.replace(CHOICE, ""), ...rest].map((part) => part.trim()).join(" ");
  checkLength({ text, line }, LESSON_LIMITS.lineLength, "this choice is");
  return { text, line, isRight: CHOICE.exec(first)?.[1].toLowerCase() === "x" };
}

/** The block of YAML may come before, between or after the words and the choices. */
function takeSection(lines: Lines): Section {
  const line = lines.number;
  const isOutcome = OUTCOME_HEADING.test(lines.next);
  const heading = { line, text: lines.take().replace(STEP_HEADING, "") };
  checkLength(heading, LESSON_LIMITS.lineLength, "this title is");
  let words = lines.takeWords();
  let settings: Passage | undefined;
  const choices: (Choice & Passage)[] = [];
  while (!lines.isAtEnd && !STEP_HEADING.test(lines.next) && !OUTCOME_HEADING.test(lines.next)) {
    const fence = SETTINGS_FENCE.exec(lines.next)?.[1];
    if (fence && settings) {
      throw new LessonError(lines.number, "this is a second block of YAML; join it to the first");
    }
    if (!fence && choices.length === LESSON_LIMITS.choices) {
      throw new LessonError(lines.number, `a question has at most ${choices.length} choices`);
    }
    if (fence) settings = lines.takeEnclosed(fence, "this block of YAML");
    else choices.push(takeChoice(lines));
    const more = lines.takeWords();
    if (more.text && choices.length > 0) {
      const mend = "move these words above them, or below a line “### Then”";
      throw new LessonError(more.line, `the choices end a question; ${mend}`);
    }
    if (more.text) words = words.text ? joined(words, more) : more;
  }
  checkLength(words, LESSON_LIMITS.textLength, "these words are");
  if (hasTooManyMarks(words.text)) throw new LessonError(words.line, TOO_MANY_MARKS);
  return { heading, isOutcome, settings, words, choices };
}

/** Blank lines stand in for the block between the two, so that each line keeps its number. */
function joined(first: Passage, second: Passage): Passage {
  const gap = second.line - first.line - first.text.split("\n").length + 1;
  return { text: first.text + "\n".repeat(gap) + second.text, line: first.line };
}

/** The front matter comes first, so that a newer file is known as such before its steps are read. */
export function splitFile(text: string): { frontMatter: Passage; sections(): Section[] } {
  const lines = new Lines(text);
  lines.skipBlanks();
  if (lines.next.trim() !== "---") {
    const form = "a line of ---, then “peclet: 1” and “title: …”, and --- again";
    throw new LessonError(lines.number, `a lesson starts with its front matter: ${form}`);
  }
  const frontMatter = lines.takeEnclosed("---", "the front matter");
  return { frontMatter, sections: () => takeSections(lines) };
}

function takeSections(lines: Lines): Section[] {
  lines.skipBlanks();
  // Many repeat the title as a heading, for where the file is shown as plain Markdown.
  if (lines.next.startsWith("# ")) lines.take();
  lines.skipBlanks();
  if (!STEP_HEADING.test(lines.next)) {
    throw new LessonError(lines.number, "a step must start here; write “## ” and its title");
  }
  const sections: Section[] = [];
  let stepCount = 0;
  while (!lines.isAtEnd) {
    const section = takeSection(lines);
    if (section.isOutcome && sections.at(-1)?.isOutcome) {
      throw new LessonError(section.heading.line, "a step has only one “Then”; start a new step");
    }
    if (!section.isOutcome && ++stepCount > LESSON_LIMITS.steps) {
      const reason = `a lesson has at most ${LESSON_LIMITS.steps} steps; split it in two`;
      throw new LessonError(section.heading.line, reason);
    }
    sections.push(section);
  }
  return sections;
}
