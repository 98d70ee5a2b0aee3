import { memo, useId } from "react";
import type { Patch } from "../patches.ts";
import { pathThrough, type Plane } from "./plane.ts";

const HATCH_PIXELS = 6;

/** A patch that covers this path of the screen. */
export function PatchShape({ patch, path }: { readonly patch: Patch; readonly path: string }) {
  const id = useId();
  const { label, look, isHatched, isFilled } = patch;
  return (
    <g className="patch" role="img" aria-label={label} color={`var(--${look})`}>
      {isFilled && <path d={path} fill="currentColor" fillOpacity={0.75} />}
      {isHatched && (
        <>
          <pattern
            id={id}
            width={HATCH_PIXELS}
            height={HATCH_PIXELS}
            patternUnits="userSpaceOnUse"
            patternTransform={`rotate(${look === "hot" ? 45 : -45})`}
          >
            <path className="patch-hatching" d={`M1,0V${HATCH_PIXELS}`} />
            <path className="patch-hatching is-light" d={`M2,0V${HATCH_PIXELS}`} />
          </pattern>
          <path className="patch-hatched" d={path} fill={`url(#${id})`} />
        </>
      )}
      {!isFilled && !isHatched && (
        <>
          <path className="patch-halo" d={path} />
          <path className="patch-edge" d={path} />
        </>
      )}
    </g>
  );
}

interface PatchOutlinesProps {
  readonly patches: readonly Patch[];
  readonly plane: Plane;
}

export const PatchOutlines = memo(function PatchOutlines({ patches, plane }: PatchOutlinesProps) {
  return patches.map((patch) => (
    <PatchShape
      key={patch.label}
      patch={patch}
      path={patch.loops.map((loop) => pathThrough(loop.map((at) => plane.toScreen(at)))).join("")}
    />
  ));
});
