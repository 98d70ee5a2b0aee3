import { afterEach, expect, test, vi } from "vitest";
import { runCommand } from "../../../src/cli/commands.ts";
import { createLink, exampleScenario } from "../../../src/index.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";

afterEach(() => vi.restoreAllMocks());

const SIZES = { vary: "size", from: 1 / 4, to: 1 / 16, count: 3, scale: "log" };

async function peclet(axis, ...flags) {
  const sweep = { over: [axis], measure: "error" };
  const link = createLink(
    { ...exampleScenario("absorption-slow-1d"), sweep },
    DEFAULT_VIEW,
    "https://example.org/",
  );
  let output = "";
  vi.spyOn(console, "log").mockImplementation((text) => (output += text));
  vi.spyOn(process.stdout, "write").mockImplementation((text) => Boolean((output += text)));
  const status = await runCommand(["sweep", link, ...flags]);
  return { status, output };
}

test("prints a table with the fitted order, JSON or CSV", async () => {
  const table = await peclet(SIZES);
  expect(table.status).toBe(0);
  expect(table.output).toMatch(
    /^Method +Mesh size h +L² error[^]*\nGalerkin: order (1\.9|2\.0)\d$/,
  );
  const { points } = JSON.parse((await peclet(SIZES, "--json")).output);
  expect(points.map(({ at, nodes }) => [at[0], nodes])).toEqual([
    [0.25, 33],
    [0.125, 65],
    [0.0625, 129],
  ]);
  const lines = (await peclet(SIZES, "--csv")).output.trim().split("\r\n");
  expect(lines.slice(1).map((line) => Number(line.split(",")[2]))).toEqual(
    points.map(({ values }) => values.error),
  );
});

test("a point that fails is printed with its reason, and the status is 1", async () => {
  const { status, output } = await peclet({ vary: "degree", from: 1, to: 3, count: 3 });
  expect(status).toBe(1);
  expect(output).toMatch(/refused +method\.degree/);
});

test("two formats at once are refused", async () => {
  await expect(peclet(SIZES, "--json", "--csv")).rejects.toThrow(/^--csv/);
});
