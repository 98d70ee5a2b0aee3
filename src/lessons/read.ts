import { decodeText } from "../catalog/file.ts";
import { readScenario } from "../catalog/read.ts";
import { InputError } from "../core/input-error.ts";
import { findExample } from "../examples/table.ts";
import { DEFAULT_VIEW, type SharedState } from "../scenario/view.ts";
import { endOf, fromExample, startOf } from "./bases.ts";
import { changeSetup, isMapping, withKeys } from "./changes.ts";
import {
  type Changes,
  isLessonId,
  type Lesson,
  LESSON_LIMITS,
  LESSON_VERSION,
  lessonId,
  type Question,
  type Scene,
  type Step,
  type Tolerance,
} from "./lesson.ts";
import { checkLessonSize, LessonError, quoted } from "./lesson-error.ts";
import { type Passage, type Section, splitFile } from "./sections.ts";
import { readSettings, type Settings, withLines } from "./settings.ts";

/** Where a scene is written. */
export interface Place {
  readonly section: Section;
  readonly settings: Settings;
}

export interface StepPlaces {
  readonly start: Place;
  readonly outcome?: Place;
}

function textOf(source: string | Uint8Array): string {
  // UTF-16 takes up to twice the bytes of UTF-8.
  checkLessonSize(typeof source === "string" ? source.length : source.length / 2);
  const text = typeof source === "string" ? source : decodeText(source);
  checkLessonSize(new TextEncoder().encode(text).length);
  return text;
}

function readText(key: string, value: unknown, limit: number): string {
  const isText = ["string", "number", "boolean"].includes(typeof value);
  if (isText && String(value).length <= limit) return String(value);
  throw new InputError(key, `write text of at most ${limit} characters`);
}

/** A title on one line is taken as it stands, though YAML would stumble over its colon or #. */
function withQuotedTitles({ text, line }: Passage): Passage {
  const plain = /^(title|about):[^\S\n]+([^\s"'|>].*)$(?!\n[^\S\n])/gm;
  return { line, text: text.replace(plain, (_, key, words) => `${key}: ${JSON.stringify(words)}`) };
}

function checkVersion(version: unknown): void {
  if (version === LESSON_VERSION) return;
  const reason =
    typeof version === "number" && version > LESSON_VERSION
      ? `this lesson has version ${version}, but this release reads up to version ${LESSON_VERSION}; open it in a newer Peclet`
      : `write “peclet: ${LESSON_VERSION}”, the version of the format`;
  throw new InputError("peclet", reason);
}

function readFrontMatter({ peclet, id, title, about, minutes, ...rest }: Changes) {
  checkVersion(peclet);
  const [unknown] = Object.keys(rest);
  if (unknown) {
    const reason = "unknown key; the front matter has peclet, id, title, about and minutes";
    throw new InputError(unknown.slice(0, 60), reason);
  }
  const name = readText("title", title, LESSON_LIMITS.lineLength);
  const givenId = id === undefined ? lessonId(name) : readText("id", id, LESSON_LIMITS.lineLength);
  if (!isLessonId(givenId)) {
    throw new InputError("id", "write at most 60 lowercase letters, digits and hyphens");
  }
  const isDuration = typeof minutes === "number" && minutes > 0 && Number.isFinite(minutes);
  if (minutes !== undefined && !isDuration) throw new InputError("minutes", "write a number");
  return {
    id: givenId,
    title: name,
    about: readText("about", about ?? "", LESSON_LIMITS.lineLength),
    ...(isDuration && { minutes }),
  };
}

/** A word processor changes the spaces and quotation marks of a heading, but not those in YAML. */
function looseTitle(title: string): string {
  return title.replace(/[\s'"‘’“”]/g, "").toLowerCase();
}

function findStep(key: string, name: unknown, earlier: readonly Step[]): Step {
  const step =
    typeof name === "number"
      ? earlier[name - 1]
      : (earlier.findLast(({ title }) => title === name) ??
        earlier.findLast(({ title }) => looseTitle(title) === looseTitle(String(name))));
  if (step) return step;
  const reason = `no earlier step is ${quoted(String(name))}; write its title or its number`;
  throw new InputError(key, reason);
}

function readWholeScenario(document: unknown): SharedState {
  const keyOf = (key: string): string => (key === "scenario" ? key : `scenario.${key}`);
  return { scenario: withKeys(() => readScenario(document), keyOf), view: DEFAULT_VIEW };
}

/** The one key of these that is given, if any is. */
function onlyKey(alternatives: Changes): string | undefined {
  const [first, second] = Object.keys(alternatives).filter(
    (key) => alternatives[key] !== undefined,
  );
  if (second) throw new InputError(second, `this does not go with ${first}; keep one of them`);
  return first;
}

function readBase(bases: Changes, earlier: readonly Step[]): SharedState {
  const key = onlyKey(bases);
  if (key === "example") return fromExample(findExample(String(bases.example)));
  if (key === "from") return startOf(findStep(key, bases.from, earlier));
  if (key === "after") return endOf(findStep(key, bases.after, earlier));
  if (key === "scenario") return readWholeScenario(bases.scenario);
  if (earlier.length > 0) return endOf(earlier[earlier.length - 1]);
  throw new InputError("", "the first step needs a block of YAML with `example` or `scenario`");
}

function readTolerance(within: unknown): Tolerance {
  const percent = /^([\d.e+-]+)\s*%$/.exec(String(within))?.[1];
  // Dividing by 100 would not always give back the number that was written out.
  const amount = percent ? Number((Number(percent) / 100).toPrecision(15)) : within;
  if (typeof amount === "number" && amount >= 0 && Number.isFinite(amount)) {
    return { amount, isRelative: percent !== undefined };
  }
  throw new InputError("within", "write a distance such as 0.05, or a share such as 5%");
}

function readQuestion({ within, ...kinds }: Changes, { choices }: Section): Question | undefined {
  const key = onlyKey({ "the choices": choices.at(0), ...kinds });
  if (key === "goal" || key === "answer") {
    const formula = readText(key, kinds[key], LESSON_LIMITS.formulaLength);
    const nearness = within === undefined ? {} : { tolerance: readTolerance(within) };
    if (key === "goal") return { kind: "goal", condition: formula, ...nearness };
    return { kind: "number", formula, ...nearness };
  }
  if (within !== undefined) throw new InputError("within", "this needs a `goal` or an `answer`");
  if (key === "ask" && kinds.ask !== "text") throw new InputError(key, "write “ask: text”");
  if (key === "ask") return { kind: "text" };
  if (!key) return undefined;
  return { kind: "choice", choices: choices.map(({ text, isRight }) => ({ text, isRight })) };
}

function readNamed<Value>(
  key: string,
  written: unknown,
  read: (key: string, value: unknown) => Value,
): Record<string, Value> {
  if (!isMapping(written) || Object.keys(written).length > LESSON_LIMITS.names) {
    throw new InputError(key, `write a mapping of at most ${LESSON_LIMITS.names} names`);
  }
  const entries = Object.entries(written).map(([name, value]) => {
    const place = `${key}.${name.slice(0, 60)}`;
    if (/^[a-z]\w{0,39}$/i.test(name)) return [name, read(place, value)] as const;
    throw new InputError(place, "a name is a letter, and then letters and digits");
  });
  return Object.fromEntries(entries);
}

function readChanges(key: string, value: unknown): Changes {
  if (isMapping(value)) return value;
  throw new InputError(key, "write the changes as a mapping, such as { cells: 40 }");
}

function readFormula(key: string, value: unknown): string {
  return readText(key, value, LESSON_LIMITS.formulaLength);
}

function sceneOf({ words }: Section, setup: SharedState, also: unknown): Scene {
  const others = also === undefined ? {} : { also: readNamed("also", also, readChanges) };
  return { text: words.text, setup, ...others };
}

function readStart({ section, settings }: Place, earlier: readonly Step[]): Step {
  const { example, from, after, scenario, goal, answer, ask, within, define, also, ...changes } =
    settings.values;
  const setup = changeSetup(readBase({ example, from, after, scenario }, earlier), changes);
  const question = readQuestion({ goal, answer, ask, within }, section);
  return {
    title: section.heading.text,
    ...sceneOf(section, setup, also),
    ...(question && { question }),
    ...(define !== undefined && { define: readNamed("define", define, readFormula) }),
  };
}

const KEYS_OF_A_STEP = "example from after scenario goal answer ask within define".split(" ");

function readOutcome({ section, settings }: Place, { setup }: Step): Scene {
  const { also, ...changes } = settings.values;
  const stray = KEYS_OF_A_STEP.find((key) => key in changes);
  if (stray) throw new InputError(stray, "this belongs to the step; move it above “Then”");
  if (section.choices.length > 0) {
    throw new LessonError(section.choices[0].line, "move the choices above “Then”");
  }
  return sceneOf(section, changeSetup(setup, changes, setup.scenario), also);
}

/** A lesson, and where each of its steps is written. */
export function readPlacedLesson(source: string | Uint8Array): {
  lesson: Lesson;
  places: StepPlaces[];
} {
  const file = splitFile(textOf(source));
  const frontMatter = readSettings(withQuotedTitles(file.frontMatter));
  const facts = withLines(frontMatter, () => readFrontMatter(frontMatter.values));
  const steps: Step[] = [];
  const places: StepPlaces[] = [];
  for (const section of file.sections()) {
    const settings = readSettings(section.settings ?? { text: "", line: section.heading.line });
    const place = { section, settings };
    const last = steps.length - 1;
    if (section.isOutcome) {
      const outcome = withLines(settings, () => readOutcome(place, steps[last]));
      steps[last] = { ...steps[last], outcome };
      places[last] = { ...places[last], outcome: place };
    } else {
      steps.push(withLines(settings, () => readStart(place, steps)));
      places.push({ start: place });
    }
  }
  return { lesson: { ...facts, steps }, places };
}

/**
 * Checks a file's form and limits, and throws an InputError: a LessonError if a line is to blame.
 * Its formulas are left to `checkLesson`, so that unfinished work can be saved and opened.
 */
export function readLesson(source: string | Uint8Array): Lesson {
  return readPlacedLesson(source).lesson;
}
