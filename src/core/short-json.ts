/** Text longer than this, such as the nodes of an imported mesh, is replaced by its digest. */
const LONGEST_TEXT = 10_000;
const MAX_REMEMBERED = 4;

const digests = new Map<string, string>();

/** The length and two multiplicative hashes: Fowler–Noll–Vo, and one that also mixes downward. */
export function digestOf(text: string): string {
  let first = 0x811c9dc5;
  let second = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x9e3779b1);
  }
  return `${text.length} ${first} ${second}`;
}

function rememberedDigest(text: string): string {
  const digest = digests.get(text) ?? digestOf(text);
  // A Map keeps its order of insertion, so its first entry is the one longest out of use.
  digests.delete(text);
  digests.set(text, digest);
  if (digests.size > MAX_REMEMBERED) digests.delete([...digests.keys()][0]);
  return digest;
}

/** JSON for comparisons and cache keys, which stays quick when a scenario holds a large mesh. */
export function shortJson(value: unknown): string {
  return JSON.stringify(value, (_key, entry: unknown) =>
    typeof entry === "string" && entry.length > LONGEST_TEXT ? rememberedDigest(entry) : entry,
  );
}
