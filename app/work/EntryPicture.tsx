import { type Entry, resultDigest } from "./entry.ts";

/** The stored picture, faded if the work was changed and left before it had another. */
export function EntryPicture({ entry }: { readonly entry: Entry }) {
  const { picture } = entry;
  if (!picture) return <span className="thumbnail hint">No picture yet</span>;
  const isStale = picture.of !== resultDigest(entry);
  return <img className="thumbnail" src={picture.address} alt="" data-stale={isStale} />;
}
