import type { Point, Shape } from "../../src/mesh/domain.ts";
import type { MeshSpec, RulePlace, Scenario, SideNames } from "../../src/scenario/scenario.ts";
import type { WindStroke } from "../../src/scenario/wind-strokes.ts";
import type { PointSourceSpec } from "../../src/scenario/region-spec.ts";

/** Says what becomes of all that names a side or a shape, when sides are split, joined or renamed. */
export interface Relinking {
  rules<Own extends RulePlace>(rules: readonly Own[]): Own[];
  mesh<Spec extends MeshSpec>(mesh: Spec): Spec;
  names(on: SideNames | undefined): SideNames | undefined;
  shapeName(name: string): string | undefined;
  /** Undefined also if the shape is a region no longer. */
  regionName(name: string): string | undefined;
}

/** A part of the problem that is edited in the drawing, if the scenario has it. */
interface DrawnPart<Kind extends Scenario, Value> {
  of(scenario: Kind): Value | undefined;
  set(scenario: Kind, to: Value): Scenario;
}

export interface DrawnParts<Kind extends Scenario> {
  /** The vector that an arrow stands for. */
  readonly arrow?: DrawnPart<Kind, Point>;
  /** The strokes of a drawn wind. */
  readonly windStrokes?: DrawnPart<Kind, readonly WindStroke[]>;
  /** The shapes of the water's layer. */
  readonly water?: DrawnPart<Kind, readonly Shape[]>;
  readonly pointSources?: DrawnPart<Kind, readonly PointSourceSpec[]> & {
    firstStrength(scenario: Kind, at: Point): number;
  };
}
