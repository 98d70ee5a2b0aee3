import { expect, test } from "vitest";
import { convertDomain, newDrawing } from "../../../app/editor/edits/convert.ts";
import { normalizedView } from "../../../app/editor/edits/normalize.ts";
import { addShape } from "../../../app/editor/edits/shapes.ts";
import { flowWithin } from "../../../app/problems/flow/setup/edits/follow-domain.ts";
import { uniformWind, withUniformWind } from "../../../app/problems/transport/edits/wind.ts";
import { solve } from "../../../src/index.ts";
import { EXAMPLES, exampleScenario, findExample } from "../../../src/examples/table.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { edited, shortened } from "./support.ts";

/** A flow takes too long to solve so often. Its conversions are in flow.test.ts. */
const SCALAR_EXAMPLES = EXAMPLES.filter(({ scenario }) => !flowWithin(scenario));

test.each(SCALAR_EXAMPLES)(
  "$id converts to each kind of domain, and is solved",
  async ({ scenario }) => {
    for (const kind of ["interval", "rectangle", "shapes"] as const) {
      if (kind === scenario.domain.kind) continue;
      const converted = edited(scenario, (before) => convertDomain(before, kind));
      expect(converted.domain.kind).toBe(kind);
      const { summary } = await solve(shortened(converted));
      expect(Object.values(summary.fields)[0].max).toBeLessThan(Infinity);
    }
  },
);

test("an interval and its rectangle have the same solution", async () => {
  const interval: Scenario = { ...exampleScenario("layer-1d"), probes: [[0.9]] };
  const rectangle = edited(interval, (before) => convertDomain(before, "rectangle"));
  const [a, b] = await Promise.all([solve(interval), solve(rectangle)]);
  expect(b.summary.fields.u.probes[0]).toBeCloseTo(a.summary.fields.u.probes[0], 9);
});

test("methods that exist only in 1D leave the scenario and the comparison", () => {
  const { scenario, view } = findExample("layer-1d");
  const method = { kind: "petrov-galerkin" };
  const after = edited({ ...scenario, method }, (before) => convertDomain(before, "shapes"));
  expect(after.method).toEqual({ kind: "supg" });
  const compared = { ...view, compare: [method, { kind: "upwind" }] };
  expect(normalizedView({ scenario, view: compared }, after).compare).toEqual([{ kind: "upwind" }]);
});

test.each(SCALAR_EXAMPLES)(
  "a new drawing from $id can be saved, and meshed at any scale",
  async (example) => {
    const blank = edited(example.scenario, newDrawing);
    expect(readScenario(JSON.parse(JSON.stringify(blank)))).toEqual(blank);
    expect(blank.problem.exact).toBeUndefined();
    for (const radius of [1e-6, 1e6]) {
      const disk = { name: "disk", kind: "circle", center: [0, 0], radius } as const;
      expect(edited(blank, (before) => addShape(before, disk)).mesh).toMatchObject({
        size: radius / 20,
      });
    }
  },
);

test("the arrow stands for uniform and potential winds only, and keeps their form", () => {
  expect(uniformWind(exampleScenario("double-glazing"))).toBeUndefined();
  const windOf = (id: string) => withUniformWind(exampleScenario(id), [2, 3]).problem.wind;
  expect(windOf("room")).toEqual({ kind: "potential", velocity: [2, 3] });
  expect(windOf("hemker")).toEqual([2, 3]);
  expect(windOf("layer-1d")).toEqual([2]);
});
