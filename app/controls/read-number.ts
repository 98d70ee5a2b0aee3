/** Reads a number as people type it: `0,5`, `−2`, `1e-3`, `1 000`. NaN if it is none. */
export function readNumber(text: string, isInteger = false): number {
  // In a whole number, the comma of 1,000 can only group thousands.
  const ungrouped = isInteger ? text.replace(/,(?=\d{3}(,|$))/g, "") : text;
  const plain = ungrouped
    .replace(/\s/g, "")
    .replace(/[−–—‐‑‒]/g, "-")
    .replace(",", ".");
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain);
  return isNumber && Number.isFinite(Number(plain)) ? Number(plain) : NaN;
}
