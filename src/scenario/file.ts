import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { isLink, readLink, type SharedState } from "./link.ts";
import { readScenario } from "./read.ts";
import type { Scenario } from "./scenario.ts";
import { DEFAULT_VIEW } from "./view.ts";

export function checkFileSize(byteCount: number): void {
  if (byteCount <= LIMITS.scenarioBytes) return;
  const limit = formatCount(LIMITS.scenarioBytes);
  throw new InputError("file", `it is larger than ${limit} bytes; is it a scenario?`);
}

/**
 * Reads UTF-8 and UTF-16, with or without a byte-order mark. A scenario starts with an ASCII
 * character, so in UTF-16 one of its first two bytes is zero.
 */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) encoding = "utf-16be";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError("file", "it is neither UTF-8 nor UTF-16 text; save it again as UTF-8");
  }
}

/** Reads a file's text: a scenario in JSON, or a link that was saved to a file. */
export function readScenarioOrLink(text: string): SharedState {
  const content = text.trim();
  if (content === "") throw new InputError("file", "it is empty; write a scenario in JSON");
  if (!content.startsWith("{") && isLink(content)) return readLink(content);
  return { scenario: readScenario(parseJson(text)), view: DEFAULT_VIEW };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message.replace(/\s+/g, " ") : "";
    const position = /position (\d+)/.exec(message);
    const line = position && text.slice(0, Number(position[1])).split("\n").length;
    const place = line ? ` on line ${line}` : "";
    throw new InputError(
      "file",
      `it is not valid JSON${place} (${message}); look for a comment, a curly quote, or a stray or missing comma`,
    );
  }
}

export function scenarioText(scenario: Scenario): string {
  const indented = JSON.stringify(scenario, null, 2);
  // Short lists of numbers, such as points, read better on one line.
  const compact = indented.replace(/\[\n\s+([-\d.e+]+),\n\s+([-\d.e+]+)\n\s+\]/g, "[$1, $2]");
  return `${compact}\n`;
}
