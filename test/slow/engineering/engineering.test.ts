import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { CONTROL } from "./control.ts";
import { ENVIRONMENT } from "./environment.ts";
import { FLOW } from "./flow.ts";
import { MASS_TRANSFER } from "./mass-transfer.ts";
import { documentOf, readingsOf } from "./problem.ts";
import { STEADY_HEAT } from "./steady-heat.ts";
import { TRANSIENT_HEAT } from "./transient-heat.ts";

describe.each([
  ["steady heat", STEADY_HEAT],
  ["heat in time", TRANSIENT_HEAT],
  ["water and air", ENVIRONMENT],
  ["mass transfer", MASS_TRANSFER],
  ["control", CONTROL],
  ["flow", FLOW],
])("%s, with default settings", (_subject, problems) => {
  for (const problem of problems)
    test(problem.name, async () => {
      const { summary } = await solve(documentOf(problem));
      const readings = readingsOf(problem, summary);
      problem.answers.forEach(({ at, field = "u", right, within }, index) => {
        const found = `${field} at ${at} is ${readings[index]}, and should be ${right}`;
        expect.soft(Math.abs(readings[index] - right), found).toBeLessThanOrEqual(within);
      });
      const { warnings = [] } = problem;
      expect(summary.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
      expect(summary.solver.converged).toBe(true);
    });
});
