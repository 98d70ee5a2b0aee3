import { figureNumber, legibleTicks, textWidth } from "../charts/ticks.ts";
import { remPixels, useSize } from "../controls/use-size.ts";
import { colorOf, type ColorScale, cssColor, TINT_ABOVE, TINT_BELOW } from "./color-scale.ts";
import type { Plot } from "./plot.ts";

const GRADIENT_STOPS = 24;
/** In rem. */
const TICK_SPACING = 3.25;

export interface Bar {
  readonly scale: ColorScale;
  readonly title: string;
  /** Set if the scale's values are the logarithms of what is to be read. */
  readonly isLog?: boolean;
}

/** One bar for each scale that the plots use. */
export function barsOf(plots: readonly Plot[]): Bar[] {
  return plots
    .filter((plot, i) => plots.findIndex(({ scale }) => scale === plot.scale) === i)
    .map(({ scale, symbol }) => ({ scale, title: symbol }));
}

/** It stands upright, or lies level with its low end on the left. */
export function ColorBar({ scale, title, isLog, isLevel }: Bar & { readonly isLevel?: boolean }) {
  const [ramp, { width, height }] = useSize();
  const { min, max } = scale;
  const stops = Array.from({ length: GRADIENT_STOPS + 1 }, (_, i) =>
    colorOf(scale, min + (i / GRADIENT_STOPS) * (max - min)),
  );
  const rem = remPixels();
  const length = isLevel ? width : height;
  const count = Math.max(2, Math.min(length / (TICK_SPACING * rem), isLog ? max - min : Infinity));
  const spacingFor = (label: string): number =>
    isLevel ? textWidth(isLog ? "0.0001" : label, 0.8 * rem) + 0.5 * rem : 1.1 * rem;
  const ticks = legibleTicks([min, max], length, count, spacingFor);
  const [start, end] = isLevel ? ["left", "right"] : ["bottom", "top"];
  return (
    <div
      className={isLevel ? "color-bar is-level" : "color-bar"}
      role="img"
      aria-label={`Colors of ${title}`}
    >
      <var>{title}</var>
      {scale.tintsAbove && (
        <Tint color={cssColor(TINT_ABOVE)} label="over" explanation="Above the physical bound" />
      )}
      {scale.clipsAbove && <Clipped color={colorOf(scale, max)} side="above" />}
      <div
        ref={ramp}
        className="color-ramp"
        style={{ background: `linear-gradient(to ${end}, ${stops.join()})` }}
      >
        {ticks.map(({ value, label }) => (
          <span key={value} style={{ [start]: `${(100 * (value - min)) / (max - min)}%` }}>
            {isLog ? figureNumber(10 ** value, 2) : label}
          </span>
        ))}
      </div>
      {scale.clipsBelow && <Clipped color={colorOf(scale, min)} side="below" />}
      {scale.tintsBelow && (
        <Tint color={cssColor(TINT_BELOW)} label="under" explanation="Below the physical bound" />
      )}
    </div>
  );
}

function Clipped({ color, side }: { readonly color: string; readonly side: "above" | "below" }) {
  const explanation = `Some values lie ${side} the scale, and take the color of its end`;
  return <Tint color={color} label="clipped" explanation={explanation} />;
}

function Tint({ color, label, explanation }: Record<"color" | "label" | "explanation", string>) {
  return (
    <div className="color-tint" style={{ background: color }} title={explanation}>
      <span>{label}</span>
    </div>
  );
}
