import { expect, test } from "vitest";
import { flowFieldsFor } from "../../../app/problems/flow/views/flow-fields.ts";
import { quantityOf } from "../../../app/problems/flow/views/quantities.ts";
import { exampleScenario } from "../../../src/examples/table.ts";

test("a flow's error is its distance from the exact velocity, at the frame's time", () => {
  const cavity = exampleScenario("cavity");
  const exact = { velocity: ["x + t", "2y"] };
  const scenario = { ...cavity, problem: { ...cavity.problem, exact } };
  const frame = {
    time: 1,
    space: { coordinates: [Float64Array.of(0, 1), Float64Array.of(0, 2)] },
    fields: { vx: Float64Array.of(1, 5), vy: Float64Array.of(0, 0) },
  };
  expect([...quantityOf("error", frame, scenario)]).toEqual([0, 5]);
  expect(flowFieldsFor(scenario, "map")).toContain("error");
  expect(flowFieldsFor(cavity, "map")).not.toContain("error");
});
