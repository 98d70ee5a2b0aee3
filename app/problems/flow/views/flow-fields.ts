import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { View } from "../../../../src/scenario/view.ts";
import { elongationOf } from "../../../views/modes.ts";
import type { QuantityName } from "../../../views/plot.ts";

type FlowField = NonNullable<View["flowField"]>;

/** What can be shown of a flow. A signed quantity gets colors that diverge from zero. */
export const QUANTITIES: Readonly<
  Record<QuantityName, { label: string; symbol: string; isSigned: boolean }>
> = {
  speed: { label: "Speed", symbol: "|u|", isSigned: false },
  pressure: { label: "Pressure", symbol: "p", isSigned: false },
  vorticity: { label: "Vorticity", symbol: "ω", isSigned: true },
  vx: { label: "Velocity along x", symbol: "u", isSigned: true },
  vy: { label: "Velocity along y", symbol: "v", isSigned: true },
  vz: { label: "Velocity along z", symbol: "w", isSigned: true },
  dye: { label: "Dye", symbol: "φ", isSigned: false },
  error: { label: "Error at the nodes", symbol: "|e|", isSigned: false },
};

/** Three pictures of a domain this much longer than wide take no more room than one. */
const THIN = 3;

/** The fields that this flow has. Several at once fit only the maps of one method. */
export function flowFieldsFor({ problem, time }: FlowScenario, mode: View["mode"]): FlowField[] {
  const has: Partial<Record<FlowField, boolean>> = {
    all: mode === "map",
    vz: problem.depth !== undefined,
    dye: problem.dye !== undefined && time !== undefined,
    error: problem.exact !== undefined && problem.depth === undefined,
  };
  const names = [...Object.keys(QUANTITIES), "all"] as FlowField[];
  return names.filter((name) => has[name] ?? true);
}

/** The chosen field, if it applies. */
export function shownFlowField(
  scenario: FlowScenario,
  { mode, flowField }: Pick<View, "mode" | "flowField">,
): FlowField {
  const chosen = mode === "paint" ? "dye" : flowField;
  const wanted = chosen ?? (elongationOf(scenario) >= THIN ? "all" : "speed");
  return flowFieldsFor(scenario, mode).includes(wanted) ? wanted : "speed";
}
