import { useState } from "react";
import { regionNamesOf } from "../../../src/mesh/domain.ts";
import { useScenario } from "../../store/document.ts";
import { useRefusal } from "../../store/results.ts";
import { useUi } from "../../views/ui-of.ts";
import { EntryList } from "./EntryList.tsx";

/** The regions, drawn or imported, each with what it has of its own. One that is refused is open. */
export function RegionList() {
  const scenario = useScenario();
  const { regions } = useUi().editor;
  const refusedKey = useRefusal()?.key;
  const [open, setOpen] = useState<number>();
  const names = regionNamesOf(scenario.domain);
  const refused = names.findIndex((name) => refusedKey?.startsWith(`problem.regions.${name}.`));
  if (refused >= 0 && open === undefined) setOpen(refused);
  if (!regions || names.length === 0) return null;
  const entries = names.map((name) => ({
    name,
    title: (
      <>
        <span className="clipped">In {name}</span>
        <span className="hint clipped">{regions.text(scenario, name) || "as outside"}</span>
      </>
    ),
    fields: <regions.Fields scenario={scenario} name={name} />,
  }));
  return (
    <EntryList
      label="Regions"
      scenarioKey="problem.regions"
      entries={entries}
      open={open}
      onOpen={setOpen}
    />
  );
}
