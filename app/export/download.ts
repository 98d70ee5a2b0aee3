/** Hands `contents` to the browser, which saves them under `name`. */
export function downloadFile(name: string, contents: BlobPart, type: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([contents], { type }));
  anchor.download = name;
  anchor.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 10_000);
}
