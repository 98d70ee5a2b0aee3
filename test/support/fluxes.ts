import { expect } from "vitest";
import { expectWithin, fittedOrder, summaryOf } from "./solving.ts";

/** The order at which the worst of the fluxes approaches its exact value. */
export async function orderOf(counts, overridesFor, exact) {
  const errors = [];
  for (const count of counts) {
    const { fluxes } = await summaryOf({ ...overridesFor(count), fluxes: Object.keys(exact) });
    errors.push(Math.max(...Object.keys(exact).map((on) => Math.abs(fluxes[on] - exact[on]))));
  }
  return fittedOrder(
    counts.map((count) => 1 / count),
    errors,
  );
}

/** The terms are added up here, so that the balance's own `imbalance` is not taken on trust. */
export function expectClosed({ sides, gains, storage = 0, imbalance }, tolerance = 1e-10) {
  const terms = [...Object.values(gains), ...Object.values(sides).map((flux) => -flux), -storage];
  const gross = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  const net = terms.reduce((sum, term) => sum + term, 0);
  expect(gross).toBeGreaterThan(1e-3);
  expectWithin(net, 0, tolerance * gross);
  expectWithin(imbalance, net, 1e-14 * gross);
}
