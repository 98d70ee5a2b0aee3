import { expect, test } from "vitest";
import { momentsOf, RigidBody } from "../../../../src/flow/ale/rigid-body.ts";
import { expectAllWithin } from "../../../support/solving.ts";
import { box } from "./support.ts";

const PLATE = box("plate", [1, 2], [4, 3], true);

test("a polygon's moments are those of theory, whichever way it was drawn", () => {
  for (const points of [PLATE.points, PLATE.points.toReversed()]) {
    const { area, centroid, polarMoment } = momentsOf({ ...PLATE, points });
    // A rectangle has ∫ r² = a b (a² + b²)/12.
    expectAllWithin([area, ...centroid, polarMoment], [3, 2.5, 2.5, 2.5], 1e-12);
  }
});

test("a body turns counterclockwise about its centroid as it travels", () => {
  const body = new RigidBody(PLATE, { kind: "free", density: 2, freedoms: [0, 1, 2] });
  expectAllWithin(body.mass, [6, 6, 5], 1e-12);
  body.velocity.set([1, 0, Math.PI / 2]);
  body.move(1);
  expectAllWithin(body.carry([4, 2.5]), [3.5, 4], 1e-12);
  expect(body.velocityAt(0, 3.5, 4)).toBeCloseTo(1 - 0.75 * Math.PI, 12);
  expectAllWithin(body.pose().outline, body.movedShape().points.flat(), 1e-12);
});
