import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pack } from "../../../src/catalog/link-payload.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { EXAMPLES, exampleScenario } from "../../../src/examples/table.ts";
import { checkLesson } from "../../../src/lessons/check.ts";
import { lessonId } from "../../../src/lessons/lesson.ts";
import { lessonLink, readLessonLink } from "../../../src/lessons/link.ts";
import { readLesson } from "../../../src/lessons/read.ts";
import { createSolver } from "../../../src/lessons/solver.ts";
import { writeLesson } from "../../../src/lessons/write.ts";
import { HEAD, onLine, step, outcome } from "./files.ts";

const fixture = (name) => readFileSync(`test/fixtures/version-1/${name}`, "utf8");
const TEXT = fixture("lesson.md");
const LESSON = readLesson(TEXT);

describe.each([
  ["file", LESSON],
  ["link", readLessonLink(fixture("lesson-link.txt")).lesson],
])("the %s of version 1", (_, lesson) => {
  const [choice, goal, number, text, whole] = lesson.steps;

  test("keeps its words and its questions", () => {
    expect(lesson).toMatchObject({
      id: "every-form",
      title: "Every form: a lesson of version 1",
      minutes: 4,
    });
    expect(choice.text).toMatch(/^On \{\{cells\}\} cells[^]*\n\n## Not a step$/);
    expect(choice.question.choices.map(({ isRight }) => isRight)).toEqual([false, true]);
    expect([goal, number, text, whole].map(({ question }) => question)).toEqual([
      { kind: "goal", condition: "cellPeclet = 1", tolerance: { amount: 0.05, isRelative: true } },
      { kind: "number", formula: "alpha", tolerance: { amount: 0.01, isRelative: false } },
      { kind: "text" },
      undefined,
    ]);
  });

  test("keeps its pictures", () => {
    const { scenario, view } = choice.setup;
    expect(goal.setup.scenario).toEqual(exampleScenario("layer-1d"));
    expect(scenario.parameters.eps.value).toBe(0.05);
    expect(view).toMatchObject({
      range: [-1, 1],
      presentedControls: ["peclet", "number:undershoot"],
    });
    expect(choice.outcome.setup.view.ghost).toEqual({ label: "Before", scenario });
    expect(goal.setup.view).toEqual(view);
    expect(number.setup.view.range).toBeUndefined();
    expect(number.setup.view.compare).toEqual([
      { kind: "upwind" },
      { kind: "artificial-diffusion", alpha: 0.5 },
    ]);
    expect(text.setup.scenario).toEqual({ ...scenario, mesh: { kind: "grid", cells: [10] } });
    expect(text.setup.view.ghost).toMatchObject({
      isHidden: true,
      scenario: { mesh: { cells: [40] } },
    });
    expect(whole.setup.scenario.problem).toMatchObject({ diffusivity: 1, source: 2 });
  });

  test("still tells the truth", async () => {
    expect(await checkLesson(writeLesson(lesson), createSolver())).toEqual([]);
  });
});

const ACCENTED = TEXT.replaceAll("A choice", "Péclet’s choice");

test.each([
  ["a byte-order mark", `\ufeff${ACCENTED}`],
  ["CRLF", ACCENTED.replaceAll("\n", "\r\n")],
  ["CR", ACCENTED.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${ACCENTED}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(ACCENTED, "utf16le").swap16()],
  ["tabs", ACCENTED.replace(/^ {2}/gm, "\t")],
  ["no-break spaces", ACCENTED.replace(/^ {2}/gm, "\u00a0\u00a0").replace("goal: ", "goal:\u00a0")],
  ["trailing spaces", ACCENTED.replaceAll("\n", " \t\n")],
  ["decomposed accents", ACCENTED.replace("## Péclet", "## Pe\u0301clet")],
  ["another apostrophe in a step's name", ACCENTED.replace("after: Péclet’s", "after: Péclet's")],
  ["a word processor's bullets", ACCENTED.replace("- [ ]", "• [ ]").replace("- [x]", "2. [x]")],
  ["no space in a heading", ACCENTED.replace("## A goal", "##A goal")],
  ["blank lines around it", `\n\n${ACCENTED}\n\n`],
  ["other bullets and fences", ACCENTED.replace("- [x]", "* [X]").replaceAll("```", "~~~")],
])("a file with %s reads as the clean one", (_, source) => {
  expect(readLesson(source)).toStrictEqual(readLesson(ACCENTED));
});

test("tabs may be mixed with spaces, whether they stand for two or for four", () => {
  const text = onLine("parameters:\n  eps:\n    value: 1");
  for (const indent of [/^ {2}(?=e)/m, /^ {4}/m]) {
    expect(readLesson(text.replace(indent, "\t"))).toEqual(readLesson(text));
  }
});

const nested = (depth) => `title: ${"[".repeat(depth)}${"]".repeat(depth)}`;

test.each([
  ["", "line 1: a lesson starts with its front matter"],
  ["---\npeclet: 1\n", "line 1: the front matter is never closed"],
  ["---\ntitle: A\n---\n", "peclet: write “peclet: 1”"],
  ["---\ntitle: A\npeclet: 2\nnew: 1\n---\nNew", /^line 3: .*open it in a newer Peclet/],
  ["---\npeclet: 1\ntitle: A\nid: ../a\n---\n", "line 4: id: write at most 60 lowercase"],
  [`${HEAD}Hello\n## A`, "line 5: a step must start here"],
  [`${HEAD}## A\nHello`, "line 5: the first step needs a block of YAML"],
  [
    `${HEAD}## A\n\`\`\`yaml\nexample: pulse\n${step("")}`,
    "line 6: this block of YAML is never closed",
  ],
  [HEAD + step("example: nothing"), "line 7: example: there is no example “nothing”"],
  [onLine("values:\n  k: 1"), "line 9: values.k: the scenario has no such parameter; it has “eps”"],
  [onLine("values: {eps: small}"), "line 8: values.eps: write a number"],
  [onLine("mesh:\n  cells:\n    - many"), /^line 10: mesh.cells\[0\]: "many" is not allowed/],
  [onLine("cells: many"), /^line 8: cells: /],
  [onLine("view:\n  moed: map"), "line 9: view.moed: unknown key"],
  [onLine("shwo: [peclet]"), /^line 8: shwo: unknown key.* show/],
  [onLine("method: supq"), /^line 8: method.kind: "supq" is not allowed/],
  [onLine("ghost: {label: A, values: {k: 1}}"), "line 8: ghost.values.k:"],
  [onLine("values: {eps:1}"), "line 8: “eps:1” needs a space after its colon"],
  [onLine("from: 1"), "line 8: from: this does not go with example"],
  [onLine("") + step("after: Later"), "line 13: after: no earlier step is “Later”"],
  [onLine("cells: 1\ncells: 2"), "line 9: “cells” is given twice"],
  [onLine("title: a: b"), "line 8: this YAML cannot be read"],
  [onLine("title: !!binary aGk="), "line 8: this YAML cannot be read"],
  [onLine("a: &a [1, 1]\nb: [*a, *a]"), "line 9: a lesson has no YAML aliases"],
  [onLine(nested(13)), "line 8: lists and mappings are nested more than 12 deep"],
  [onLine(nested(10_000)), /^line 8: .*nested/],
  [onLine(nested(200_000)), "line 7: this block has more than 30,000 commas"],
  [
    onLine("", `a${"\u0301\u0323".repeat(100_000)}${"\r".repeat(50_000)}a`),
    "these words are longer",
  ],
  [onLine("__proto__: {polluted: 1}"), "line 8: __proto__: unknown key"],
  [onLine("goal: isBounded", "- [x] Yes"), "line 8: goal: this does not go with the choices"],
  [onLine("answer: alpha\nwithin: -1"), "line 9: within: write a distance"],
  [onLine("", "- [x] Yes\n\nMore"), "line 12: the choices end a question"],
  [onLine("") + outcome("goal: isBounded"), "line 13: goal: this belongs to the step"],
  [onLine("") + outcome("") + outcome(""), "line 16: a step has only one “Then”"],
  [onLine("", "- [ ] A\n".repeat(9)), "line 18: a question has at most 8 choices"],
  [onLine("", "a".repeat(5001)), "line 10: these words are longer than 5,000 characters"],
  [onLine("", "{{cells}}".repeat(51)), "line 10: these words hold more than 50 claims"],
  [onLine("") + "## A\n".repeat(50), "line 60: a lesson has at most 50 steps"],
  [onLine("") + "é".repeat(250_000), "larger than 500,000 bytes"],
  [
    Buffer.from(onLine("", "Péclet"), "latin1"),
    "a character on line 10 is neither UTF-8 nor UTF-16",
  ],
])("refusal %#", (source, message) => {
  expect(() => readLesson(source)).toThrow(message);
});

test("a damaged file is read or refused, and never crashes the reader", () => {
  const pieces = fc.constantFrom(
    "\n",
    ":",
    "[",
    "{",
    "null",
    "```",
    "## ",
    "-",
    '"',
    " ",
    "kind: 1",
    "",
  );
  const edits = fc.array(fc.tuple(fc.nat(TEXT.length), fc.nat(12), pieces), { maxLength: 3 });
  const property = fc.property(edits, (list) => {
    const text = list.reduce(
      (all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut),
      TEXT,
    );
    try {
      readLesson(text);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("whatever is typed into a lesson comes back from its file", () => {
  const marks = [
    "## ",
    "### Then",
    "```yaml",
    "```",
    "- [x] ",
    "\\",
    "---",
    ": ",
    " #",
    '"',
    "a",
    "1",
    " ",
    "\u00a0",
    "null",
    "*",
  ];
  const line = fc.array(fc.constantFrom(...marks), { maxLength: 4 }).map((parts) => parts.join(""));
  const trimmed = line.map((text) => text.trim());
  const words = fc.array(line, { maxLength: 5 }).map((lines) =>
    lines
      .map((each) => each.trimEnd())
      .join("\n")
      .trim(),
  );
  const [first, second] = LESSON.steps;
  const property = fc.property(line, trimmed, words, (any, title, text) => {
    const question = { kind: "choice", choices: [{ text: title, isRight: true }] };
    const setup = { ...second.setup, view: { ...second.setup.view, caption: `${any}\n${any}` } };
    const steps = [
      { ...first, title, text, question, outcome: { ...first.outcome, text } },
      { ...second, title, setup, question: { kind: "goal", condition: any } },
      { ...first, title: "Again" },
    ];
    const lesson = { ...LESSON, title: any, about: any, steps };
    expect(readLesson(writeLesson(lesson, []))).toEqual(lesson);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("each example can follow another, with or without its name", () => {
  const steps = EXAMPLES.map(({ id, scenario, view }) => ({
    title: id,
    text: "",
    setup: { scenario, view },
  }));
  for (const some of [steps.slice(0, 40), steps.slice(39)]) {
    const lesson = { ...LESSON, steps: some };
    expect(readLesson(writeLesson(lesson))).toEqual(lesson);
    expect(readLesson(writeLesson(lesson, []))).toEqual(lesson);
  }
});

test("an id is made from the title", () => {
  expect(readLesson(onLine("")).id).toBe("a-test");
  expect(["Péclet’s number, 2", ""].map(lessonId)).toEqual(["peclets-number-2", "lesson"]);
  expect(lessonId("流体")).toMatch(/^lesson-\w+$/);
  expect(lessonId("流体")).not.toBe(lessonId("传热"));
});

describe("a lesson's link", () => {
  const link = lessonLink(LESSON, 3, "https://example.org/peclet/#old");

  test("opens at its step, also after mail has wrapped it", () => {
    expect(link).toMatch(/^https:\/\/example.org\/peclet\/#l=[\w-]+\/4$/);
    for (const sent of [link, `${link}&embed`, `${link.replace(/.{70}/g, "$&\r\n")}.`]) {
      expect(readLessonLink(sent)).toEqual({ lesson: LESSON, index: 3 });
    }
    expect(readLessonLink(link.slice(0, -2)).index).toBe(0);
  });

  test("is refused if it is cut short, or unpacks to too much", () => {
    expect(() => readLessonLink(link.slice(0, -40))).toThrow("This link is damaged");
    const bomb = `#l=${pack(new Uint8Array(600_000))}`;
    expect(() => readLessonLink(bomb)).toThrow("unpacks to more than 500,000 bytes");
  });
});
