import type { Range } from "../../src/mesh/domain.ts";
import { domainSides, type Side } from "../../src/mesh/sides.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";
import { FIGURE_ROLE } from "../controls/figure-role.ts";
import { remPixels, useSize } from "../controls/use-size.ts";
import { useScenario } from "../store/document.ts";
import { Axes, type AxisScale, axisScale } from "../views/Axes.tsx";
import { conditionLooks } from "../views/condition-look.ts";
import { FrameClip } from "../views/plane/FrameClip.tsx";
import { frameWithin, pathThrough, type ScreenPoint } from "../views/plane/plane.ts";
import type { Plot } from "../views/plot.ts";
import { usePanes } from "../views/use-panes.ts";
import { conditionText } from "./conditions/condition-text.ts";
import { ConditionChooser } from "./conditions/ConditionChooser.tsx";
import { Popover } from "./conditions/Popover.tsx";
import { select, sideSelection, useEditor } from "./editor-store.ts";
import { conditionOfRule } from "./edits/conditions.ts";
import { isAxis } from "./edits/revolve.ts";
import { stretchAt } from "./edits/stretches.ts";

import { FaultMark } from "./layers/FaultMark.tsx";
import { translate } from "./layers/paths.ts";
import { buttonRole } from "./layers/svg-button.ts";
import { NewDrawingButton } from "./Toolbar.tsx";
import { arrowOf, WindArrow } from "./WindArrow.tsx";

/** The curve is drawn through at most this many of the nodes. */
const MAX_CURVE_POINTS = 4000;

function curvePath({ space, values }: Plot, x: AxisScale, y: AxisScale): string {
  const stride = Math.ceil(values.length / MAX_CURVE_POINTS);
  const points: ScreenPoint[] = [];
  for (let node = 0; node < values.length; node += stride) {
    points.push({ left: x.toPixel(space.coordinates[0][node]), top: y.toPixel(values[node]) });
  }
  return pathThrough(points.sort((a, b) => a.left - b.left));
}

interface EndProps {
  readonly scenario: Scenario;
  readonly side: Side;
  readonly at: ScreenPoint;
}

function End({ scenario, side, at }: EndProps) {
  const { rule } = stretchAt(scenario, side, 0);
  const ruleLook = rule === undefined ? "insulated" : conditionLooks(scenario)[rule];
  const [look, text] = isAxis(scenario.domain, side)
    ? ["axis", "axis"]
    : [ruleLook, conditionText(scenario, conditionOfRule(scenario, rule))];
  const isLeft = side.name === "left";
  return (
    <g
      className="junction"
      data-end={side.name}
      transform={translate(at)}
      style={{ color: `var(--${look})` }}
      {...buttonRole(`Side ${side.name}: ${text}`, () => select(sideSelection(side.name)))}
    >
      <circle className="target" r={22} />
      <circle className="dot" r={11} />
      <text
        className="side-label inert"
        x={isLeft ? -10 : 10}
        y={-26}
        style={{ textAnchor: isLeft ? "start" : "end" }}
      >
        {text}
      </text>
    </g>
  );
}

interface IntervalEditorProps {
  readonly x: Range;
  readonly isPeriodic: boolean;
}

/** The interval with its two ends and its wind, above its solution. */
export function IntervalEditor({ x: [from, to], isPeriodic }: IntervalEditorProps) {
  const scenario = useScenario();
  const [element, size] = useSize();
  const [pane] = usePanes();
  const selection = useEditor((state) => state.selection);
  const plot = pane.plot && dimensionOf(pane.plot.picture.scenario) === 1 ? pane.plot : undefined;
  const rem = remPixels();
  const barTop = 6 * rem;
  const frame = { ...frameWithin(size), top: barTop + 3 * rem };
  const { min, max } = plot?.heights ?? { min: 0, max: 1 };
  const x = axisScale(from, frame.left, (frame.right - frame.left) / (to - from));
  const y = axisScale(min, frame.bottom, (frame.top - frame.bottom) / (max - min));
  const wind = arrowOf(scenario);
  const ends = isPeriodic ? [] : domainSides(scenario.domain);
  const placeOf = ({ name }: Side) => ({
    left: name === "left" ? frame.left : frame.right,
    top: barTop,
  });
  const open = ends.find(({ name }) => selection?.kind === "side" && name === selection.side);
  const close = (): void => {
    element.current?.querySelector<SVGElement>(`[data-end="${open?.name}"]`)?.focus();
    select(undefined);
  };

  return (
    <div className="editor" onKeyDown={({ key }) => key === "Escape" && close()}>
      <div className="editor-toolbar">
        <div className="tool-group">
          <NewDrawingButton />
        </div>
      </div>
      <p className="editor-hint hint">
        {isPeriodic
          ? "The ends are joined, so they take no conditions."
          : "Click an end to make it hot, cold or insulated."}
      </p>
      <div className="figure" {...FIGURE_ROLE}>
        <div className="figure-main">
          <div ref={element} className="plane" onPointerDown={() => select(undefined)}>
            {size.width > 0 && (
              <svg>
                <Axes
                  frame={frame}
                  x={x}
                  y={y}
                  xTitle={scenario.domain.axisymmetric ? "r" : "x"}
                  yTitle="u"
                  hasGrid
                />
                <FrameClip frame={frame} bleed={2}>
                  {plot && <path className="interval-curve" d={curvePath(plot, x, y)} />}
                </FrameClip>
                <path className="interval-bar" d={`M${frame.left},${barTop}H${frame.right}`} />
                {ends.map((side) => (
                  <End key={side.name} scenario={scenario} side={side} at={placeOf(side)} />
                ))}
                <FaultMark
                  scenario={scenario}
                  plane={{ toScreen: ([at]) => ({ left: x.toPixel(at), top: barTop }) }}
                />
                {wind && (
                  <WindArrow
                    wind={wind}
                    center={{ left: (frame.left + frame.right) / 2, top: barTop - 2.5 * rem }}
                    radius={4.5 * rem}
                    dimension={1}
                  />
                )}
              </svg>
            )}
          </div>
          {open && selection?.kind === "side" && (
            <Popover
              key={open.name}
              label={`Condition on ${open.name}`}
              anchor={placeOf(open)}
              outward={[0, -1]}
              bounds={size}
            >
              <ConditionChooser side={open} selection={selection} onClose={close} />
            </Popover>
          )}
        </div>
      </div>
    </div>
  );
}
