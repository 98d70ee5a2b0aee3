import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { encodingOf } from "../core/text-encoding.ts";
import { isLink, readLink } from "./link.ts";
import { readScenario, readView } from "./read.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { parseTypedJson } from "./typed-json/parse.ts";
import { respellRefusedTexts } from "./typed-json/respell.ts";
import { Scanner } from "./typed-json/scanner.ts";
import { DEFAULT_VIEW, type SharedState } from "../scenario/view.ts";

export function checkFileSize(byteCount: number): void {
  if (byteCount <= LIMITS.scenarioBytes) return;
  const limit = formatCount(LIMITS.scenarioBytes);
  throw new InputError("file", `it is larger than ${limit} bytes; is it a scenario?`);
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encodingOf(bytes)).decode(bytes).split("\ufffd", 1);
    const line = formatCount(new Scanner(readable).placeOf(readable.length).line);
    const cause = `a character on line ${line} is neither UTF-8 nor UTF-16`;
    throw new InputError("file", `${cause}; save it again as UTF-8`);
  }
}

/** A domain and its mesh, to stand in for those of a scenario. */
export type Geometry = Pick<Scenario, "domain" | "mesh">;

export function withGeometry({ scenario, view }: SharedState, geometry?: Geometry): SharedState {
  return { scenario: { ...scenario, ...geometry }, view };
}

/** What a file holds. */
export interface OpenedState extends SharedState {
  /** About the text of the file, such as a repeated key. The scenario keeps no trace of these. */
  readonly warnings?: readonly string[];
}

/**
 * Reads a file's text: a scenario in JSON, or a link that was saved to a file. With a geometry,
 * the file needs no domain and mesh of its own.
 */
export function readScenarioOrLink(text: string, geometry?: Geometry): OpenedState {
  const content = text.trim();
  if (content === "") throw new InputError("file", "it is empty; write a scenario in JSON");
  // A scenario may quote a link in a comment, and a letter with a link may have a brace.
  const isScenario = content.startsWith("{") || /\bversion\W?\s*:/.test(content);
  if (!isScenario && isLink(content)) return withGeometry(readLink(content), geometry);
  checkValueCount(text);
  const { value: document, warnings } = parseTypedJson(text);
  const isObject = typeof document === "object" && document !== null && !Array.isArray(document);
  const complete = isObject ? { ...document, ...geometry } : document;
  respellRefusedTexts(complete);
  const view = isObject && "view" in document ? readView(document.view) : DEFAULT_VIEW;
  return {
    scenario: readScenario(complete),
    view,
    ...(warnings.length > 0 && { warnings }),
  };
}

/** Each value follows a comma or an opening bracket, and costs far more memory than its text. */
function checkValueCount(text: string): void {
  const separator = /[,，[{(]/g;
  for (let count = 0; separator.test(text); count++) {
    if (count < LIMITS.scenarioValues) continue;
    const limit = formatCount(LIMITS.scenarioValues);
    throw new InputError("file", `it holds more than ${limit} values; is it a scenario?`);
  }
}
