import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { box, cutCircle, unstructured } from "../../support/meshes.ts";
import { expectWithin, inspect, scenarioWith, valueOn } from "../../support/solving.ts";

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

test.each([
  [{ outlets: [] }, "problem.wind.outlets: “duct.3” lets wind in that cannot leave"],
  [{ outlets: ["duct"] }, "“duct.3” is an inlet too"],
  [{ inlets: ["pipe"] }, "problem.wind.inlets: “pipe” lies on a hole"],
  [{ inlets: ["door"] }, "problem.wind.inlets: there is no side “door”"],
  [{ speed: "y" }, "the speed is one number"],
  [{ speed: -1 }, "problem.wind.speed"],
])("%j is refused", async (change, message) => {
  const scenario = ductOf([CHANNEL, cutCircle("pipe", [1, 0.5], 0.2)], { ...THROUGH, ...change });
  await expect(solve(scenario)).rejects.toThrow(message);
});
