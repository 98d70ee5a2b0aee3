import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { filesOf, VERDICTS } from "../support/fault-verdicts.ts";
import { expectWithin } from "../support/solving.ts";

test.each(Object.entries(VERDICTS))("peclet solve %s", (name, { probe, warning, refusal }) => {
  const [scenario, mesh] = filesOf(name);
  const call = [
    "dist/lib/cli/main.js",
    "solve",
    scenario,
    "--json",
    ...(mesh ? ["--mesh", mesh] : []),
  ];
  const { status, stdout, stderr } = spawnSync("node", call, { encoding: "utf8" });
  expect(status).toBe(refusal ? 2 : 0);
  if (refusal) return expect(stderr).toMatch(refusal);
  const { fields, warnings } = JSON.parse(stdout);
  if (probe) expectWithin(fields.u.probes[0], ...probe);
  expect(warnings.join(" ")).toMatch(warning ?? /^$/);
});
