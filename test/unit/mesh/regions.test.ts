import { describe, expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { gridUnionMesh } from "../../../src/mesh/grid-union.ts";
import { domainOutline } from "../../../src/mesh/outline/outline.ts";
import { topmostRegions } from "../../../src/mesh/regions.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { halveMesh } from "../../../src/mesh/uniform-refinement.ts";
import { meshOf, randomDrawing, region, regionAreas, regionFaults } from "./region-checks.ts";
import { box, circle, cornersOf, cut, drawn, polygon } from "./unstructured-checks.ts";

const PLATE = box(0, 0, 1, 1);
const DISK = Math.PI * 0.2 ** 2;

/** Each drawing's regions, with their areas inside the domain. */
// prettier-ignore
const DRAWINGS = [
  ["a disk", [region("a", circle(0.5, 0.5, 0.2))], { a: DISK }],
  ["nested regions", [region("a", box(0.1, 0.1, 0.9, 0.9)), region("b", circle(0.5, 0.5, 0.2))], { a: 0.64, b: DISK }],
  ["overlapping regions", [region("a", box(0.1, 0.1, 0.6, 0.6)), region("b", box(0.4, 0.4, 0.9, 0.8))], { a: 0.25, b: 0.2 }],
  ["regions that share a side", [region("a", box(0.1, 0.1, 0.5, 0.6)), region("b", box(0.5, 0.3, 0.9, 0.9))], { a: 0.2, b: 0.24 }],
  ["a layer along three walls", [region("a", box(0, 0, 1, 0.3))], { a: 0.3 }],
  ["a region as large as the domain", [region("a", PLATE)], { a: 1 }],
  ["a region around the domain", [region("a", circle(0.5, 0.5, 5))], { a: 1 }],
  ["a disk across a wall", [region("a", circle(1, 0.5, 0.2))], { a: DISK / 2 }],
  ["a ring around a hole", [region("a", circle(0.5, 0.5, 0.4)), cut(circle(0.5, 0.5, 0.2))], { a: 3 * DISK }],
  ["a band across a hole", [cut(circle(0.5, 0.5, 0.2)), region("a", box(0.5, -1, 2, 2))], { a: 0.5 - DISK / 2 }],
  ["a disk that touches a wall", [region("a", circle(0.5, 0.2, 0.2))], { a: DISK }],
  ["disks that touch", [region("a", circle(0.3, 0.5, 0.2)), region("b", circle(0.7, 0.5, 0.2))], { a: DISK, b: DISK }],
  ["thin coats", [0.2, 0.202, 0.204].map((radius, i) => region("abc"[i], circle(0.5, 0.5, radius))), { a: DISK, c: Math.PI * 0.204 ** 2 }],
  ["a needle", [region("a", polygon([0.1, 0.5], [0.9, 0.49], [0.9, 0.51]))], { a: 0.008 }],
  ["a region outside", [region("a", box(1, 0, 2, 1)), region("b", circle(3, 3, 1))], { a: 0, b: 0 }],
];

describe.each(["triangle", "quad"])("regions in a mesh of %ss", (shape) => {
  test.each(DRAWINGS)("%s", async (_, shapes, areas) => {
    const domain = drawn(PLATE, ...shapes);
    const mesh = await meshOf(domain, 0.1, shape);
    expect(regionFaults(mesh, domain, 0.1)).toEqual([]);
    const found = regionAreas(mesh, domain);
    for (const [name, area] of Object.entries(areas)) expect(found[name]).toBeCloseTo(area, 11);
  });

  test("random drawings keep their regions' areas, and no cell folds", async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const domain = randomDrawing(seed);
      expect(regionFaults(await meshOf(domain, 0.15, shape), domain, 0.15), `${seed}`).toEqual([]);
    }
  });

  test("halving keeps the regions, and follows their circles", async () => {
    const domain = drawn(
      PLATE,
      region("a", circle(0.9, 0.5, 0.3)),
      region("b", box(0, 0, 0.7, 0.4)),
    );
    const { fine } = await drive(halveMesh(await meshOf(domain, 0.2, shape), domainSides(domain)));
    expect(regionFaults(fine, domain, 0.1)).toEqual([]);
  });

  test("quadratic cells bend along a round region", async () => {
    const domain = drawn(PLATE, region("a", circle(0.5, 0.5, 0.2)));
    const mesh = await meshOf(domain, 0.1, shape);
    const [x, y] = createSpace(mesh, 2, domainSides(domain)).coordinates;
    const onCircle = x.filter((_, i) => Math.abs(Math.hypot(x[i] - 0.5, y[i] - 0.5) - 0.2) < 1e-14);
    // Each edge is listed for two cells, and has two nodes of its own.
    expect(onCircle.length).toBe(mesh.lines.count);
  });
});

test("a region adds nothing to the domain's outline", () => {
  const withRegion = drawn(PLATE, region("a", box(0.5, 0, 2, 0.5)));
  expect(domainOutline(withRegion)).toEqual(domainOutline(drawn(PLATE)));
});

test("away from sharp corners, cells are as well shaped as without regions", async () => {
  const domain = drawn(
    PLATE,
    region("a", circle(0.3, 0.3, 0.01)),
    region("b", box(0.5, 0, 0.51, 1)),
  );
  const angles = cornersOf(await meshOf(domain, 0.2)).map(({ degrees }) => degrees);
  expect(Math.min(...angles)).toBeGreaterThan(28);
});

test("the mesh is graded toward a region's side, also where it lies on a wall", async () => {
  const domain = drawn(PLATE, region("a", box(0.4, 0, 0.6, 0.5)));
  const grading = [{ sides: [4, 6], size: 0.01, growth: 0.3 }];
  const { lines } = await meshOf(domain, 0.2, "triangle", grading);
  const edgesOn = (side) => lines.side.filter((tag) => tag === side).length;
  expect([edgesOn(4), edgesOn(6)]).toEqual([20, 2 * 20]);
});

describe("regions on a grid", () => {
  const shapes = [
    cut(box(0.8, 0.8, 1, 1)),
    region("a", box(-1, 0.2, 0.6, 0.6)),
    region("b", box(0.4, 0.4, 1, 1)),
  ];
  const domain = drawn(PLATE, ...shapes);

  test.each(["quad", "triangle-sw-ne"])("follow its lines, with the later on top: %s", (shape) => {
    const mesh = gridUnionMesh(domain, [5, 5], shape);
    expect(regionFaults(mesh, domain, 0.2)).toEqual([]);
    const perSquare = shape === "quad" ? 1 : 2;
    const squares = topmostRegions(mesh).filter((_, cell) => cell % perSquare === 0);
    expect(squares.join("")).toBe(["00000", "11100", "11222", "00222", "0022"].join(""));
  });

  test("say why they do not fit", () => {
    expect(() => gridUnionMesh(drawn(PLATE, shapes[1]), [4, 4], "quad")).toThrow(
      /misses the grid's lines.*use \[5, 5\] cells/,
    );
    const round = drawn(PLATE, region("pin", circle(0.5, 0.5, 0.2)));
    expect(() => gridUnionMesh(round, [4, 4], "quad")).toThrow("“pin” is round");
  });
});
