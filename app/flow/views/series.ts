export interface SeriesLook {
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
export const SERIES: Readonly<Record<string, SeriesLook>> = {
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
  lift: {
    label: "Lift",
    symbol: "lift coefficient",
    help: "2F/ρU²L, across the stream",
    isReadOut: true,
    spikesAtStart: true,
  },
  drag: {
    label: "Drag",
    symbol: "drag coefficient",
    help: "2F/ρU²L, along the stream",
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
