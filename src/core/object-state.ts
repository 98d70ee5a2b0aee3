// Saves all the numbers that a web of objects holds, and puts them into another web that was built
// in the same way. Sets and #private fields are left as they are.

type Numbers = Float64Array | Int32Array | Uint8Array;

export interface SavedState {
  readonly values: unknown;
  readonly bytes: number;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isNumbers(value: unknown): value is Numbers {
  return ArrayBuffer.isView(value);
}

/** Every object that can be reached from the root. */
export function objectsWithin(root: object, found = new Set<object>()): Set<object> {
  found.add(root);
  if (isNumbers(root)) return found;
  for (const part of Object.values(root)) {
    if (isObject(part) && !found.has(part)) objectsWithin(part, found);
  }
  return found;
}

/** The `constants` never change, and are left out. */
export function saveState(root: object, constants: ReadonlySet<object>): SavedState {
  const seen = new Set<object>();
  let bytes = 0;
  const isState = (part: unknown): boolean =>
    isObject(part) ? !constants.has(part) && !seen.has(part) : typeof part !== "function";
  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    seen.add(value);
    if (value instanceof Map) {
      const entries = [...value].filter(([, part]) => isState(part));
      return new Map(entries.map(([key, part]) => [key, copyOf(part)]));
    }
    if (isNumbers(value)) {
      bytes += value.byteLength;
      return value.slice();
    }
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, part] of Object.entries(value)) {
      if (isState(part)) Reflect.set(copy, key, copyOf(part));
    }
    return copy;
  }
  return { values: copyOf(root), bytes };
}

/** Gives the target with the saved numbers in it. What it lacks is made anew, as plain data. */
function restored(target: unknown, saved: unknown): unknown {
  if (!isObject(target) || !isObject(saved)) return structuredClone(saved);
  if (isNumbers(target) && isNumbers(saved)) target.set(saved);
  else if (target instanceof Map && saved instanceof Map) {
    for (const [key, part] of saved) target.set(key, restored(target.get(key), part));
  } else {
    for (const [key, part] of Object.entries(saved))
      Reflect.set(target, key, restored(Reflect.get(target, key), part));
  }
  return target;
}

export function restoreState(target: object, { values }: SavedState): void {
  restored(target, values);
}
