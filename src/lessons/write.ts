import { roundToDigits } from "../core/format.ts";
import type { Example } from "../examples/example.ts";
import { EXAMPLES } from "../examples/table.ts";
import { DEFAULT_VIEW, type SharedState } from "../scenario/view.ts";
import { endOf, fromExample, startOf } from "./bases.ts";
import { compact, setupChanges, spelling } from "./changes.ts";
import { type Changes, type Lesson, LESSON_VERSION, type Question, type Step } from "./lesson.ts";
import { cleanLines, escapeLine } from "./sections.ts";
import { writeSettings } from "./settings.ts";

/** A way to start a step, and the keys that name it. */
type Base = readonly [keys: Changes, setup: SharedState];

function oneLine(text: string): string {
  return cleanLines(text).join(" ").trim();
}

function basesAmong(earlier: readonly Step[]): Base[] {
  const titles = earlier.map(({ title }) => oneLine(title));
  const named = earlier.flatMap((step, index): Base[] => {
    const name =
      titles[index] && titles.lastIndexOf(titles[index]) === index ? titles[index] : index + 1;
    return [
      [{ from: name }, startOf(step)],
      [{ after: name }, endOf(step)],
    ];
  });
  return [...earlier.slice(-1).map((step): Base => [{}, endOf(step)]), ...named];
}

/** Of all the ways to write a setup, the shortest. */
function shortestChanges(setup: SharedState, bases: readonly Base[]): Changes {
  const { scenario } = setup;
  const whole: Base = [{ scenario }, { scenario, view: DEFAULT_VIEW }];
  const ways = [...bases, whole].map(([keys, base]) => ({ ...keys, ...setupChanges(base, setup) }));
  const lengths = ways.map((changes) => spelling(changes).length);
  return ways[lengths.indexOf(Math.min(...lengths))];
}

function questionKeys(question: Question | undefined): Changes {
  if (!question || question.kind === "choice") return {};
  if (question.kind === "text") return { ask: "text" };
  const { amount, isRelative } = question.tolerance ?? {};
  const within =
    isRelative && amount !== undefined ? `${roundToDigits(100 * amount, 15)}%` : amount;
  if (question.kind === "goal") return { goal: question.condition, within };
  return { answer: question.formula, within };
}

function sceneParts(heading: string, settings: Changes, text: string): string[] {
  const keys = compact(settings);
  const block = Object.keys(keys).length > 0 ? `\`\`\`yaml\n${writeSettings(keys)}\n\`\`\`` : "";
  return [heading.trimEnd(), block, cleanLines(text.trim()).map(escapeLine).join("\n")];
}

function stepParts(step: Step, bases: readonly Base[]): string[] {
  const { title, text, setup, question, define, also, outcome } = step;
  const settings = { ...shortestChanges(setup, bases), ...questionKeys(question), define, also };
  const choices = (question?.kind === "choice" ? question.choices : []).map((choice) =>
    `- [${choice.isRight ? "x" : " "}] ${oneLine(choice.text)}`.trimEnd(),
  );
  const start = [...sceneParts(`## ${oneLine(title)}`, settings, text), choices.join("\n")];
  if (!outcome) return start;
  const changes = { ...setupChanges(setup, outcome.setup, setup.scenario), also: outcome.also };
  return [...start, ...sceneParts("### Then", changes, outcome.text)];
}

/** The text of a lesson's file. Its steps may start from the given examples. */
export function writeLesson(lesson: Lesson, examples: readonly Example[] = EXAMPLES): string {
  const { id, title, about, minutes, steps } = lesson;
  const facts = { peclet: LESSON_VERSION, id, title, about: about || undefined, minutes };
  const given = examples.map((example): Base => [{ example: example.id }, fromExample(example)]);
  const parts = [
    `---\n${writeSettings(compact(facts))}\n---`,
    ...steps.flatMap((step, i) => stepParts(step, [...basesAmong(steps.slice(0, i)), ...given])),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
