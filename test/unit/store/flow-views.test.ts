import { expect, test } from "vitest";
import { wavelengthOf } from "../../../app/problems/flow/views/wave-train.ts";
import { flowRanges } from "../../../app/problems/flow/views/flow-ranges.ts";
import { Swarm, TRAIL_LENGTH } from "../../../app/problems/flow/views/swarm.ts";
import { VelocitySampler } from "../../../app/problems/flow/views/velocity-sampler.ts";
import { PictureBuilder } from "../../../app/store/picture-builder.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { drive } from "../../../src/core/drive.ts";
import { prepareFlow } from "../../../src/flow/prepare.ts";
import { findExample } from "../../../src/examples/table.ts";

const scenario = { ...findExample("cavity").scenario, time: { end: 1 } };
const { space } = (await drive(prepareFlow(scenario, new StageCache()))).mesh;
const nodal = (valueAt) =>
  space.coordinates[0].map((x, node) => valueAt(x, space.coordinates[1][node]));

/** A picture with one frame for each of these pressures. */
function pictureOf(pressures) {
  const snapshots = pressures.map((pressure, moment) => ({
    kind: "frame",
    moment,
    frame: { space, fields: { pressure }, time: moment },
    history: { time: [moment] },
  }));
  return new PictureBuilder({ scenario }).add({ meshContext: { space }, snapshots, residuals: [] });
}

test("neither a singular corner nor an impulsive start takes up the colors", () => {
  const calm = nodal((x, y) => (x === 1 && y === 1 ? 50 : x));
  const picture = pictureOf([nodal((x) => 1000 * x), ...Array(20).fill(calm)]);
  const { scale } = flowRanges("pressure", [picture], { colorMap: "viridis" });
  expect(scale).toMatchObject({ min: 0, max: 1, clipsBelow: false, clipsAbove: true });
});

test("a smooth field is not clipped, and a wild one beside it does not flatten it", () => {
  const calm = pictureOf([nodal((x) => x)]);
  const wild = pictureOf([nodal((x) => 100 * Math.cos(32 * Math.PI * x))]);
  expect(flowRanges("pressure", [calm], { colorMap: "viridis" }).scale.clipsAbove).toBe(false);
  const { min, max } = flowRanges("pressure", [calm, wild], { colorMap: "viridis" }).scale;
  expect(max - min).toBeLessThan(2.5);
});

test("the history stays whole when the reel drops frames", () => {
  const { snapshots, history } = pictureOf(Array(1000).fill(new Float64Array(1)));
  expect(snapshots.length).toBeLessThan(1000);
  expect(history.time).toEqual([...Array(1000).keys()]);
});

test("tracers circle a rigid vortex at its own rate", () => {
  const fields = { vx: nodal((_, y) => 0.5 - y), vy: nodal((x) => x - 0.5) };
  const velocity = new VelocitySampler(space, { fields, levels: Float64Array.of(0), z: 0 });
  const swarm = new Swarm(20, { x: [0.3, 0.7], y: [0.3, 0.7] });
  const [x, y] = [swarm.x.slice(), swarm.y.slice()];
  for (let frame = 0; frame < 60; frame++) swarm.advance(velocity, 0.75, Math.PI / 45);
  for (let head = 0; head < x.length; head += TRAIL_LENGTH) {
    expect(Math.hypot(swarm.x[head] + x[head] - 1, swarm.y[head] + y[head] - 1)).toBeLessThan(1e-3);
  }
});

test("the wavelength is measured between the nodes, and passes over ripples", () => {
  const x = Float64Array.from({ length: 100 }, (_, i) => i / 10 - 3);
  const elevation = x.map((at) => (at < 0 ? 0.1 * Math.sin(9 * at) : Math.sin(3 * at)));
  expect(wavelengthOf({ level: 0, x, elevation })).toBeCloseTo((2 * Math.PI) / 3, 2);
  expect(wavelengthOf({ level: 0, x, elevation: x.map(() => 0) })).toBeUndefined();
});
