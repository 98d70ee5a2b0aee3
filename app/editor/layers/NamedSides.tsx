import { pointOnSide } from "../../../src/mesh/sides.ts";
import { shortSideLabel, sidesNamedIn } from "../../findings/named-sides.ts";
import { useResults } from "../../store/results.ts";
import type { LayerProps } from "./Outline.tsx";
import { sidePath, translate } from "./paths.ts";

/** What the solver last said of the drawing: its refusal, or else its warnings. */
function useMessages(): string {
  return useResults(({ runs: [{ refusal, picture }] }) =>
    refusal ? `${refusal.key} ${refusal.reason}` : (picture?.summary?.warnings.join(" ") ?? ""),
  );
}

/** A glow under the sides that a warning or a refusal names. */
export function NamedSideGlow({ plane, scenario }: LayerProps) {
  const sides = sidesNamedIn(useMessages(), scenario);
  const path = sides.map((side) => sidePath(plane, side)).join("");
  return <path className="glow warned inert" d={path} />;
}

/** A message tells this many sides apart by name. */
const MAX_LABELED_SIDES = 2;

/** The names of those sides, off their middles, where the handles and the conditions are. */
export function NamedSideLabels({ plane, scenario }: LayerProps) {
  const sides = sidesNamedIn(useMessages(), scenario);
  if (sides.length > MAX_LABELED_SIDES) return null;
  return sides.map((side) => (
    <text
      key={side.name}
      className="side-label warned inert"
      transform={translate(plane.toScreen(pointOnSide(side, 0.3)))}
    >
      {shortSideLabel(side.name, scenario.domain)}
    </text>
  ));
}
