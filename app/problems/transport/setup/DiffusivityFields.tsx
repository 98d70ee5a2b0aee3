import { isTensor } from "../../../../src/scenario/diffusivity.ts";
import { dimensionOf, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { LinkButton, Switch } from "../../../controls/choices.tsx";
import { DiffusivityField } from "../../../controls/DiffusivityField.tsx";
import { editScenario } from "../../../store/document.ts";
import { editProblem } from "../../../store/edit-problem.ts";
import { mayTakeGrain, withGrain, withoutTensor, withTensor } from "../edits/tensor-edits.ts";

/** The diffusivity, with the switch between a scalar and a tensor. */
export function DiffusivityFields({ scenario }: { readonly scenario: ScalarScenario }) {
  const { diffusivity } = scenario.problem;
  const hasTensor = isTensor(diffusivity);
  const isPlane = dimensionOf(scenario) === 2;
  return (
    <>
      <div className="switched-field">
        <DiffusivityField
          scenarioKey="problem.diffusivity"
          value={diffusivity}
          onChange={(value, gesture) => editProblem({ diffusivity: value }, gesture)}
        />
        {(hasTensor || isPlane) && (
          <Switch
            label="Tensor"
            isChecked={hasTensor}
            onChange={() =>
              editScenario(() => (hasTensor ? withoutTensor(scenario) : withTensor(scenario)))
            }
          />
        )}
      </div>
      {mayTakeGrain(scenario) && (
        <LinkButton onClick={() => editScenario(() => withGrain(scenario))}>
          Give it a grain, with a slider for the angle
        </LinkButton>
      )}
      <p className="hint">
        {hasTensor ? (
          <>
            The Péclet slider scales <var>K</var>, and takes <var>k</var> along the wind.
          </>
        ) : (
          <>
            The Péclet slider sets <var>k</var>.
          </>
        )}{" "}
        Its numbers are the largest values; <var>L</var> is the domain’s size, and ℓ a cell’s length
        along the wind. Galerkin can ring once Pe<sub>h</sub> passes 1.
      </p>
    </>
  );
}
