import { expect, test } from "vitest";
import { rimOf, sliceOf } from "../../../app/views/volume/slices.ts";
import { streamlinesOf } from "../../../app/views/volume/streamlines.ts";
import { volumeOf } from "../../../app/views/volume/volume.ts";
import { drive } from "../../../src/core/drive.ts";
import { prepareFlow } from "../../../src/flow/prepare.ts";
import { exampleScenario, readScenario, StageCache } from "../../../src/index.ts";
import { coordinatesOf } from "../../../src/io/nodal-fields.ts";

const square = (name, from, to) => ({
  name,
  kind: "polygon",
  points: [
    [from, from],
    [to, from],
    [to, to],
    [from, to],
  ],
});

/** The unit square with any holes, 2 deep, and a way to give its nodes values. */
async function boxOf(...holes) {
  const cube = exampleScenario("cavity-3d");
  const scenario = readScenario({
    ...cube,
    domain: { kind: "shapes", shapes: [square("box", 0, 1), ...holes] },
    mesh: { kind: "unstructured", shape: "triangle", size: 0.2 },
    problem: { ...cube.problem, depth: { z: [0, 2], layers: 3 } },
    boundary: [],
  });
  const { mesh } = await drive(prepareFlow(scenario, new StageCache()), {});
  const [x, y, z] = coordinatesOf({ ...mesh, fields: [] }).map(({ values }) => values);
  return { mesh, nodal: (formula) => x.map((_, node) => formula(x[node], y[node], z[node])) };
}

function areaOf({ points, triangles }, axis) {
  const [i, j] = [0, 1, 2].filter((other) => other !== axis);
  let area = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => points[triangles[first + corner]]);
    area += Math.abs((b[i] - a[i]) * (c[j] - a[j]) - (c[i] - a[i]) * (b[j] - a[j])) / 2;
  }
  return area;
}

test.each([
  { axis: 0, at: 0.5, area: 1, rim: 9 },
  { axis: 1, at: 0, area: 2, rim: 6 },
  { axis: 1, at: 1, area: 2, rim: 6 },
  { axis: 2, at: 0.3, area: 0.75, rim: 6 },
])("a slice leaves a hole open, and shows a linear field exactly (%#)", async (cut) => {
  const { mesh, nodal } = await boxOf({ ...square("hole", 0.25, 0.75), subtract: true });
  const linear = (x, y, z) => x + 2 * y - 3 * z;
  const slice = sliceOf(mesh, nodal(linear), cut.axis, cut.at);
  expect(areaOf(slice, cut.axis)).toBeCloseTo(cut.area, 12);
  slice.points.forEach((point, i) => expect(slice.values[i]).toBeCloseTo(linear(...point), 12));
  const lengths = rimOf(mesh, cut.axis, cut.at).map(([from, to]) =>
    Math.hypot(...from.map((part, i) => part - to[i])),
  );
  expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(cut.rim, 12);
});

test("streamlines start at the eye of a vortex, and a helix keeps its radius", async () => {
  const { mesh, nodal } = await boxOf();
  const fields = {
    vx: nodal((_, y) => 0.53 - y),
    vy: nodal((x) => x - 0.41),
    vz: nodal((_x, _y, z) => 0.05 * (1 - z)),
  };
  const box = volumeOf({ x: [0, 1], y: [0, 1] }, [0, 2]);
  // This flow also crosses the sides, so lines from the inlets follow.
  const lines = streamlinesOf({ ...mesh, fields }, box).filter(
    ([[x, y]]) => Math.hypot(x - 0.41, y - 0.53) < 0.1,
  );
  expect(lines).toHaveLength(2);
  for (const line of lines) {
    const [first, last] = [line[0], line.at(-1)].map(([x, y]) => Math.hypot(x - 0.41, y - 0.53));
    expect(last / first).toBeCloseTo(1, 1);
    expect(line.at(-1)[2]).toBeCloseTo(1, 2);
  }
});

test("a vortex that does not wind along its axis is shown by closed loops of several sizes", async () => {
  const { mesh, nodal } = await boxOf();
  const fields = { vx: nodal((_, y) => 0.53 - y), vy: nodal((x) => x - 0.41), vz: nodal(() => 0) };
  const lines = streamlinesOf({ ...mesh, fields }, volumeOf({ x: [0, 1], y: [0, 1] }, [0, 2]));
  const gapOf = (line) => Math.hypot(...line[0].map((at, axis) => at - line.at(-1)[axis]));
  const loops = lines.filter((line) => line.length > 20 && gapOf(line) < 0.02);
  expect(new Set(loops.map((line) => line.length)).size).toBeGreaterThanOrEqual(3);
});
