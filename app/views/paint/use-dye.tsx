import { useEffect, useRef } from "react";
import { depthOf, kindOf } from "../../../src/catalog/kinds.ts";
import { formatCount, roundToDigits } from "../../../src/core/format.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { weightAt } from "../../../src/mesh/mesh.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { bellIntegral, type Dab, MAX_DABS } from "../../../src/scenario/dabs.ts";
import { dimensionOf, probePoint, type Scenario } from "../../../src/scenario/scenario.ts";
import { editScenario, editView, useDocument, useScenario } from "../../store/document.ts";
import { scenarioKey } from "../../store/scenario-key.ts";
import { showNotice, useSession } from "../../store/session.ts";
import type { Plot } from "../plot.ts";
import { type Brush, type Medium, roundedFor } from "./medium.ts";

/** A drag leaves a dab each time that the brush has moved this share of its radius. */
const DAB_SPACING = 0.5;
/** Dabs in a row overlap. With this share of the amount each, their ridge is as high as one dab. */
const SHARE_IN_ROW = DAB_SPACING / bellIntegral(1, 1);

function dabsOf(scenario: Scenario): readonly Dab[] {
  return kindOf(scenario).dabs?.of(scenario) ?? [];
}

function writeDabs(dabs: readonly Dab[] | undefined, gesture?: string): void {
  editScenario((scenario) => kindOf(scenario).dabs?.set(scenario, dabs) ?? scenario, gesture);
}

/** The dab whose peak is the brush's value. */
function dabAt({ picture: { scenario }, space }: Plot, brush: Brush, time: number, at: Point): Dab {
  const dimension = dimensionOf(scenario);
  const { radius, value } = brush;
  const [back, front] = depthOf(scenario)?.z ?? [0, 1];
  const volume = bellIntegral(radius, dimension) * weightAt(space.mesh, at[0]) * (front - back);
  return { time, at: at.slice(0, dimension), radius, amount: roundToDigits(value * volume, 3) };
}

/**
 * Dye, dabbed in at the time on show. The picture stands still under the brush, and plays on once
 * the brush is lifted and the run has taken up the dabs.
 */
export function useDye(plot: Plot, firstValue: number): Medium {
  const dabs = dabsOf(useScenario());
  const stroke = useRef<{ time: number; last: Point }>(undefined);
  const waitsToPlay = useRef(false);
  const isAtEnd = plot.time >= (plot.picture.summary?.time?.reached ?? Infinity);
  const playIfReady = (): void => {
    if (!waitsToPlay.current) return;
    if (scenarioKey(plot.picture.scenario) !== scenarioKey(useDocument.getState().scenario)) return;
    waitsToPlay.current = false;
    useSession.setState({ isPlaying: true });
  };
  useEffect(playIfReady);

  function add(brush: Brush, time: number, points: readonly Point[], gesture?: string): boolean {
    const added = points
      .map((point) => roundedFor(brush, point))
      .filter((point) => locatorOf(plot.space).locate(point))
      .map((point) => dabAt(plot, brush, time, point));
    const all = [...dabsOf(useDocument.getState().scenario), ...added];
    if (all.length > MAX_DABS) {
      showNotice(`A run takes ${formatCount(MAX_DABS)} dabs at most. Undo some, or clear them.`);
      return false;
    }
    if (added.length === 0) return true;
    useSession.setState({ isPlaying: false });
    editView({ moment: time });
    writeDabs(all, gesture);
    return true;
  }

  return {
    purpose: isAtEnd ? "to dab in dye and play from the start." : "to dab in dye at this time.",
    isEmpty: dabs.length === 0,
    firstBrush: (radius) => ({ value: firstValue, radius: dabs.at(-1)?.radius ?? radius }),
    start(brush, at, gesture) {
      const time = isAtEnd ? 0 : roundToDigits(plot.time, 12);
      waitsToPlay.current = false;
      stroke.current = { time, last: at };
      return add(brush, time, [at], gesture);
    },
    extend(brush, to, gesture) {
      if (!stroke.current) return;
      const { time, last } = stroke.current;
      const share = (DAB_SPACING * brush.radius) / distance(last, to);
      const points = Array.from(
        { length: Math.min(MAX_DABS, Math.floor(1 / share)) },
        (_, i): Point => [
          last[0] + (i + 1) * share * (to[0] - last[0]),
          last[1] + (i + 1) * share * (to[1] - last[1]),
        ],
      );
      stroke.current = { time, last: points.at(-1) ?? last };
      add({ ...brush, value: SHARE_IN_ROW * brush.value }, time, points, gesture);
    },
    finish() {
      waitsToPlay.current = true;
      playIfReady();
    },
    clear: () => writeDabs(undefined),
    marks(plane, { picture }) {
      const coming = dabs.slice(dabsOf(picture.scenario).length);
      return (
        <g className="coming-dabs">
          {coming.map(({ at, radius }, index) => {
            const { left, top } = plane.toScreen(probePoint(at));
            return <circle key={index} cx={left} cy={top} r={0.6 * radius * plane.pixelsPerUnit} />;
          })}
        </g>
      );
    },
  };
}
