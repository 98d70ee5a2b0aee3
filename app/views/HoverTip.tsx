import { figureNumber } from "../charts/ticks.ts";
import { useDocument } from "../store/document.ts";

interface HoverTipProps {
  /** The pointer, in pixels within the positioned parent. */
  readonly left: number;
  readonly top: number;
  readonly paneWidth: number;
  readonly symbol: string;
  readonly value: number;
  readonly at: readonly number[];
  /** Set if a click here places a probe. The tip says so until there is one. */
  readonly placesProbe: boolean;
}

/** The value under the pointer. */
export function HoverTip({ left, top, paneWidth, symbol, value, at, placesProbe }: HoverTipProps) {
  const hasProbes = useDocument(({ scenario }) => scenario.probes.length > 0);
  const side = left > paneWidth / 2 ? { right: paneWidth - left + 12 } : { left: left + 12 };
  return (
    <div className="hover-tip" style={{ ...side, top: Math.max(0, top - 48) }}>
      <strong>
        {symbol} = {figureNumber(value)}
      </strong>
      <span className="hint">
        {at.length === 1
          ? `x = ${figureNumber(at[0])}`
          : `(${at.map((part) => figureNumber(part)).join(", ")})`}
      </span>
      {placesProbe && !hasProbes && (
        <span className="hint probe-offer">Click to place a probe</span>
      )}
    </div>
  );
}
