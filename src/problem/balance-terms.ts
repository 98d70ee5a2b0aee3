import type { Balance, Gain } from "./summary.ts";

/** One line of a balance. Its words say which way the amount goes, so that is never negative. */
export interface BalanceTerm {
  readonly label: string;
  readonly amount: number;
  readonly isGain: boolean;
}

/** A term below this share of the largest is rounding. */
export const NEGLIGIBLE_SHARE = 1e-12;

/** What each term is called if it is a gain, and if it is a loss. */
const WORDS: Readonly<Record<Gain, readonly [string, string]>> = {
  source: ["Made by the source", "Taken by the source"],
  pointSources: ["Made by point sources", "Taken by point sources"],
  control: ["Made by the control", "Taken by the control"],
  dabs: ["Dabbed in", "Dabbed out"],
  absorption: ["Made by negative absorption", "Absorbed"],
  windDivergence: ["Made by the wind’s divergence", "Lost to the wind’s divergence"],
  stabilization: ["Made by the stabilization", "Lost to the stabilization"],
  levelling: ["Added so that a solution exists", "Taken so that a solution exists"],
};

function term(gain: number, [ifGain, ifLoss]: readonly [string, string]): BalanceTerm {
  return { label: gain > 0 ? ifGain : ifLoss, amount: Math.abs(gain), isGain: gain > 0 };
}

/** The gains, and then the losses that they pay for. */
export function balanceTerms({ sides, gains, storage = 0 }: Balance): BalanceTerm[] {
  const inflows = Object.values(sides).map((flux) => -flux);
  const sumOf = (amounts: number[]): number => amounts.reduce((sum, amount) => sum + amount, 0);
  const throughSides = ["Enters through the sides", "Leaves through the sides"] as const;
  const terms = [
    term(sumOf(inflows.filter((inflow) => inflow > 0)), throughSides),
    term(sumOf(inflows.filter((inflow) => inflow < 0)), throughSides),
    ...Object.entries(gains).map(([name, gain]) => term(gain, WORDS[name as Gain])),
    term(-storage, ["Drawn from what was there", "Stored"]),
  ];
  const largest = Math.max(...terms.map(({ amount }) => amount));
  return terms
    .filter(({ amount }) => amount > NEGLIGIBLE_SHARE * largest)
    .sort((a, b) => Number(b.isGain) - Number(a.isGain));
}
