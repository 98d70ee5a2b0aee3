/**
 * Tells UTF-16 from UTF-8, with or without a byte-order mark. The files that are read start with
 * an ASCII character, so in UTF-16 one of their first two bytes is zero.
 */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** Whether a file starts as a Gmsh mesh does: with the heading of a section. */
export function startsLikeGmsh(bytes: Uint8Array): boolean {
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 256));
  return /^\s*\$[A-Z]/.test(start);
}
