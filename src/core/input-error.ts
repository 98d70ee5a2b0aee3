/** Where a refusal can be shown, besides its key. */
export interface InputPlace {
  /** A point of the domain to mark. */
  readonly point?: readonly [number, number];
  /** The offending characters of a formula: from `start` up to, not including, `end`. */
  readonly span?: { readonly start: number; readonly end: number };
}

/** Input that is refused. The reason names the cause and the mend; the key says where it is. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** A path into the scenario, such as `problem.wind[0]`; empty when the whole input is meant. */
  readonly key: string;
  readonly reason: string;
  readonly place: InputPlace;

  constructor(key: string, reason: string, place: InputPlace = {}) {
    super(key === "" ? reason : `${key}: ${reason}`);
    this.key = key;
    this.reason = reason;
    this.place = place;
  }
}

/** Undefined if the input is refused. Any other error is a fault of the program, and is thrown on. */
export function unlessRefused<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
