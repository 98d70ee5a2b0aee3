import { pointOnSide } from "../../../src/mesh/sides.ts";
import { sidesNamedIn } from "../../findings/named-sides.ts";
import { useResults } from "../../store/results.ts";
import type { LayerProps } from "./Outline.tsx";
import { sidePath, translate } from "./paths.ts";

/** What the solver last said of the drawing: its refusal, or else its warnings. */
function useMessages(): string {
  return useResults(
    ({ runs: [{ refusal, picture }] }) =>
      refusal?.reason ?? picture?.summary?.warnings.join(" ") ?? "",
  );
}

/** A glow under the sides that a warning or a refusal names. */
export function NamedSideGlow({ plane, scenario }: LayerProps) {
  const sides = sidesNamedIn(useMessages(), scenario.domain);
  const path = sides.map((side) => sidePath(plane, side)).join("");
  return <path className="glow warned inert" d={path} />;
}

/** The names of those sides, off their middles, where the handles and the conditions are. */
export function NamedSideLabels({ plane, scenario }: LayerProps) {
  return sidesNamedIn(useMessages(), scenario.domain).map((side) => (
    <text
      key={side.name}
      className="side-label warned inert"
      transform={translate(plane.toScreen(pointOnSide(side, 0.3)))}
    >
      {side.name}
    </text>
  ));
}
