import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { box, cutCircle, unstructured } from "../../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  inspect,
  scenarioWith,
  valueOn,
} from "../../support/solving.ts";
import { flowOutOf, largestLeak } from "../../support/winds.ts";

const DISC = { name: "disc", kind: "circle", center: [0, 0], radius: 1 };
const DUCT = box("duct", [0, 3], [0, 1]);

/** Counterclockwise around the origin, unless the turns are negative. */
function arc(radius, turns = 1) {
  return Array.from({ length: 49 }, (_, i) =>
    [Math.cos, Math.sin].map((along) => radius * along((2 * Math.PI * turns * i) / 48)),
  );
}

function drawnIn(shapes, wind, { size = 0.08, shape = "triangle", degree = 1, ...keys } = {}) {
  return scenarioWith({
    ...unstructured(size, shape, { kind: "shapes", shapes, ...keys }),
    problem: { wind: { kind: "drawn", ...wind } },
    method: { kind: "supg", degree },
  });
}

const problemOf = async (...args) => (await inspect(drawnIn(...args))).problem;

// prettier-ignore
const ZIGZAG = [[0.2, 0.2], [0.8, 0.8], [1.6, 0.85], [2.2, 0.2], [2.9, 0.5]];

test.each([
  ["triangle", 1],
  ["quad", 1],
  ["triangle", 2],
])("on a %s of degree %i nothing is lost in a cell or at a wall", async (shape, degree) => {
  const wind = { strokes: [ZIGZAG], open: ["duct.1", "duct.3"] };
  const problem = await problemOf([DUCT, cutCircle("post", [1.3, 0.4], 0.2)], wind, {
    shape,
    degree,
    size: 0.15,
  });
  expect(largestLeak(problem, ["duct.0", "duct.2", "post"])).toBeLessThan(1e-12);
  expect(flowOutOf(problem, "duct.1")).toBeGreaterThan(0.3);
  expectWithin(flowOutOf(problem, "duct.3"), -flowOutOf(problem, "duct.1"), 1e-12);
});

test.each([1, -1])("a circle of %i turns stirs a whole disc that way", async (turns) => {
  const { wind } = await problemOf(
    [DISC],
    { strokes: [arc(0.5, turns)], speed: 2 },
    { degree: 2, size: 0.12 },
  );
  expectAllWithin(wind.at(0, 0.5), [-2 * turns, 0], 0.03);
  for (const radius of [0.2, 0.9]) {
    const [outward, around] = wind.at(radius, 0);
    expectWithin(outward, 0, 0.02);
    expect(around * turns).toBeGreaterThan(0.5);
  }
});

test("a short stroke beside a hole goes all the way around it, as a free vortex", async () => {
  const ring = [DISC, cutCircle("hole", [0, 0], 0.4)];
  const { wind } = await problemOf(ring, { strokes: [arc(0.7, 0.3)] }, { degree: 2, size: 0.12 });
  for (const radius of [0.5, 0.9]) expectAllWithin(wind.at(0, -radius), [0.7 / radius, 0], 0.07);
});

test("a short stroke blows through a whole duct, open or periodic", async () => {
  const strokes = [[[2, 0.3], [1, 0.3]]]; // prettier-ignore
  const open = await problemOf([DUCT], { strokes, open: ["duct.1", "duct.3"] });
  const periodic = await problemOf([DUCT], { strokes }, { periodic: ["x"] });
  expectAllWithin(periodic.wind.at(0.4, 0.8), [-1, 0], 0.07);
  expectWithin(flowOutOf(open, "duct.3"), 1, 0.15);
});

test("it depends neither on the mesh nor on the units", async () => {
  const windWith = async (scale, mesh) => {
    const moved = (points) => points.map(([x, y]) => [scale * (x + 7), scale * y]);
    const shapes = [{ ...DUCT, points: moved(DUCT.points) }];
    const { wind } = await problemOf(
      shapes,
      { strokes: [moved(ZIGZAG)] },
      { ...mesh, size: scale * mesh.size },
    );
    return moved([[1.23, 0.31], [2.61, 0.72]]).flatMap((point) => wind.at(...point)); // prettier-ignore
  };
  const fine = { size: 0.06, degree: 2 };
  const reference = await windWith(1, fine);
  expectAllWithin(await windWith(1e-6, fine), reference, 0.01);
  expectAllWithin(await windWith(1, { size: 0.1, degree: 2, shape: "quad" }), reference, 0.05);
  expectAllWithin(await windWith(1, { size: 0.03 }), reference, 0.1);
});

test("it carries u, and its speed sets the Péclet number", async () => {
  const scenario = drawnIn([DUCT], { strokes: [[[0, 0.5], [3, 0.5]]], open: ["duct.1", "duct.3"], speed: 2 }); // prettier-ignore
  const { summary } = await solve({
    ...scenario,
    problem: { ...scenario.problem, diffusivity: 0.01, source: 1 },
    boundary: [valueOn("duct.3", 0)],
    probes: [[1.5, 0.5]],
  });
  // 2 u′ = 1 gives u = x/2.
  expectWithin(summary.fields.u.probes[0], 0.75, 0.04);
  expectWithin(summary.peclet.global, 600, 60);
});

test.each([
  [[], []],
  [[arc(2)], [expect.stringMatching(/Stroke 1 .* no effect/)]],
  [[arc(0.5), arc(0.5, -1)], [expect.stringMatching(/they cancel/)]],
])("strokes that say nothing leave the air still (%#)", async (strokes, warnings) => {
  const { summary } = await solve(drawnIn([DISC], { strokes }, { size: 0.2 }));
  expect(summary.peclet.global).toBe(0);
  expect(summary.warnings).toEqual(warnings);
});

test.each([
  [{ strokes: [[[0, 0]]] }, "problem.wind.strokes[0]"],
  [{ strokes: Array(51).fill(arc(0.5)) }, "50"],
  [{ strokes: [], open: ["door"] }, "problem.wind.open: there is no side “door”"],
  [{ strokes: [], speed: "x" }, "the speed is one number"],
])("bad input is refused (%#)", async (wind, message) => {
  await expect(solve(drawnIn([DISC], wind))).rejects.toThrow(message);
});
