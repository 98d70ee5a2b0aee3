import { memo } from "react";
import type { Picture } from "../../store/results.ts";
import { innerCurves, pointSourcePlaces } from "../inner-marks.ts";
import { pathThrough, type Plane, type ScreenPoint } from "./plane.ts";

/** A ring around a dot, which shows on any color. */
export function SourceMark({ left, top }: ScreenPoint) {
  return (
    <g className="source-mark" transform={`translate(${left} ${top})`}>
      <circle r={5.5} />
      <circle r={2} />
    </g>
  );
}

interface InnerMarksProps {
  readonly picture: Picture;
  readonly plane: Plane;
}

/** The regions' outlines, the inner lines that hold a value, and the point sources. */
export const InnerMarks = memo(function InnerMarks({ picture, plane }: InnerMarksProps) {
  const curves = innerCurves(picture);
  const pathOf = (wanted: string | undefined): string =>
    curves
      .filter(({ look }) => look === wanted)
      .map(({ points }) => pathThrough(points.map(plane.toScreen)))
      .join("");
  const ofRegions = pathOf(undefined);
  return (
    <>
      {ofRegions && (
        <g className="region-outlines">
          <path d={ofRegions} />
          <path d={ofRegions} />
        </g>
      )}
      {[...new Set(curves.flatMap(({ look }) => look ?? []))].map((look) => (
        <path
          key={look}
          className="outline"
          d={pathOf(look)}
          stroke={`var(--${look})`}
          strokeWidth={3}
        />
      ))}
      {pointSourcePlaces(picture.scenario).map((at, index) => (
        <SourceMark key={index} {...plane.toScreen(at)} />
      ))}
    </>
  );
});
