import type { Extremes } from "../../src/core/vectors.ts";
import type { Space } from "../../src/fem/space.ts";
import { isOnAxis } from "../../src/mesh/axis.ts";
import type { Box } from "../../src/mesh/domain.ts";
import type { Frame } from "../../src/problem/frame.ts";
import { FREE_SURFACE } from "../../src/problem/moving-parts.ts";
import type { View } from "../../src/scenario/view.ts";
import type { Picture, Run } from "../store/results.ts";
import type { ConditionLook } from "../store/theme.ts";
import type { ColorScale } from "./color-scale.ts";
import { plainLook } from "./condition-look.ts";
import type { Patch } from "./patches.ts";

export type QuantityName = Exclude<NonNullable<View["flowField"]>, "all">;

/** A flow at the moment that is shown. */
export interface FlowMoment extends Pick<Frame, "fields" | "movingParts"> {
  /** The time, or the step on the way to a steady state. */
  readonly moment: number;
  readonly quantity: QuantityName;
  /** That quantity on all levels. The plot's `values` are its cut at `z`. */
  readonly nodal: Float64Array;
  /** z of each level. A plane flow has the one level 0. */
  readonly levels: Float64Array;
  readonly z: number;
  /** The rule of each boundary facet of the plot's space, or −1. */
  readonly facetRule: Int32Array;
}

/** One field as a view should draw it. */
export interface Plot {
  readonly picture: Picture;
  readonly space: Space;
  /** The box around the mesh; around the first one, if it moves. */
  readonly box: Box;
  /** What a map must show, if that is more than the box. */
  readonly fitted?: Box;
  /** The value at each node: of the result, of the chosen iterate or frame, or of a difference. */
  readonly values: Float64Array;
  /** The values of u itself: `values`, unless those are a difference. */
  readonly solution: Float64Array;
  /** What the values are: `u`, `Δu` or `error`. */
  readonly symbol: string;
  readonly scale: ColorScale;
  /** The range of the vertical axis. Values may lie beyond it, and are then cut off. */
  readonly heights: Extremes;
  /** The look of each boundary rule, to go with `picture.meshContext.facetRule`. */
  readonly looks: readonly ConditionLook[];
  /** The time that the values belong to; 0 for a steady problem. */
  readonly time: number;
  readonly flow?: FlowMoment;
  readonly patches?: readonly Patch[];
}

/** A place in the picture for one method. It has no plot until that method is first solved. */
export interface Pane {
  readonly label: string;
  readonly run: Run;
  readonly plot?: Plot;
  /** Its color, as a place in the theme's series. */
  readonly series: number;
  /** The earlier state of the same field, on the same scale. Only a first pane has one. */
  readonly ghost?: GhostPane;
}

export interface GhostPane extends Pick<Pane, "label" | "run"> {
  readonly plot: Plot;
  /** Set if it only makes room: it is asked to, or is the same as the present state. */
  readonly isHidden: boolean;
}

/** The facets of periodic sides follow those of the boundary. */
export function facetLook({ picture, space, looks, flow }: Plot, facet: number): ConditionLook {
  if (facet >= space.mesh.boundary.count) return "periodic";
  if (isOnAxis(space.mesh, facet)) return "axis";
  if (flow && space.mesh.boundary.side[facet] === FREE_SURFACE) return "surface";
  return looks[(flow ?? picture.meshContext).facetRule[facet]] ?? plainLook(picture.scenario);
}

export function facetLooks(plot: Plot): ConditionLook[] {
  const { boundary, seams } = plot.space.mesh;
  return Array.from({ length: boundary.count + (seams?.count ?? 0) }, (_, i) => facetLook(plot, i));
}

/** The panes that can share one pair of axes: any differences, or else those like the first. */
export function overlaidPanes(
  panes: readonly Pane[],
  symbol?: string,
): (Pane & { readonly plot: Plot })[] {
  const drawn = panes.flatMap(({ plot, ...pane }) => (plot ? [{ ...pane, plot }] : []));
  const leader = drawn.find(({ plot }) => plot.symbol.startsWith("Δ")) ?? drawn[0];
  const wanted = symbol ?? leader?.plot.symbol;
  return drawn.filter(({ plot }) => plot.symbol === wanted);
}

/** What of the view decides which fields are drawn, and how. */
export type PaneSettings = Pick<
  View,
  | "mode"
  | "colorMap"
  | "showBounds"
  | "moment"
  | "difference"
  | "iterateAs"
  | "field"
  | "flowField"
  | "cuts"
  | "range"
> & { readonly earlier?: Earlier };

/** The ghost's picture, and the moment of it that is shown. */
export interface Earlier {
  readonly picture: Picture;
  readonly moment?: number;
}

export interface PaneDraft extends Pick<Pane, "label" | "plot"> {
  readonly ghostPlot?: Plot;
}
