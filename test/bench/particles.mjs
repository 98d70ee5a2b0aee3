// The Lagrangian examples at full size: their speed, and the figures that docs/particles.md gives.
import { readFileSync } from "node:fs";
import { exampleScenario } from "../../dist/lib/examples/table.js";
import { solve } from "../../dist/lib/solve.js";

const { damBreak, sloshing } = JSON.parse(
  readFileSync(new URL("../unit/flow/particles/reference.json", import.meta.url), "utf8"),
);
const { column, gravity, accept } = damBreak;

const percent = (share) => `${(100 * share).toFixed(2)}%`;

function expectThat(isTrue, claim) {
  if (!isTrue) throw new Error(`It is not true that ${claim}.`);
}

/** The time is that of the CPU, over all threads, and includes the set-up and the frames. */
async function timedRun(scenario, onFrame = () => {}) {
  const before = process.cpuUsage();
  const { summary } = await solve(scenario, {
    onProgress: (event) => event.kind === "frame" && onFrame(event),
  });
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  expectThat(summary.time.reached === scenario.time.end, `“${scenario.title}” runs to its end`);
  const pace = `${Math.round(summary.time.steps / seconds)} steps a second`;
  const { particles } = summary.series;
  const speed = `${pace}; ${seconds.toFixed(1)} s; ${particles[0]} to ${particles.at(-1)} particles`;
  return { ...summary, speed };
}

function valueAt(series, name, time) {
  const next = series.time.findIndex((moment) => moment >= time);
  const share = (series.time[next] - time) / (series.time[next] - series.time[next - 1]);
  return share * series[name][next - 1] + (1 - share) * series[name][next];
}

async function benchDamBreak(report) {
  const scenario = exampleScenario("dam-break");
  const width = scenario.domain.x[1];
  let escapes = 0;
  const { series, flow, speed } = await timedRun(scenario, ({ scene: { mesh } }) => {
    escapes += [...mesh.coordinates[0], ...mesh.coordinates[1]].filter(
      (at) => at < -1e-12 || at > width + 1e-12,
    ).length;
  });
  report("Dam break", speed, "100 steps a second");

  const timeUnit = Math.sqrt(column / (2 * gravity));
  const fronts = damBreak.T.map((time) => valueAt(series, "front", time * timeUnit) / column);
  const miss = Math.max(...fronts.map((front, i) => Math.abs(front / damBreak.front[22][i] - 1)));
  const listed = (values) => values.map((value) => value.toFixed(3)).join(", ");
  report(`Front at T = ${damBreak.T.join(", ")}`, listed(fronts), listed(damBreak.front[22]));
  const impact = series.time[series.front.findIndex((x) => x > width - 1e-9)];
  report("Impact on the far wall", `${impact.toFixed(3)} s`, `${accept.impactTime.join(" to ")} s`);
  const early = valueAt(series, "volume", 0.25) / series.volume[0] - 1;
  report("Volume drift at 0.25 s", percent(early), percent(accept.driftAtQuarterSecond));
  report("Volume drift at 1 s", percent(flow.volumeDrift), percent(accept.drift));
  const energy = Math.max(...series.energy) / series.energy[0];
  report("Greatest energy over the first", energy.toFixed(3), accept.energyRatio);
  report("Particles outside the tank", escapes, 0);
  expectThat(miss < accept.front, "the front agrees with the reference");
  expectThat(impact > accept.impactTime[0] && impact < accept.impactTime[1], "it arrives on time");
  expectThat(Math.abs(early) < accept.driftAtQuarterSecond, "the early volume is kept");
  expectThat(Math.abs(flow.volumeDrift) < accept.drift, "the volume is kept");
  expectThat(energy < accept.energyRatio && escapes === 0, "no energy or particle goes astray");

  scenario.method.volumeControl = "on";
  const { volumeDrift } = (await timedRun(scenario)).flow;
  report("Volume drift at 1 s, controlled", percent(volumeDrift), percent(accept.driftWithControl));
  expectThat(Math.abs(volumeDrift) < accept.driftWithControl, "the control holds the volume");
}

async function benchSloshing(report) {
  const scenario = exampleScenario("dam-break");
  const water = {
    name: "water",
    kind: "polygon",
    points: [
      [0, 0],
      [1, 0],
      [1, 0.5],
      [0, 0.5],
    ],
  };
  scenario.domain = { kind: "rectangle", x: [0, 1], y: [0, 1] };
  scenario.mesh = { kind: "grid", cells: [24, 24] };
  scenario.problem.water = { shapes: [water], elevation: "0.02 cos(pi x)" };
  scenario.time = { end: 5 };
  const { time, elevation } = (await timedRun(scenario)).series;
  const falls = [...time.keys()]
    .filter((i) => elevation[i] > 0 && elevation[i + 1] <= 0)
    .map(
      (i) => time[i] + ((time[i + 1] - time[i]) * elevation[i]) / (elevation[i] - elevation[i + 1]),
    );
  const period = (falls[3] - falls[0]) / 3;
  const fourthCrest = Math.max(...elevation.filter((_, i) => time[i] > 3.5 * period));
  report("Sloshing period", `${period.toFixed(4)} s`, `${sloshing.period} s`);
  report(
    "Amplitude kept in a period",
    ((fourthCrest / elevation[0]) ** (1 / 4)).toFixed(3),
    sloshing.accept.amplitudeRatio.join(" to "),
  );
}

export async function particles({ report }) {
  await benchDamBreak(report);
  await benchSloshing(report);
  report("Water mill", (await timedRun(exampleScenario("water-mill"))).speed);
  const block = await timedRun(exampleScenario("falling-block"));
  report("Falling block", block.speed);
  // Half of the 0.3 × 0.14 block raises the water from 0.35 by 0.021.
  report("Height of the block's center at the end", block.series.y.at(-1).toFixed(4), "0.3710");
}
