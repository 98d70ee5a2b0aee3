import { type BodySpec, FLOW_LIMITS, type Freedom } from "../../../../src/scenario/flow-spec.ts";
import type { Shape } from "../../../../src/mesh/domain.ts";
import { Checkbox, Segmented } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { bodyOf, whyFixed, withBody, withMotion } from "./edits/moving-parts.ts";
import { unlessZero, VectorFields } from "./VectorFields.tsx";

const MOTIONS = [
  { value: "fixed", label: "Fixed" },
  { value: "driven", label: "Driven" },
  { value: "free", label: "Free" },
] as const;

const FREEDOMS: readonly Freedom[] = ["x", "y", "rotation"];

interface BodyProps<Kind> {
  readonly body: Extract<BodySpec, { kind: Kind }>;
  readonly scenarioKey: string;
}

function setBody(body: BodySpec, gesture?: string): void {
  editFlow((flow) => withBody(flow, body.shape, body), gesture);
}

function DrivenFields({ body, scenarioKey }: BodyProps<"driven">) {
  return (
    <>
      <VectorFields
        label="Velocity in t"
        scenarioKey={`${scenarioKey}.velocity`}
        value={body.velocity}
        onChange={(velocity, gesture) =>
          setBody({ ...body, velocity: unlessZero(velocity) }, gesture)
        }
      />
      <FormulaField
        label="Spin in t, counterclockwise"
        scenarioKey={`${scenarioKey}.spin`}
        value={body.spin ?? 0}
        onChange={(spin, gesture) => setBody({ ...body, spin }, gesture)}
      />
    </>
  );
}

function FreeFields({ body, scenarioKey }: BodyProps<"free">) {
  const { freedom = FREEDOMS } = body;
  const toggle = (toggled: Freedom, isFree: boolean): void => {
    const kept = FREEDOMS.filter((each) => (each === toggled ? isFree : freedom.includes(each)));
    // With no freedom left, the body is fixed.
    if (kept.length === 0) editFlow((flow) => withBody(flow, body.shape));
    else setBody({ ...body, freedom: kept });
  };
  return (
    <>
      <FormulaField
        label="Density of the body"
        scenarioKey={`${scenarioKey}.density`}
        value={body.density}
        onChange={(density, gesture) => setBody({ ...body, density }, gesture)}
      />
      <div className="row wrap" role="group" aria-label="Free in">
        <span className="field-label">Free in</span>
        {FREEDOMS.map((each) => (
          <Checkbox
            key={each}
            label={each}
            isChecked={freedom.includes(each)}
            onChange={(isFree) => toggle(each, isFree)}
          />
        ))}
      </div>
    </>
  );
}

/** Whether a shape that is cut out stands still, is driven, or is moved by the fluid. */
export function BodyFields({ scenario, shape }: FlowProps & { readonly shape: Shape }) {
  const { bodies = [] } = scenario.problem;
  const body = bodyOf(scenario, shape.name);
  const isFull = bodies.length >= FLOW_LIMITS.bodies;
  const objection = isFull
    ? `At most ${FLOW_LIMITS.bodies} shapes can move.`
    : whyFixed(scenario, shape);
  if (!body && objection) return <p className="hint">{objection}</p>;
  const scenarioKey = `problem.bodies[${bodies.findIndex((each) => each === body)}]`;
  return (
    <>
      <Segmented
        label={`Motion of ${shape.name}`}
        value={body?.kind ?? "fixed"}
        choices={MOTIONS}
        onChange={(motion) => editFlow((flow) => withMotion(flow, shape, motion))}
      />
      {body?.kind === "driven" && <DrivenFields body={body} scenarioKey={scenarioKey} />}
      {body?.kind === "free" && <FreeFields body={body} scenarioKey={scenarioKey} />}
    </>
  );
}
