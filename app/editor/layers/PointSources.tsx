import { memo } from "react";
import { probePoint } from "../../../src/scenario/scenario.ts";
import { SourceMark } from "../../views/plane/InnerMarks.tsx";
import { brief } from "../conditions/condition-text.ts";
import { useEditor } from "../editor-store.ts";
import { sourcesOf } from "../edits/point-sources.ts";
import type { LayerProps } from "./Outline.tsx";
import { dotsPath } from "./paths.ts";

/** More sources than this go without their strengths. */
const MAX_LABELS = 12;

export const PointSources = memo(function PointSources({ plane, scenario }: LayerProps) {
  const picked = useEditor((state) => state.picked);
  const sources = sourcesOf(scenario);
  return sources.map(({ at, strength }, index) => {
    const point = probePoint(at);
    const { left, top } = plane.toScreen(point);
    return (
      <g key={index} className="inert" aria-hidden>
        {picked?.kind === "source" && picked.index === index && (
          <path className="glow" d={dotsPath(plane, [point], 4)} />
        )}
        <SourceMark left={left} top={top} />
        {sources.length <= MAX_LABELS && (
          <text className="side-label" x={left} y={top - 17}>
            {brief(strength)}
          </text>
        )}
      </g>
    );
  });
});
