import { describe, expect, test } from "vitest";
import { exportScenario, exportSeries, solve } from "../../../src/index.ts";
import { expectAllWithin, expectWithin, scenarioWith } from "../../support/solving.ts";
import { exported, readCsv, readVtu } from "./read-back.ts";

const PROBES = [
  [0.5, 0.5],
  [0.2, 0.7],
];
const DECAY = scenarioWith({
  problem: { diffusivity: 0.1, initial: "sin(pi x) sin(pi y)" },
  method: { kind: "galerkin", degree: 2 },
  time: { end: 0.5, step: 0.025 },
  probes: PROBES,
});
const decayed = (x, y, t) =>
  Math.sin(Math.PI * x) * Math.sin(Math.PI * y) * Math.exp(-0.2 * Math.PI ** 2 * t);

async function filesOf(scenario) {
  const files = new Map();
  await exportSeries(
    scenario,
    "a & b",
    ({ name, pieces }) => void files.set(name, [...pieces].join("")),
  );
  const listed = files.get("a & b.pvd").matchAll(/timestep="(.*?)" part="0" file="(.*?)"/g);
  const frames = [...listed].map(([, time, name]) => ({
    time: Number(time),
    text: files.get(name.replace(/&(amp|#38);/, "&")),
  }));
  expect(files.size).toBe(frames.length + 1);
  return frames;
}

describe("the probes' history", () => {
  test("follows an exact decay, and ends at the summary's values", async () => {
    const { probeSeries, fields } = (await solve(DECAY)).summary;
    expect(probeSeries.time).toHaveLength(21);
    PROBES.forEach(([x, y], i) => {
      const exact = probeSeries.time.map((t) => decayed(x, y, t));
      expectAllWithin(probeSeries.fields.u[i], exact, 5e-4);
      expectWithin(probeSeries.fields.u[i].at(-1), fields.u.probes[i], 1e-14);
    });
  });

  test("is a table", async () => {
    const text = await exported(DECAY, "probes");
    expect(text.split("\r\n")[0]).toBe('time,"u(0.5, 0.5)","u(0.2, 0.7)"');
    expect(text.trim().split("\r\n")).toHaveLength(22);
  });

  test("is refused for a steady problem", async () => {
    await expect(exportScenario({ ...DECAY, time: undefined }, "probes")).rejects.toThrow(
      "add a time",
    );
  });
});

describe("a .pvd series", () => {
  test("holds each frame at its time", async () => {
    const frames = await filesOf(DECAY);
    expectAllWithin(
      frames.map(({ time }) => time),
      Array.from({ length: 21 }, (_, i) => i / 40),
      1e-15,
    );
    for (const { time, text } of frames)
      expectWithin(Math.max(...readVtu(text).u), decayed(0.5, 0.5, time), 5e-4);
  });

  test("is refused for a steady problem", async () => {
    await expect(filesOf({ ...DECAY, time: undefined })).rejects.toThrow("add a time");
  });
});

test("the fluxes and their balance are a table", async () => {
  const scenario = scenarioWith({ problem: { source: 4 }, fluxes: ["top"] });
  const { name, value } = readCsv(await exported(scenario, "fluxes"));
  expect(name).toEqual(["top", "left", "right", "bottom", "top", "source", "imbalance"]);
  expectAllWithin(value, [1, 1, 1, 1, 1, 4, 0], 1e-12);
});
