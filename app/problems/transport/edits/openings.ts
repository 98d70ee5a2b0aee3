import { isDeepEqual } from "../../../../src/core/deep-equal.ts";
import { boxAround, type Domain, periodicAxes, type Range } from "../../../../src/mesh/domain.ts";
import { domainSides, namesSide, type Side } from "../../../../src/mesh/sides.ts";
import {
  type DuctWindSpec,
  isDrawnWind,
  isDuctWind,
  type Opening,
  openingPlaces,
  type RulePlace,
  type ScalarScenario,
  sideNameList,
} from "../../../../src/scenario/scenario.ts";
import {
  holdsThroughout,
  hotAndCold,
  INSULATED,
  setCondition,
} from "../../../editor/edits/conditions.ts";
import { boxHolds, isBlank, outlineOf } from "../../../editor/edits/geometry.ts";
import { overlapOf, partKey, united, WHOLE, without } from "../../../editor/edits/ranges.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import type { Target } from "../../../views/problem-ui.ts";
import { plumeRules } from "../../flow/setup/edits/flow-as-wind.ts";
import { type Bit, holesAndRim, placesOf } from "../../flow/setup/edits/outline-bits.ts";
import { ductEnds } from "./duct-ends.ts";

/** What a side is to the wind. */
export type SideRole = "inlet" | "outlet" | "wall";

export const EMPTY_DUCT: DuctWindSpec = { kind: "potential", inlets: [], outlets: [], speed: 1 };

export function asOpenings(places: readonly RulePlace[]): Opening[] {
  return places.flatMap(({ on, part }) =>
    sideNameList(on).map((name) => (part ? { on: name, part } : name)),
  );
}

/** The parts of the side that are among these openings. */
export function openRanges(openings: readonly Opening[], side: Side): Range[] {
  const places = openingPlaces(openings).filter(({ on }) => namesSide(on, side));
  return united(places.map(({ part = WHOLE }) => part));
}

export function opens(
  openings: readonly Opening[],
  { side, range }: Pick<Bit, "side" | "range">,
): boolean {
  return openRanges(openings, side).some((open) => overlapOf(open, range));
}

export function roleOf({ inlets, outlets }: DuctWindSpec, side: Side, range: Range): SideRole {
  if (opens(inlets, { side, range })) return "inlet";
  return opens(outlets, { side, range }) ? "outlet" : "wall";
}

/** The openings, with the target among them or not. */
function withTarget(
  domain: Domain,
  openings: readonly Opening[],
  target: Target,
  isIn: boolean,
): Opening[] {
  return domainSides(domain).flatMap((side) => {
    const aimed = namesSide(target.on, side) ? [target.part] : [];
    const kept = openRanges(openings, side).flatMap((range) => without(range, aimed));
    const ranges = isIn ? united([...kept, ...aimed]) : kept;
    return asOpenings(ranges.map((range) => ({ on: side.name, ...partKey(range) })));
  });
}

/** Opens a side to a drawn wind, or closes it. */
export function withSideOpen(scenario: ScalarScenario, target: Target, isOpen: boolean) {
  const { wind } = scenario.problem;
  if (!isDrawnWind(wind)) return scenario;
  const open = withTarget(scenario.domain, wind.open, target, isOpen);
  return withProblem(scenario, { wind: { ...wind, open } });
}

/** The wind brings cold in through a new inlet, unless that has a condition, and leaves an outlet freely. */
export function withSideRole(scenario: ScalarScenario, target: Target, role: SideRole) {
  const { wind } = scenario.problem;
  if (!isDuctWind(wind)) return scenario;
  const inlets = withTarget(scenario.domain, wind.inlets, target, role === "inlet");
  const outlets = withTarget(scenario.domain, wind.outlets, target, role === "outlet");
  const opened = withProblem(scenario, { wind: { ...wind, inlets, outlets } });
  if (role === "outlet") return setCondition(opened, target, INSULATED);
  if (role === "wall" || !holdsThroughout(opened, target, INSULATED)) return opened;
  return setCondition(opened, target, { kind: "value", value: hotAndCold(scenario).cold });
}

/** Gives each piece of the domain the inlet and the outlet that it lacks. A new inlet blows a hot plume. */
export function withBothEnds(scenario: ScalarScenario): ScalarScenario {
  const { domain, problem } = scenario;
  const { wind } = problem;
  if (!isDuctWind(wind) || isBlank(domain) || outlineOf(domain).fault) return scenario;
  // A periodic domain has no ends that one could guess.
  if (periodicAxes(domain).length > 0) return scenario;
  const added = { inlet: [] as Bit[], outlet: [] as Bit[] };
  const { holes, rimOfEachPiece } = holesAndRim(domain);
  for (const rim of rimOfEachPiece) {
    const box = boxAround(rim.map(({ from }) => from));
    const outline = [...rim, ...holes.filter(({ middle }) => boxHolds(box, middle))];
    const hasInlet = outline.some((bit) => opens(wind.inlets, bit));
    const hasOutlet = outline.some((bit) => opens(wind.outlets, bit));
    if (hasInlet && hasOutlet) continue;
    const { inlet, outlet } = ductEnds(domain, rim);
    const walls = [inlet, outlet].map((end) =>
      end.filter(({ side, range }) => roleOf(wind, side, range) === "wall"),
    );
    const [first = [], last = first] = walls.filter((end) => end.length > 0);
    if (!hasInlet) added.inlet.push(...first);
    if (!hasOutlet) added.outlet.push(...last);
  }
  const inlets = [...wind.inlets, ...asOpenings(placesOf(added.inlet))];
  const outlets = [...wind.outlets, ...asOpenings(placesOf(added.outlet))];
  const opened = withProblem(scenario, { wind: { ...wind, inlets, outlets } });
  if (added.inlet.length === 0) return opened;
  const { hot, cold } = hotAndCold(scenario);
  const plume = plumeRules(added.inlet, hot, cold);
  return { ...opened, boundary: [...scenario.boundary, ...plume] };
}

function withoutEnds(scenario: ScalarScenario, plume: readonly RulePlace[]): ScalarScenario {
  const { wind } = scenario.problem;
  if (!isDuctWind(wind)) return scenario;
  const boundary = scenario.boundary.filter((rule) => !plume.some((own) => isDeepEqual(own, rule)));
  return { ...withProblem(scenario, { wind: { ...wind, inlets: [], outlets: [] } }), boundary };
}

/** A new shape may cover the inlet, or lengthen the duct. Ends that nobody has changed are then chosen anew. */
export function withEndsRefitted(before: ScalarScenario, after: ScalarScenario): ScalarScenario {
  const shapeCount = ({ domain }: ScalarScenario): number =>
    domain.kind === "shapes" ? domain.shapes.length : NaN;
  const isChosenAnew =
    (shapeCount(after) > shapeCount(before) ||
      after.domain.axisymmetric !== before.domain.axisymmetric) &&
    isDeepEqual(withBothEnds(withoutEnds(before, before.boundary)), before);
  return withBothEnds(isChosenAnew ? withoutEnds(after, before.boundary) : after);
}
