import { clamp } from "../../../../src/core/vectors.ts";
import { locatorOf } from "../../../../src/fem/locator.ts";
import type { Space } from "../../../../src/fem/space.ts";
import { transfer } from "../../../../src/fem/transfer.ts";
import { cutAt } from "../../../../src/flow/levels.ts";
import type { Box } from "../../../../src/mesh/domain.ts";
import { type FlowScenario, isFlow } from "../../../../src/scenario/flow-spec.ts";
import type { Picture } from "../../../store/results.ts";
import { frameAt, indexAt, plotOf } from "../../../views/field.ts";
import { spaceOf } from "../../../views/moments.ts";
import { differenceRanges, type PlotRanges } from "../../../views/plot-ranges.ts";
import type {
  FlowMoment,
  PaneDraft,
  PaneSettings,
  Plot,
  QuantityName,
} from "../../../views/plot.ts";
import { flowFieldsFor, QUANTITIES, shownFlowField } from "./flow-fields.ts";
import { CREST_MARGIN } from "./flow-plot.ts";
import { flowRanges } from "./flow-ranges.ts";
import { quantityOf } from "./quantities.ts";

type PlotOfFlow = Plot & { readonly flow: FlowMoment };
type Draft = PaneDraft & { readonly plot?: PlotOfFlow };

const MAIN_QUANTITIES = ["speed", "pressure", "vorticity"] as const;
/** Differences below this share of the field's range are drawn as none. */
const NEGLIGIBLE_DIFFERENCE = 1e-9;

/** A moving mesh has facets of its own, each with the rule that its side had at the start. */
function rulesOn(space: Space, { meshContext }: Picture): Int32Array {
  if (space === meshContext.space) return meshContext.facetRule;
  const ruleOfSide = new Map<number, number>();
  meshContext.space.mesh.boundary.side.forEach((side, facet) =>
    ruleOfSide.set(side, meshContext.facetRule[facet]),
  );
  return space.mesh.boundary.side.map((side) => ruleOfSide.get(side) ?? -1);
}

function withCrestMargin({ x, y }: Box): Box {
  return { x, y: [y[0], y[1] + CREST_MARGIN * (y[1] - y[0])] };
}

function flowPlot(
  picture: Picture,
  quantity: QuantityName,
  ranges: PlotRanges,
  settings: PaneSettings,
): PlotOfFlow {
  const { problem } = picture.scenario as FlowScenario;
  const { depth } = problem;
  const frame = frameAt(picture, settings.moment);
  const moment = picture.snapshots.at(indexAt(picture.snapshots, settings.moment))?.moment ?? 0;
  const space = spaceOf(picture, frame);
  const { fields, movingParts, levels = Float64Array.of(0), time = 0 } = frame;
  const [back, front] = depth?.z ?? [0, 0];
  const z = clamp(settings.cuts?.[2] ?? (back + front) / 2, back, front);
  const nodal = quantityOf(quantity, { ...frame, space }, picture.scenario);
  const values = cutAt({ space, levels }, nodal, z);
  const field = { picture, values, solution: values, time };
  const plot = plotOf(field, QUANTITIES[quantity].symbol, ranges);
  return {
    ...plot,
    fitted: movingParts?.surface && withCrestMargin(plot.box),
    space,
    flow: {
      fields,
      movingParts,
      moment,
      quantity,
      nodal,
      levels,
      z,
      facetRule: rulesOn(space, picture),
    },
  };
}

/** At the plot's own nodes. Where the base has no fluid, there is no difference to show. */
function less({ space, flow }: PlotOfFlow, base: PlotOfFlow): Float64Array {
  const frame = { space: base.space, levels: base.flow.levels };
  const carry = transfer(locatorOf(base.space), space);
  const ofBase = Array.from(flow.levels, (z) => carry(cutAt(frame, base.flow.nodal, z)));
  return flow.nodal.map((value, node) => {
    const other = ofBase[Math.floor(node / space.nodeCount)][node % space.nodeCount];
    return isNaN(other) ? 0 : value - other;
  });
}

function withNodal(plot: PlotOfFlow, nodal: Float64Array): PlotOfFlow {
  const { space, flow } = plot;
  const values = cutAt({ space, levels: flow.levels }, nodal, flow.z);
  return { ...plot, values, flow: { ...flow, nodal } };
}

/** The first method as it is, and each later one less the first. */
function differencePanes([first, ...others]: readonly Draft[], base: PlotOfFlow): Draft[] {
  const differences = others.map(({ plot }) => plot && less(plot, base));
  const ranges = differenceRanges(
    differences.filter((values) => values !== undefined),
    NEGLIGIBLE_DIFFERENCE * (base.scale.max - base.scale.min),
  );
  const symbol = `Δ${base.symbol}`;
  return [
    first,
    ...others.map(({ label, plot }, i) => ({
      label: `${label} − ${first.label}`,
      plot: plot && withNodal({ ...plot, ...ranges, symbol }, differences[i] ?? plot.flow.nodal),
    })),
  ];
}

/** The main fields of one flow, or one field of each compared method. */
export function flowPanes(
  first: Picture,
  pictures: readonly (Picture | undefined)[],
  labels: readonly string[],
  settings: PaneSettings,
): Draft[] {
  const { mode, colorMap, earlier } = settings;
  const field = shownFlowField(first.scenario as FlowScenario, settings);
  const quantity = field === "all" ? MAIN_QUANTITIES[0] : field;
  // A picture that lags behind a change of problem may lack the field.
  const fits = (picture: Picture | undefined): picture is Picture =>
    picture !== undefined &&
    isFlow(picture.scenario) &&
    flowFieldsFor(picture.scenario, mode).includes(quantity);
  const ranges = flowRanges(quantity, [...pictures, earlier?.picture].filter(fits), settings);
  const ghostPlot =
    earlier && fits(earlier.picture)
      ? flowPlot(earlier.picture, quantity, ranges, { ...settings, moment: earlier.moment })
      : undefined;
  if (field === "all") {
    return MAIN_QUANTITIES.map((name, i) => ({
      label: QUANTITIES[name].label,
      plot: flowPlot(
        first,
        name,
        i === 0 ? ranges : flowRanges(name, [first], { colorMap }),
        settings,
      ),
      ghostPlot: i === 0 ? ghostPlot : undefined,
    }));
  }
  const panes = pictures.map((picture, i) => ({
    label: labels[i],
    plot: fits(picture) ? flowPlot(picture, field, ranges, settings) : undefined,
    ghostPlot: i === 0 ? ghostPlot : undefined,
  }));
  const base = panes[0].plot;
  return settings.difference && base && panes.length > 1 ? differencePanes(panes, base) : panes;
}
