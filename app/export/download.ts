/** Without it, spreadsheets on Windows read a CSV file as Windows-1252, and garble "Péclet". */
const BYTE_ORDER_MARK = "\uFEFF";

/** Hands `contents` to the browser, which saves them under `name`. */
export function downloadFile(name: string, contents: BlobPart, type: string): void {
  const parts = type === "text/csv" ? [BYTE_ORDER_MARK, contents] : [contents];
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob(parts, { type }));
  anchor.download = name;
  anchor.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 10_000);
}
