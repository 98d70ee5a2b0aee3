export type Readings = Readonly<Record<string, number>>;
export type Series = Record<string, number[]>;

/** Gathers readings into lists of equal length. */
export class Recorder {
  readonly series: Series = {};
  private taken = 0;

  note(readings: Readings): void {
    for (const [name, value] of Object.entries(readings)) (this.series[name] ??= []).push(value);
  }

  /** Starts with the first readings of an earlier series. */
  adopt(series: Series, count: number): void {
    for (const [name, list] of Object.entries(series)) this.series[name] = list.slice(0, count);
  }

  get count(): number {
    return Object.values(this.series)[0]?.length ?? 0;
  }

  /** Copies of the readings since the last call. */
  takeNew(): Series {
    const lists = Object.entries(this.series).map(([name, list]) => [name, list.slice(this.taken)]);
    this.taken = this.count;
    return Object.fromEntries(lists);
  }

  /** Forgets all but the first readings. */
  truncate(count: number): void {
    for (const list of Object.values(this.series)) list.length = count;
  }
}
