import { expect, test } from "vitest";
import { SnapshotReel } from "../../../app/store/snapshot-reel.ts";

test.each([10, 1_000_000])("a long run of %d values a frame is thinned evenly", (nodeCount) => {
  const values = new Float64Array(nodeCount);
  const reel = new SnapshotReel();
  for (let moment = 0; moment < 5000; moment++)
    reel.add({ kind: "frame", moment, frame: { fields: { u: values } } });

  const moments = reel.snapshots().map(({ moment }) => moment);
  expect(moments.length).toBeLessThanOrEqual(1 + Math.min(600, 8_000_000 / nodeCount));
  expect(moments.length).toBeGreaterThan(4);
  expect(moments.slice(0, -1)).toEqual(moments.slice(0, -1).map((_, i) => i * moments[1]));
  expect(moments.at(-1)).toBe(4999);
});

test("a flow's fields and moving parts count toward the memory", () => {
  const megabyte = new Float64Array(125_000);
  const fields = { vx: megabyte, vy: megabyte, pressure: megabyte, dye: megabyte };
  const movingParts = { surface: { level: 0, x: megabyte, elevation: megabyte } };
  const reel = new SnapshotReel();
  for (let moment = 0; moment < 300; moment++) {
    reel.add({ kind: "frame", moment, frame: { fields, movingParts } });
  }

  expect(reel.snapshots().length).toBeLessThanOrEqual(1 + 64 / 6);
  expect(reel.snapshots().length).toBeGreaterThan(64 / 6 / 2);
});
