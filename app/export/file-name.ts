/** The letters and digits of a text, as a part of a file's name that every system accepts. */
export function fileStem(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join("-").slice(0, 60) ?? "scenario";
}
