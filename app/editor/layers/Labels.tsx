import { memo } from "react";
import { doubleArea, sideLength } from "../../../src/mesh/outline/side-geometry.ts";
import { pointOnSide, type Side } from "../../../src/mesh/sides.ts";
import { remPixels } from "../../controls/use-size.ts";
import type { ConditionLook } from "../../store/theme.ts";
import type { AxesBox } from "../../views/Axes.tsx";
import { plainLook } from "../../views/condition-look.ts";
import type { ScreenPoint } from "../../views/plane/plane.ts";
import { ruleText } from "../conditions/condition-text.ts";
import { middleOf } from "../edits/geometry.ts";
import { drawnStrokesOf, outwardNormal, type SideStroke } from "../strokes.ts";
import type { LayerProps } from "./Outline.tsx";
import { stepFrom, translate } from "./paths.ts";

const MAX_LABELS = 24;
/** A shorter stroke is labeled only if it is its rule's longest. */
const MIN_LABELED_PIXELS = 120;
const GAP_PIXELS = 9;

interface Label {
  readonly stroke: SideStroke;
  readonly text: string;
  readonly at: ScreenPoint;
  readonly width: number;
  readonly height: number;
  /** Set for text that runs up the side. */
  readonly isUpright: boolean;
}

function lengthOf({ side, range }: SideStroke): number {
  return sideLength(side) * (range[1] - range[0]);
}

function isWithin({ at, width, height }: Label, frame: AxesBox): boolean {
  const fitsAcross = at.left - width / 2 >= frame.left && at.left + width / 2 <= frame.right;
  return fitsAcross && at.top - height / 2 >= frame.top && at.top + height / 2 <= frame.bottom;
}

/** Whether an imported side is a whole loop that runs clockwise. */
function isImportedHole(side: Side): boolean {
  if (side.kind !== "path" || String(side.from) !== String(side.to)) return false;
  const { from, points } = side;
  return points.slice(1).reduce((sum, to, i) => sum + doubleArea(from, points[i], to), 0) < 0;
}

/** These need have no rule of their own. */
const TEXT_OF_LOOK: Partial<Record<ConditionLook, string>> = {
  surface: "free surface",
  outflow: "outflow",
  open: "open",
  periodic: "periodic",
  axis: "axis",
};

/** The label beside a stroke, outside the domain. It is turned where there is no room for it. */
function labelOf({ plane, scenario }: LayerProps, stroke: SideStroke): Label | undefined {
  const rem = remPixels();
  const text = TEXT_OF_LOOK[stroke.look] ?? ruleText(scenario, stroke.stretch.rule);
  const [length, thickness] = [0.43 * rem * text.length, rem];
  const { side, range, domainOnLeft } = stroke;
  const isRound = side.kind === "circle" && range[1] - range[0] === 1;
  if (isRound && !domainOnLeft && side.radius * plane.pixelsPerUnit > length / 2 + 4) {
    const at = plane.toScreen(side.center);
    return { stroke, text, at, width: length, height: thickness, isUpright: false };
  }
  const fraction = isRound ? 0.25 : middleOf(range);
  // A hole leaves no room for a label, which therefore stands on the domain's side.
  const facing = isRound ? true : domainOnLeft && !isImportedHole(side);
  const normal = outwardNormal({ side, domainOnLeft: facing }, fraction);
  const foot = plane.toScreen(pointOnSide(side, fraction));
  const candidates = [false, true].map((isUpright): Label => {
    const [width, height] = isUpright ? [thickness, length] : [length, thickness];
    const clearance = (Math.abs(normal[0]) * width + Math.abs(normal[1]) * height) / 2;
    const at = stepFrom(foot, normal, GAP_PIXELS + clearance);
    return { stroke, text, at, width, height, isUpright };
  });
  return candidates.find((label) => isWithin(label, plane.frame));
}

function collide(a: Label, b: Label): boolean {
  const overlapsAcross = Math.abs(a.at.left - b.at.left) < (a.width + b.width) / 2 + GAP_PIXELS;
  return overlapsAcross && Math.abs(a.at.top - b.at.top) < (a.height + b.height) / 2;
}

function chooseLabels(layer: LayerProps): Label[] {
  const { plane, scenario } = layer;
  const labels: Label[] = [];
  const conditioned = drawnStrokesOf(scenario).filter(({ look }) => look !== plainLook(scenario));
  for (const stroke of conditioned.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    if (labels.length === MAX_LABELS) break;
    const isShort = lengthOf(stroke) * plane.pixelsPerUnit < MIN_LABELED_PIXELS;
    const isRepeat = labels.some((label) => label.stroke.stretch.rule === stroke.stretch.rule);
    const label = isShort && isRepeat ? undefined : labelOf(layer, stroke);
    if (label && !labels.some((other) => collide(label, other))) labels.push(label);
  }
  return labels;
}

/** Small labels such as “u = 1” beside the sides. */
export const Labels = memo(function Labels(layer: LayerProps) {
  return (
    <g className="inert" aria-hidden>
      {chooseLabels(layer).map(({ stroke, text, at, isUpright }) => (
        <text
          key={`${stroke.side.name} ${stroke.range[0]}`}
          className="side-label"
          transform={`${translate(at)} rotate(${isUpright ? -90 : 0})`}
          style={{ color: `var(--${stroke.look})` }}
        >
          {text}
        </text>
      ))}
    </g>
  );
});
