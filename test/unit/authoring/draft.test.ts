import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { askingWords } from "../../../app/authoring/asking.ts";
import { writeClaim } from "../../../app/authoring/claim.ts";
import {
  joinCondition,
  quantitiesOf,
  splitCondition,
  suggestCondition,
} from "../../../app/authoring/conditions.ts";
import { blankDraft, draftOf, finished, withSettledId } from "../../../app/authoring/draft.ts";
import { fileOf, whyRefused } from "../../../app/authoring/lesson-file.ts";
import { outcomeFrom, setupFrom, whyNotInLesson } from "../../../app/authoring/pictures.ts";
import { findExample } from "../../../src/examples/table.ts";
import { checkLesson } from "../../../src/lessons/check.ts";
import { isGoalMet, solvePane } from "../../../src/lessons/evaluate.ts";
import { isLessonId } from "../../../src/lessons/lesson.ts";
import { readLesson } from "../../../src/lessons/read.ts";
import { createSolver } from "../../../src/lessons/solver.ts";

const LAYER = findExample("layer-1d");
const STEP = { title: "", text: "", setup: setupFrom(LAYER) };
const lessonOf = (...steps) => ({ id: "homework", title: "Homework", about: "", steps });
const shipped = (id) => readLesson(readFileSync(`public/lessons/${id}.md`));

describe("what is typed comes back from the file", () => {
  const LINES = ["## Step", "### Then", "---", "- [x] yes", "* [ ]", "```", "```yaml", "~~~ yml"]
    .concat(["\\## a", "\\\\- [x]", "# a", "a: b # c", '"', "'", "| x", "> y", "null", "007"])
    .concat(["<b>a</b>", "<!-- a -->", "{{", "$", "[a]{b}", "שלום 😀", "a\u00a0b", "a\tb"]);

  test.each(LINES)("%s", (line) => {
    const text = `${line}\n${line}\n\n   ${line}\nend\n${line}`;
    const choices = [true, false].map((isRight) => ({ text: line, isRight }));
    const outcome = { text, setup: STEP.setup };
    const steps = [
      { ...STEP, title: line, text, question: { kind: "choice", choices }, outcome },
      { ...STEP, title: line, text, question: { kind: "goal", condition: line } },
    ];
    const lesson = { ...lessonOf(...steps), title: line, about: line };
    expect(readLesson(fileOf(lesson))).toEqual(lesson);
  });
});

test("a new title gives a new ID, until the lesson is shared", () => {
  const renamed = (draft, title) => ({ ...draft, lesson: { ...draft.lesson, title } });
  const shared = withSettledId(renamed(blankDraft("key1"), "Week 1"), "key1");
  expect(shared.lesson.id).toBe("week-1-key1");
  expect(withSettledId(renamed(shared, "Week one"), "key1").lesson.id).toBe("week-1-key1");
  const copy = renamed(draftOf(shared.lesson), "Week 2 ".repeat(30));
  expect(withSettledId(copy, "key2").lesson.id).toSatisfy(isLessonId);
  expect(withSettledId(copy, "key2").lesson.id).toMatch(/^week-2.*-key2$/);
});

test("a step with nothing typed or ticked has a title, its slider and its question", () => {
  const question = { kind: "goal", condition: "cellPeclet < 1" };
  const [step] = finished(lessonOf({ ...STEP, question })).steps;
  expect(step.title).toBe("Step 1");
  expect(step.text).toBe("Move the controls until the cell Péclet number is below 1.");
  expect(step.setup.view).toMatchObject({ caption: "", presentedControls: ["peclet"] });
  const number = { kind: "number", formula: "error" };
  expect(askingWords({ ...STEP, question: number })).toMatch(/^Find the L² error/);
});

test("a suggested claim holds of its picture, and a suggested goal does not", async () => {
  const panes = [await solvePane(STEP.setup, 0, createSolver())];
  const numbers = quantitiesOf(STEP, panes).filter(({ isCondition }) => !isCondition);
  expect(numbers.map(({ term }) => term)).toEqual(expect.arrayContaining(["eps", "minimum"]));
  for (const quantity of numbers) {
    for (const holds of [true, false]) {
      const condition = suggestCondition(quantity, holds);
      expect(isGoalMet({ kind: "goal", condition }, STEP, panes), condition).toBe(holds);
    }
  }
});

test("a claim of equality holds as far as its digits go", async () => {
  // Galerkin's last inner node on n cells is (r^(n-1) - 1)/(r^n - 1), with r = (1 + P)/(1 - P).
  const setup = shipped("galerkin").steps[1].outcome.setup;
  const ratio = (1 + 5) / (1 - 5);
  const dip = (ratio ** 19 - 1) / (ratio ** 20 - 1);
  const solve = createSolver();
  const faultsOf = (words, aim) => {
    const text = writeClaim(words, `minimum = ${aim}`);
    return checkLesson(fileOf(lessonOf({ ...STEP, setup, text })), solve);
  };
  for (const digits of [2, 4]) {
    const [right, wrong] = [dip, dip + 10 ** -digits].map((value) => value.toFixed(digits));
    expect([await faultsOf("dips", right), await faultsOf(`to ${right}`, right)]).toEqual([[], []]);
    expect(await faultsOf("dips", wrong)).toHaveLength(1);
    expect(await faultsOf(`to ${wrong}`, wrong)).toHaveLength(1);
  }
});

test.each(["a < 1", "a.2 = ", "a > 1 and b < 2", "a<1", "isBounded", ""])(
  "the fields of “%s” hold all of it",
  (condition) => expect(joinCondition(splitCondition(condition))).toBe(condition),
);

test("a picture of another problem brings its own slider, and keeps the parts that it has", () => {
  const ticked = (ids) => ({ ...LAYER, view: { ...LAYER.view, presentedControls: ids } });
  const control = shipped("control").steps[0].setup;
  const partsAfter = (ids) => setupFrom(control, ticked(ids)).view.presentedControls;
  expect(partsAfter(["peclet"])).toEqual(["beta"]);
  expect(partsAfter(["method", "number:overshoot"])).toEqual(["method"]);
  expect(partsAfter([])).toEqual([]);
});

test("an outcome drops the ghost of its step, so that the step itself is its ghost", () => {
  const ghost = { label: "Earlier", scenario: LAYER.scenario };
  const start = { ...STEP.setup, view: { ...STEP.setup.view, ghost } };
  const later = { ...start, scenario: { ...start.scenario, method: { kind: "gls" } } };
  expect(outcomeFrom(later, start).view.ghost).toBeUndefined();
  expect(outcomeFrom(start, start).view.ghost).toEqual(ghost);
});

test("a lesson past a limit is refused with the place, and a picture with the reason", () => {
  expect(whyRefused(lessonOf(STEP))).toBeUndefined();
  expect(whyRefused(lessonOf(STEP, { ...STEP, text: "a".repeat(5001) }))).toMatch(/^Step 2/);
  const long = Array.from({ length: 50 }, () => ({ ...STEP, text: "語".repeat(5000) }));
  expect(whyRefused(lessonOf(...long))).toMatch(/larger than 500,000 bytes/);
  expect(whyNotInLesson(LAYER)).toBeUndefined();
  const scenario = { ...LAYER.scenario, title: "a".repeat(500_000) };
  expect(whyNotInLesson({ ...LAYER, scenario })).toMatch(/500,000 bytes/);
});
