import { roundToDigits } from "../../../../../src/core/format.ts";
import { boxSize, type Domain, type Point } from "../../../../../src/mesh/domain.ts";
import { distanceToSegment } from "../../../../../src/mesh/outline/side-geometry.ts";
import { defaultMethod, withMethod } from "../../../../../src/catalog/catalog.ts";
import type { ScalarScenario, Scenario } from "../../../../../src/scenario/scenario.ts";
import { domainHolds, drawingBox } from "../../../../editor/edits/geometry.ts";
import { measuredFrom } from "../../../../editor/edits/wind-presets.ts";
import { bitsOf } from "./outline-bits.ts";

const TRIED_EACH_WAY = 16;
/** Spots with this share of the greatest clearance are as good, and the one nearest the middle is taken. */
const NEARLY_CLEAREST = 0.9;

/** A point that lies far from the outline, and how far. */
function clearestSpot(domain: Domain): { center: Point; clearance: number } {
  const { x, y } = drawingBox(domain);
  const bits = bitsOf(domain);
  const shares = Array.from({ length: TRIED_EACH_WAY + 1 }, (_, i) => i / TRIED_EACH_WAY);
  const spots = shares.flatMap((across) =>
    shares.map((up) => {
      const center: Point = [x[0] + across * (x[1] - x[0]), y[0] + up * (y[1] - y[0])];
      const gap = bits.reduce(
        (least, { from, to }) => Math.min(least, distanceToSegment(from, to, ...center)),
        Infinity,
      );
      return {
        center,
        clearance: domainHolds(domain, center) ? gap : 0,
        offset: Math.hypot(across - 0.5, up - 0.5),
      };
    }),
  );
  const most = Math.max(...spots.map(({ clearance }) => clearance));
  return spots
    .filter(({ clearance }) => clearance >= NEARLY_CLEAREST * most)
    .sort((a, b) => a.offset - b.offset)[0];
}

/** Keep one spot warm while all the rest is cold: the control must heat upstream of it, and cool behind it. */
export function controlFrom(transport: ScalarScenario): Scenario {
  const { domain, problem } = transport;
  const { center, clearance } = clearestSpot(domain);
  const radius = roundToDigits(0.5 * (clearance || boxSize(drawingBox(domain))), 2);
  const [dx, dy] = center.map((origin, axis) => measuredFrom("xy"[axis], origin));
  const { diffusivity, wind } = problem;
  const target = `exp(-(${dx}^2 + ${dy}^2)/${radius}^2)`;
  return withMethod(
    {
      ...transport,
      problem: { kind: "control", diffusivity, wind, beta: roundToDigits(radius ** 2, 1), target },
      boundary: transport.boundary.map((rule) => ({ ...rule, value: 0 })),
    },
    defaultMethod("control"),
  );
}
