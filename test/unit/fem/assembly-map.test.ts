import fc from "fast-check";
import { expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { createAssemblyMap, equalGroups, patternOfGroups } from "../../../src/fem/assembly-map.ts";

function expectLayoutOfGroups(cells: number[][], count: number): void {
  const ofCell = Int32Array.from(cells.flat());
  const perCell = cells[0].length;
  const x = new Float64Array(count);
  const dofs = { count, ofNode: new Int32Array(count), perCell, ofCell, x, y: x };
  const expected = createAssemblyMap(
    dofs,
    runToEnd(patternOfGroups(equalGroups(ofCell, perCell), count)),
  );
  const assemblyMap = createAssemblyMap(dofs);
  expect(assemblyMap.pattern).toEqual(expected.pattern);
  expect([...assemblyMap.cellOffsets]).toEqual([...expected.cellOffsets]);
}

it("the cells' own pattern is that of their groups, even if a cell repeats an unknown", () => {
  const cell = fc.array(fc.nat(19), { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.array(cell, { minLength: 1, maxLength: 40 }), (cells) =>
    expectLayoutOfGroups(cells, 20),
  );
  fc.assert(property, { seed: 3 });
});

it("a row may be longer than a byte can count", () => {
  const fan = Array.from({ length: 300 }, (_, i) => [0, i + 1, i + 2]);
  expectLayoutOfGroups(fan, 302);
});
