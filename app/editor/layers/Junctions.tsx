import { memo } from "react";
import { formatPoint } from "../../../src/core/format.ts";
import { applyEditInPlace } from "../commit.ts";
import { conditionText } from "../conditions/condition-text.ts";
import { useEditor } from "../editor-store.ts";
import { letWin } from "../edits/conditions.ts";
import { type Junction, junctionsOf } from "../strokes.ts";
import type { LayerProps } from "./Outline.tsx";
import { stepFrom, translate } from "./paths.ts";
import { buttonRole } from "./svg-button.ts";

const MAX_JUNCTIONS = 40;
/** The dot stands off its point, so that a vertex there can still be dragged. */
const OFFSET_PIXELS = 24;

function swapWinner({ winner, loser }: Junction): void {
  const stretch = { on: loser.side.name, part: loser.stretch.range, rule: loser.rule };
  applyEditInPlace((scenario) => letWin(scenario, stretch, winner.rule));
}

/** Where two values meet, a dot in the color of the one that the node takes. */
export const Junctions = memo(function Junctions({ plane, scenario }: LayerProps) {
  const isSelecting = useEditor(({ tool }) => tool === "select");
  return junctionsOf(scenario)
    .slice(0, MAX_JUNCTIONS)
    .map((junction) => {
      const { point, outward, winner, loser } = junction;
      const [won, lost] = [winner, loser].map(({ condition }) =>
        conditionText(scenario, condition),
      );
      const name = `${won} wins at ${formatPoint(...point)}. Click to let ${lost} win.`;
      const back = stepFrom({ left: 0, top: 0 }, outward, -OFFSET_PIXELS);
      return (
        <g
          key={formatPoint(...point)}
          className={isSelecting ? "junction" : "junction inert"}
          transform={translate(stepFrom(plane.toScreen(point), outward, OFFSET_PIXELS))}
          style={{ color: `var(--${winner.look})` }}
          {...buttonRole(name, () => swapWinner(junction))}
        >
          <title>{name}</title>
          <line x2={back.left} y2={back.top} />
          <circle className="target" r={13} />
          <circle className="dot" r={5.5} />
        </g>
      );
    });
});
