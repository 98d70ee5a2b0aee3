import { describe, expect, test } from "vitest";
import { box } from "../../support/meshes.ts";
import { LAYERS, plateWith, regionDisk } from "../../support/regions.ts";
import {
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

const STILL = { diffusivity: 1, wind: [0, 0] };

function plateWithDisk(radius, own, more = {}) {
  return {
    domain: plateWith(regionDisk("disk", [0.5, 0.5], radius)),
    mesh: { kind: "unstructured", size: 0.2 },
    problem: { ...STILL, regions: { disk: own } },
    boundary: [valueOn("all", 0)],
    ...more,
  };
}

describe("regions", () => {
  test.each([0.05, 1e-4])(
    "a heater of radius %s, under a cell, gives its power",
    async (radius) => {
      const source = 1 / (Math.PI * radius ** 2);
      const { fluxes } = await summaryOf(plateWithDisk(radius, { source }, { fluxes: ["all"] }));
      expectWithin(fluxes.all, 1, 0.007);
    },
  );

  test.each([
    [0],
    [
      [
        [0, 0],
        [0, 0],
      ],
    ],
  ])("a perfect insulator is refused by name", async (diffusivity) => {
    const { key, message } = await refusalOf(scenarioWith(plateWithDisk(0.3, { diffusivity })));
    expect(key).toContain("problem.regions.disk.diffusivity");
    expect(message).toContain("make it a hole");
  });

  test("a side along the boundary is not said to let nothing through", async () => {
    const { fluxes, warnings } = await summaryOf({ ...LAYERS, fluxes: ["steel.1", "plate.1"] });
    expectWithin(fluxes["plate.1"], -1.6, 1e-10);
    expect(warnings).toEqual([expect.stringContaining("counts for the domain’s own side")]);
  });
});

test.each([
  [{ axisymmetric: true }, "not the axis"],
  [{ periodic: ["x"] }, "not periodic"],
])("a refusal says why the only value, with %j, does not count", async (option, hint) => {
  const { message } = await refusalOf(
    scenarioWith({
      domain: { kind: "rectangle", x: [0, 1], y: [0, 1], ...option },
      mesh: { kind: "grid", cells: [4, 4] },
      problem: { ...STILL, source: 1 },
      boundary: [valueOn("left", 0)],
    }),
  );
  expect(message).toContain(hint);
});

test("a logistic population that stays at zero points to the living one", async () => {
  const habitat = (start) => ({
    domain: { kind: "interval", x: [0, 40] },
    mesh: { kind: "grid", cells: [200] },
    problem: { diffusivity: 1, wind: [0], source: "u (1 - u)", ...start },
    boundary: [valueOn("all", 0)],
    fluxes: ["left"],
  });
  expect((await summaryOf(habitat({}))).warnings.join()).toContain("give an initial value");
  const living = await summaryOf(habitat({ initial: 1 }));
  expect(living.warnings).toEqual([]);
  // u′²/2 + u²/2 − u³/3 is the same at the edge as far inside, where u = 1.
  expectWithin(living.fluxes.left, Math.sqrt(1 / 3), 1e-3);
});

test("a thin wire gets a warning until the mesh follows log r", async () => {
  const wire = (mesh) => ({
    domain: { kind: "interval", x: [1e-4, 1], axisymmetric: true },
    mesh: { kind: "grid", cells: [50], ...mesh },
    problem: { diffusivity: 1, wind: [0] },
    boundary: [valueOn("left", 1), valueOn("right", 0)],
    fluxes: ["right"],
  });
  expect((await summaryOf(wire({}))).warnings).toEqual([expect.stringContaining("thin wire")]);
  const graded = await summaryOf(wire({ grading: [{ on: "left", ratio: 1.2 }] }));
  expect(graded.warnings).toEqual([]);
  expectWithin(graded.fluxes.right, (2 * Math.PI) / Math.log(1e4), 0.003);
});

test.each([["Tür".normalize("NFD")], [7]])(
  "fluxes name the side %j as a rule does",
  async (name) => {
    const { fluxes } = await summaryOf({
      domain: { kind: "shapes", shapes: [box(String(name), [0, 2], [0, 1])] },
      mesh: { kind: "unstructured", size: 0.5 },
      problem: { ...STILL, source: 1 },
      boundary: [valueOn(name, 0)],
      fluxes: [name],
    });
    expectWithin(fluxes[String(name).normalize()], 2, 1e-12);
  },
);
