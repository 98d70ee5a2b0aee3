import { expect, test } from "vitest";
import { flowWith, ring, summaryFor, velocityOn } from "../support/flow.ts";

test("on a finer mesh, the fluid inside a round slip wall settles to rigid rotation", async () => {
  const { fields, warnings } = await summaryFor(
    flowWith({
      domain: ring(),
      mesh: { kind: "unstructured", size: 0.1 },
      problem: { viscosity: 0.01 },
      boundary: [velocityOn("inner", ["-y", "x"]), { on: "outer", kind: "slip" }],
      probes: [[1.9, 0]],
    }),
  );
  expect(warnings).toEqual([]);
  expect(Math.abs(fields.vy.probes[0] / 1.9 - 1)).toBeLessThan(0.01);
});
