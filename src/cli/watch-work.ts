import { roughDuration } from "./pace.ts";
import { eraseProgress, hasTerminal, say, showProgress } from "./terminal.ts";

/** Work that is refused or done by then has nothing said of it. */
const QUIET_SECONDS = 0.8;
const MILLISECONDS_PER_LOOK = 100;
/** Work that has this long to go is announced. */
const MIN_ANNOUNCED_SECONDS = 30;
/** A forecast is corrected once, if the pace after this long proves it wrong by this factor. */
const CORRECTION = { afterSeconds: 10, factor: 3 };

/** Follows some work by its events. */
export interface Meter<Event> {
  /** What it amounts to: "251,001 nodes and 1,000 steps". */
  readonly size: string;
  /** From its size alone. */
  readonly likelySeconds: number;
  note(event: Event, seconds: number): void;
  /** What it is doing. */
  readonly activity: string;
  /** From its pace, where that is known. */
  readonly secondsLeft: number | undefined;
}

/** Decides what to say about the time that work will take, and when. */
export class Forecast {
  private state: "silent" | "given" | "corrected" = "silent";
  /** The moment at which the work was expected to end. */
  private end = 0;

  /** The message that is due after so many seconds, if any is. */
  next(meter: Omit<Meter<never>, "note">, seconds: number): string | undefined {
    const { size, likelySeconds, secondsLeft } = meter;
    if (this.state === "silent") {
      const left = secondsLeft ?? likelySeconds - seconds;
      this.state = "given";
      this.end = seconds + left;
      if (left < MIN_ANNOUNCED_SECONDS) return undefined;
      return `this is likely to take about ${roughDuration(left)} (${size}); Ctrl-C stops it`;
    }
    if (this.state === "corrected" || secondsLeft === undefined) return undefined;
    if (seconds < CORRECTION.afterSeconds) return undefined;
    const end = seconds + secondsLeft;
    const [sooner, later] = [Math.min(end, this.end), Math.max(end, this.end)];
    if (later < CORRECTION.factor * Math.max(sooner, MIN_ANNOUNCED_SECONDS)) return undefined;
    this.state = "corrected";
    return `at its present pace this will take about ${roughDuration(secondsLeft)} more`;
  }
}

function progressLine({ activity, secondsLeft }: Meter<never>, seconds: number): string {
  const left = secondsLeft === undefined ? [] : [`about ${roughDuration(secondsLeft)} left`];
  const minutes = Math.floor(seconds / 60);
  const clock = `${minutes}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
  return [clock, activity, ...left].join("  ");
}

/** Runs work. Standard error hears how long huge work will take, and a terminal sees the progress. */
export async function watchWork<Event, Result>(
  meter: Meter<Event>,
  work: (onProgress: (event: Event) => void) => Promise<Result>,
): Promise<Result> {
  const forecast = new Forecast();
  const start = performance.now();
  let nextLook = start + 1000 * QUIET_SECONDS;
  const look = (now: number): void => {
    if (now < nextLook) return;
    nextLook = now + MILLISECONDS_PER_LOOK;
    const seconds = (now - start) / 1000;
    const message = forecast.next(meter, seconds);
    if (message) say(message);
    if (hasTerminal()) showProgress(progressLine(meter, seconds));
  };
  // A sweep has no events within a point, and a timer has no turn within a long step.
  const timer = setInterval(() => look(performance.now()), MILLISECONDS_PER_LOOK);
  try {
    return await work((event) => {
      const now = performance.now();
      meter.note(event, (now - start) / 1000);
      look(now);
    });
  } finally {
    clearInterval(timer);
    eraseProgress();
  }
}
