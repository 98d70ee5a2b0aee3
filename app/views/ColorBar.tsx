import { useSize } from "../controls/use-size.ts";
import { colorOf, type ColorScale, cssColor, TINT_ABOVE, TINT_BELOW } from "./color-scale.ts";
import type { Pane } from "./plot.ts";
import { figureNumber, type Tick, ticksBetween } from "../charts/ticks.ts";

const GRADIENT_STOPS = 24;
const PIXELS_PER_TICK = 52;

interface ColorBarProps {
  readonly scale: ColorScale;
  readonly title: string;
  /** Set if the scale's values are the logarithms of what is to be read. */
  readonly isLog?: boolean;
}

function logTicks({ min, max }: ColorScale, count: number): Tick[] {
  const ticks = ticksBetween(min, max, Math.min(count, Math.max(2, max - min)));
  return ticks.map(({ value }) => ({ value, label: figureNumber(10 ** value, 2) }));
}

export function ColorBar({ scale, title, isLog }: ColorBarProps) {
  const [ramp, { height }] = useSize();
  const { min, max } = scale;
  const stops = Array.from({ length: GRADIENT_STOPS + 1 }, (_, i) =>
    colorOf(scale, min + (i / GRADIENT_STOPS) * (max - min)),
  );
  const count = Math.max(2, height / PIXELS_PER_TICK);
  const ticks = isLog ? logTicks(scale, count) : ticksBetween(min, max, count);
  return (
    <div className="color-bar" role="img" aria-label={`Colors of ${title}`}>
      <var>{title}</var>
      {scale.tintsAbove && (
        <Tint color={cssColor(TINT_ABOVE)} label="over" explanation="Above the physical bound" />
      )}
      {scale.clipsAbove && <Clipped color={colorOf(scale, max)} side="above" />}
      <div
        ref={ramp}
        className="color-ramp"
        style={{ background: `linear-gradient(to top, ${stops.join()})` }}
      >
        {ticks.map(({ value, label }) => (
          <span key={value} style={{ bottom: `${(100 * (value - min)) / (max - min)}%` }}>
            {label}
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

/** One bar for each scale that the panes use. */
export function ColorBars({ panes }: { readonly panes: readonly Pane[] }) {
  const plots = panes.flatMap(({ plot }) => plot ?? []);
  const distinct = plots.filter(
    (plot, i) => plots.findIndex(({ scale }) => scale === plot.scale) === i,
  );
  return (
    <div className="color-bars">
      {distinct.map(({ scale, symbol }) => (
        <ColorBar key={symbol} scale={scale} title={symbol} />
      ))}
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
