const MAX_LISTED = 4;

/** "a", "a and b", "a, b and c", or the first few and how many more there are. */
export function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  const shown = more > 0 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items;
  const last = shown[shown.length - 1];
  return shown.length === 1 ? last : `${shown.slice(0, -1).join(", ")} and ${last}`;
}

export function listedNames(names: readonly string[]): string {
  return listed(names.map((name) => `“${name}”`));
}
