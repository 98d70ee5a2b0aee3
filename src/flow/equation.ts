import { InputError } from "../core/input-error.ts";
import {
  type Coefficient,
  type Formula,
  readCoefficient,
  type Sign,
} from "../formula/coefficient.ts";
import { type Place, readPlace } from "../problem/rule-placement.ts";
import { parameterValues } from "../scenario/scenario.ts";
import type { Material } from "./momentum.ts";
import type { FlowRule, FlowScenario, VectorSpec } from "../scenario/flow-spec.ts";
import type { Dab } from "../scenario/dabs.ts";

/** The components along x, y and z. */
export type VectorField = readonly [Coefficient, Coefficient, Coefficient];

export interface Rule extends Place {
  readonly kind: FlowRule["kind"];
  /** Zero unless the kind is `velocity`. */
  readonly velocity: VectorField;
  /** Zero unless the kind is `outflow`. */
  readonly pressure: Coefficient;
}

export interface DyeEquation {
  readonly diffusivity: number;
  readonly source: Coefficient;
  readonly inflow: Coefficient;
  readonly initial: Coefficient;
  readonly dabs: readonly Dab[];
}

/** A flow scenario's formulas, compiled. */
export interface FlowEquation {
  readonly material: Material;
  readonly force: VectorField;
  readonly initial: VectorField;
  readonly gravity: number;
  readonly rules: readonly Rule[];
  readonly exact?: { readonly velocity: VectorField; readonly pressure?: Coefficient };
  readonly reference: { readonly speed?: number; readonly length?: number };
  readonly dye?: DyeEquation;
}

/** Reads the formulas of one scenario. Each method throws an InputError that names the key. */
export class FormulaReader {
  private readonly scenario: FlowScenario;

  constructor(scenario: FlowScenario) {
    this.scenario = scenario;
  }

  field(key: string, formula: Formula = 0, sign?: Sign): Coefficient {
    return readCoefficient(key, formula, parameterValues(this.scenario), sign);
  }

  number(key: string, formula: Formula = 0, sign?: Sign): number {
    const { constant } = this.field(key, formula, sign);
    if (constant !== undefined) return constant;
    throw new InputError(key, "this is one number for the whole flow; leave out x, y and t");
  }

  vector(key: string, components: VectorSpec = []): VectorField {
    if (components.length > 2 && !this.scenario.problem.depth) {
      throw new InputError(key, "a plane flow has two components; remove the third");
    }
    const [x, y, z] = [0, 1, 2].map((axis) => this.field(`${key}[${axis}]`, components[axis]));
    return [x, y, z];
  }
}

export function readFlowEquation(scenario: FlowScenario): FlowEquation {
  const { problem } = scenario;
  const { exact, dye, reference = {} } = problem;
  const read = new FormulaReader(scenario);
  const scale = (name: "speed" | "length"): number | undefined =>
    reference[name] === undefined
      ? undefined
      : read.number(`problem.reference.${name}`, reference[name], "positive");
  return {
    material: {
      density: read.number("problem.density", problem.density, "positive"),
      viscosity: read.number("problem.viscosity", problem.viscosity, "non-negative"),
      smagorinsky: problem.smagorinsky ?? 0,
    },
    force: read.vector("problem.force", problem.force),
    initial: read.vector("problem.initial", problem.initial),
    gravity: read.number("problem.gravity", problem.gravity, "non-negative"),
    rules: scenario.boundary.map((rule, index) => {
      const key = `boundary[${index}]`;
      return {
        ...readPlace(key, rule, scenario),
        kind: rule.kind,
        velocity: read.vector(`${key}.value`, rule.kind === "velocity" ? rule.value : []),
        pressure: read.field(`${key}.value`, rule.kind === "outflow" ? rule.value : 0),
      };
    }),
    exact: exact && {
      velocity: read.vector("problem.exact.velocity", exact.velocity),
      pressure:
        exact.pressure === undefined
          ? undefined
          : read.field("problem.exact.pressure", exact.pressure),
    },
    reference: { speed: scale("speed"), length: scale("length") },
    dye: dye && {
      diffusivity: read.number("problem.dye.diffusivity", dye.diffusivity, "non-negative"),
      source: read.field("problem.dye.source", dye.source),
      inflow: read.field("problem.dye.inflow", dye.inflow),
      initial: read.field("problem.dye.initial", dye.initial),
      dabs: dye.dabs ?? [],
    },
  };
}

/** The body force, and the values of the boundary conditions. */
export function drivingFormulas({ force, rules }: FlowEquation): Coefficient[] {
  return [...force, ...rules.flatMap(({ velocity, pressure }) => [...velocity, pressure])];
}

export function dataDependOnTime(equation: FlowEquation): boolean {
  return drivingFormulas(equation).some(({ dependsOnTime }) => dependsOnTime);
}
