import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/core/input-error.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { boxSize, domainBox, type Domain, type Point } from "../../../src/mesh/domain.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import { domainSides, pointOnSide } from "../../../src/mesh/sides.ts";
import type { SizeFunction, UnstructuredOptions } from "../../../src/mesh/unstructured/options.ts";
import { unstructuredMesh } from "../../../src/mesh/unstructured/unstructured-mesh.ts";
import {
  box,
  circle,
  cornersOf,
  curvedArea,
  cut,
  drawn,
  meshFaults,
  polygon,
} from "./unstructured-checks.ts";

const square = box(0, 0, 1, 1);
const unitSquare: Domain = { kind: "rectangle", x: [0, 1], y: [0, 1] };
const room = drawn(
  polygon([0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]),
  cut(circle(0.5, 0.5, 0.25)),
);
const defaults = { shape: "triangle", grading: [], marks: [], maxVertices: 200_000 } as const;

function meshOf(
  domain: Domain,
  size: number | SizeFunction,
  more: Partial<UnstructuredOptions> = {},
): Mesh {
  const sizeAt = typeof size === "number" ? () => size : size;
  return runToEnd(unstructuredMesh(domain, { ...defaults, size: sizeAt, ...more }));
}

function refusalOf(...input: Parameters<typeof meshOf>): InputError {
  try {
    meshOf(...input);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The domain was meshed.");
}

function expectEdgesNear(mesh: Mesh, size: SizeFunction, leastMean = 0.9): void {
  const ratios = cornersOf(mesh).map(({ length, middle }) => length / size(...middle));
  const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
  expect(mean).toBeGreaterThan(leastMean);
  expect(mean).toBeLessThan(1.1);
  // A coarse edge that straddles the floor of a valley leaves long quadrilaterals there.
  const longest = mesh.cellShape === "quad" ? 2.2 : 1.9;
  expect(ratios.reduce((a, b) => Math.max(a, b))).toBeLessThan(longest);
}

function hasVertexAt(mesh: Mesh, [x, y]: Point): boolean {
  return mesh.coordinates[0].some(
    (vertexX, vertex) => Math.hypot(vertexX - x, mesh.coordinates[1][vertex] - y) < 1e-14,
  );
}

const slope = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
const freehand = Array.from({ length: 500 }, (_, i): Point => {
  const angle = (2 * Math.PI * i) / 500;
  const radius = 1 + 0.25 * Math.sin(5 * angle) + 0.01 * Math.sin(i * i);
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
});

describe.each(["triangle", "quad"] as const)("%s meshes", (shape) => {
  // Where the size changes quickly, more triangles stay unpaired, and they split into small cells.
  const leastGradedMean = shape === "quad" ? 0.75 : 0.9;

  test.each<[string, Domain, number?]>([
    ["a room with a hole", room, 3 - Math.PI / 16],
    ["a clockwise outline", drawn(polygon([0, 0], [0, 1], [1, 1], [1, 0])), 1],
    ["a repeated last point", drawn(polygon(...square.points, [0, 0])), 1],
    ["vertices 1e-16 apart", drawn(polygon([0, 0], [1e-16, 0], [1, 0], [0, 1])), 0.5],
    ["vertices 1e-7 apart", drawn(polygon([0, 0], [1e-7, 0], [1, 0], [0, 1])), 0.5],
    ["collinear vertices", drawn(polygon([0, 0], [1, 0], [0.7, 0.3], [0.1, 0.9], [0, 1])), 0.5],
    ["a 5° wedge", drawn(polygon([0, 0], [1, 0], [1, slope(5)])), slope(5) / 2],
    ["a 1° wedge", drawn(polygon([0, 0], [1, 0], [1, slope(1)])), slope(1) / 2],
    ["a shared side", drawn(square, box(1, 0, 2, 1)), 2],
    ["a partly shared side", drawn(square, box(1, 0.3, 2, 1.3)), 2],
    ["a shared corner", drawn(square, box(1, 1, 2, 2)), 2],
    ["a cut that splits the domain", drawn(square, cut(box(0.4, -1, 0.6, 2))), 0.8],
    ["a hole across the outline", drawn(square, cut(circle(0, 0.5, 0.25))), 1 - Math.PI / 32],
    [
      "a hole touching at a point",
      drawn(square, cut(polygon([0.5, 0], [0.7, 0.5], [0.3, 0.5]))),
      0.9,
    ],
    ["a tangent hole", drawn(square, cut(circle(0.5, 0.25, 0.25))), 1 - Math.PI / 16],
    ["tangent circles", drawn(circle(0, 0, 1), cut(circle(0.3, 0.4, 0.5))), 0.75 * Math.PI],
    ["a thin channel", drawn(square, box(1, 0.5, 2, 0.501), box(2, 0, 3, 1)), 2.001],
    ["a thin slit", drawn(square, cut(box(0.5, 0.2, 0.500001, 2))), 1 - 8e-7],
    ["a thin ring", drawn(circle(0, 0, 1), cut(circle(0.001, 0, 0.995))), Math.PI * 0.009975],
    [
      "coordinates near 1e6",
      drawn(box(1e6, 1e6, 1e6 + 1, 1e6 + 1), cut(circle(1e6, 1e6, 0.5))),
      1 - Math.PI / 16,
    ],
    [
      "lengths near 1e-6",
      drawn(box(0, 0, 1e-6, 1e-6), cut(circle(0, 0, 5e-7))),
      1e-12 * (1 - Math.PI / 16),
    ],
    ["a freehand outline", drawn(polygon(...freehand))],
  ])("%s", (_, domain, area) => {
    const bounds = domainBox(domain);
    const extent = boxSize(bounds);
    for (const size of [extent / 12, 100 * extent]) {
      const mesh = meshOf(domain, size, { shape });
      expect(mesh.cellShape).toBe(shape);
      expect(meshFaults(mesh, domain, 1e-14 * (extent + bounds.x[1]))).toEqual([]);
      if (area) expect(curvedArea(mesh, domain) / area).toBeCloseTo(1, 8);
    }
  });

  test.each([4, 10, 99_991])("random unions and cuts on a grid of 1/%i", (steps) => {
    const between = (min: number, max: number) =>
      fc
        .noBias(fc.integer({ min: Math.ceil(min * steps), max: Math.floor(max * steps) }))
        .map((i) => i / steps);
    const point = fc.tuple(between(0, 1), between(0, 1));
    const length = between(0.1, 0.6);
    const anyShape = fc.oneof(
      fc.tuple(point, length).map(([[x, y], radius]) => circle(x, y, radius)),
      fc
        .tuple(point, length, length)
        .map(([[x, y], width, height]) => box(x, y, x + width, y + height)),
      fc.tuple(point, point, point).map((points) => polygon(...points)),
    );
    const laterShapes = fc.array(fc.oneof(anyShape, anyShape.map(cut)), { maxLength: 5 });
    const property = fc.property(anyShape, laterShapes, length, (first, later, size) => {
      const domain = drawn(first, ...later);
      try {
        expect(meshFaults(meshOf(domain, size / 2, { shape }), domain)).toEqual([]);
      } catch (error) {
        fc.pre(!(error instanceof InputError && /no area|Nothing is left/.test(error.reason)));
        throw error;
      }
    });
    fc.assert(property, { seed: steps, numRuns: 120 });
  });

  test("edges follow a constant size, and a formula with narrow valleys", () => {
    expectEdgesNear(meshOf(room, 0.04, { shape }), () => 0.04);
    const valleys = (_: number, y: number) => 0.01 + 0.3 * Math.abs(Math.abs(y) - 1);
    expectEdgesNear(meshOf(drawn(box(-1, -2, 1, 2)), valleys, { shape }), valleys, leastGradedMean);
  });

  test("grading follows the distance to the visible part of a side", () => {
    // Of the square's bottom, only x ≤ 0.5 is left.
    const domain = drawn(square, box(0.5, -1, 1, 0.5));
    const mesh = meshOf(domain, 0.05, {
      shape,
      grading: [{ sides: [0], size: 0.005, growth: 0.15 }],
    });
    expectEdgesNear(mesh, (x, y) =>
      Math.min(0.05, 0.005 + 0.15 * Math.hypot(Math.max(0, x - 0.5), y)),
    );
  });

  test("grading toward a round hole", () => {
    const domain = drawn(box(-3, -3, 9, 3), cut(circle(0, 0, 1)));
    const mesh = meshOf(domain, 0.4, {
      shape,
      grading: [{ sides: [4], size: 0.03, growth: 0.15 }],
    });
    expectEdgesNear(
      mesh,
      (x, y) => Math.min(0.4, 0.03 + 0.15 * (Math.hypot(x, y) - 1)),
      leastGradedMean,
    );
  });

  test("marks become vertices, unless they would make a sliver", () => {
    const kept = [
      { side: 0, fraction: 0.337 },
      { side: 6, fraction: 0.9995 },
      { side: 6, fraction: 0.41 },
    ];
    const dropped = [
      { side: 0, fraction: 0.33701 },
      { side: 1, fraction: 1e-5 },
    ];
    const mesh = meshOf(room, 0.1, { shape, marks: [...kept, ...dropped] });
    const sides = domainSides(room);
    const isVertex = ({ side, fraction }: (typeof kept)[0]) =>
      hasVertexAt(mesh, pointOnSide(sides[side], fraction));
    expect(kept.filter(isVertex)).toEqual(kept);
    expect(dropped.filter(isVertex)).toEqual([]);
    expect(meshFaults(mesh, room)).toEqual([]);
  });

  test("the size is asked for only in the closed domain", () => {
    const ring = drawn(circle(0, 0, 1), cut(circle(0, 0, 0.5)));
    const size = (x: number, y: number) => {
      expect(Math.abs(Math.hypot(x, y) - 0.75)).toBeLessThanOrEqual(0.25);
      return 0.05 + Math.abs(x);
    };
    meshOf(ring, size, { shape });
  });

  test("a circle keeps 16 edges however large the size", () => {
    expect(meshOf(drawn(circle(0, 0, 1)), 1e9, { shape }).boundary.count).toBeGreaterThanOrEqual(
      16,
    );
  });

  test("the mesh is the same, bit for bit, as the one that links rely on", () => {
    const mesh = meshOf(room, 0.1, { shape, grading: [{ sides: [6], size: 0.03, growth: 0.3 }] });
    const hash = createHash("sha256")
      .update(mesh.coordinates[0])
      .update(mesh.coordinates[1])
      .update(mesh.cellVertices);
    const frozen = { triangle: "a844f7c1480c29d1", quad: "945445690dc09644" };
    expect(hash.digest("hex").slice(0, 16)).toBe(frozen[shape]);
  });
});

test("the unit square gets near-equilateral triangles, numbered locally", () => {
  const mesh = meshOf(unitSquare, 0.05);
  expect(mesh.vertexCount).toBeGreaterThan(450);
  expect(mesh.vertexCount).toBeLessThan(600);
  const corners = cornersOf(mesh);
  const share = (isMet: (corner: (typeof corners)[0]) => boolean) =>
    corners.filter(isMet).length / corners.length;
  expect(share(({ degrees }) => Math.abs(degrees - 60) < 10)).toBeGreaterThan(0.9);
  expect(share(({ vertex, nextVertex }) => Math.abs(vertex - nextVertex) < 30)).toBeGreaterThan(
    0.75,
  );
});

test("the last bit of the size does not change the mesh", () => {
  const noisy = (x: number) => 0.05 * (1 + Number.EPSILON * Math.sign(Math.sin(999 * x)));
  expect(meshOf(room, noisy)).toEqual(meshOf(room, 0.05));
});

test("progress is reported often and rises to 1", () => {
  const steps = unstructuredMesh(unitSquare, { ...defaults, size: () => 0.008 });
  const fractions = Array.from(steps, ({ fraction }) => fraction);
  expect(fractions.length).toBeGreaterThan(20);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

describe("the vertex limit", () => {
  test("is refused from an estimate, after few evaluations", () => {
    let calls = 0;
    const error = refusalOf(unitSquare, () => {
      calls++;
      return 1e-4;
    });
    expect(error.key).toBe("mesh.size");
    expect(error.reason).toMatch(/about 115,000,000 vertices.*200,000.*26 times larger/);
    expect(calls).toBeLessThan(20_000);
    expect(refusalOf(unitSquare, 1e-300).reason).toMatch(/about \d/);
  });

  test("is refused from an estimate for a thin graded layer", () => {
    const grading = [{ sides: [0], size: 1e-5, growth: 0.2 }];
    expect(refusalOf(unitSquare, 0.1, { grading }).reason).toMatch(/would have about/);
  });

  test("admits a mesh just under it", () => {
    const { vertexCount } = meshOf(room, 0.02);
    expect(meshOf(room, 0.02, { maxVertices: 1.03 * vertexCount }).vertexCount).toBe(vertexCount);
  });

  test("stops the refinement of a hairline, and marks it", () => {
    const error = refusalOf(drawn(square, box(1, 0.5, 2, 0.5000001)), 0.1, { maxVertices: 5000 });
    expect(error.key).toBe("mesh.size");
    expect(error.place.point?.[1]).toBeCloseTo(0.5, 3);
  });
});
