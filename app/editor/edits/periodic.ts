import { withoutPeriodicRules } from "../../../src/catalog/unused/periodic-rules.ts";
import { type Domain, domainBox, periodicAxes } from "../../../src/mesh/domain.ts";
import { endOfSide, seamAlong } from "../../../src/mesh/periodic.ts";
import { domainSides, type Side } from "../../../src/mesh/sides.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { isBlank } from "./geometry.ts";

const AXES = [0, 1] as const;

/** The same domain, repeating along just these axes. */
export function withPeriodicAxes(domain: Domain, axes: readonly (0 | 1)[]): Domain {
  const parted = { ...domain };
  delete parted.periodic;
  if (parted.kind === "interval") return axes.includes(0) ? { ...parted, periodic: true } : parted;
  const periodic = AXES.filter((axis) => axes.includes(axis)).map(
    (axis) => (["x", "y"] as const)[axis],
  );
  return periodic.length > 0 ? { ...parted, periodic } : parted;
}

/** Whether straight sides lie on both ends of the domain's box. */
export function canRepeat(domain: Domain, axis: 0 | 1): boolean {
  const isAcrossNothing = domain.kind === "interval" && axis === 1;
  const isRadius = domain.axisymmetric && axis === 0;
  if (isBlank(domain) || isAcrossNothing || isRadius) return false;
  const seam = seamAlong(domainBox(domain), axis);
  const ends = domainSides(domain).map((side) => endOfSide(seam, side));
  return ends.includes(0) && ends.includes(1);
}

/** The axis along which this side could be joined to the opposite one. */
export function axisAcross(domain: Domain, side: Side): 0 | 1 | undefined {
  const box = domainBox(domain);
  return AXES.find((axis) => canRepeat(domain, axis) && endOfSide(seamAlong(box, axis), side) >= 0);
}

/** Joins or parts the two ends along an axis. Joined sides lose their rules. */
export function withPeriodic<Own extends Scenario>(scenario: Own, axis: 0 | 1, isOn: boolean): Own {
  const others = periodicAxes(scenario.domain).filter((other) => other !== axis);
  const domain = withPeriodicAxes(scenario.domain, isOn ? [...others, axis] : others);
  const joined = { ...scenario, domain };
  return { ...joined, boundary: withoutPeriodicRules(joined) };
}

/** Whether the second is a copy of the first, with at most its periodic sides changed. */
function isCopy(first: Domain, second: Domain): boolean {
  return Object.entries(first).every(
    ([key, value]) => key === "periodic" || Reflect.get(second, key) === value,
  );
}

/** An edit that makes the domain anew leaves it periodic. An empty sheet and a new mesh are not. */
export function keptPeriodic({ domain: old }: Scenario, after: Scenario): Scenario {
  const { domain } = after;
  const isAfresh = isBlank(domain) || domain.kind === "imported";
  if (!old.periodic || domain.periodic || isAfresh || isCopy(old, domain)) return after;
  const kept = { ...after, domain: withPeriodicAxes(domain, periodicAxes(old)) };
  return { ...kept, boundary: withoutPeriodicRules(kept) };
}
