import type { Steps } from "../core/steps.ts";
import { withProgress } from "./pauses.ts";

/** About what a key costs, in multiplications. */
const KEY_COST = 5000;

/** Element e has `items[indexOf[e]]`. */
export interface Shared<Item> {
  readonly items: readonly Item[];
  readonly indexOf: Int32Array;
}

/** Builds something for each element, but only once for those of equal keys. `cost` is that of one. */
export function* shareByKey<Item>(
  count: number,
  cost: number,
  keyOf: (element: number) => string,
  build: (element: number) => Item,
): Steps<Shared<Item>> {
  const items: Item[] = [];
  const indexOf = new Int32Array(count);
  const indexOfKey = new Map<string, number>();
  yield* withProgress("factor", count, KEY_COST + cost, (element) => {
    const key = keyOf(element);
    indexOf[element] = indexOfKey.get(key) ?? items.push(build(element)) - 1;
    indexOfKey.set(key, indexOf[element]);
  });
  return { items, indexOf };
}
