import { unlessRefused } from "../../../src/core/input-error.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../../src/formula/compile.ts";
import type { Range } from "../../../src/mesh/domain.ts";
import { namesSide, pointOnSide, type Side } from "../../../src/mesh/sides.ts";
import { parameterValues, type Scenario } from "../../../src/scenario/scenario.ts";
import { middleOf } from "./geometry.ts";
import { FRACTION_SLACK, WHOLE } from "./ranges.ts";
import { roundTo } from "./rounding.ts";

/** A `where` is tried at this many places along a side, and its switches found by bisection. */
const WHERE_SAMPLES = 64;
const BISECTIONS = 30;

/** A part of a side on which one rule holds. */
export interface Stretch {
  readonly range: Range;
  /** An index into the rules. Without one the stretch is insulated. */
  readonly rule: number | undefined;
}

type Test = (x: number, y: number) => boolean;

/** A `where` with a fault holds nowhere; the solver says what is wrong with it. */
function whereTest(where: string, parameters: ParameterValues): Test {
  const condition = unlessRefused(() => readCoefficient("", where, parameters));
  return (x, y) => Boolean(unlessRefused(() => condition?.at(x, y)));
}

function switchesAlong(side: Side, test: Test): number[] {
  const holdsAt = (fraction: number): boolean => test(...pointOnSide(side, fraction));
  const switches: number[] = [];
  for (let sample = 0; sample < WHERE_SAMPLES; sample++) {
    let low = sample / WHERE_SAMPLES;
    let high = (sample + 1) / WHERE_SAMPLES;
    const holdsAtLow = holdsAt(low);
    if (holdsAtLow === holdsAt(high)) continue;
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (low + high) / 2;
      if (holdsAt(middle) === holdsAtLow) low = middle;
      else high = middle;
    }
    switches.push(roundTo(low, FRACTION_SLACK));
  }
  return switches;
}

/** A function that divides a side by the rule that wins there, as the solver will. */
export function stretchFinder(
  scenario: Pick<Scenario, "boundary" | "parameters">,
): (side: Side) => Stretch[] {
  const parameters = parameterValues(scenario);
  const rules = scenario.boundary.map(({ on, part = WHOLE, where }, index) => ({
    index,
    on,
    part,
    test: where === undefined ? undefined : whereTest(where, parameters),
  }));
  return (side) => {
    const candidates = rules.filter(({ on }) => namesSide(on, side));
    const ruleAt = (fraction: number): number | undefined =>
      candidates.find(({ part, test }) => {
        const isInPart = fraction >= part[0] && fraction <= part[1];
        return isInPart && (!test || test(...pointOnSide(side, fraction)));
      })?.index;
    const cuts = candidates
      .flatMap(({ part, test }) => [...part, ...(test ? switchesAlong(side, test) : [])])
      .filter((cut) => cut > 0 && cut < 1)
      .sort((a, b) => a - b);

    const stretches: Stretch[] = [];
    for (const cut of [...cuts, 1]) {
      const last = stretches.at(-1);
      const range: Range = [last?.range[1] ?? 0, cut];
      if (range[1] - range[0] <= FRACTION_SLACK) continue;
      const rule = ruleAt(middleOf(range));
      if (!last || last.rule !== rule) stretches.push({ range, rule });
      else stretches[stretches.length - 1] = { range: [last.range[0], cut], rule };
    }
    return stretches;
  };
}

export function stretchAt(scenario: Scenario, side: Side, fraction: number): Stretch {
  const stretches = stretchFinder(scenario)(side);
  return stretches.find(({ range }) => fraction <= range[1]) ?? stretches[stretches.length - 1];
}
