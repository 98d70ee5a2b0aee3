import type { NumberName } from "../../../../src/catalog/part-names.ts";
import type { Picture } from "../../../store/results.ts";
import { conditionLooks } from "../../../views/condition-look.ts";

interface SeriesLook {
  readonly label: string;
  /** The title of its axis. */
  readonly symbol: string;
  readonly help?: string;
  /** Whether its value at the shown moment stands among the readouts. */
  readonly isReadOut?: boolean;
  /** Set if an impulsive start gives it a spike, which its chart cuts off. */
  readonly spikesAtStart?: boolean;
  /** Set if its chart shows the gain since the start, in percent. */
  readonly isDrift?: boolean;
  /** The number beside a figure that is its latest value. */
  readonly number?: NumberName;
}

/** The readings of a flow that get a chart, in the charts' order. */
const SERIES: Readonly<Record<string, SeriesLook>> = {
  front: { label: "Front", symbol: "x", help: "How far the water has run", isReadOut: true },
  elevation: {
    label: "Elevation",
    symbol: "elevation",
    help: "Of the water at the left wall, over its level at rest",
    isReadOut: true,
  },
  vx: { label: "Body’s velocity along x", symbol: "u", isReadOut: true },
  vy: { label: "Body’s velocity along y", symbol: "v", isReadOut: true },
  spin: { label: "Body’s spin", symbol: "Ω", help: "Counterclockwise", isReadOut: true },
  drag: {
    label: "Drag",
    number: "drag",
    symbol: "coefficient",
    help: "2F/ρU²L, along the stream",
    isReadOut: true,
    spikesAtStart: true,
  },
  lift: {
    label: "Lift",
    number: "lift",
    symbol: "coefficient",
    help: "2F/ρU²L, across the stream",
    isReadOut: true,
    spikesAtStart: true,
  },
  y: { label: "Body’s height", symbol: "y", help: "Of its center", isReadOut: true },
  volume: { label: "Volume drift", symbol: "%", isDrift: true, number: "volumeDrift" },
  energy: { label: "Energy", symbol: "energy" },
  residual: {
    label: "Residual",
    symbol: "residual",
    help: "How much the flow would change in one crossing, as a share of its size.",
  },
};

export interface Tracked extends SeriesLook {
  /** Its name in the history. */
  readonly name: string;
}

/** A body's motion below this share of its fastest is the asymmetry of the mesh. */
const NEGLIGIBLE_MOTION = 0.005;
/** So is a lift that never reaches this share of the present drag. */
const NEGLIGIBLE_LIFT = 0.001;

function peakOf(readings: readonly number[] = []): number {
  return readings.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
}

function hasSomethingToShow(
  { history = {}, meshContext, scenario, frame }: Picture,
  name: string,
): boolean {
  // A flow with moving parts is not on its way to a steady state.
  if (name === "residual" && frame.movingParts) return false;
  if (name === "lift") {
    return peakOf(history.lift) > NEGLIGIBLE_LIFT * Math.abs(history.drag?.at(-1) ?? 0);
  }
  // The elevation is read at the left end, where an inflow holds it still.
  if (name === "elevation" && conditionLooks(scenario).includes("inflow")) return false;
  // Around a body, the water's front and its level at the left wall are beside the point.
  const isOfWater = name === "front" || name === "elevation";
  if (isOfWater && history.front && history.spin) return false;
  const body = /^(.*\.)?(y|vx|vy|spin)$/.exec(name);
  if (!body) return peakOf(history[name]) > 0;
  const [, prefix = "", motion] = body;
  const speedOf = (part: string): number =>
    peakOf(history[prefix + part]) * (part === "spin" ? (meshContext.flowScales?.length ?? 1) : 1);
  return (
    speedOf(motion === "y" ? "vy" : motion) >
    NEGLIGIBLE_MOTION * Math.max(...["vx", "vy", "spin"].map(speedOf))
  );
}

/** The readings that are worth a chart. Those of a further body are named `shape.reading`. */
export function trackedBy(pictures: readonly Picture[]): Tracked[] {
  const names = pictures.flatMap((picture) =>
    Object.keys(picture.history ?? {}).filter((name) => hasSomethingToShow(picture, name)),
  );
  return Object.entries(SERIES).flatMap(([reading, look]) =>
    [...new Set(names)].flatMap((name) => {
      if (name === reading) return [{ ...look, name }];
      const shape = name.slice(0, -reading.length - 1);
      return name.endsWith(`.${reading}`)
        ? [{ ...look, name, label: `${look.label} (${shape})` }]
        : [];
    }),
  );
}
