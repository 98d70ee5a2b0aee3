import { expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { PointBatch } from "../../../src/fem/point-batch.ts";
import { BatchedTable, loadFromTable, tableValue, tabulate } from "../../../src/fem/point-table.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { gridMesh } from "../../../src/mesh/grid.ts";
import { domainSides } from "../../../src/mesh/sides.ts";

const domain = { kind: "rectangle", x: [-1, 2], y: [0, 1] } as const;

it.each([
  ["triangle-sw-ne", 1],
  ["triangle-nw-se", 2],
  ["quad", 1],
] as const)(
  "a table in batches holds the values at each cell's points: %s, degree %d",
  (shape, degree) => {
    const mesh = gridMesh(domain, 23, 17, shape);
    const rule = quadratureRule(mesh.cellShape, degree + 1);
    const cell = new CellValues(createSpace(mesh, degree, domainSides(domain)), rule);
    const { at, onBatch } = readCoefficient("f", "x y^2 + t", new Map());
    const expected = runToEnd(
      tabulate(cell, (q) => at(cell.coordinates[0][q], cell.coordinates[1][q], 3)),
    );
    const batch = new PointBatch(cell, 3);
    const table = new BatchedTable(cell, batch, onBatch(batch));
    const stored = runToEnd(table.stored());
    const negated = table.map((value) => -value);
    expect(stored).toHaveLength(expected.length);
    for (let visit = 0; visit < expected.length; visit++) {
      const index = (visit * 7919) % expected.length;
      expect(tableValue(stored, index)).toBeCloseTo(expected[index], 12);
      expect(tableValue(negated, expected.length - 1 - index)).toBe(
        -tableValue(stored, expected.length - 1 - index),
      );
      expect(tableValue(table, index)).toBe(tableValue(stored, index));
    }
  },
);

it("a table evaluates centers alone, and keeps its values from the second pass on", () => {
  const mesh = gridMesh(domain, 23, 17, "triangle-sw-ne");
  const space = createSpace(mesh, 1, domainSides(domain));
  const cell = new CellValues(space, quadratureRule("triangle", 2));
  const batch = new PointBatch(cell, 0);
  const evaluate = readCoefficient("f", "x + 10y", new Map()).onBatch(batch);
  let evaluated = 0;
  const table = new BatchedTable(cell, batch, () => {
    evaluated += batch.count;
    return evaluate();
  });
  const values = cell.pointArray();
  const pointsEvaluatedInPass = (): number => {
    evaluated = 0;
    for (let index = 0; index < mesh.cellCount; index++) {
      cell.moveTo(index);
      loadFromTable(table, index, values);
      for (let q = 0; q <= cell.center; q++) {
        expect(values[q]).toBeCloseTo(cell.coordinates[0][q] + 10 * cell.coordinates[1][q], 12);
      }
    }
    return evaluated;
  };
  const centersNow = () => {
    const atCenters = table.centers();
    return Float64Array.from({ length: atCenters.length }, (_, i) => tableValue(atCenters, i));
  };
  const centers = centersNow();
  expect(evaluated).toBe(mesh.cellCount);
  centers.forEach((value, index) => {
    cell.moveTo(index);
    expect(value).toBeCloseTo(
      cell.coordinates[0][cell.center] + 10 * cell.coordinates[1][cell.center],
      12,
    );
  });
  expect(pointsEvaluatedInPass()).toBe(table.length);
  expect(pointsEvaluatedInPass()).toBe(table.length);
  expect(pointsEvaluatedInPass()).toBe(0);
  expect(centersNow()).toEqual(centers);
  expect(evaluated).toBe(0);
});
