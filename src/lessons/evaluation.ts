import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { extremes, mean } from "../core/vectors.ts";
import { asEvaluator, compile } from "../formula/compile.ts";
import type { Expression } from "../formula/syntax.ts";
import type { Point } from "../mesh/domain.ts";
import { fieldOf } from "./fields.ts";
import type { MeasureFormula, Subject, Term } from "./formula.ts";
import { isWithin } from "./grade.ts";
import { LESSON_LIMITS, type Tolerance } from "./lesson.ts";
import { measure, type Run } from "./measures.ts";

/** With no tolerance, `=` allows for the rounding of a solve. */
const SOLVE_ROUNDING = 1e-9;

/** Finds the values of formulas from finished runs. A term with no value makes the whole NaN. */
export class Evaluation {
  private readonly runOf: (subject: Subject) => Run | undefined;
  private readonly tolerance: Tolerance | undefined;
  /** Of the terms that are the same at every node. */
  private readonly constants = new Map<Term, number>();
  private readonly fields = new Map<Term, (point: Point) => number>();

  constructor(runOf: (subject: Subject) => Run | undefined, tolerance?: Tolerance) {
    this.runOf = runOf;
    this.tolerance = tolerance;
  }

  /** A condition gives 1 or 0. */
  valueOf({ tree, terms }: MeasureFormula, node: Point = [NaN, NaN]): number {
    const values = new Map([...terms].map(([name, term]) => [name, this.termAt(term, node)]));
    if ([...values.values()].some(Number.isNaN)) return NaN;
    const valueOf = (part: Expression): number => {
      if (part.kind === "not") return Number(valueOf(part.operand) === 0);
      if (part.kind === "binary") {
        const { operator, left, right } = part;
        if (operator === "&&") return Number(Boolean(valueOf(left) && valueOf(right)));
        if (operator === "||") return Number(Boolean(valueOf(left) || valueOf(right)));
        if (operator === "==") return Number(this.isEqual(valueOf(left), valueOf(right)));
        if (operator === "!=") return Number(!this.isEqual(valueOf(left), valueOf(right)));
      }
      return asEvaluator(compile(part, values))(node[0], node[1], 0);
    };
    return valueOf(tree);
  }

  /** The left side less the right side of a condition's first comparison. */
  gapOf({ tree, terms }: MeasureFormula): number {
    if (tree.kind !== "binary") return NaN;
    const { operator, left, right } = tree;
    if (operator === "&&" || operator === "||") return this.gapOf({ tree: left, terms });
    return this.valueOf({ tree: left, terms }) - this.valueOf({ tree: right, terms });
  }

  termAt(term: Term, node: Point = [NaN, NaN]): number {
    if (term.kind === "defined") return this.valueOf(term.parts[0], node);
    const run = this.runOf(term);
    if (!run) return NaN;
    if (term.kind === "field") {
      const field = this.fields.get(term) ?? fieldOf(term.name, run);
      this.fields.set(term, field);
      const [x, y = 0] = term.parts.map((part) => this.valueOf(part, node));
      return field(term.parts.length > 0 ? [x, y] : node);
    }
    const value = this.constants.get(term) ?? this.constantOf(term, run);
    this.constants.set(term, value);
    return value;
  }

  private isEqual(value: number, aim: number): boolean {
    const amount = SOLVE_ROUNDING * Math.max(1, Math.abs(aim));
    return value === aim || isWithin(value, aim, this.tolerance ?? { amount, isRelative: false });
  }

  private constantOf(term: Term, run: Run): number {
    if (term.kind === "parameter") return run.scenario.parameters[term.name]?.value ?? NaN;
    if (term.kind === "measure") return measure(term.name, run);
    const values = this.valuesAtNodes(term, run);
    if (values.length === 0) return NaN;
    if (term.name === "mean") return mean(values);
    if (term.name === "everywhere") return Number(values.every(Boolean));
    return extremes(values)[term.name === "largest" ? "max" : "min"];
  }

  /** Nodes outside the region are left out, and so are those where the formula has no value. */
  private valuesAtNodes({ name, parts }: Term, { frame: { space } }: Run): number[] {
    if (space.nodeCount > LESSON_LIMITS.reducedNodes) {
      const limit = formatCount(LESSON_LIMITS.reducedNodes);
      throw new InputError("", `${name}(…) takes a mesh of at most ${limit} nodes`);
    }
    const [xs, ys] = space.coordinates;
    const region = parts.at(1);
    return Array.from(xs, (x, i): Point => [x, ys?.[i] ?? 0])
      .filter((node) => !region || this.valueOf(region, node))
      .map((node) => this.valueOf(parts[0], node))
      .filter((value) => !Number.isNaN(value));
  }
}
