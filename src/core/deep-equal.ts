/** For plain data. The order of keys does not count, nor does a key whose value is undefined. */
export function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isDeepEqual(Reflect.get(a, key), Reflect.get(b, key)));
}
