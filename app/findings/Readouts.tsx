import { formatCount } from "../../src/core/format.ts";
import { featuresOf } from "../../src/scenario/features.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { exceedsLimit } from "../../src/transport/time/exceeds-limit.ts";
import { Named } from "../controls/Named.tsx";
import { useView } from "../store/document.ts";
import type { Plot } from "../views/plot.ts";
import { rangeOf } from "../views/plot-ranges.ts";
import { figureNumber } from "../charts/ticks.ts";
import { CheckReadout } from "./CheckReadout.tsx";
import {
  boundsOf,
  errorOf,
  fieldNumber,
  LAYER_WIDTH_HELP,
  layerWidthOf,
  percent,
  VISIBLE_EXCESS,
} from "../views/measures.ts";

export interface Readout {
  readonly name: string;
  readonly value: string;
  readonly help?: string;
  readonly isBad?: boolean;
  /** A line in small type beneath the value. */
  readonly aside?: string;
}

function excess(
  name: string,
  share: number | null | undefined,
  bound: number | null | undefined,
): Readout {
  const help =
    typeof bound === "number"
      ? `How far the values at the nodes pass their bound of ${figureNumber(bound)}, as a share of the range between the bounds`
      : "With these sources the maximum principle gives no bound on this side";
  return { name, value: percent(share), help, isBad: (share ?? 0) > VISIBLE_EXCESS };
}

/** With a tensor, the Péclet number alone does not explain an excess. */
function excessReadouts(plot: Plot): Readout[] {
  const bounds = boundsOf(plot);
  const over = excess("Overshoot", bounds?.overshoot, bounds?.upper);
  const under = excess("Undershoot", bounds?.undershoot, bounds?.lower);
  const hasTensor = featuresOf(plot.picture.scenario).some(({ name }) => name === "tensor");
  if (!hasTensor || !(over.isBad || under.isBad)) return [over, under];
  return [over, { ...under, aside: "A tensor can cause this even without wind." }];
}

function readoutsOf(plot: Plot, slice: SliceLine | undefined): Readout[] {
  const { min, max } = rangeOf(plot.solution);
  const error = errorOf(plot);
  const time = plot.picture.summary?.time;
  const readouts: Readout[] = [
    { name: "Minimum", value: fieldNumber(min, plot.solution) },
    { name: "Maximum", value: fieldNumber(max, plot.solution) },
    ...excessReadouts(plot),
    {
      name: "Layer width",
      value: figureNumber(layerWidthOf(plot, slice) ?? NaN, 3),
      help: LAYER_WIDTH_HELP,
    },
  ];
  if (error) {
    readouts.push(
      {
        name: "L² error",
        value: figureNumber(error.l2 ?? NaN, 3),
        help: "Against the exact solution, over the whole domain",
      },
      {
        name: "Nodal error",
        value: figureNumber(error.max ?? NaN, 3),
        help: "The largest error at a node",
      },
    );
  }
  const paper = plot.picture.summary?.paper;
  if (paper?.error !== undefined)
    readouts.push({ name: "Matrix-norm error", value: figureNumber(paper.error) });
  if (paper?.innerIterations !== undefined)
    readouts.push({ name: "Most inner steps", value: formatCount(paper.innerIterations) });
  if (time) {
    const isBad = exceedsLimit(time.step, time.stepLimit);
    readouts.push(
      { name: "Courant number", value: figureNumber(time.courant, 3), isBad },
      {
        name: "Its limit",
        value: time.courantLimit === null ? "none" : figureNumber(time.courantLimit, 3),
      },
      { name: "Time steps", value: formatCount(time.steps) },
    );
  }
  return readouts;
}

export function Readouts({ plot }: { readonly plot: Plot }) {
  return <AllReadouts readouts={readoutsOf(plot, useView("slice"))} />;
}

export function ReadoutList({ readouts }: { readonly readouts: readonly Readout[] }) {
  return (
    <dl className="readouts">
      {readouts.map(({ name, value, help, isBad, aside }, index) => (
        <div key={index}>
          <dt title={help}>{name}</dt>
          <dd className={isBad ? "is-bad" : undefined} data-testid={name}>
            {value}
          </dd>
          {aside && <dd className="aside">{aside}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** All the numbers of the picture, and beneath them how far it can be trusted. */
export function AllReadouts({ readouts }: { readonly readouts: readonly Readout[] }) {
  return (
    <Named id="findings">
      <div className="all-readouts">
        <ReadoutList readouts={readouts} />
        <CheckReadout />
      </div>
    </Named>
  );
}
