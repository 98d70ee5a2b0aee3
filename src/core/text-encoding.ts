/**
 * Tells UTF-16 from UTF-8, with or without a byte-order mark. The files that are read start with
 * an ASCII character, so in UTF-16 one of their first two bytes is zero.
 */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 256));
}

/** Whether a file starts as FreeFEM's meshes do: with a line of three counts. */
export function startsLikeFreeFem(bytes: Uint8Array): boolean {
  return /^\s*\d+[ \t]+\d+[ \t]+\d+[ \t]*[\r\n]/.test(startOf(bytes));
}

/** Whether a file is one for `readGmsh`. Gmsh's own start with the heading of a section. */
export function startsLikeGmsh(bytes: Uint8Array): boolean {
  return /^\s*\$[A-Z]/.test(startOf(bytes)) || startsLikeFreeFem(bytes);
}
