import { expect, test } from "vitest";
import { exportScenario, solve } from "../../../src/index.ts";
import { expectWithin, fittedOrder, valueOn } from "../../support/solving.ts";
import { grid, METHODS, nodalError, optimum, posed } from "./posed.ts";

const { sin, cos, PI, min } = Math;
const BUMP = "sin(pi x)*sin(pi y)";

/** The state is `shape`, and the control `shape` cut off at 0.7. `self` and `skew` are the two parts of ℒ `shape`. */
const manufactured = (shape, self, skew) => ({
  beta: 0.1,
  bounds: [null, 0.7],
  source: `${self} + ${skew} - min(0.7, ${shape})`,
  target: `${shape} + 0.1*(${self} - ${skew})`,
});

const CASES = {
  "a tensor": {
    problem: {
      diffusivity: [
        [1, 0.3],
        [0.3, 0.5],
      ],
      wind: [1, 0],
      ...manufactured(
        BUMP,
        `1.5pi^2*${BUMP} - 0.6pi^2*cos(pi x)*cos(pi y)`,
        "pi*cos(pi x)*sin(pi y)",
      ),
    },
    exact: (x, y) => sin(PI * x) * sin(PI * y),
  },
  "periodic sides": {
    domain: { kind: "rectangle", x: [0, 1], y: [0, 1], periodic: ["x"] },
    boundary: [valueOn(["top", "bottom"], 0)],
    problem: {
      wind: [1, 0],
      ...manufactured(
        "cos(2pi x)*sin(pi y)",
        "5pi^2*cos(2pi x)*sin(pi y)",
        "(-2pi*sin(2pi x)*sin(pi y))",
      ),
    },
    exact: (x, y) => cos(2 * PI * x) * sin(PI * y),
  },
  axisymmetry: {
    domain: { kind: "rectangle", x: [0, 1], y: [0, 1], axisymmetric: true },
    boundary: [valueOn(["top", "bottom", "right"], 0)],
    problem: {
      wind: [0, 1],
      ...manufactured(
        "(1 - x^2)*sin(pi y)",
        "(4 + pi^2*(1 - x^2))*sin(pi y)",
        "pi*(1 - x^2)*cos(pi y)",
      ),
    },
    exact: (x, y) => (1 - x * x) * sin(PI * y),
  },
};

test.each(Object.entries(CASES))(
  "bounded control converges with %s",
  async (_, { exact, ...rest }) => {
    for (const method of Object.values(METHODS)) {
      const [coarse, fine] = [
        await optimum({ ...rest, method, mesh: grid(8) }),
        await optimum({ ...rest, method, mesh: grid(20) }),
      ];
      const errors = [coarse, fine].map((result) => nodalError(result, "state", exact));
      expect(fittedOrder([1 / 8, 1 / 20], errors)).toBeGreaterThan(1.8);
      expect(nodalError(fine, "control", (x, y) => min(0.7, exact(x, y)))).toBeLessThan(20 ** -1.5);
    }
  },
);

test.each(Object.entries(CASES))(
  "each iterative solver takes %s",
  async (_, { problem, domain, boundary }) => {
    const free = {
      ...(domain && { domain, boundary }),
      problem: { ...problem, bounds: undefined },
    };
    const { cost } = (await optimum({ ...free, solver: { kind: "direct" } })).summary;
    for (const kind of ["minres", "bpcg", "p3cg"]) {
      const { summary } = await optimum({ ...free, solver: { kind } });
      expect(summary.solver.kind).toBe(kind);
      expectWithin(summary.cost / cost, 1, 1e-6);
    }
  },
);

test("a cut subdomain and a controlled side are revolved", async () => {
  const { domain } = CASES.axisymmetry;
  const volumeOf = async (problem, boundary) => {
    const { summary } = await optimum({
      domain,
      boundary,
      problem: { ...problem, bounds: [1, 1] },
    });
    return summary.fields.control.l2 ** 2;
  };
  expectWithin(
    await volumeOf({ controlIn: "x + y < 0.9" }, [valueOn("top", 0)]),
    (PI * 0.9 ** 3) / 3,
    1e-8,
  );
  expectWithin(
    await volumeOf({}, [{ on: "bottom", kind: "control" }, valueOn("top", 0)]),
    PI,
    1e-12,
  );
});

const polygon = (name, [x0, x1], region?) => ({
  kind: "polygon",
  name,
  points: [
    [x0, 0],
    [x1, 0],
    [x1, 1],
    [x0, 1],
  ],
  ...(region && { region }),
});
const TWO_HALVES = {
  domain: { kind: "shapes", shapes: [polygon("bar", [0, 1]), polygon("warm end", [0.5, 1], true)] },
  mesh: { kind: "unstructured", size: 0.1 },
  boundary: [valueOn("bar.3", 0)],
};

test("a region's name is the condition that describes it", async () => {
  const costWith = async (part) => {
    const { summary } = await optimum({
      ...TWO_HALVES,
      problem: { controlIn: part, observeIn: part },
    });
    expect(summary.warnings).toEqual([]);
    return summary.cost;
  };
  const cost = await costWith("x > 0.5");
  for (const part of ["warm end", ["warm end"]]) expectWithin(await costWith(part), cost, 1e-13);
});

test("control through a wall of two materials has its closed form, and its fluxes balance", async () => {
  // With k = 2 in the right half, u = f (x + ½)/2 there. The misfit is that of a line through the target.
  const [mean, meanSquare, beta] = [5 / 8, 19 / 48, 0.1];
  const flux = mean / 2 / (meanSquare / 2 + beta);
  const { summary } = await optimum({
    ...TWO_HALVES,
    problem: { beta, observeIn: "warm end", regions: { "warm end": { diffusivity: 2 } } },
    boundary: [valueOn("bar.3", 0), { on: "bar.1", kind: "control" }],
    mesh: { kind: "grid", cells: [8, 4] },
    fluxes: ["bar.1", "bar.3"],
  });
  expectWithin(summary.fields.control.max, flux, 1e-12);
  expectWithin(summary.fluxes["bar.1"], -flux, 1e-12);
  expectWithin(summary.fluxes["bar.3"], flux, 1e-12);
  expectWithin(summary.balance.imbalance, 0, 1e-12);
});

test.each(["galerkin", "lps", "supg"])("with %s a point source is transport's", async (kind) => {
  const shared = {
    diffusivity: 0.02,
    wind: [1, 0],
    pointSources: [{ at: [0.3, 0.45], strength: 2 }],
  };
  const scenario = posed({ problem: shared, method: { kind } });
  const method = kind === "supg" ? { kind, alpha: "critical" } : { kind };
  const forward = await solve({ ...scenario, problem: { kind: "transport", ...shared }, method });
  const { uncontrolled } = (await solve(scenario)).fields;
  expect(forward.summary.fields.u.max).toBeGreaterThan(1);
  forward.fields.u.forEach((value, node) => expectWithin(uncontrolled[node], value, 1e-10));
});

test("an export holds the active set", async () => {
  const { pieces } = await exportScenario(posed({ problem: { bounds: [0, 1] } }), "csv");
  expect(
    [...pieces]
      .join("")
      .split("\n")
      .find((line) => line.includes("state")),
  ).toContain("active");
});
