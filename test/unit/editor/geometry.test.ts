import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_FREEHAND_VERTICES, polygonFromStroke } from "../../../app/editor/edits/freehand.ts";
import { shapesOf } from "../../../app/editor/edits/geometry.ts";
import { normalizedView } from "../../../app/editor/edits/normalize.ts";
import {
  addShape,
  asDrawing,
  deleteShape,
  moveShape,
  renameShape,
} from "../../../app/editor/edits/shapes.ts";
import {
  deleteVertex,
  insertVertex,
  moveVertex,
  polygonAt,
} from "../../../app/editor/edits/vertices.ts";
import { checkScenario } from "../../../src/catalog/catalog.ts";
import { LIMITS } from "../../../src/core/limits.ts";
import { cornersOf, type Point, type Shape } from "../../../src/mesh/domain.ts";
import { domainOutline } from "../../../src/mesh/outline/outline.ts";
import { exampleScenario, findExample } from "../../../src/examples/table.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { anyScenario, conditionAt, edited, samplePoints, SEEDED } from "./support.ts";

type Edit = (scenario: Scenario) => Scenario;

function split(pick: number, share: number, bulge = 0): Edit {
  return (scenario) => {
    const { points } = polygonAt(scenario, 0);
    const vertex = pick % points.length;
    const [from, to] = [points[vertex], points[(vertex + 1) % points.length]];
    const [x, y] = [0, 1].map((axis) => from[axis] + share * (to[axis] - from[axis]) + bulge);
    return insertVertex(scenario, { shape: 0, vertex }, [x, y]);
  };
}

function box(x: [number, number], y: [number, number], subtract = false): Shape {
  return { name: "box", kind: "polygon", points: cornersOf({ x, y }), subtract };
}

const HOLE: Shape = { name: "disk", kind: "circle", center: [0.3, 0.3], radius: 0.1 };

const anyShare = fc.constantFrom(0.25, 1 / 3, 0.5, 0.8);
const anyEdit = fc.oneof(
  fc.tuple(fc.nat(), anyShare, fc.constantFrom(0, 0.01)).map((args) => split(...args)),
  fc.constantFrom<Edit>(
    asDrawing,
    (scenario) => renameShape(scenario, 0, "new name"),
    (scenario) => addShape(scenario, HOLE),
    (scenario) => addShape(scenario, box([0.5, 4], [0, 0.5])),
    (scenario) => addShape(scenario, box([0.5, 4], [-1, 0.3])),
    (scenario) => addShape(scenario, box([0.5, 4], [0.1, 0.2], true)),
    (scenario) => (shapesOf(scenario.domain).length > 1 ? deleteShape(scenario, 1) : scenario),
  ),
);

function expectSameConditions(before: Scenario, after: Scenario): void {
  checkScenario(readScenario(JSON.parse(JSON.stringify(after))));
  let survivors = 0;
  for (const point of samplePoints(before)) {
    const [old, present] = [conditionAt(before, point), conditionAt(after, point)];
    if (!old || !present) continue;
    survivors++;
    expect(present).toEqual(old);
  }
  expect(survivors).toBeGreaterThan(0);
}

describe("conditions survive", () => {
  test("any edit, at every boundary point that survives it", () => {
    fc.assert(
      fc.property(anyScenario, fc.nat(), anyShare, anyEdit, (start, pick, share, edit) => {
        const before = pick % 2 === 0 ? start : edited(start, split(pick >> 1, share));
        expectSameConditions(before, edited(before, edit));
      }),
      SEEDED,
    );
  });

  test("the insertion of a vertex and its deletion", () => {
    fc.assert(
      fc.property(anyScenario, fc.nat(3), anyShare, (before, side, share) => {
        const inserted = edited(before, split(side, share));
        const after = edited(inserted, (s) => deleteVertex(s, { shape: 0, vertex: side + 1 }));
        expectSameConditions(before, after);
      }),
      SEEDED,
    );
  });

  test("the deletion of any corner", () => {
    fc.assert(
      fc.property(anyScenario, fc.nat(3), (before, vertex) => {
        expectSameConditions(
          before,
          edited(before, (s) => deleteVertex(s, { shape: 0, vertex })),
        );
      }),
      SEEDED,
    );
  });

  test("on both halves of a split side, and the later sides are renumbered", () => {
    const { boundary } = edited(exampleScenario("room"), split(1, 0.5));
    expect(boundary.map(({ on }) => on)).toEqual(["stove", ["room.1", "room.2", "room.6"]]);
  });

  test("and so does grading, until its shape is deleted", () => {
    const renamed = edited(exampleScenario("hemker"), (s) => renameShape(s, 1, "pipe"));
    expect(renamed.mesh).toMatchObject({ grading: [{ on: "pipe" }] });
    expect(edited(renamed, (s) => deleteShape(s, 1)).mesh).toMatchObject({ grading: [] });
  });
});

describe("a rectangle", () => {
  const glazing = exampleScenario("double-glazing");

  test("keeps its grid when a corner moves, loses the probes outside, and refits its wind", () => {
    const after = edited(glazing, (s) => moveVertex(s, { shape: 0, vertex: 2 }, [0.25, 1]));
    expect(after.domain).toEqual({ kind: "rectangle", x: [-1, 0.25], y: [-1, 1] });
    expect(after.mesh).toEqual(glazing.mesh);
    expect(after.probes).toEqual([[0, 0]]);
    expect(after.problem.wind).not.toEqual(glazing.problem.wind);
  });

  test("cannot be turned inside out", () => {
    const after = edited(glazing, (s) => moveVertex(s, { shape: 0, vertex: 2 }, [-1, 2]));
    expect(after.domain).toEqual({ kind: "rectangle", x: [-1, 1], y: [-1, 2] });
  });

  test("gets an insulated hole from a shape drawn inside it, and a mesh of like size", () => {
    const after = edited(glazing, (s) => addShape(s, HOLE));
    expect(shapesOf(after.domain)[1]).toMatchObject({ name: "hole", subtract: true });
    expect(conditionAt(after, [0.3, 0.4])).toEqual({ kind: "flux", value: 0 });
    expect(after.mesh).toMatchObject({ kind: "unstructured", size: 0.063 });
  });
});

test("moved coordinates stay round", () => {
  const moved = moveShape(exampleScenario("room"), 1, [-0.1, -0.7]);
  expect(shapesOf(moved.domain)[1]).toMatchObject({ center: [0.7, 0.1] });
});

test("a drawing on another scale gets a mesh to match, and its view is reset", () => {
  const { scenario, view } = findExample("room");
  const after = edited(scenario, (s) => addShape(s, box([2, 300], [0, 0.5])));
  expect(after.mesh).toMatchObject({ size: 6 });
  const zoomed = { ...view, window: { center: [1, 1], span: 1 } } as const;
  expect(normalizedView({ scenario, view: zoomed }, after).window).toBeUndefined();
  const moved = edited(scenario, (s) => moveShape(s, 0, [0, 0.5]));
  expect(normalizedView({ scenario, view }, moved).slice).toBeUndefined();
});

test("edits beyond the limits, and bad names, are refused", () => {
  const room = exampleScenario("room");
  const points = Array.from({ length: LIMITS.vertices }, (_, i): Point => [9 + i, i ** 2]);
  const huge: Shape = { name: "huge", kind: "polygon", points, subtract: true };
  expect(() => edited(room, (s) => addShape(s, huge))).toThrow(/5,000 vertices/);
  expect(() => renameShape(room, 0, "stove")).toThrow(/two shapes/);
  const triangle = deleteVertex(exampleScenario("skew-wind"), { shape: 0, vertex: 0 });
  expect(() => deleteVertex(triangle, { shape: 0, vertex: 0 })).toThrow(/three vertices/);
});

describe("a freehand stroke", () => {
  test("becomes a modest, simple polygon, even if it shakes and overshoots", () => {
    const shakes = fc.array(fc.integer({ min: -10, max: 10 }), { minLength: 300, maxLength: 300 });
    fc.assert(
      fc.property(shakes, fc.integer({ min: 85, max: 115 }), fc.nat(5), (shake, percent, lobes) => {
        const stroke = shake.map((offset, i): Point => {
          const angle = (2 * Math.PI * (percent / 100) * i) / shake.length;
          const radius = 1 + 0.25 * Math.sin(lobes * angle) + offset / 1000;
          return [radius * Math.cos(angle), radius * Math.sin(angle)];
        });
        const points = polygonFromStroke(stroke);
        expect(points.length).toBeGreaterThan(8);
        expect(points.length).toBeLessThanOrEqual(MAX_FREEHAND_VERTICES);
        domainOutline({ kind: "shapes", shapes: [{ name: "blob", kind: "polygon", points }] });
      }),
      SEEDED,
    );
  });

  test("along a line is no polygon", () => {
    expect(polygonFromStroke(Array.from({ length: 50 }, (_, i): Point => [i, i]))).toEqual([]);
  });
});
