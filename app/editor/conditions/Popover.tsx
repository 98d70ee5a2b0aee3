import { type ReactNode, useEffect } from "react";
import { clamp } from "../../../src/core/vectors.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { type Size, useSize } from "../../controls/use-size.ts";
import type { ScreenPoint } from "../../views/plane/plane.ts";

const GAP_PIXELS = 18;
const MARGIN_PIXELS = 4;

interface PopoverProps {
  readonly label: string;
  readonly anchor: ScreenPoint;
  /** The direction, in the plane, in which it should stand off its anchor if it fits there. */
  readonly outward: Point;
  /** The size of the positioned parent. */
  readonly bounds: Size;
  readonly children: ReactNode;
}

/** Beside the anchor and inside the bounds; failing that, below the anchor, over what follows. */
function placeFor({ anchor, outward, bounds }: PopoverProps, { width, height }: Size): ScreenPoint {
  const left = clamp(anchor.left - width / 2, MARGIN_PIXELS, bounds.width - width - MARGIN_PIXELS);
  const top = Math.max(
    0,
    Math.min(anchor.top - height / 2, bounds.height - height - MARGIN_PIXELS),
  );
  const below = { left, top: anchor.top + GAP_PIXELS };
  const above = { left, top: anchor.top - GAP_PIXELS - height };
  const right = { left: anchor.left + GAP_PIXELS, top };
  const leftward = { left: anchor.left - GAP_PIXELS - width, top };
  const across = outward[0] > 0 ? [right, leftward] : [leftward, right];
  const upright = outward[1] > 0 ? [above, below] : [below, above];
  const isSideways = Math.abs(outward[0]) > Math.abs(outward[1]);
  const fits = (at: ScreenPoint): boolean =>
    at.left >= 0 &&
    at.top >= 0 &&
    at.left + width <= bounds.width &&
    at.top + height <= bounds.height;
  const places = isSideways ? [...across, ...upright] : [...upright, ...across];
  return places.find(fits) ?? below;
}

export function Popover(props: PopoverProps) {
  const [element, size] = useSize();
  useEffect(() => {
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: "nearest" });
  }, [element]);
  return (
    <div
      ref={element}
      className="popover stack"
      role="dialog"
      aria-label={props.label}
      tabIndex={-1}
      style={placeFor(props, size)}
    >
      {props.children}
    </div>
  );
}
