import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/core/input-error.ts";
import type { Domain, Point } from "../../../src/mesh/domain.ts";
import { domainOutline } from "../../../src/mesh/outline/outline.ts";
import { directionOfTurns, turnsOfDirection } from "../../../src/mesh/outline/portable-math.ts";
import { box, circle, cut, drawn, outlineArea, polygon } from "./unstructured-checks.ts";

const square = box(0, 0, 1, 1);

function piecesOf(domain: Domain, side: number): number[][] {
  const rounded = (fraction: number) => Number(fraction.toFixed(12));
  return domainOutline(domain)
    .filter((piece) => piece.side === side)
    .map(({ from, to }) => [rounded(from), rounded(to)]);
}

function refusalOf(domain: Domain): InputError {
  try {
    domainOutline(domain);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The domain was accepted.");
}

describe("pieces", () => {
  test("a rectangle has its four whole sides", () => {
    expect(domainOutline({ kind: "rectangle", x: [0, 2], y: [0, 1] })).toEqual(
      [false, true, true, false].map((domainOnLeft, side) => ({
        side,
        from: 0,
        to: 1,
        domainOnLeft,
      })),
    );
  });

  test("a side of no length has no piece and keeps its number", () => {
    const domain = drawn(polygon([0, 0], [1, 0], [1, 1e-16], [0, 1], [0, 0]));
    expect(domainOutline(domain).map(({ side }) => side)).toEqual([0, 2, 3]);
  });

  test("where sides coincide the later one is visible", () => {
    const domain = drawn(square, box(0.5, 0, 2, 0.5));
    expect(piecesOf(domain, 0)).toEqual([[0, 0.5]]);
    expect(piecesOf(domain, 4)).toEqual([[0, 1]]);
    expect(piecesOf(drawn(circle(0, 0, 1), circle(0, 0, 1)), 0)).toEqual([]);
  });

  test("a hole across the outline keeps an arc, in two pieces if it passes fraction 0", () => {
    const domain = drawn(square, cut(circle(0, 0.5, 0.25)));
    expect(piecesOf(domain, 3)).toEqual([
      [0, 0.25],
      [0.75, 1],
    ]);
    expect(piecesOf(domain, 4)).toEqual([
      [0, 0.25],
      [0.75, 1],
    ]);
  });
});

describe("area", () => {
  const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2;
  test.each<[string, Domain, number]>([
    ["two discs", drawn(circle(0, 0, 1), circle(1, 0, 1)), 2 * Math.PI - lens],
    ["a crescent", drawn(circle(0, 0, 1), cut(circle(0, 1, 1))), Math.PI - lens],
    ["a stadium", drawn(square, circle(0, 0.5, 0.5), circle(1, 0.5, 0.5)), 1 + Math.PI / 4],
    ["a refilled hole", drawn(square, cut(circle(0.5, 0.5, 0.2)), circle(0.5, 0.5, 0.2)), 1],
    ["an island", drawn(box(-3, -3, 3, 3), cut(circle(0, 0, 2)), square), 37 - 4 * Math.PI],
    ["a cut before anything is added", drawn(cut(square), square), 1],
  ])("of %s", (_, domain, area) => {
    expect(outlineArea(domain)).toBeCloseTo(area, 12);
  });

  test("of boxes on a grid is the number of covered squares", () => {
    const corner = fc.nat(5);
    const length = fc.integer({ min: 1, max: 4 });
    const boxes = fc.array(fc.tuple(corner, corner, length, length, fc.boolean()), {
      maxLength: 8,
    });
    const property = fc.property(boxes, (list) => {
      const covered = new Set(["apart"]);
      const shapes = list.map(([left, bottom, width, height, subtract]) => {
        for (let x = left; x < left + width; x++) {
          for (let y = bottom; y < bottom + height; y++) {
            if (subtract) covered.delete(`${x} ${y}`);
            else covered.add(`${x} ${y}`);
          }
        }
        // Tenths make sums that differ in the last bit.
        const [x, y] = [0.1 * left, 0.1 * bottom];
        return { ...box(x, y, x + 0.1 * width, y + 0.1 * height), subtract };
      });
      const area = outlineArea(drawn(box(-0.1, -0.1, 0, 0), ...shapes));
      expect(100 * area).toBeCloseTo(covered.size, 10);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("refusals", () => {
  test.each<[string, Domain, string, RegExp, Point]>([
    [
      "a bow tie",
      drawn(polygon([0, 0], [1, 1], [1, 0], [0, 1])),
      "[0].points",
      /crosses/,
      [0.5, 0.5],
    ],
    [
      "a bow tie through a vertex",
      drawn(square, polygon([0, 0], [1, 1], [2, 2], [2, 0], [1, 1], [0, 2])),
      "[1].points",
      /crosses/,
      [1, 1],
    ],
    ["a spike", drawn(polygon([0, 0], [2, 0], [1, 0], [0, 1])), "[0].points", /touches/, [1, 0]],
    ["a line", drawn(polygon([0, 0], [1, 1], [2, 2])), "[0].points", /no area/, [0, 0]],
    ["a point", drawn(polygon([1, 1], [1, 1], [1, 1])), "[0].points", /no area/, [1, 1]],
    ["a speck", drawn(square, cut(circle(0.5, 0.5, 1e-12))), "[1].radius", /small/, [0.5, 0.5]],
    ["a cut of everything", drawn(square, cut(square)), "[1]", /Nothing is left/, [0, 0]],
  ])("%s is marked", (_, domain, key, reason, point) => {
    const error = refusalOf(domain);
    expect(error.key).toBe(`domain.shapes${key}`);
    expect(error.reason).toMatch(reason);
    expect(error.place.point).toEqual(point);
  });

  test("no added shape, absurd lengths and countless crossings", () => {
    expect(refusalOf(drawn()).reason).toMatch(/No shape is added/);
    expect(refusalOf(drawn(box(0, 0, 1e200, 1e200))).reason).toMatch(/units/);
    const teeth = Array.from({ length: 400 }, (_, i): Point => [i / 400, i % 2 === 0 ? -1 : 2]);
    const comb: Point[] = [...teeth, [2, 2], [2, -2], [0, -2]];
    const crossed = drawn(polygon(...comb), polygon(...comb.map(([x, y]): Point => [y, x])));
    expect(refusalOf(crossed).reason).toMatch(/cross each other/);
  });
});

test("the portable trigonometry agrees with the engine's", () => {
  for (let turns = 0; turns < 1; turns += 1 / 997) {
    const [cos, sin] = directionOfTurns(turns);
    expect(cos).toBeCloseTo(Math.cos(2 * Math.PI * turns), 14);
    expect(sin).toBeCloseTo(Math.sin(2 * Math.PI * turns), 14);
    expect(turnsOfDirection(3 * cos, 3 * sin)).toBeCloseTo(turns, 15);
  }
});
