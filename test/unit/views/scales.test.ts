import { expect, test } from "vitest";
import { sharedRanges } from "../../../app/views/plot-ranges.ts";
import { seriesOfMethods } from "../../../app/views/series.ts";
import { ALL_METHODS } from "../../../src/catalog/catalog.ts";
import { exampleScenario } from "../../../src/examples/table.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";

function fieldOf(list, lower = 0, upper = 1) {
  const values = Float64Array.from(list);
  const picture = {
    scenario: exampleScenario("layer-1d"),
    frame: { fields: { u: values } },
    snapshots: [],
    summary: { bounds: { lower, upper } },
    meshContext: { space: { degree: 1 } },
  };
  return { picture, values };
}

const calm = fieldOf([0, 0.3, 1]);
const ringing = fieldOf([0, -0.67, 1]);

test("a state and its ghost have one scale, whichever of them is the ghost", () => {
  const ranges = sharedRanges([calm, ringing], DEFAULT_VIEW);
  expect(ranges.heights).toEqual({ min: -0.67, max: 1 });
  expect(ranges.scale).toMatchObject({ min: 0, max: 1, tintsBelow: true, tintsAbove: true });
  expect(sharedRanges([ringing, calm], DEFAULT_VIEW)).toEqual(ranges);
});

test("an unstable run is seen whole beside its calm ghost, but cut off beside a calm method", () => {
  const fields = [fieldOf([-1.9, 1.7]), calm];
  expect(sharedRanges(fields, { ...DEFAULT_VIEW, earlier: calm }).heights.min).toBe(-1.9);
  expect(sharedRanges(fields, DEFAULT_VIEW).heights.min).toBe(-1);
});

test("a ghost with a hotter wall is not tinted as if it overshot", () => {
  const { scale } = sharedRanges([calm, fieldOf([0, 1, 3], 0, 3)], DEFAULT_VIEW);
  expect(scale).toMatchObject({ min: 0, max: 3, tintsAbove: true });
});

test("a given range holds for any field, and keeps the tints of the bounds within it", () => {
  const wide = { ...DEFAULT_VIEW, range: [-1, 1.5] };
  const ranges = sharedRanges([calm], wide);
  expect(ranges.heights).toEqual({ min: -1, max: 1.5 });
  expect(ranges.scale).toMatchObject({ min: 0, max: 1, tintsBelow: true, tintsAbove: true });
  expect(sharedRanges([fieldOf([-63, 1])], wide)).toEqual(ranges);

  const { scale } = sharedRanges([calm], { ...DEFAULT_VIEW, range: [0.2, 0.4] });
  expect(scale).toMatchObject({
    min: 0.2,
    max: 0.4,
    tintsBelow: false,
    clipsBelow: true,
    clipsAbove: true,
  });
});

test("a method has the same color alone and in company, and no two in a figure share one", () => {
  const methods = ["crosswind", "supg", "afc", "galerkin"].map((kind) => ({ kind }));
  expect(seriesOfMethods(methods)).toEqual(methods.flatMap((method) => seriesOfMethods([method])));
  for (const first of ALL_METHODS)
    for (const second of ALL_METHODS)
      expect(new Set(seriesOfMethods([first, first, second, methods[1]])).size).toBe(4);
});
