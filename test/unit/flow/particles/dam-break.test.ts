import { beforeAll, describe, expect, it } from "vitest";
import { FREE_SURFACE } from "../../../../src/problem/moving-parts.ts";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import reference from "./reference.json" with { type: "json" };
import { box, deepestIntrusion, example, particlesOf, run, tankWith } from "./support.ts";

const { column, gravity, T, front, heightAtLeftWall, accept } = reference.damBreak;
const WIDTH = 4 * column;
const coarse: FlowScenario = { ...example("dam-break"), mesh: { kind: "grid", cells: [48, 48] } };

describe("the dam break with 12 particles across", () => {
  let dam: Awaited<ReturnType<typeof run>>;
  beforeAll(async () => {
    dam = await run(coarse);
  }, 120_000);

  it("has the front and the height of an independent program", () => {
    T.forEach((scaled, i) => {
      const time = scaled / Math.sqrt((2 * gravity) / column);
      const height = 2 + dam.at("elevation", time) / column;
      expect(Math.abs(dam.at("front", time) / column / front[12][i] - 1)).toBeLessThan(
        accept.front,
      );
      expect(Math.abs(height / heightAtLeftWall[12][i] - 1)).toBeLessThan(accept.front);
    });
  });

  it("meets the far wall on time", () => {
    const impact = dam.series.time[dam.series.front.findIndex((x) => x > WIDTH - 1e-9)];
    expect(impact).toBeGreaterThan(accept.impactTime[0]);
    expect(impact).toBeLessThan(accept.impactTime[1]);
  });

  it("keeps most of its volume, and says how much", () => {
    const { volume } = dam.series;
    const drift = volume[volume.length - 1] / volume[0] - 1;
    expect(dam.summary.time?.reached).toBe(1);
    expect(volume[0]).toBeCloseTo(2 * column ** 2, 12);
    expect(Math.abs(dam.at("volume", 0.25) / volume[0] - 1)).toBeLessThan(
      accept.driftAtQuarterSecond,
    );
    expect(Math.abs(drift)).toBeLessThan(accept.drift);
    expect(dam.summary.flow).toMatchObject({ volumeDrift: drift, volumeControl: false });
  });

  it("never has more energy than at the start", () => {
    const { energy } = dam.series;
    expect(energy[0]).toBeCloseTo(1000 * gravity * 2 * column ** 3, 8);
    expect(Math.max(...energy) / energy[0]).toBeLessThan(accept.energyRatio);
  });

  it("lets no particle through a wall", () => {
    expect(deepestIntrusion([box("tank", [0, WIDTH], [0, WIDTH])], dam.frames)).toBeLessThan(1e-12);
  });

  it("names the side of each edge, and has a value for each particle", () => {
    const [left, bottom] = [0, 2];
    const sides = [...(dam.frames[0].scene?.mesh?.boundary.side ?? [])];
    const counts = [left, bottom, FREE_SURFACE].map(
      (side) => sides.filter((s) => s === side).length,
    );
    expect(counts).toEqual([24, 12, 36]);
    for (const frame of dam.frames) expect(frame.values.length).toBe(particlesOf(frame).length);
  });

  it("holds its volume with volume control, even with 8 across", async () => {
    const { summary } = await run({
      ...coarse,
      mesh: { kind: "grid", cells: [32, 32] },
      method: { kind: "lagrangian", volumeControl: "on" },
    });
    expect(summary.time?.reached).toBe(1);
    expect(summary.flow?.volumeControl).toBe(true);
    expect(Math.abs(summary.flow?.volumeDrift ?? NaN)).toBeLessThan(accept.driftWithControl);
  });
});

it("gives the same flow in other units", async () => {
  const inUnits = async (meter: number, second: number, kilogram: number) => {
    const scenario = tankWith({
      shapes: [box("tank", [0, meter], [0, meter])],
      water: box("water", [0, meter / 4], [0, meter / 2]),
      size: meter / 24,
      end: 0.5 * second,
      gravity: (9.81 * meter) / second ** 2,
      density: (1000 * kilogram) / meter ** 3,
      viscosity: kilogram / (meter * second),
    });
    const { series } = await run({
      ...scenario,
      method: { kind: "lagrangian", volumeControl: "on" },
    });
    return {
      front: series.front.map((x) => x / meter),
      volume: series.volume.map((v) => v / meter ** 2),
    };
  };
  // Powers of 4 leave every rounding as it is, even under a square root.
  expect(await inUnits(4 ** 5, 4 ** -3, 4 ** 2)).toEqual(await inUnits(1, 1, 1));
});
