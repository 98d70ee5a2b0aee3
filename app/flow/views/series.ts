import type { Picture } from "../../store/results.ts";

interface SeriesLook {
  readonly label: string;
  /** The title of its axis. */
  readonly symbol: string;
  readonly help?: string;
  /** Whether its value at the shown moment stands among the readouts. */
  readonly isReadOut?: boolean;
  /** Set if an impulsive start gives it a spike, which its chart cuts off. */
  readonly spikesAtStart?: boolean;
}

/** The readings of a flow that get a chart, in the charts' order. */
const SERIES: Readonly<Record<string, SeriesLook>> = {
  front: { label: "Front", symbol: "x", help: "How far the water has run", isReadOut: true },
  elevation: {
    label: "Elevation",
    symbol: "β",
    help: "Of the water at the left wall, over its level at rest",
    isReadOut: true,
  },
  vx: { label: "Body’s velocity along x", symbol: "u", isReadOut: true },
  vy: { label: "Body’s velocity along y", symbol: "v", isReadOut: true },
  spin: { label: "Body’s spin", symbol: "Ω", help: "Counterclockwise", isReadOut: true },
  drag: {
    label: "Drag",
    symbol: "drag coefficient",
    help: "2F/ρU²L, along the stream",
    isReadOut: true,
    spikesAtStart: true,
  },
  lift: {
    label: "Lift",
    symbol: "lift coefficient",
    help: "2F/ρU²L, across the stream",
    isReadOut: true,
    spikesAtStart: true,
  },
  volume: { label: "Volume", symbol: "volume" },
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

/** The readings that are not zero throughout. Those of a further body are named `shape.reading`. */
export function trackedBy(pictures: readonly Picture[]): Tracked[] {
  const names = pictures.flatMap(({ history = {} }) =>
    Object.keys(history).filter((name) => history[name].some((value) => value !== 0)),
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
