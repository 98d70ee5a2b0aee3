import { expect, test } from "vitest";
import { sidesNamedIn } from "../../../app/findings/named-sides.ts";
import { keyLabel, plainWords } from "../../../app/findings/plain-words.ts";
import { findExample } from "../../../src/examples/table.ts";

const square = findExample("outflow-layer").scenario;
const polygon = (name, ...coordinates) => ({
  name,
  kind: "polygon",
  points: coordinates.flatMap((x, i) => (i % 2 ? [] : [[x, coordinates[i + 1]]])),
});
const drawn = {
  ...square,
  domain: {
    kind: "shapes",
    shapes: [
      polygon("box", 0, 0, 4, 0, 4, 3, 0, 3),
      polygon("clockwise", 0, 0, 0, 1, 1, 1, 1, 0),
      polygon("room", 0, 0, 4, 0, 4, 1, 2, 1, 2, 3, 0, 3),
    ],
  },
  boundary: [{ on: "box.1" }, { on: ["box.0", "room.2"] }],
};

test.each([
  ["it enters through “box.3”.", "It enters through the left side of “box”."],
  ["the side “clockwise.1” misses", "The top side of “clockwise” misses"],
  ["“room.1” is slanted", "The side of “room” at (4, 0.5) is slanted"],
  ["On “room.0”, “room.1”, “room.2” and others, so", "On several sides of “room”, so"],
  ["On “box.0”, “box.2”.", "On the bottom side of “box” and the top side of “box”."],
  [
    "The rule boundary[1] is hidden by boundary[0].",
    "Boundary rule 2 is hidden by boundary rule 1.",
  ],
  ["τ s exceeds 1", "τ s exceeds 1"],
  ["Here problem.initial has no effect.", "Here the initial value has no effect."],
  ["There is no side “mesh.top” in mesh.", "There is no side “mesh.top” in mesh."],
])("the page's words for: %s", (message, plain) => {
  expect(plainWords(message, drawn)).toBe(plain);
});

test("a rectangle's sides and the keys have plain names", () => {
  expect(plainWords("Through “left”, “top”.", square)).toBe(
    "Through the left side and the top side.",
  );
  expect(["problem.source", "problem.wind[1]", "boundary[2].value"].map(keyLabel)).toEqual([
    "source",
    "wind along y",
    "boundary rule 3",
  ]);
});

test("a rule's key marks its sides", () => {
  const names = sidesNamedIn("boundary[1].value", drawn).map(({ name }) => name);
  expect(names).toEqual(["box.0", "room.2"]);
});
