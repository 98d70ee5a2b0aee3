import { expect, test } from "vitest";
import { flowWith, ring, summaryFor, velocityOn } from "../../support/flow.ts";

const RADII = [1.1, 1.5, 1.9];

/** Without shear on one circle, the fluid turns with the other as a rigid body. */
async function lagBehindRigidRotation(turning, slipping, size) {
  const { fields, warnings } = await summaryFor(
    flowWith({
      domain: ring(),
      mesh: { kind: "unstructured", size },
      problem: { viscosity: 0.01 },
      boundary: [velocityOn(turning, ["-y", "x"]), { on: slipping, kind: "slip" }],
      probes: RADII.map((radius) => [radius, 0]),
    }),
  );
  expect(warnings).toEqual([]);
  return Math.max(...RADII.map((radius, i) => Math.abs(1 - fields.vy.probes[i] / radius)));
}

test("a slip wall around a turning cylinder lets the fluid turn with it", async () => {
  expect(await lagBehindRigidRotation("inner", "outer", 0.15)).toBeLessThan(0.015);
});

test("so does a slip cylinder in a turning drum", async () => {
  expect(await lagBehindRigidRotation("outer", "inner", 0.15)).toBeLessThan(0.005);
});

test("the fluid in a round slip vessel keeps spinning for three turns", async () => {
  const { fields } = await summaryFor(
    flowWith({
      domain: { kind: "shapes", shapes: [ring(0.5, 1).shapes[0]] },
      mesh: { kind: "unstructured", size: 0.1 },
      problem: { viscosity: 0.01, initial: ["-y", "x"] },
      boundary: [{ on: "outer", kind: "slip" }],
      time: { end: 20 },
      probes: [[0.9, 0]],
    }),
  );
  expect(Math.abs(fields.vy.probes[0] / 0.9 - 1)).toBeLessThan(0.01);
});
