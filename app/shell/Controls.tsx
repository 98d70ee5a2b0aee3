import { memo } from "react";
import type { PartId } from "../../src/catalog/part-names.ts";
import { useScenario } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";

/** Some of the named controls, in this order. They do not follow the frames of a run that plays. */
export const Controls = memo(function Controls({ ids }: { readonly ids: readonly PartId[] }) {
  const scenario = useScenario();
  const { Control } = useUi().setup;
  return ids.map((id) => <Control key={id} id={id} scenario={scenario} />);
});
