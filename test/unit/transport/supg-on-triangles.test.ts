import { expect, it } from "vitest";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { assemble, overCells } from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { numberDofs } from "../../../src/fem/dofs.ts";
import { tabulate } from "../../../src/fem/point-table.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { cachedExtremes } from "../../../src/transport/coefficient-extremes.ts";
import { supgOnTriangles } from "../../../src/transport/methods/supg-on-triangles.ts";
import { galerkinForm, streamlineResidual } from "../../../src/transport/methods/terms.ts";
import { intrinsicTime } from "../../../src/transport/methods/upwinding.ts";
import { TransportCell } from "../../../src/transport/transport-cell.ts";
import { square } from "../fem/support.ts";

it.each(["optimal", "critical", 0.7])("SUPG's fast path equals its terms for α = %s", (alpha) => {
  const grid = square(6);
  const [gridX, gridY] = grid.coordinates;
  const bent = gridX.map((x, i) => x + 0.3 * x * gridY[i] ** 2);
  const space = createSpace({ ...grid, coordinates: [bent, gridY] }, 1);
  const rule = quadratureRule("triangle", 2);
  const points = new CellValues(space, rule);
  const [x, y] = points.coordinates;
  const table = (f) => runToEnd(tabulate(points, (q) => f(x[q], y[q])));
  // The lowest row of cells has no wind.
  const blowing = (f) => table((x, y) => (y < 1 / 6 ? 0 : f(x, y)));
  const cell = new TransportCell(space, rule, {
    diffusivity: table((x, y) => 0.01 + 0.1 * x * y),
    wind: [blowing((_, y) => 1 + y), blowing((x) => Math.sin(5 * x))],
    absorption: table((x) => 2 + x),
    source: table((x, y) => Math.exp(x - y)),
  });
  runToEnd(cachedExtremes(cell, new StageCache(), "wind"));
  const map = createAssemblyMap(numberDofs({ space }));
  const terms = [galerkinForm, streamlineResidual((at) => intrinsicTime(at, alpha))];
  const plain = runToEnd(assemble(map, overCells(cell, terms)));
  const fast = runToEnd(assemble(map, supgOnTriangles(cell, alpha)));
  const near = (values) => Array.from(values, (value) => expect.closeTo(value, 14));
  expect([...fast.matrix.values]).toEqual(near(plain.matrix.values));
  expect([...fast.load]).toEqual(near(plain.load));
});
