import { domainSides, namesOfSide } from "../../src/mesh/sides.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Select } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { placeCalled } from "../findings/answers/flux-words.ts";
import { editScenario } from "../store/document.ts";

/** A freehand outline has hundreds of sides. */
const MAX_OFFERED_SIDES = 60;

/** A sweep measures the first of the scenario's fluxes. This chooses which that is. */
export function FluxSideSelect({ scenario }: { readonly scenario: Scenario }) {
  const { domain, fluxes = [] } = scenario;
  const offered = [...new Set(domainSides(domain).flatMap(namesOfSide))];
  const names = new Set(["all", ...fluxes, ...offered.slice(0, MAX_OFFERED_SIDES)]);
  const putFirst = (name: string): void =>
    editScenario((before) => ({ ...before, fluxes: [...new Set([name, ...fluxes])] }));
  return (
    <Select
      label="Through"
      value={fluxes[0]}
      choices={[...names].map((value) => ({
        value,
        label: capitalized(placeCalled(value, scenario)),
      }))}
      onChange={putFirst}
    />
  );
}
