import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHART_LABELS, CONTROL_LABELS, NUMBER_LABELS } from "../../../src/catalog/part-names.ts";
import { checkLesson } from "../../../src/lessons/check.ts";
import { disagreement } from "../../../src/lessons/claims.ts";
import {
  expectedAnswer,
  isGoalMet,
  needsInside,
  readoutText,
  solvePane,
} from "../../../src/lessons/evaluate.ts";
import { FIELD_NAMES } from "../../../src/lessons/fields.ts";
import { grade, readTypedNumber } from "../../../src/lessons/grade.ts";
import { readLessonLink } from "../../../src/lessons/link.ts";
import { MEASURES, measuresOf } from "../../../src/lessons/measures.ts";
import { readLesson } from "../../../src/lessons/read.ts";
import { whyNotTex } from "../../../src/lessons/tex.ts";
import { createSolver } from "../../../src/lessons/solver.ts";
import { onLine, outcome } from "./files.ts";

const solve = createSolver();
const faultsOf = async (text) =>
  (await checkLesson(text, solve, whyNotTex)).map(({ line, reason }) => `${line}: ${reason}`);

// Galerkin's nodal values are (rⁱ − 1)/(r²⁰ − 1), with r = (1 + Pe)/(1 − Pe) = −1.5.
const nodal = (i) => ((-1.5) ** i - 1) / (1.5 ** 20 - 1);
const [STEP] = readLesson(
  onLine("also: {fine: {cells: 40}}\ndefine: {a: 2 cells, b: a + u(1)}\nview: {compare: [supg]}") +
    outcome("values: {eps: 0.05}"),
).steps;

test.each([
  ["cellPeclet", 5],
  ["then.cellPeclet + fine.cellPeclet", 3],
  ["2 eps/1e-2 + 50%", 1.5],
  ["fine.b", 81],
  ["u(0.95)", nodal(19)],
  ["u(1 - 1.5/cells)", (nodal(18) + nodal(19)) / 2],
  ["largest(u, x < 0.99)", nodal(18)],
  ["smallest(u(x + 0.05) - u)", nodal(19) - nodal(18)],
  ["largest(x - mean(x))", 0.5],
  ["alpha.2", 1 / Math.tanh(5) - 1 / 5],
  ["tau.2(0.3)", (1 / Math.tanh(5) - 1 / 5) / 40],
  ["then.u.2(0.95)", (Math.exp(19) - 1) / (Math.exp(20) - 1)],
])("%s has the value of its closed form", async (formula, value) => {
  expect(await expectedAnswer({ kind: "number", formula }, STEP, solve)).toBeCloseTo(value, 10);
});

describe("what is on show", async () => {
  const panes = [await solvePane(STEP.setup, 0, solve)];

  test.each([
    ["minimum", "−0.667"],
    ["undershoot", "66.7%"],
    ["overshoot", "0%"],
    ["cells 1234", "…"],
    ["1234 cells", "24,680"],
    ["eps^3", "1.25\u00a0×\u00a010⁻⁷"],
    ["isBounded", "no"],
    ["misfit", "…"],
    ["minimum.2", "…"],
    ["then.cells", "…"],
    ["constructor", "…"],
  ])("{{%s}} reads %s", (formula, text) => {
    expect(readoutText({ formula }, STEP, panes)).toBe(text);
  });

  test.each([
    ["cellPeclet = 5.1", undefined, true],
    ["cellPeclet = 5.2", undefined, false],
    ["cellPeclet = 5.2", { amount: 0.2, isRelative: false }, true],
    ["cellPeclet = 5.2 or undershoot > 50%", undefined, true],
    ["not misfit < 1", undefined, false],
    ["cells", undefined, false],
  ])("the goal %s within %j is met: %s", (condition, tolerance, isMet) => {
    expect(isGoalMet({ condition, tolerance }, STEP, panes)).toBe(isMet);
  });

  test("has its own measures, and only some need a look inside", () => {
    expect(measuresOf(panes[0])).toEqual(expect.arrayContaining(["eps", "overshoot"]));
    expect(measuresOf(panes[0])).not.toContain("drag");
    const needs = ["{{cells}} [1]{alpha}", "{{2 alpha}}"].map((text) =>
      needsInside({ ...STEP, text }),
    );
    expect(needs).toEqual([false, true]);
  });
});

test("a number must be right to its last printed digit", () => {
  const right = [
    ["27%", 0.2675],
    ["-0.67", -0.667],
    ["1,089", 1089],
    ["u_1 = 2", 2],
    ["5.9e-7", 5.94e-7],
    ["5.9 × 10⁻⁷", 5.9e-7],
    ["0-1", 0, 1],
  ];
  const wrong = [
    ["27%", 0.264],
    ["−0.67", 0.67],
    [String.raw`5.9 \times 10^{-7}`, 5.8e-7],
    ["high", 1],
    ["1 or 2", 1],
  ];
  for (const [words, ...values] of right) expect(disagreement(words, values)).toBeUndefined();
  for (const [words, ...values] of wrong) expect(disagreement(words, values)).toBeDefined();
});

test.each([
  [onLine("", "One\n[4]{cellPeclet}"), "11: the claim “4”: the solve gives 5"],
  [
    onLine("", "[Calm]{undershoot < 1%}"),
    "10: the claim “Calm”: it does not hold: undershoot is 0.6672",
  ],
  [
    onLine("", "[Cheap]{not cost > 1}"),
    "10: the claim “Cheap”: it cannot be measured here: cost has no value",
  ],
  [
    onLine("", "[1]{overshot}"),
    "10: “overshot”: “overshot” is no measure, and no parameter of this step; did you mean overshoot?",
  ],
  [onLine("", "[1]{then.cells}"), "this step has no state “then”"],
  [onLine("", "[1]{cells.2}"), "there is no method 2"],
  [onLine("", "[1]{u}"), "u is a field"],
  [onLine("", "[1]{u(0.5}"), "the bracket after u is never closed"],
  [onLine("define: {a: a + 1}", "[1]{a}"), "“a” is no measure"],
  [
    onLine(`define: {a: ${"eps ".repeat(20)}}`, `[1]{${"a ".repeat(20)}}`),
    "more than 100 measures",
  ],
  [onLine("cells: 20000", "[1]{largest(u)}"), "at most 20,000 nodes"],
  [onLine("", "{{was.cells}}"), "a readout or a goal cannot use the state “was”"],
  [onLine("", "{{drag}}"), "10: the readout “drag”: it has no value here"],
  [onLine("", "A\n\n$\\frak{a$"), "12: this TeX cannot be typeset"],
  [onLine("", "$\\def\\a{b}$"), "10: a lesson's TeX cannot use \\def"],
  [onLine("", "$ \\alpha $"), "10: “\\alpha”: TeX goes between dollar signs"],
  [onLine("", "Which? [ ] A, or [x] B"), "10: “[x]”: a choice starts its line with"],
  [onLine("", "| a | b |\n| --- | --- |"), "a lesson shows no tables"],
  [
    "---\npeclet: 1\ntitle: A\n---\n## A\n```yaml\nexample: layer-1d\n```\n## B\n```\nask: text\n```",
    "11: this block has no effect",
  ],
  [onLine("", "<b>A"), "10: “<b>”: HTML is shown as it is typed"],
  [onLine("", "![A](https://example.org/a.png)"), "10: a lesson shows no images"],
  [onLine("", "- [ ] [A]{isBounded}\n- [x] [B]{isBounded}"), "11: the claim “B”"],
  [onLine("", "- [x] A"), "10: a question needs at least two choices"],
  [
    onLine("show: [overshoot]"),
    "8: this step cannot show “overshoot”; did you mean number:overshoot?",
  ],
  [
    onLine("problem: {source: 1 +}", "[1]{cells}"),
    "8: the scenario cannot be solved: problem.source",
  ],
  [onLine("also: {a: {values: {k: 1}}}"), "8: also.a: values.k"],
  [onLine("answer: drag"), "8: answer: the solver gives no finite number"],
  [onLine("answer: isBounded"), "8: answer: an answer is a number"],
  [onLine("goal: cells"), "8: goal: a goal is a condition"],
  [onLine("goal: cellPeclet > 1"), "8: goal: it is met at the start: cellPeclet is 5"],
  [onLine("goal: isBounded\nshow: []"), "8: goal: the step shows no control"],
  [
    onLine("goal: maximum > 2\nshow: [peclet]"),
    "8: goal: no one slider on show was found to reach it",
  ],
  [
    onLine("goal: isBounded\nshow: [cells]") + outcome("cells: 50"),
    "8: goal: the state under “Then” does not meet it",
  ],
])("fault %#", async (text, fault) => {
  expect(await faultsOf(text)).toEqual([expect.stringContaining(fault)]);
});

test("a narrow goal is found between the samples of a slider", async () => {
  expect(await faultsOf(onLine("goal: cellPeclet = 1.234\nwithin: 0.1%\nshow: [peclet]"))).toEqual(
    [],
  );
});

test("answers are graded", () => {
  const choices = [false, true].map((isRight) => ({ text: "", isRight }));
  const choose = (choice, among = choices) =>
    grade({ kind: "choice", choices: among }, { kind: "choice", choice });
  expect([choose(0), choose(1), choose(2), choose(0, [choices[0]])]).toEqual([
    "wrong",
    "right",
    "unanswered",
    "answered",
  ]);
  const type = (typed) => grade({ kind: "number" }, { kind: "number", typed, expected: -1.5 });
  expect(["−3/2", "-1.53", "-1.54", "1.5", "big", " "].map(type)).toEqual([
    "right",
    "right",
    "wrong",
    "wrong",
    "wrong",
    "unanswered",
  ]);
  expect(grade({ kind: "goal" }, { kind: "goal", isMet: true })).toBe("right");
  expect(grade({ kind: "text" }, { kind: "text", text: "So" })).toBe("answered");
  expect(grade({ kind: "text" }, { kind: "choice", choice: 0 })).toBe("unanswered");
});

test("a number may be typed in many ways", () => {
  for (const typed of [
    "0.25",
    ",25",
    "0,250",
    "1/4",
    "¼",
    "25 %",
    "2.5E-1",
    "2.5 × 10⁻¹",
    "2.5*10^-1",
  ]) {
    expect(readTypedNumber(typed), typed).toBe(0.25);
  }
  expect(["1,089", "10^3", "-10^3", "1/0", "1 + 1"].map(readTypedNumber)).toEqual([
    1089,
    1000,
    -1000,
    undefined,
    undefined,
  ]);
});

describe("the manual", () => {
  const manual = readFileSync("docs/lessons.md", "utf8");
  const [, example] = /^````markdown\n([^]*?)^````$/m.exec(manual);
  // This runs the built command, so `npm run build` must come first.
  const peclet = (input, ...args) =>
    spawnSync(process.execPath, ["dist/lib/cli/main.js", "lesson", "-", ...args], {
      input,
      encoding: "utf8",
    });

  test("has an example for which `peclet lesson` prints a link", () => {
    const { status, stdout, stderr } = peclet(example, "--base", "https://example.org/");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^https:\/\/example.org\/#l=[\w-]+\/1\n$/);
    expect(readLessonLink(stdout).lesson).toEqual(readLesson(example));
  });

  test("has an example that fails once a number in it is wrong", () => {
    const { status, stdout, stderr } = peclet(example.replace("[200]", "[300]"));
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toBe("peclet: -, line 17: the claim “300”: the solve gives 200\n");
  });

  test("names every measure, field and part", () => {
    const names = Object.keys({
      ...MEASURES,
      ...CONTROL_LABELS,
      ...NUMBER_LABELS,
      ...CHART_LABELS,
    });
    expect([...names, ...FIELD_NAMES].filter((name) => !manual.includes(`\`${name}\``))).toEqual(
      [],
    );
  });
});

test("a step's address is a source for the other commands", () => {
  const solveAt = (address) =>
    spawnSync(process.execPath, ["dist/lib/cli/main.js", "solve", address, "--json"], {
      encoding: "utf8",
    });
  const link = readFileSync("test/fixtures/version-1/lesson-link.txt", "utf8").replace(/1\n$/, "2");
  for (const address of ["#lesson=galerkin/3", link]) {
    expect(JSON.parse(solveAt(address).stdout).fields.u.min).toBeCloseTo(nodal(19), 10);
  }
  expect(solveAt("#lesson=galerkin/9").stderr).toContain("it has no step 9");
});
