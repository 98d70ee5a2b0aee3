import { extremes } from "../core/vectors.ts";
import { nodalValues } from "../fem/dofs.ts";
import { type Location, locatorOf } from "../fem/locator.ts";
import type { FieldSummary } from "../problem/summary.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import { probePoint } from "../scenario/scenario.ts";
import type { PreparedControl } from "./prepare.ts";
import { dofsOfFacets, facetsOfRule } from "./reach.ts";

// The control is its finite element function where it acts, and zero elsewhere. That function also
// has coefficients at the outer nodes of cut cells, which are no values of the control.

/** A probe is on a controlled side if that side's nodes have this much of its weight. */
const MIN_SIDE_WEIGHT = 0.9;

/** The control as it is shown and summed up. */
export class ControlField {
  private readonly prepared: PreparedControl;
  /** For each unknown: whether it lies on a controlled side, and whether the control acts at it. */
  private readonly isOnSide: Float64Array;
  private readonly isActing: Uint8Array;

  /** `isControlled` marks the unknowns that have a coefficient. */
  constructor(prepared: PreparedControl, isControlled: Uint8Array) {
    const { problem, reach } = prepared;
    this.prepared = prepared;
    this.isOnSide = new Float64Array(problem.dofs.count);
    const facets = reach.controlRules.flatMap((rule) => facetsOfRule(problem.boundary, rule));
    for (const dof of dofsOfFacets(problem, facets)) this.isOnSide[dof] = 1;
    const isInside = this.findInside();
    // A subdomain that holds no node is shown at the nodes around it.
    const isBetweenNodes = reach.controlled !== "nowhere" && !isInside.includes(1);
    this.isActing = isControlled.map((has, dof) =>
      isBetweenNodes || isInside[dof] || this.isOnSide[dof] ? has : 0,
    );
  }

  /** The value at each node, from a value for each unknown. */
  atNodes(values: ArrayLike<number>): Float64Array {
    const acting = Float64Array.from(this.isActing, (isActing, dof) =>
      isActing ? values[dof] : 0,
    );
    return nodalValues(this.prepared.problem.dofs, acting);
  }

  /** The extremes are taken where the control acts. */
  summarize(control: Float64Array): Omit<FieldSummary, "l2"> {
    const { problem, probes, scenario } = this.prepared;
    const locator = locatorOf(problem.space);
    const valueAt = (values: Float64Array, location: Location): number =>
      locator.valueAt(nodalValues(problem.dofs, values), location);
    const onSides = control.map((value, dof) => value * this.isOnSide[dof]);
    return {
      ...extremes(control.filter((_, dof) => this.isActing[dof])),
      probes: probes.map((location, i) => {
        const [x, y] = probePoint(scenario.probes[i]);
        if (this.actsInside(location.cell, x, y)) return valueAt(control, location);
        const sideWeight = valueAt(this.isOnSide, location);
        return sideWeight < MIN_SIDE_WEIGHT ? 0 : valueAt(onSides, location) / sideWeight;
      }),
    };
  }

  private actsInside(cell: number, x: number, y: number): boolean {
    const { controlled } = this.prepared.reach;
    if (typeof controlled === "string") return controlled === "everywhere";
    const { subdomain, coverage } = controlled;
    if (coverage.isFull[cell]) return true;
    return "condition" in subdomain && boundedField(subdomain.condition).at(x, y) !== 0;
  }

  /** The unknowns in the controlled part of the interior, or on its edge. */
  private findInside(): Uint8Array {
    const { dofs } = this.prepared.problem;
    const { controlled } = this.prepared.reach;
    const isInside = new Uint8Array(dofs.count);
    if (typeof controlled === "string") return isInside.fill(+(controlled === "everywhere"));
    const { subdomain, coverage } = controlled;
    dofs.ofCell.forEach((dof, i) => {
      if (coverage.isFull[Math.floor(i / dofs.perCell)]) isInside[dof] = 1;
    });
    if (!("condition" in subdomain)) return isInside;
    const condition = boundedField(subdomain.condition);
    const [x, y] = dofs.coordinates;
    return isInside.map((isSet, dof) => isSet || +(condition.at(x[dof], y[dof]) !== 0));
  }
}
