/** A pace is not known from a shorter stretch than this. */
const MIN_MEASURED_SECONDS = 0.3;

interface Mark {
  readonly seconds: number;
  readonly fraction: number;
}

/** The pace of work that advances evenly. It forgets the start, when the code was not yet optimized. */
export class Pace {
  private marks?: { first: Mark; older: Mark; newer: Mark; last: Mark };

  note(seconds: number, fraction: number): void {
    const mark = { seconds, fraction };
    const { marks } = this;
    if (!marks || fraction < marks.last.fraction) {
      this.marks = { first: mark, older: mark, newer: mark, last: mark };
      return;
    }
    marks.last = mark;
    // The marks move on whenever the time has doubled, so the pace is of its last half or more.
    const stretch = Math.max(MIN_MEASURED_SECONDS, marks.newer.seconds - marks.first.seconds);
    if (seconds - marks.newer.seconds < stretch) return;
    marks.older = marks.newer;
    marks.newer = mark;
  }

  /** What all of the work would take at this pace. */
  get secondsForAll(): number | undefined {
    if (!this.marks) return undefined;
    const { older, last } = this.marks;
    const seconds = last.seconds - older.seconds;
    if (seconds < MIN_MEASURED_SECONDS || last.fraction === older.fraction) return undefined;
    return seconds / (last.fraction - older.fraction);
  }
}

const UNITS = [
  { name: "year", seconds: 365 * 86_400 },
  { name: "day", seconds: 86_400 },
  { name: "hour", seconds: 3600 },
  { name: "minute", seconds: 60 },
  { name: "second", seconds: 1 },
];

/** A time as one would guess it: "40 seconds", "3 minutes", "15 hours". */
export function roughDuration(seconds: number): string {
  const unit = UNITS.find((candidate) => seconds >= 1.5 * candidate.seconds) ?? UNITS[4];
  const exact = seconds / unit.seconds;
  const count = exact < 20 ? Math.max(1, Math.round(exact)) : Number(exact.toPrecision(1));
  return `${count} ${unit.name}${count === 1 ? "" : "s"}`;
}
