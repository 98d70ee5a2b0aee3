import type { ControlScenario } from "../../../src/scenario/control-spec.ts";
import { SUBDOMAIN_KEYS } from "../../../src/scenario/subdomain.ts";
import { Checkbox } from "../../controls/choices.tsx";
import { RegionFields } from "../transport/regions/RegionFields.tsx";
import { chooseRegion, regionsOf } from "./subdomain-edits.ts";

const LABELS = { controlIn: "The control acts here", observeIn: "The misfit counts here" };

interface ControlRegionFieldsProps {
  readonly scenario: ControlScenario;
  readonly name: string;
}

/** What a region is to the control, and below that what it is made of. */
export function ControlRegionFields({ scenario, name }: ControlRegionFieldsProps) {
  return (
    <>
      {SUBDOMAIN_KEYS.map((key) => (
        <Checkbox
          key={key}
          label={LABELS[key]}
          isChecked={regionsOf(scenario.problem[key], scenario).includes(name)}
          onChange={(isChosen) => chooseRegion(key, name, isChosen)}
        />
      ))}
      <RegionFields scenario={scenario} name={name} />
    </>
  );
}
