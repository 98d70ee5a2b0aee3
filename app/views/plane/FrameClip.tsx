import { type ReactNode, useId } from "react";
import type { AxesBox } from "../Axes.tsx";

interface FrameClipProps {
  readonly frame: AxesBox;
  /** Pixels that may spill over, such as half of a thick line. */
  readonly bleed?: number;
  readonly children: ReactNode;
}

/** Keeps what is drawn inside the axes. */
export function FrameClip({
  frame: { left, right, top, bottom },
  bleed = 0,
  children,
}: FrameClipProps) {
  const id = useId();
  return (
    <>
      <clipPath id={id}>
        <rect
          x={left - bleed}
          y={top - bleed}
          width={right - left + 2 * bleed}
          height={bottom - top + 2 * bleed}
        />
      </clipPath>
      <g clipPath={`url(#${id})`}>{children}</g>
    </>
  );
}
