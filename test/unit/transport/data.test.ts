import { describe, expect, test } from "vitest";
import { solve, StageCache } from "../../../src/index.ts";
import { box, cutCircle, grid, line, unstructured } from "../../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

describe("awkward data", () => {
  test("a source with no value is refused with a point, and the next solve is clean", async () => {
    const cache = new StageCache();
    const withSource = (source) => scenarioWith({ problem: { source } });
    const error = await solve(withSource("sqrt(x-0.5)"), { cache }).catch((thrown) => thrown);
    expect(error.place.point[0]).toBeLessThan(0.5);
    const { fields } = await solve(withSource("sqrt(x)"), { cache });
    expect(fields).toEqual((await solve(withSource("sqrt(x)"))).fields);
  });

  test("with no wind, SUPG is Galerkin", async () => {
    const fieldsBy = async (kind) =>
      (await summaryOf({ problem: { source: 1 }, method: { kind } })).fields;
    expect(await fieldsBy("supg")).toEqual(await fieldsBy("galerkin"));
  });

  test.each(["galerkin", "supg"])("a diffusivity of 1e-12 leaves %s finite", async (kind) => {
    const problem = { diffusivity: 1e-12, wind: [1, 0.5], source: 1 };
    const { fields } = await solve(scenarioWith({ problem, method: { kind } }));
    expect(fields.u.every(Number.isFinite)).toBe(true);
  });

  test("an insulated square with a net source has no solution", async () => {
    const error = await refusalOf(scenarioWith({ problem: { source: 1 }, boundary: [] }));
    expect(error.message).toMatch(/No solution.*must balance.*add up to 1;/);
  });

  test.each([
    ["a grid", grid(32)],
    ["triangles", unstructured(0.03)],
  ])("with a balanced source on %s, its mean is set to zero", async (_name, meshed) => {
    const problem = { source: "cos(pi x)", exact: "cos(pi x)/pi^2" };
    const { error, warnings } = await summaryOf({ ...meshed, problem, boundary: [] });
    expect(error.max).toBeLessThan(1e-4);
    expect(warnings.join()).toMatch(/mean was set to zero/);
  });
});

describe("awkward geometry", () => {
  const polygon = (...coordinates) => ({
    name: "outline",
    kind: "polygon",
    points: coordinates.flatMap((x, i) => (i % 2 === 0 ? [[x, coordinates[i + 1]]] : [])),
  });
  const square = box("square", [0, 1], [0, 1]);
  const drawn = (shapes, size, shape) => unstructured(size, shape, { kind: "shapes", shapes });

  test("a crossing is marked", async () => {
    const error = await refusalOf(scenarioWith(drawn([polygon(0, 0, 1, 1, 1, 0, 0, 1)], 0.1)));
    expectAllWithin(error.place.point, [0.5, 0.5], 1e-12);
  });

  test.each([
    ["a clockwise outline", [polygon(0, 0, 0, 1, 1, 1, 1, 0)]],
    ["a repeated last point", [polygon(0, 0, 1, 0, 1, 1, 0, 0)]],
    ["vertices 1e-16 apart", [polygon(0, 0, 1e-16, 0, 1, 0, 1, 1)]],
    ["a 5° wedge", [polygon(0, 0, 1, 0, 1, Math.tan(Math.PI / 36))]],
    ["a hole that touches the outline", [square, cutCircle("hole", [0.5, 0.25], 0.25)]],
    ["a cut through the domain", [square, { ...box("cut", [0.4, 0.6], [-1, 2]), subtract: true }]],
    ["coordinates near 1e6", [box("far", [1e6, 1e6 + 1], [1e6, 1e6 + 1])], 1, 1e6],
    ["coordinates near 1e-6", [box("tiny", [0, 1e-6], [0, 1e-6])], 1e-6],
  ])("%s passes the patch test", async (_name, shapes, unit = 1, origin = 0) => {
    const exact = `((x - ${origin}) + 2 (y - ${origin})) / ${unit}`;
    for (const shape of ["triangle", "quad"]) {
      for (const degree of [1, 2]) {
        const { error } = await summaryOf({
          ...drawn(shapes, 0.1 * unit, shape),
          problem: { exact },
          boundary: [valueOn("all", exact)],
          method: { kind: "supg", degree },
        });
        expect(error.max, `${shape}, degree ${degree}`).toBeLessThan(1e-8);
      }
    }
  });

  test.each(["triangle", "quad"])("probes on a round side are found among %ss", async (shape) => {
    const disc = { name: "disc", kind: "circle", center: [0, 0], radius: 1 };
    const probes = Array.from({ length: 50 }, (_, i) => [Math.cos(i), Math.sin(i)]);
    for (const size of [1, 0.2, 0.05]) {
      const boundary = [valueOn("all", "x")];
      const { fields } = await summaryOf({ ...drawn([disc], size, shape), boundary, probes });
      const expected = probes.map(([x]) => x);
      expectAllWithin(fields.u.probes, expected, 1e-10);
    }
  });
});

describe("boundary rules", () => {
  const valuesAt = async (probes, boundary, meshed = grid(4)) =>
    (await summaryOf({ ...meshed, boundary, probes })).fields.u.probes;
  const upLeftSide = [0, 0.25, 0.5, 0.75, 1].map((y) => [0, y]);

  test("the earliest value rule takes a corner", async () => {
    const rules = [valueOn("left", 1), valueOn("top", 2)];
    expect(await valuesAt([[0, 1]], rules)).toEqual([1]);
    expect(await valuesAt([[0, 1]], rules.toReversed())).toEqual([2]);
  });

  test("an earlier flux rule keeps its edges, but a value still fixes their ends", async () => {
    const rules = [{ on: "left", kind: "flux", value: 1 }, valueOn("all", 0)];
    const values = await valuesAt(upLeftSide, rules);
    expectAllWithin([values[0], values[4]], [0, 0], 1e-15);
    expect(values[2]).toBeGreaterThan(0.3);
  });

  test("`where` is asked at the middle of each edge", async () => {
    const rules = [valueOn("left", 1, "y > 0.6"), valueOn("all", 0)];
    expectAllWithin(await valuesAt(upLeftSide, rules), [0, 0, 1, 1, 1], 1e-15);
  });

  test("a `part` gets vertices at its ends, so its flux is met in full", async () => {
    const { series } = await summaryOf({
      ...unstructured(0.3),
      boundary: [{ on: "top", part: [0.13, 0.5], kind: "flux", value: 2 }],
      time: { end: 1, step: 0.5 },
    });
    expectWithin(series.integral.at(-1), 2 * 0.37, 1e-12);
  });

  test("a rule that covers no edge draws a warning", async () => {
    const boundary = [valueOn("left", 1, "y > 7"), valueOn("all", 0)];
    expect((await summaryOf({ boundary })).warnings.join()).toMatch(/No edge.*boundary\[0\]/);
  });
});

describe("bounds", () => {
  test.each([
    ["the given values", {}, [2, 5]],
    ["zero too, with absorption", { absorption: 1 }, [0, 5]],
    ["the level f/s", { absorption: 2, source: 20 }, [2, 10]],
    ["no upper bound under a source", { source: 1 }, [2, null]],
    ["none under a source of both signs", { source: "x - 0.5" }, [null, null]],
    ["none under growth", { absorption: -1 }, [null, null]],
  ])("hold %s", async (_name, problem, expected) => {
    const boundary = [valueOn("left", 2), valueOn("right", 5)];
    const { bounds } = await summaryOf({ problem, boundary });
    expect([bounds.lower, bounds.upper]).toEqual(expected);
  });

  test("hold the level of a Robin condition", async () => {
    const boundary = [valueOn("left", 2), { on: "right", kind: "robin", alpha: 2, value: 14 }];
    expect((await summaryOf({ boundary })).bounds.upper).toBe(7);
  });

  test("undershoot is a share of their range", async () => {
    const { bounds, peclet } = await summaryOf({
      ...line(2),
      problem: { diffusivity: 0.05, wind: [1] },
      boundary: [valueOn("left", 10), valueOn("right", 14)],
      method: { kind: "galerkin" },
    });
    // The one free node lies (1 − Pe)/2 of the way from the left value to the right.
    expectAllWithin([peclet.cell, peclet.global], [5, 20], 1e-12);
    expectAllWithin([bounds.undershoot, bounds.overshoot], [2, 0], 1e-12);
  });
});
