import { describe, test } from "vitest";
import { CONTROL_SOLVERS } from "../../src/control/solver-table.ts";
import { CONTROL_METHOD_KINDS } from "../../src/scenario/control-spec.ts";
import { METHODS } from "../../src/transport/methods/table.ts";
import { PRECONDITIONERS, SOLVERS } from "../../src/transport/solvers/table.ts";
import { CROWDS, expectSolvedOrRefused, PAIRS, SINGLES } from "../reference/feature-problems.ts";

const FIRST_ORDER = [
  "upwind",
  "afc",
  "crosswind",
  "explicit-fic",
  "taylor-galerkin",
  "fic-adaptive",
];

const OF_METHODS = METHODS.filter(({ isOneDimensional }) => !isOneDimensional).flatMap(
  ({ kind, options, isSteady, isTransient }) =>
    (options.degree ? [{ kind }, { kind, degree: 2 }] : [{ kind }]).flatMap((method) => {
      const name = method.degree ? `quadratic ${kind}` : kind;
      const order = FIRST_ORDER.includes(kind) ? 1 : 2;
      const cells = method.degree ? 4 : 8;
      const inTime = { name: `${name} in time`, method, order, cells, isTransient: true };
      return [
        ...(isSteady ? [{ name, method, cells, order: method.degree ? 3 : order }] : []),
        ...(isTransient ? [inTime] : []),
      ];
    }),
);

const OF_MESHES = ["triangle-sw-ne", "unstructured"].flatMap((shape) =>
  [1, 2].map((degree) => ({
    name: `supg of degree ${degree} on ${shape}`,
    method: { kind: "supg", degree },
    shape,
    order: degree + 1,
    cells: degree === 1 ? 8 : 6,
  })),
);

const OF_SOLVERS = [
  ...SOLVERS.filter(({ kind }) => kind !== "direct" && kind !== "gmres").map(({ kind }) => ({
    kind,
  })),
  ...PRECONDITIONERS.map(({ kind }) => ({ kind: "gmres", preconditioner: kind })),
].map((solver) => ({ name: Object.values(solver).join(" with "), solver, order: 2 }));

const OF_CONTROL = [
  ...CONTROL_METHOD_KINDS.flatMap((kind) =>
    ["discretize-first", "optimize-first"].map((approach) => ({ method: { kind, approach } })),
  ),
  ...CONTROL_SOLVERS.map(({ kind }) => ({ solver: { kind } })),
].map((choices) => ({
  name: `control by ${Object.values(choices.method ?? choices.solver).join(", ")}`,
  isControl: true,
  order: 1,
  ...choices,
}));

const SPECTRAL = { name: "spectral", method: { kind: "spectral", degree: 5 }, order: 5, cells: 2 };

/** These meet each pair on its own too. The others meet all pairs at once. */
const WITH_EACH_PAIR = [
  "supg",
  "quadratic supg",
  "supg in time",
  "gmres with multigrid",
  "control by minres",
  "spectral",
];

describe.each([...OF_METHODS, ...OF_MESHES, ...OF_SOLVERS, ...OF_CONTROL, SPECTRAL])(
  "$name",
  (choices) => {
    const pairs = WITH_EACH_PAIR.includes(choices.name) ? PAIRS : [];
    for (const features of [...SINGLES, ...pairs, ...CROWDS]) {
      test(`converges or refuses with ${features.join(", ")}`, () =>
        expectSolvedOrRefused(features, choices));
    }
  },
);
