import type { FlowSpec } from "../../../../src/scenario/flow-spec.ts";
import { Checkbox } from "../../../controls/choices.tsx";
import { Slider } from "../../../controls/Slider.tsx";
import { SidePicker } from "../../../editor/SidePicker.tsx";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { SliderSettings } from "../../../panels/SliderSettings.tsx";
import { editProblem } from "../../../store/edit-problem.ts";
import type { FlowProps } from "./edit-flow.ts";
import { unlessZero, VectorFields } from "./VectorFields.tsx";
import { ReynoldsLegend } from "./ReynoldsSlider.tsx";

const REFERENCE = [
  { key: "speed", label: "Reference speed U" },
  { key: "length", label: "Reference length L" },
] as const;

interface ProblemProps {
  readonly problem: FlowSpec;
}

function EddyViscosity({ scenario: { problem, method } }: FlowProps) {
  if (method.kind === "stokes") {
    return <p className="hint">Creeping flow has no eddies, and so no Smagorinsky viscosity.</p>;
  }
  return (
    <div title="Adds the eddy viscosity ρ C ℓ² √(2 ε:ε) for what the mesh cannot resolve. 0 is off.">
      <Slider
        label={<span className="field-label">Smagorinsky constant</span>}
        name="Smagorinsky constant"
        value={problem.smagorinsky ?? 0}
        from={0}
        to={0.2}
        rules={{ min: 0, max: 1 }}
        onChange={(constant, gesture) =>
          editProblem({ smagorinsky: constant || undefined }, gesture)
        }
      />
    </div>
  );
}

function ReferenceFields({ problem }: ProblemProps) {
  return (
    <div className="columns">
      {REFERENCE.map(({ key, label }) => (
        <ProblemField
          key={key}
          name={`reference.${key}`}
          label={label}
          placeholder="automatic"
          value={problem.reference?.[key]}
        />
      ))}
    </div>
  );
}

function ForceSides({ problem: { forcesOn } }: ProblemProps) {
  return (
    <>
      <Checkbox
        label="Choose the sides for drag and lift"
        isChecked={forcesOn !== undefined}
        onChange={(isChosen) => editProblem({ forcesOn: isChosen ? "all" : undefined })}
      />
      {forcesOn !== undefined && (
        <SidePicker
          label="Drag and lift on"
          value={forcesOn}
          onChange={(on) => editProblem({ forcesOn: on })}
        />
      )}
    </>
  );
}

function ExactFields({ problem: { exact } }: ProblemProps) {
  return (
    <>
      <Checkbox
        label="Compare with an exact solution"
        isChecked={exact !== undefined}
        onChange={(isKnown) => editProblem({ exact: isKnown ? { velocity: [0, 0] } : undefined })}
      />
      {exact && (
        <>
          <VectorFields
            label="Exact velocity"
            scenarioKey="problem.exact.velocity"
            value={exact.velocity}
            onChange={(velocity, gesture) =>
              editProblem({ exact: { ...exact, velocity } }, gesture)
            }
          />
          <ProblemField
            name="exact.pressure"
            label="Exact pressure"
            placeholder="if you know it"
            value={exact.pressure}
          />
        </>
      )}
    </>
  );
}

export function FluidPanel({ scenario }: FlowProps) {
  const { problem, parameters } = scenario;
  const hasDepth = problem.depth !== undefined;
  const vectors = [
    { key: "force", label: "Body force b" },
    { key: "initial", label: "Initial velocity" },
  ] as const;
  return (
    <>
      <div className="vector-fields">
        <ProblemField name="viscosity" label="Viscosity μ" value={problem.viscosity} />
        <ProblemField name="density" label="Density ρ" value={problem.density} />
      </div>
      <ReynoldsLegend scenario={scenario} />
      {vectors.map(({ key, label }) => (
        <VectorFields
          key={key}
          label={label}
          scenarioKey={`problem.${key}`}
          value={problem[key]}
          hasDepth={hasDepth}
          onChange={(vector, gesture) => editProblem({ [key]: unlessZero(vector) }, gesture)}
        />
      ))}
      <EddyViscosity scenario={scenario} />
      <div className="fold-section stack">
        <ReferenceFields problem={problem} />
        <p className="hint">
          Left empty, <var>U</var> is the mean inflow or a wall’s top speed, and <var>L</var> the
          obstacles’ width or the domain’s shorter edge.
        </p>
        {!problem.water && <ForceSides problem={problem} />}
        {!problem.water && !hasDepth && <ExactFields problem={problem} />}
      </div>
      {Object.entries(parameters).map(([name, parameter]) => (
        <SliderSettings key={name} name={name} parameter={parameter} />
      ))}
    </>
  );
}
