import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { expectWithin, scenarioWith, valueOn } from "../../support/solving.ts";
import { grid, optimum } from "../../unit/control/posed.ts";

// The cost of any nodal control is found without the control solver: the control is written as a
// formula, transport solves for the state, and the norms are summed here.

const CELLS = 4;
const NODES = Array.from({ length: (CELLS + 1) ** 2 }, (_, node) => node);
const placeOf = (node) => [(node % (CELLS + 1)) / CELLS, Math.floor(node / (CELLS + 1)) / CELLS];
const BETA = 1e-3;
const STATE = { diffusivity: 0.02, wind: [1, 0], absorption: "1 + y" };
const SOURCE = "x - y";
const target = (x, y) => Math.sin(5 * x) * y;

/** The bilinear function with these nodal values. */
function formulaOf(values) {
  const hat = (axis, index) => `max(0,1-abs(${CELLS}${axis}-${index}))`;
  const rows = Array.from({ length: CELLS + 1 }, (_, j) => {
    const row = values.slice(j * (CELLS + 1), (j + 1) * (CELLS + 1));
    return `${hat("y", j)}*(${row.map((value, i) => `(${value})*${hat("x", i)}`).join("+")})`;
  });
  return `(${rows.join("+")})`;
}

/** ∫ v² over the cells whose centers pass the test, and along the bottom if that is asked for. */
function squareOf(values, isInside, hasBottom = false) {
  const line = (a, b) => (a === b ? 2 : 1) / (6 * CELLS);
  const corners = [0, 1].flatMap((b) => [0, 1].map((a) => [a, b]));
  let sum = 0;
  for (let cell = 0; cell < CELLS ** 2; cell++) {
    const [i, j] = [cell % CELLS, Math.floor(cell / CELLS)];
    const at = ([a, b]) => values[(j + b) * (CELLS + 1) + i + a];
    for (const test of corners) {
      for (const trial of corners) {
        const alongX = at(test) * at(trial) * line(test[0], trial[0]);
        if (isInside((i + 0.5) / CELLS, (j + 0.5) / CELLS)) sum += alongX * line(test[1], trial[1]);
        if (hasBottom && j + test[1] + trial[1] === 0) sum += alongX;
      }
    }
  }
  return sum;
}

const EVERYWHERE = { holds: () => true };
const NOWHERE = { holds: () => false };
const LEFT = { text: "x < 0.5", holds: (x) => x < 0.5 };
const TOP = { text: "y > 0.25", holds: (_, y) => y > 0.25 };

const CASES = {
  everywhere: {},
  "on a part, observed on another": { controlled: LEFT, observed: TOP },
  "through a side": { controlled: NOWHERE, hasSide: true },
  "through a side and on a part": { controlled: LEFT, hasSide: true },
};

/** Transport's methods, with the options that make them control's. */
const METHODS = [
  ["galerkin", {}],
  ["lps", {}],
  ["supg", { alpha: "critical" }],
];

describe.each(Object.entries(CASES))("control %s", (_, reach) => {
  const { controlled = EVERYWHERE, observed = EVERYWHERE, hasSide = false } = reach;
  const rulesWith = (bottom) => [
    valueOn("left", 0.3),
    ...(hasSide ? [{ on: "bottom", ...bottom }] : []),
  ];

  async function costOf(control, method) {
    const formula = formulaOf(control);
    const share = controlled.text ?? +controlled.holds();
    const { fields } = await solve(
      scenarioWith({
        mesh: grid(CELLS),
        problem: { ...STATE, source: `${SOURCE} + (${share})*${formula}` },
        boundary: rulesWith({ kind: "flux", value: formula }),
        method,
      }),
    );
    const miss = NODES.map((node) => fields.u[node] - target(...placeOf(node)));
    return (
      (squareOf(miss, observed.holds) + BETA * squareOf(control, controlled.holds, hasSide)) / 2
    );
  }

  describe.each([undefined, [-0.1, 0.05]].map((bounds) => [bounds]))(
    "with the bounds %j",
    (bounds) => {
      test.each(METHODS)("is a minimum for %s", async (kind, options) => {
        const { summary, fields } = await optimum({
          mesh: grid(CELLS),
          problem: {
            ...STATE,
            source: SOURCE,
            beta: BETA,
            target: "sin(5x)*y",
            controlIn: controlled.text,
            observeIn: observed.text,
            bounds,
          },
          boundary: rulesWith({ kind: "control" }),
          method: { kind },
          solver: { kind: "minres", tolerance: 1e-11 },
        });
        const control = [...fields.control];
        const method = { kind, ...options };
        const cost = await costOf(control, method);
        expectWithin(cost, summary.cost, 1e-11);
        if (bounds) expect(summary.activeSet.share).toBeGreaterThan(0);

        // J is quadratic, so a central difference is its slope. Along each of these nodes the slope
        // vanishes, or at a bound points inward: the variational inequality.
        for (const node of [1, 2, 4, 6, 12, 21]) {
          const moved = (step) => costOf(control.with(node, control[node] + step), method);
          const slope = ((await moved(0.1)) - (await moved(-0.1))) / 0.2;
          if (control[node] !== bounds?.[0]) expect(slope).toBeLessThan(1e-10);
          if (control[node] !== bounds?.[1]) expect(slope).toBeGreaterThan(-1e-10);
        }
      });
    },
  );
});
