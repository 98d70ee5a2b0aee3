import { expect, test } from "vitest";
import {
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

/** A region across the unit square, with a unit source, whose outline is held at 0. */
function heldRegion(x, y, domain) {
  const points = [[x[0], y[0]], [x[1], y[0]], [x[1], y[1]], [x[0], y[1]]]; // prettier-ignore
  const square = [[0, 0], [1, 0], [1, 1], [0, 1]]; // prettier-ignore
  const shapes = [
    { name: "plate", kind: "polygon", points: square },
    { name: "core", kind: "polygon", points, region: true },
  ];
  return {
    domain: { kind: "shapes", shapes, ...domain },
    mesh: { kind: "unstructured", size: 0.15 },
    problem: { diffusivity: 1, wind: [0, 0], regions: { core: { source: 1 } } },
    boundary: [valueOn("core", 0)],
    method: { kind: "galerkin", degree: 2 },
    probes: [[0, 0.5]],
  };
}

test("a value on a region's outline leaves the periodic sides alone", async () => {
  const { fields } = await summaryOf(heldRegion([0, 1], [0.25, 0.75], { periodic: ["x"] }));
  // A slab of thickness d peaks at d²/8.
  expectWithin(fields.u.probes[0], 0.5 ** 2 / 8, 1e-12);
});

test("a value on a region's outline leaves the axis alone", async () => {
  const rod = heldRegion([0, 0.5], [0, 1], { axisymmetric: true, periodic: ["y"] });
  // A rod of radius R peaks at R²/4.
  expectWithin((await summaryOf(rod)).fields.u.probes[0], 0.5 ** 2 / 4, 1e-12);
});

function ringDabbedAt(x) {
  return {
    domain: { kind: "interval", x: [0, 1], periodic: true },
    mesh: { kind: "grid", cells: [100] },
    problem: { diffusivity: 0.01, wind: [0], dabs: [{ time: 0, at: [x], radius: 0.1, amount: 1 }] },
    boundary: [],
    time: { end: 0.01, step: 0.01 },
  };
}

test("a dab at a periodic end is as any other", async () => {
  const [atEnd, inMiddle] = await Promise.all([0.99, 0.5].map((x) => summaryOf(ringDabbedAt(x))));
  expectWithin(atEnd.fields.u.max, inMiddle.fields.u.max, 1e-10);
});

test("a dab in the plane needs its y", async () => {
  const dabs = [{ time: 0, at: [0.5], radius: 0.1, amount: 1 }];
  const { reason } = await refusalOf(scenarioWith({ problem: { dabs }, time: { end: 0.1 } }));
  expect(reason).toContain("dab 1 has no y");
});
