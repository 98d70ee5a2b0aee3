import { SAME_MOMENT } from "../../scenario/dabs.ts";

/** Equal steps from one place in a run to another. Places are counted in the run's full steps. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly stepCount: number;
}

/** Where a time lies among the full steps. Within rounding of the end of one, it lies there. */
export function placeOfTime(time: number, end: number, stepCount: number): number {
  const place = (time / end) * stepCount;
  const nearest = Math.round(place);
  return Math.abs(place - nearest) <= SAME_MOMENT * stepCount ? nearest : place;
}

/**
 * The run, cut at these places. A full step that holds one is taken in two parts, and all others
 * stay as they are. So a later stop never changes what comes before it.
 */
export function legsThrough(stops: readonly number[], stepCount: number): Leg[] {
  const cuts = stops.flatMap((stop) => [Math.floor(stop), stop, Math.ceil(stop)]);
  const places = [...new Set([0, ...cuts, stepCount])].sort((a, b) => a - b);
  return places.slice(1).map((to, i) => {
    const from = places[i];
    return { from, to, stepCount: Math.ceil(to - from) };
  });
}
