import { dimensionOf, type Scenario } from "../../../src/scenario/scenario.ts";
import { LayerCheckbox } from "../../views/LayerCheckbox.tsx";
import { MirrorCheckbox } from "../../views/MirrorCheckbox.tsx";

export function ScalarLayers({ scenario }: { readonly scenario: Scenario }) {
  return (
    <>
      {dimensionOf(scenario) === 2 && (
        <>
          <LayerCheckbox name="showMesh" />
          <LayerCheckbox name="showContours" />
          <LayerCheckbox name="showStreamlines" label="Wind’s streamlines" />
          <MirrorCheckbox domain={scenario.domain} />
        </>
      )}
      <LayerCheckbox name="showBounds" />
    </>
  );
}
