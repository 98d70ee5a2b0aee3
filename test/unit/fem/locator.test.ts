import { describe, expect, test } from "vitest";
import { Locator } from "../../../src/fem/locator.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { transfer } from "../../../src/fem/transfer.ts";
import { BucketGrid } from "../../../src/mesh/bucket-grid.ts";
import { unitBox } from "../../support/meshes.ts";

const SLOPE = [2, -3, 5];
const linear = (point) => point.reduce((sum, value, axis) => sum + SLOPE[axis] * value, 1);
const atNodes = ({ coordinates }) =>
  coordinates[0].map((_, node) => linear(coordinates.map((along) => along[node])));

describe.each([1, 2, 3])("in %i dimensions", (dimension) => {
  const space = createSpace(unitBox(dimension, 5), 1, []);
  const locator = new Locator(space);
  const pointAt = (...point) => point.slice(0, dimension);

  test.each([
    [0.31, 0.77, 0.13],
    [0.4, 0.2, 0.6],
    [0, 0, 0],
    [1, 1, 1],
  ])("a linear function and its gradient are exact at %f, %f, %f", (...at) => {
    const point = pointAt(...at);
    for (const location of [locator.locate(point), locator.locateFrom(3, point)]) {
      expect(Math.min(...locator.shapesAt(location))).toBeGreaterThan(-1e-12);
      expect(locator.valueAt(atNodes(space), location)).toBeCloseTo(linear(point), 12);
      const gradient = locator.gradientAt(atNodes(space), location);
      point.forEach((_, axis) => expect(gradient[axis]).toBeCloseTo(SLOPE[axis], 12));
    }
  });

  test("a point outside is found only within the slack", () => {
    expect(locator.locate(pointAt(1.01, 0.5, 0.5), 0.1)).toBeDefined();
    for (const x of [1.01, -7, 1e300, Infinity, NaN]) {
      expect(locator.locate(pointAt(x, 0.5, 0.5))).toBeUndefined();
      expect(locator.locateFrom(0, pointAt(x, 0.5, 0.5))).toBeUndefined();
    }
  });

  test("a transfer to another mesh keeps a linear function", () => {
    const other = createSpace(unitBox(dimension, 3), 1, []);
    const carried = transfer(locator, other)(atNodes(space));
    atNodes(other).forEach((value, node) => expect(carried[node]).toBeCloseTo(value, 12));
  });
});

test("a grid of buckets finds items far beyond its own size, and passes over others", () => {
  const grid = new BucketGrid({ origin: [0, 0], widths: [1, 1], counts: [8, 8] });
  grid.addTo(grid.bucketAt([-100.5, 41.5]), 0);
  grid.addWithin([0.5, 4.5], [1e9, 4.6], 1);
  const met = [];
  grid.someWithin([-101.2, 41], [-100.2, 42], (item) => void met.push(item));
  grid.someIn(grid.bucketAt([12345.6, 4.5]), (item) => void met.push(item));
  expect(met).toEqual([0, 1]);
});
