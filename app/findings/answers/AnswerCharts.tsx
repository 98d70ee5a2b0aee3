import { domainSides } from "../../../src/mesh/sides.ts";
import { ProbeReader } from "../../../src/probing.ts";
import { fluxThrough } from "../../../src/problem/fluxes.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { Chart, type Curve } from "../../charts/Chart.tsx";
import { capitalized } from "../../controls/formula-check.ts";
import { Named } from "../../controls/Named.tsx";
import { useDocument, useView } from "../../store/document.ts";
import { type Theme, useTheme } from "../../store/theme.ts";
import { toldFluxes } from "../../views/marks/flux-groups.ts";
import { liesInside, MAX_SHOWN_PROBES } from "../../views/marks/probes.ts";
import { framesOf } from "../../views/moments.ts";
import type { Plot } from "../../views/plot.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { placeCalled } from "./flux-words.ts";
import { type DrawnRun, drawnRuns } from "./runs.ts";

const STYLES = ["line", "dashed", "dotted"] as const;

/** What a probe follows in a plot: the fields whose length it is, or the one field itself. */
function followedIn({ flow, picture: { frame } }: Plot): { symbol: string; names: string[] } {
  if (!flow) return { symbol: "u", names: ["u"] };
  const symbols: Partial<Record<string, string>> = {
    pressure: "p",
    dye: "φ",
    vx: "u",
    vy: "v",
    vz: "w",
  };
  const symbol = symbols[flow.quantity];
  if (symbol && flow.quantity in frame.fields) return { symbol, names: [flow.quantity] };
  return { symbol: "|u|", names: [...(frame.vector ?? [])] };
}

/**
 * One curve for each subject and method. Alone, a method's subjects differ in color. Compared
 * methods keep their own colors, and the subjects then differ in their dashes.
 */
function curvesOf(
  runs: readonly DrawnRun[],
  subjects: readonly string[],
  theme: Theme,
  readerFor: (plot: Plot) => (frame: Frame) => number[],
): Curve[] {
  return runs.flatMap(({ plot, label, series }) => {
    const frames = framesOf(plot.picture);
    const x = frames.map(({ time = 0 }) => time);
    const readings = frames.map(readerFor(plot));
    return subjects.map((subject, i): Curve => {
      const y = readings.map((reading) => reading[i]);
      if (runs.length === 1) {
        const style = STYLES[Math.floor(i / theme.series.length) % STYLES.length];
        return { name: subject, x, y, style, color: theme.series[i % theme.series.length] };
      }
      const name = subjects.length > 1 ? `${label}: ${subject}` : label;
      return { name, x, y, style: STYLES[i % STYLES.length], color: theme.series[series] };
    });
  });
}

interface ChartProps {
  readonly runs: readonly DrawnRun[];
  readonly xMarks: readonly number[];
}

function ProbeChart({ runs, xMarks, probes }: ChartProps & Pick<Scenario, "probes">) {
  const theme = useTheme();
  const { symbol, names } = followedIn(runs[0].plot);
  const inside = [...probes.keys()].filter((i) => liesInside(runs[0].plot.picture, probes[i]));
  if (inside.length === 0) return null;
  const subjects = inside.map((i) => `Probe ${i + 1}`);
  const curves = curvesOf(runs, subjects, theme, () => {
    const reader = new ProbeReader(inside.map((i) => probes[i]));
    return (frame) => {
      const [first, ...others] = names.map((name) => reader.read(frame, frame.fields[name]));
      if (others.length === 0) return first;
      return first.map((value, i) => Math.hypot(value, ...others.map((values) => values[i])));
    };
  });
  return (
    <Chart
      title="Probes over time"
      curves={curves}
      x={{ title: "t" }}
      y={{ title: symbol }}
      xMarks={xMarks}
    />
  );
}

function FluxChart({ runs, xMarks }: ChartProps) {
  const theme = useTheme();
  const { picture } = runs[0].plot;
  const { scenario } = picture;
  const sides = domainSides(scenario.domain);
  // A side is followed if it has mattered at any time.
  const gross = new Map<string, number>();
  for (const { fluxes = {} } of framesOf(picture)) {
    for (const [name, flux] of Object.entries(fluxes))
      gross.set(name, (gross.get(name) ?? 0) + Math.abs(flux));
  }
  const names = toldFluxes(scenario.domain, Object.fromEntries(gross)).told.map(({ name }) => name);
  if (names.length === 0) return null;
  const subjects = names.map((name) =>
    capitalized(placeCalled(name, scenario).replace(/^the /, "")),
  );
  const read = ({ fluxes }: Frame): number[] =>
    names.map((name) => (fluxes ? fluxThrough(name, sides, fluxes) : NaN));
  return (
    <Chart
      title="Fluxes over time"
      curves={curvesOf(runs, subjects, theme, () => read)}
      x={{ title: "t" }}
      y={{ title: "flux out", includesZero: true }}
      xMarks={xMarks}
    />
  );
}

/** The histories of the probes and of the fluxes, in a run in time. */
export function AnswerCharts({ panes }: PanesProps) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  const showsFluxes = useDocument(({ scenario }) => scenario.fluxes !== undefined);
  const moment = useView("moment");
  const runs = drawnRuns(panes).filter(({ plot }) => plot.picture.scenario.time);
  if (runs.length === 0) return null;
  const chart = { runs, xMarks: moment === undefined ? [] : [moment] };
  return (
    <>
      <Named id="chart:probes">
        <ProbeChart {...chart} probes={probes} />
      </Named>
      <Named id="chart:fluxes">{showsFluxes && <FluxChart {...chart} />}</Named>
    </>
  );
}
