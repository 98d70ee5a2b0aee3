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

const polygon = (points) => ({ name: "duct", kind: "polygon", points });

function ductOf(shapes, openings, size = 0.1, more = {}) {
  return scenarioWith({
    ...unstructured(size, "triangle", { kind: "shapes", shapes }),
    problem: { wind: { kind: "potential", ...openings } },
    ...more,
  });
}

const CHANNEL = box("duct", [0, 3], [0, 1]);
const THROUGH = { inlets: ["duct.3"], outlets: ["duct.1"] };

test("in a straight duct it is the uniform wind, and carries u as that does", async () => {
  const scenario = ductOf([CHANNEL], { ...THROUGH, speed: 2 }, 0.1, {
    boundary: [valueOn("duct.3", 0)],
    probes: [[1.5, 0.3]],
  });
  const { wind } = (await inspect(scenario)).problem;
  expectWithin(wind.at(0.7, 0.2)[0], 2, 1e-10);
  expectWithin(wind.at(2.9, 0.9)[1], 0, 1e-10);
  // 2 u′ = 1 gives u = x/2, up to a layer at the outlet.
  const problem = { ...scenario.problem, diffusivity: 0.01, source: 1 };
  const { summary } = await solve({ ...scenario, problem });
  expectWithin(summary.fields.u.probes[0], 0.75, 1e-6);
});

test("between two arcs of a wedge it falls as 1/r", async () => {
  const arc = (radius) =>
    Array.from({ length: 41 }, (_, i) => [radius * Math.cos(i / 40), radius * Math.sin(i / 40)]);
  const sides = (first) => Array.from({ length: 40 }, (_, i) => `duct.${first + i}`);
  const wedge = polygon([...arc(3), ...arc(1).reverse()]);
  const scenario = ductOf([wedge], { inlets: sides(41), outlets: sides(0), speed: 3 }, 0.1, {
    method: { kind: "supg", degree: 2 },
  });
  const { wind } = (await inspect(scenario)).problem;
  for (const radius of [1.3, 2, 2.8]) {
    const [x, y] = wind.at(radius * Math.cos(0.3), radius * Math.sin(0.3));
    expectWithin(Math.hypot(x, y), 3 / radius, 2e-3);
    expectWithin(Math.atan2(y, x), 0.3, 1e-3);
  }
});

test("it turns with a bend, and speeds up where that is narrower", async () => {
  // prettier-ignore
  const bend = polygon([[0, 0], [4, 0], [4, 4], [3.5, 4], [3.5, 1], [0, 1]]);
  const { wind } = (await inspect(ductOf([bend], { inlets: ["duct.5"], outlets: ["duct.2"] })))
    .problem;
  expectWithin(wind.at(3.75, 3.5)[1], 2, 1e-4);
  expectWithin(wind.at(3.99, 3.5)[0], 0, 1e-4);
});

test("a part of a side can be the inlet", async () => {
  const inlets = [{ on: "duct.3", part: [0, 0.5] }];
  const { wind } = (await inspect(ductOf([CHANNEL], { ...THROUGH, inlets }, 0.0625))).problem;
  expectWithin(wind.at(2.8, 0.4)[0], 0.5, 1e-3);
});

test("a part of a side lets in what its length says, on any mesh", async () => {
  const inlets = [{ on: "duct.3", part: [0.13, 0.4] }];
  const { problem } = await inspect(ductOf([CHANNEL], { ...THROUGH, inlets }, 0.2));
  expectWithin(flowOutOf(problem, "duct.1"), 0.27, 1e-12);
});

test("the outlets have one potential, so the flow divides by their distances", async () => {
  // Far from the inlet, the potential falls evenly along a duct: 3 parts leave at 2, and 1 at 6.
  const openings = {
    inlets: [{ on: "duct.0", part: [0.24, 0.26] }],
    outlets: ["duct.1", "duct.3"],
  };
  const { problem } = await inspect(ductOf([box("duct", [0, 8], [0, 1])], openings, 0.2));
  expectWithin(flowOutOf(problem, "duct.3"), 0.75 * 0.16, 1e-10);
  expectWithin(flowOutOf(problem, "duct.1"), 0.25 * 0.16, 1e-10);
});

const DISC = { name: "disc", kind: "circle", center: [0, 0], radius: 2 };

test.each([
  ["triangle", { inlets: ["pipe"], outlets: ["disc"] }, 0.5],
  ["quad", { inlets: ["disc"], outlets: ["pipe"] }, -2],
])("a hole is a pipe's mouth (%s cells, %j)", async (shape, openings, strength) => {
  const scenario = ductOf([DISC, cutCircle("pipe", [0, 0], 0.5)], openings, 0.2, {
    mesh: { kind: "unstructured", size: 0.1, shape },
    method: { kind: "supg", degree: 2 },
  });
  const { problem } = await inspect(scenario);
  expect(largestLeak(problem, [])).toBeLessThan(1e-12);
  expectWithin(flowOutOf(problem, "disc"), 2 * Math.PI * strength, 1e-10);
  for (const [x, y] of [
    [1, 0],
    [-0.6, 0.8],
    [0, -1],
  ])
    // prettier-ignore
    expectAllWithin(problem.wind.at(x, y), [strength * x, strength * y], 2e-3);
});

test("a drain takes its share beside an outer outlet", async () => {
  // In a disc of radius R, a source at the distance d from a drain of radius a in the middle loses
  // the share ln(R/d) / ln(R/a) to it.
  const shapes = [DISC, cutCircle("drain", [0, 0], 0.25), cutCircle("pipe", [1, 0], 0.02)];
  const scenario = ductOf(shapes, { inlets: ["pipe"], outlets: ["disc", "drain"] }, 0.15, {
    method: { kind: "supg", degree: 2 },
  });
  const { problem } = await inspect(scenario);
  expectWithin(flowOutOf(problem, "drain") / -flowOutOf(problem, "pipe"), 1 / 3, 1e-3);
});

test("each piece has its own ends, or is still", async () => {
  const shapes = [CHANNEL, box("other", [0, 1], [2, 3])];
  const { wind } = (await inspect(ductOf(shapes, THROUGH, 0.3))).problem;
  expectAllWithin([...wind.at(1, 0.5), ...wind.at(0.5, 2.5)], [1, 0, 0, 0], 1e-10);
  const stranded = ductOf(shapes, { ...THROUGH, inlets: ["other.3"] }, 0.3);
  await expect(solve(stranded)).rejects.toThrow("“other.3” lets wind in that cannot leave");
});

test.each([1, 2])("in a body of revolution it conserves volume, at degree %i", async (degree) => {
  const windIn = async (shape, openings) => {
    const domain = { kind: "shapes", shapes: [shape], axisymmetric: true };
    const method = { kind: "supg", degree };
    return (await inspect(ductOf([], openings, 0.1, { domain, method }))).problem.wind;
  };
  const pipe = await windIn(box("duct", [0, 1], [0, 2]), {
    inlets: ["duct.0"],
    outlets: ["duct.2"],
  });
  for (const x of [0, 0.03, 0.7]) expectAllWithin(pipe.at(x, 1.1), [0, 1], 1e-8);
  const gap = await windIn(box("duct", [1, 3], [0, 1]), THROUGH);
  expectAllWithin(gap.at(2.5, 0.3), [1 / 2.5, 0], 1e-8);
});

test("in a periodic cell, a wind from afar passes a row of cylinders as Rayleigh found", async () => {
  const domain = {
    kind: "shapes",
    shapes: [box("cell", [0, 1], [0, 1]), cutCircle("post", [0.5, 0.5], 0.2)],
    periodic: ["x", "y"],
  };
  const problem = { wind: { kind: "potential", velocity: [1, 2] } };
  const method = { kind: "supg", degree: 2 };
  const { wind } = (await inspect(ductOf([], {}, 0.07, { domain, problem, method }))).problem;
  const places = Array.from({ length: 500 }, (_, i) => (i + 0.5) / 500);
  const mean = (speedAt) => places.reduce((sum, place) => sum + speedAt(place), 0) / 500;
  const share = Math.PI * 0.04;
  const passing = (1 - share) / (1 + share);
  expectWithin(
    mean((y) => wind.at(1, y)[0]),
    passing,
    1e-3,
  );
  expectWithin(
    mean((x) => wind.at(x, 0)[1]),
    2 * passing,
    2e-3,
  );
});

test.each([
  [{ kind: "potential", inlets: ["left"], outlets: ["top"] }, "“left” is periodic"],
  [{ kind: "flow", viscosity: 1, boundary: [] }, "cannot take periodic sides"],
])("%j is refused between periodic sides", async (wind, message) => {
  const domain = { kind: "rectangle", x: [0, 1], y: [0, 1], periodic: ["x"] };
  await expect(solve(scenarioWith({ domain, problem: { wind } }))).rejects.toThrow(message);
});

test.each([
  [{ outlets: [] }, "problem.wind.outlets: “duct.3” lets wind in that cannot leave"],
  [{ outlets: ["duct"] }, "“duct.3” is an inlet too"],
  [{ inlets: ["door"] }, "problem.wind.inlets: there is no side “door”"],
  [{ speed: "y" }, "the speed is one number"],
  [{ speed: -1 }, "problem.wind.speed"],
])("%j is refused", async (change, message) => {
  const scenario = ductOf([CHANNEL, cutCircle("pipe", [1, 0.5], 0.2)], { ...THROUGH, ...change });
  await expect(solve(scenario)).rejects.toThrow(message);
});
