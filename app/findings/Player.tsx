import { Pause, Play, SkipBack, StepBack, StepForward } from "lucide-react";
import { useEffect, useEffectEvent } from "react";
import { clamp } from "../../src/core/vectors.ts";
import type { Snapshot } from "../../src/problem/events.ts";
import { figureNumber } from "../charts/ticks.ts";
import { IconButton, Segmented } from "../controls/choices.tsx";
import { Track } from "../controls/Track.tsx";
import { editView, useDocument, useView } from "../store/document.ts";
import { useIsInLesson } from "../store/frame.ts";
import { useSession } from "../store/session.ts";
import { indexAt } from "../views/field.ts";
import type { Pane } from "../views/plot.ts";
import { drawnUi } from "../views/ui-of.ts";

/** A whole run plays in about this time, unless that would leave a snapshot standing too long. */
const PLAY_MILLISECONDS = 6000;
const LONGEST_STILL = 700;

const ITERATE_AS = [
  { value: "iterate", label: "Iterate" },
  { value: "error", label: "Error" },
] as const;

/** The moments of the run that reaches furthest. The others stop at their own last one. */
export function timelineOf(panes: readonly Pane[]): readonly Snapshot[] {
  const reels = panes.map(({ plot }) => plot?.picture.snapshots ?? []);
  const endOf = (reel: readonly Snapshot[]): number => reel.at(-1)?.moment ?? -1;
  return reels.reduce((furthest, reel) => (endOf(reel) > endOf(furthest) ? reel : furthest));
}

/** The last snapshot is stored as "the end", which stays the end when the run changes. */
function show(timeline: readonly Snapshot[], index: number): void {
  editView({
    moment: index >= timeline.length - 1 ? undefined : timeline[Math.max(0, index)].moment,
  });
}

const setPlaying = (isPlaying: boolean): void => useSession.setState({ isPlaying });

/** Advances with the clock, and skips snapshots where drawing is slow. */
function usePlayback(timeline: readonly Snapshot[], isPlaying: boolean, isGrowing: boolean): void {
  /** Gives back the time that is left over. The timeline may grow between any two calls. */
  const spend = useEffectEvent((milliseconds: number): number => {
    const still = Math.min(LONGEST_STILL, PLAY_MILLISECONDS / timeline.length);
    const shown = indexAt(timeline, useDocument.getState().view.moment);
    const index = Math.min(timeline.length - 1, shown + Math.floor(milliseconds / still));
    // The last of a growing timeline is not the end, which may come far sooner than the clock.
    if (index !== shown && isGrowing) editView({ moment: timeline[index].moment });
    else if (index !== shown) show(timeline, index);
    if (index === timeline.length - 1 && !isGrowing) {
      show(timeline, index);
      setPlaying(false);
    }
    return milliseconds % still;
  });
  const isResting = useSession((session) => session.isResting);
  const isMoving = isPlaying && !isResting && timeline.length >= 2;
  useEffect(() => {
    if (!isMoving) return undefined;
    let spentUntil = performance.now();
    let frame = requestAnimationFrame(function advance() {
      frame = requestAnimationFrame(advance);
      const now = performance.now();
      spentUntil = now - spend(now - spentUntil);
    });
    return () => cancelAnimationFrame(frame);
  }, [isMoving]);
}

/** Plays, steps and scrubs through the frames of a run in time, or the iterates of a method. */
export function Player({ panes }: { readonly panes: readonly Pane[] }) {
  const timeline = timelineOf(panes);
  const index = indexAt(timeline, useView("moment"));
  const iterateAs = useView("iterateAs");
  const isInLesson = useIsInLesson();
  const isPlaying = useSession((session) => session.isPlaying);
  usePlayback(
    timeline,
    isPlaying,
    panes.some(({ run }) => run.status === "solving"),
  );
  // Each move of a slider begins a march's timeline anew, and the picture must not jump.
  const marches = drawnUi(panes)?.results.marches;
  if (timeline.length < (marches ? 1 : 2)) return null;

  const last = timeline.length - 1;
  const { kind, moment } = timeline[index];
  const counted = marches ? "Step" : "Iterate";
  const noun = kind === "frame" ? "frame" : counted.toLowerCase();
  const label =
    kind === "frame"
      ? `t = ${figureNumber(moment, 3)}`
      : `${counted} ${moment} of ${timeline[last].moment}`;
  const jumpTo = (target: number): void => {
    setPlaying(false);
    show(timeline, clamp(target, 0, last));
  };
  const toggle = (): void => {
    if (!isPlaying && index === last) show(timeline, 0);
    setPlaying(!isPlaying);
  };
  return (
    <div className="player row wrap" role="group" aria-label="Player">
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? "Pause" : "Play"}
        className="icon primary"
        onClick={toggle}
      />
      <IconButton icon={SkipBack} label={`First ${noun}`} onClick={() => jumpTo(0)} />
      <IconButton icon={StepBack} label={`Previous ${noun}`} onClick={() => jumpTo(index - 1)} />
      <IconButton icon={StepForward} label={`Next ${noun}`} onClick={() => jumpTo(index + 1)} />
      <Track
        aria-label={kind === "frame" ? "Time" : counted}
        aria-valuetext={label}
        max={last}
        value={index}
        onChange={jumpTo}
      />
      <span
        className={kind === "frame" ? "player-moment" : "player-moment is-wide"}
        data-testid="moment"
      >
        {label}
      </span>
      {kind === "solver-iterate" && !isInLesson && (
        <Segmented
          label="Show"
          value={iterateAs}
          choices={ITERATE_AS}
          onChange={(value) => editView({ iterateAs: value })}
        />
      )}
    </div>
  );
}
