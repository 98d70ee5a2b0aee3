import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { createLink, readLink } from "../../../src/catalog/link.ts";
import { whyNotTex } from "../../../src/lessons/tex.ts";
import { checkLesson } from "../../../src/lessons/check.ts";
import { numbersIn } from "../../../src/lessons/claims.ts";
import { readCourseIds, readCourseLesson } from "../../../src/lessons/course.ts";
import { claimFormulas } from "../../../src/lessons/faults.ts";
import { isCondition } from "../../../src/lessons/formula.ts";
import { stepDocument } from "../../../src/lessons/lesson.ts";
import { lessonLink, readLessonLink } from "../../../src/lessons/link.ts";
import { readProse } from "../../../src/lessons/prose.ts";
import { allParts, plainText } from "../../../src/lessons/prose-tree.ts";
import { readLesson } from "../../../src/lessons/read.ts";
import { matchesSetup } from "../../../src/lessons/setups.ts";
import { createSolver } from "../../../src/lessons/solver.ts";
import { writeLesson } from "../../../src/lessons/write.ts";
import { COURSE, COURSE_IDS, findLesson, lessonText } from "./course.ts";

const NUMBER_IN_WORDS =
  /\b(two|three|four|five|six|seven|eight|nine|ten|twice|dozens?|twenty|hundreds?|thousands?)\b/i;

/** The works that a lesson may cite. Their years are the only numbers that need no claim. */
const CITATIONS = [
  "Brooks and Hughes 1982",
  "Christie et al. 1976",
  "Codina (1993)",
  "Hughes 1995",
  "Hughes, Franca and Hulbert 1989",
  "Kuzmin 2007",
  "Lott and Elman 2009",
  "Oñate et al. 2003",
  "Oñate and Manzan 2000",
  "Oñate, Miquel and Zárate 2007",
  "Oñate, Zárate and Idelsohn 2006",
  "Pearson and Wathen 2013",
  "Ramage 1999",
];

const claimsIn = (text) => allParts(readProse(text)).filter(({ kind }) => kind === "claim");
const scenesOf = (step) => [step, step.outcome ?? []].flat();
const answersOf = ({ question }) => question?.choices?.filter(({ isRight }) => isRight) ?? [];

/** The pieces of a passage that hold a number outside any claim. */
function uncheckedNumbers(text) {
  const oneLine = text.replace(/\s+/g, " ");
  const parts = allParts(
    readProse(CITATIONS.reduce((rest, work) => rest.replaceAll(work, ""), oneLine)),
  );
  const claimed = new Set(allParts(parts.filter(({ kind }) => kind === "claim")));
  return parts
    .filter((part) => "text" in part && !claimed.has(part))
    .map((part) => part.text)
    .filter((piece) => {
      // Indices, powers and an equation's "= 0" are notation.
      const bare = piece.replace(/[_^](\{[^}]*\}|\d)| = 0\.?$/g, "");
      return /\d/.test(bare) || NUMBER_IN_WORDS.test(bare);
    });
}

describe.each(COURSE)("$title", (lesson) => {
  test("says only what a solve bears out", async () => {
    expect(await checkLesson(lessonText(lesson.id), createSolver(), whyNotTex)).toEqual([]);
  });

  test("has no number that is not measured", () => {
    for (const step of lesson.steps) {
      for (const { text } of [...scenesOf(step), ...answersOf(step)]) {
        expect.soft(uncheckedNumbers(text)).toEqual([]);
        for (const claim of claimsIn(text).filter((each) =>
          claimFormulas(each, step).some(isCondition),
        )) {
          expect
            .soft(numbersIn(plainText(claim.children.filter(({ kind }) => kind !== "math"))))
            .toEqual([]);
        }
      }
    }
  });

  test("has 5 to 8 steps, and each choice has one answer, which is a claim", () => {
    expect(lesson.steps.length).toBeGreaterThanOrEqual(5);
    expect(lesson.steps.length).toBeLessThanOrEqual(8);
    for (const step of lesson.steps.filter(({ question }) => question?.kind === "choice")) {
      expect(answersOf(step).map(({ text }) => claimsIn(text).length)).toEqual([1]);
    }
  });

  test("is written as briefly as its file, and survives that and its link", () => {
    const written = writeLesson(lesson);
    expect(readLesson(written)).toStrictEqual(lesson);
    expect(written.length).toBeLessThan(1.02 * lessonText(lesson.id).length);
    const link = lessonLink(lesson, 2);
    expect(readLessonLink(link)).toStrictEqual({ lesson, index: 2 });
    expect(link.length).toBeLessThan(4000);
  });

  test("every scene survives a scenario's link", () => {
    lesson.steps.forEach((step, index) => {
      for (const { setup } of scenesOf(step)) {
        const { scenario, view } = stepDocument(lesson, index, setup);
        const opened = readLink(createLink(scenario, view));
        expect(opened).toEqual({ scenario, view });
        expect(matchesSetup(opened, setup)).toBe(true);
      }
    });
  });
});

test("the index lists every file once, by its id", async () => {
  const read = (path) => readFile(`public/${path}`);
  expect(await readCourseIds(read)).toEqual(COURSE.map(({ id }) => id));
  expect(await readCourseLesson("time", read)).toEqual(findLesson("time"));
  await expect(readCourseLesson("../time", read)).rejects.toThrow("there is no lesson");
  const files = [...COURSE_IDS.map((id) => `${id}.md`), "index.json"];
  expect(readdirSync("public/lessons").sort()).toEqual(files.sort());
});

test("each step keeps the number that the first release's links give it", () => {
  const released = JSON.parse(readFileSync("test/fixtures/version-1/lesson-steps.json", "utf8"));
  for (const [id, titles] of Object.entries(released)) {
    const steps = findLesson(id).steps.slice(0, titles.length);
    expect(steps.map(({ title }) => title)).toEqual(titles);
  }
});

test("a number with no claim is caught, in words and in mathematics too", () => {
  for (const text of ["It is 27% high", "It takes eight steps", "$C = 1$", "Nobody 1999"]) {
    expect(uncheckedNumbers(text)).toHaveLength(1);
  }
  expect(uncheckedNumbers("[27%]{overshoot} at $u_{i+1}$ (Kuzmin 2007)")).toEqual([]);
});

test("a switch that is turned to its default matches a setup that leaves it out", () => {
  const { setup, outcome } = findLesson("equal-order").steps[3];
  const method = { kind: "stokes", pressureStabilization: "on" };
  const switched = { ...setup, scenario: { ...setup.scenario, method } };
  expect([setup, outcome.setup].map((each) => matchesSetup(switched, each))).toEqual([false, true]);
});
