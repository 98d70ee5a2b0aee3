import { formatPoint } from "../../../src/core/format.ts";
import { useRefusal, useResults } from "../../store/results.ts";
import { isBlank, outlineOf } from "../edits/geometry.ts";
import type { LayerProps } from "./Outline.tsx";
import { translate } from "./paths.ts";

interface FaultMarkProps extends Pick<LayerProps, "scenario"> {
  readonly plane: Pick<LayerProps["plane"], "toScreen">;
}

/** Marks the point that a refusal or a warning names, such as the crossing of two sides. */
export function FaultMark({ plane, scenario: { domain } }: FaultMarkProps) {
  const refusal = useRefusal();
  const warned = useResults(
    ({ runs: [{ picture }] }) => picture?.summary?.advice?.find(({ point }) => point)?.point,
  );
  const point = outlineOf(domain).fault?.place.point ?? (refusal ? refusal.place.point : warned);
  if (!point || isBlank(domain)) return null;
  return (
    <g
      className="fault-mark inert"
      transform={translate(plane.toScreen(point))}
      role="img"
      aria-label={`Fault at ${formatPoint(...point)}`}
    >
      <circle r={14} />
      <path d="M0,-7V1.5M0,6.5v0.1" />
    </g>
  );
}
