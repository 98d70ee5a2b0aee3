import { useEffect } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import { InputError, unlessRefused } from "../../../src/core/input-error.ts";
import { locateProbes } from "../../../src/fem/field-summary.ts";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { ProbeReader, probeSeriesOf } from "../../../src/probing.ts";
import type { FieldSummary, Summary } from "../../../src/problem/summary.ts";
import { probePoint, type Scenario } from "../../../src/scenario/scenario.ts";
import { cancelGesture, editScenario, useDocument } from "../../store/document.ts";
import { useFrame } from "../../store/frame.ts";
import type { Picture } from "../../store/results.ts";
import { showNotice, useSession } from "../../store/session.ts";
import { framesOf } from "../moments.ts";
import type { Plot } from "../plot.ts";
import { lastPressHadOtherUse, watchPresses } from "./presses.ts";

// The page reads its probes from the frames that it holds, so moving one solves nothing anew.

type Probe = Scenario["probes"][number];

/** A scenario may hold thousands, for scripts. The page lists and marks this many. */
export const MAX_SHOWN_PROBES = 20;
/** The two clicks of a double click come within this time. */
const DOUBLE_CLICK_MILLISECONDS = 600;

export function editProbes(
  change: (probes: Scenario["probes"]) => Scenario["probes"],
  gesture?: string,
): void {
  editScenario((scenario) => ({ ...scenario, probes: change(scenario.probes) }), gesture);
}

export function removeProbe(index: number): void {
  editProbes((probes) => probes.toSpliced(index, 1));
}

/** Throws the solver's own InputError for the first probe that lies outside the picture's domain. */
function checkProbes({ scenario, meshContext, frame }: Picture, probes: readonly Probe[]) {
  const hasRoundSides = domainSides(scenario.domain).some(({ kind }) => kind === "circle");
  const [back, front] = [frame.levels?.at(0) ?? -Infinity, frame.levels?.at(-1) ?? Infinity];
  const stray = probes.findIndex(([, , z = 0]) => z < back || z > front);
  if (stray >= 0)
    throw new InputError(`probes[${stray}]`, "z lies outside the depth; move or remove this probe");
  // Water may yet come to any place of its tank.
  if (frame.movingParts?.mesh) return [];
  return locateProbes(meshContext.space, probes.map(probePoint), hasRoundSides);
}

export function liesInside(picture: Picture, probe: Probe): boolean {
  return unlessRefused(() => checkProbes(picture, [probe])) !== undefined;
}

/** The plot's quantity at each probe; NaN where there is none. */
export function probeValues({ picture, space, values, flow }: Plot, probes: readonly Probe[]) {
  const frame = { space, fields: {}, levels: flow?.levels, movingParts: flow?.movingParts };
  const read = new ProbeReader(probes).read(frame, flow?.nodal ?? values);
  return read.map((value, i) => (liesInside(picture, probes[i]) ? value : NaN));
}

/** The summary that a solve with these probes would have given. Throws an InputError as it would. */
export function probedSummary(picture: Picture, probes: readonly Probe[]): Summary | undefined {
  const { summary, frame, scenario } = picture;
  if (!summary || probes.length === 0) return summary;
  checkProbes(picture, probes);
  const reader = new ProbeReader(probes);
  const fields = Object.entries(summary.fields).map(([name, field]): [string, FieldSummary] => [
    name,
    { ...field, probes: reader.read(frame, frame.fields[name]).map((value) => value || 0) },
  ]);
  const probeSeries = scenario.time && probeSeriesOf(probes, framesOf(picture));
  return { ...summary, fields: Object.fromEntries(fields), ...(probeSeries && { probeSeries }) };
}

/** A probe at a point of the picture, with no more digits than a pointer can mean. */
export function probeAt({ space, box, flow }: Plot, point: Point, z = flow?.z): Probe {
  const grain = 10 ** Math.floor(Math.log10(boxSize(box) / 500));
  const inPlane = point.map((part) => roundToDigits(grain * Math.round(part / grain), 12) + 0);
  const hasDepth = flow !== undefined && flow.levels.length > 1;
  return [...inPlane.slice(0, space.mesh.dimension), ...(hasDepth ? [z ?? 0] : [])];
}

let lastPlaced = { gesture: "", timeStamp: -Infinity };

/**
 * Places a probe where the picture is clicked. A click beside the domain means nothing, and nor does
 * one that had another use, unless the probes' fold is open.
 */
export function placeProbe(plot: Plot, point: Point, timeStamp: number): void {
  if (lastPressHadOtherUse() && !useSession.getState().openFolds.includes("Probes")) return;
  const probe = probeAt(plot, point);
  const { probes: placed } = useDocument.getState().scenario;
  const isTaken = placed.some((other) => other.join() === probe.join());
  if (isTaken || !liesInside(plot.picture, probe)) return;
  if (placed.length >= MAX_SHOWN_PROBES)
    return showNotice(`The picture holds ${MAX_SHOWN_PROBES} probes at most. Remove one first.`);
  lastPlaced = { gesture: `place a probe at ${timeStamp}`, timeStamp };
  editProbes((probes) => [...probes, probe], lastPlaced.gesture);
}

/** The first click of a double click was not meant to place a probe. */
export function takeBackClick(timeStamp: number): void {
  if (timeStamp - lastPlaced.timeStamp < DOUBLE_CLICK_MILLISECONDS)
    cancelGesture(lastPlaced.gesture);
}

/**
 * Tells whether a click with some kind of pointer places a probe. A finger's tap reads a value, and
 * a lesson's figure stays as its author left it, unless the probes' fold is open.
 */
export function usePlacesProbes(): (pointerType: string) => boolean {
  const isFoldOpen = useSession(({ openFolds }) => openFolds.includes("Probes"));
  const isPlayground = useFrame() === "playground";
  useEffect(watchPresses, []);
  return (pointerType) => isFoldOpen || (isPlayground && pointerType !== "touch");
}
