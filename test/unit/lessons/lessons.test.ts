import katex from "katex";
import { describe, expect, test } from "vitest";
import { stepDocument } from "../../../src/lessons/course/lesson.ts";
import { readProse } from "../../../src/lessons/course/prose.ts";
import { matchesSetup } from "../../../src/lessons/setups.ts";
import { LESSONS } from "../../../src/lessons/table.ts";
import { createLink, readLink } from "../../../src/catalog/link.ts";
import { ABSORPTION_CHECKS } from "./checks/absorption.ts";
import { COMMON_CHECKS } from "./checks/common.ts";
import { CONTROL_CHECKS } from "./checks/control.ts";
import { FLOW_CHECKS } from "./checks/flow.ts";
import { LAYER_CHECKS } from "./checks/layers.ts";
import { REFINEMENT_CHECKS } from "./checks/refinement.ts";
import { SOLVER_CHECKS } from "./checks/solvers.ts";
import { TIME_CHECKS } from "./checks/time.ts";
import { disagreement, passagesOf, readCheckName, uncheckedNumbers } from "./claims.ts";
import { runOf } from "./runs.ts";

/** A check takes the run that its claim is about, and the run that the step started with. */
const CHECKS = {
  ...COMMON_CHECKS,
  ...LAYER_CHECKS,
  ...ABSORPTION_CHECKS,
  ...TIME_CHECKS,
  ...SOLVER_CHECKS,
  ...CONTROL_CHECKS,
  ...REFINEMENT_CHECKS,
  ...FLOW_CHECKS,
};

const claimsIn = (text) => readProse(text).filter(({ kind }) => kind === "claim");

async function faultOf(claim, step, shownSetup) {
  const { when, check: name, pane } = readCheckName(claim.check);
  const check = CHECKS[name];
  if (!check) return "there is no such check";
  const setup = when ? { was: step, then: step.outcome }[when].setup : shownSetup;
  const runs = [await runOf(setup, pane), await runOf(step.setup)];
  if (!check.tex) return disagreement(claim.text, await check(...runs));
  if (check.tex !== claim.text) return `the formula that is checked is ${check.tex}`;
  return (await check.holds(...runs)) ? undefined : "it does not hold";
}

function expectWellMarked(text) {
  for (const span of readProse(text)) {
    if (span.kind === "math") katex.renderToString(span.text);
    if (span.kind === "claim") expectWellMarked(span.text);
    if (span.kind === "words") expect(span.text).not.toMatch(/[$*[\]\\]/);
  }
}

describe.each(LESSONS)("$title", (lesson) => {
  test.each(lesson.steps)("$title: says only what a solve bears out", async (step) => {
    for (const { text, setup } of passagesOf(step)) {
      expectWellMarked(text);
      expect.soft(uncheckedNumbers(text), "numbers with no check").toEqual([]);
      for (const claim of claimsIn(text)) {
        const fault = await faultOf(claim, step, setup);
        expect.soft(fault, `[${claim.text}](${claim.check})`).toBeUndefined();
      }
    }
  });

  test("has 5 to 8 steps, and each question has one answer, which is checked", () => {
    expect(lesson.steps.length).toBeGreaterThanOrEqual(5);
    expect(lesson.steps.length).toBeLessThanOrEqual(8);
    for (const { choices } of lesson.steps.filter(({ kind }) => kind === "predict")) {
      const answers = choices.filter(({ isRight }) => isRight);
      expect(answers.map(({ text }) => claimsIn(text).length)).toEqual([1]);
    }
  });

  test("every scene survives its link", () => {
    lesson.steps.forEach((step, index) => {
      for (const { setup } of passagesOf(step)) {
        const { scenario, view } = stepDocument(lesson, index, setup);
        const opened = readLink(createLink(scenario, view));
        expect(opened).toEqual({ scenario, view });
        expect(matchesSetup(opened, setup)).toBe(true);
      }
    });
  });
});

test("no two lessons share an id", () => {
  expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(LESSONS.length);
});

test("a number with no check is caught, in words and in mathematics too", () => {
  for (const text of ["It is 27% high", "It takes eight steps", "$C = 1$", "Nobody 1999"]) {
    expect(uncheckedNumbers(text)).toHaveLength(1);
  }
  expect(uncheckedNumbers("[27%](overshoot) at $u_{i+1}$ (Kuzmin 2007)")).toEqual([]);
});

test("a number must be right to its last printed digit", () => {
  expect(disagreement("27%", 0.2675)).toBeUndefined();
  expect(disagreement("27%", 0.264)).toBeDefined();
  expect(disagreement("−0.67", 0.67)).toBeDefined();
  expect(disagreement(String.raw`$5.9 \times 10^{-7}$`, 5.8e-7)).toBeDefined();
  expect(disagreement("27%", true)).toBeDefined();
  expect(disagreement("27%", undefined)).toBeDefined();
});
