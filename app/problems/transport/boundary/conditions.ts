import type { Extremes } from "../../../../src/core/vectors.ts";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import {
  parameterValues,
  type ScalarCondition,
  type ScalarScenario,
} from "../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../controls/formula-check.ts";
import { brief } from "../../../editor/conditions/condition-text.ts";
import type { ConditionLook } from "../../../store/theme.ts";
import type { ConditionUi } from "../../../views/problem-ui.ts";

interface ScalarConditionUi<Condition extends ScalarCondition> extends ConditionUi<Condition> {
  /** The equation, up to its value. */
  readonly leftSide: string;
  /** Its formulas besides the value. */
  readonly coefficients?: readonly {
    readonly key: string;
    readonly label: string;
    readonly name: string;
  }[];
  /** The condition that a switch to this kind gives. */
  withValue(value: Formula): Condition;
  /** How it is drawn, given its value if that is a constant, and the range of such Dirichlet values. */
  look(constant: number | undefined, levels: Extremes): ConditionLook;
}

type Rows = {
  readonly [Kind in ScalarCondition["kind"]]: ScalarConditionUi<ScalarCondition & { kind: Kind }>;
};

/** The highest constant value is hot and the lowest cold. If there is only one, it is hot when positive. */
function dirichletLook(constant: number | undefined, { min, max }: Extremes): ConditionLook {
  if (constant === undefined) return "value";
  if (min === max) return constant > 0 ? "hot" : "cold";
  if (constant === max) return "hot";
  return constant === min ? "cold" : "value";
}

function robinText(alpha: Formula, value: Formula): string {
  const factor = typeof alpha === "number" && alpha >= 0 ? brief(alpha) : `(${brief(alpha)})`;
  return `k ∂u/∂n + ${alpha === 1 ? "" : `${factor} `}u = ${brief(value)}`;
}

const ROWS: Rows = {
  // Dirichlet
  value: {
    leftSide: "u =",
    withValue: (value) => ({ kind: "value", value }),
    text: ({ value }) => `u = ${brief(value)}`,
    look: dirichletLook,
  },
  // Neumann
  flux: {
    leftSide: "k ∂u/∂n =",
    withValue: (value) => ({ kind: "flux", value }),
    text: ({ value }) => (value === 0 ? "insulated" : `k ∂u/∂n = ${brief(value)}`),
    look: (constant) => (constant === 0 ? "insulated" : "flux"),
  },
  robin: {
    leftSide: "k ∂u/∂n + α u =",
    coefficients: [{ key: "alpha", label: "α =", name: "Robin coefficient α" }],
    withValue: (value) => ({ kind: "robin", alpha: 1, value }),
    text: ({ alpha, value }) => robinText(alpha, value),
    look: () => "robin",
  },
  control: {
    leftSide: "k ∂u/∂n + α u = f +",
    coefficients: [{ key: "alpha", label: "α =", name: "Robin coefficient α" }],
    withValue: () => ({ kind: "control", value: 0 }),
    text: () => "control",
    look: () => "control",
  },
};

/** The boundary conditions of transport and control. */
export const SCALAR_CONDITION_ROWS: Readonly<Record<string, ScalarConditionUi<ScalarCondition>>> =
  ROWS;

/** Where a target is what counts, a lone value is neither hot nor cold. */
export function scalarLooks(scenario: ScalarScenario, hasTarget = false): ConditionLook[] {
  const { boundary } = scenario;
  const parameters = parameterValues(scenario);
  const constants = boundary.map((rule) => constantValue(rule.value, parameters));
  const given = constants.flatMap((value, i) =>
    boundary[i].kind === "value" ? (value ?? []) : [],
  );
  const levels = { min: Math.min(...given), max: Math.max(...given) };
  const isNeutral = hasTarget && levels.min === levels.max;
  return boundary.map(({ kind }, i) =>
    isNeutral && kind === "value"
      ? "value"
      : SCALAR_CONDITION_ROWS[kind].look(constants[i], levels),
  );
}
