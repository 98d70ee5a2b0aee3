import type { WaterSpec } from "../../../../src/scenario/flow-spec.ts";
import { domainSides } from "../../../../src/mesh/sides.ts";
import { Switch } from "../../../controls/choices.tsx";
import { shapesOf } from "../../../editor/edits/geometry.ts";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { BodyFields } from "./BodyFields.tsx";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { canBeSurface, feelsGravity, withoutSurfaceOn } from "./edits/moving-parts.ts";
import { setSurface } from "./edits/side-conditions.ts";
import { SurfaceFields } from "./SurfaceFields.tsx";

function WaterFields({ water: { elevation = 0 } }: { readonly water: WaterSpec }) {
  const label = "Raise the water’s top at the start, in x";
  return <ProblemField name="water.elevation" label={label} value={elevation} />;
}

function FreeSurface({ scenario }: FlowProps) {
  const { surface } = scenario.problem;
  const tops = domainSides(scenario.domain)
    .filter((side) => side.kind !== "circle" && canBeSurface(scenario, side))
    .map(({ name }) => name);
  if (!surface && tops.length === 0) {
    return <p className="hint">A free surface needs a level side on top of the domain.</p>;
  }
  return (
    <>
      <Switch
        label="Free surface on top"
        isChecked={surface !== undefined}
        onChange={(isOn) =>
          editFlow((flow) => (isOn ? tops.reduce(setSurface, flow) : withoutSurfaceOn(flow, "all")))
        }
      />
      {surface && <SurfaceFields surface={surface} />}
    </>
  );
}

/** All that moves: water, a free surface, bodies, and the gravity that pulls on them. */
export function MotionPanel({ scenario }: FlowProps) {
  const { water, gravity } = scenario.problem;
  const obstacles = shapesOf(scenario.domain).filter(({ subtract }) => subtract);

  return (
    <>
      {water ? <WaterFields water={water} /> : <FreeSurface scenario={scenario} />}
      {(feelsGravity(scenario) || gravity !== undefined) && (
        <ProblemField name="gravity" label="Gravity g, downward" value={gravity ?? 0} />
      )}
      {obstacles.length === 0 && (
        <p className="hint">Cut a shape out of the domain, and it can be driven or set free.</p>
      )}
      {obstacles.map((shape) => (
        <div key={shape.name} className="fold-section stack">
          <span className="vector-label clipped">{shape.name}</span>
          <BodyFields scenario={scenario} shape={shape} />
        </div>
      ))}
    </>
  );
}
