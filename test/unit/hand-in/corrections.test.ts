import { expect, test } from "vitest";
import { matchAnswers, verdictOf } from "../../../src/lessons/hand-in/kept-answer.ts";
import { answersTo, corrected, HOMEWORK } from "./homework.ts";

const answers = answersTo(HOMEWORK);

function verdictsIn(lesson, kept = answers) {
  const matches = matchAnswers(lesson, kept);
  return lesson.steps.map(({ question }, index) => verdictOf(question, matches[index].kept));
}

test.each([
  ["the words", "Why do the ripples", "Why do these ripples"],
  ["a title", "## Work it out", "## Calculate"],
  ["the words after the answer", "It zigzags, and dips", "It dips"],
  ["the controls", "show: [cells]", "show: [peclet]"],
])("correcting %s keeps every answer", (_, from, to) => {
  expect(verdictsIn(corrected(from, to))).toEqual(["right", "right", "right", "answered"]);
});

test("answers follow their questions into another order", () => {
  const reversed = { ...HOMEWORK, steps: HOMEWORK.steps.toReversed() };
  const matches = matchAnswers(reversed, answers);
  expect(matches.map(({ kept }) => kept)).toEqual(answers.toReversed());
});

test("another right choice, or another tolerance, marks the same answer anew", () => {
  const rekeyed = corrected(
    "[ ] Follow the thinner layer\n- [x]",
    "[x] Follow the thinner layer\n- [ ]",
  );
  expect(verdictsIn(rekeyed)[0]).toBe("wrong");
  const rough = answersTo(HOMEWORK, { typed: "2.4" });
  expect(verdictsIn(HOMEWORK, rough)[2]).toBe("wrong");
  const lenient = corrected("answer: cellPeclet", "answer: cellPeclet\nwithin: 10%");
  expect(verdictsIn(lenient, rough)[2]).toBe("right");
});

test.each([
  [0, "- [ ] Follow", "- [ ] Vanish\n- [ ] Follow"],
  [1, "goal: cellPeclet = 1", "goal: cellPeclet = 2"],
  [2, "eps: 0.01 ", "eps: 0.02 "],
])("question %i is asked again when its task changes", (index, from, to) => {
  const matches = matchAnswers(corrected(from, to), answers);
  expect(matches[index]).toEqual({ outdated: answers[index] });
  expect(matches.filter(({ kept }) => kept)).toHaveLength(3);
});

test("a new question of the same title does not take another's answer", () => {
  const twin = { ...HOMEWORK.steps[3], text: "And why do they decay?" };
  const matches = matchAnswers({ ...HOMEWORK, steps: [twin, ...HOMEWORK.steps] }, answers);
  expect(matches.map(({ kept }) => kept)).toEqual([undefined, ...answers]);
});
