import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { ScenarioInput } from "./input.ts";
import { readScenario, readView } from "./read.ts";
import { DEFAULT_VIEW, type SharedState, type View } from "../scenario/view.ts";

// A link ends in `#s=<payload>`. The payload is base64url of: the JSON of { scenario, view },
// deflated (RFC 1951), then the Adler-32 checksum of those deflated bytes, high byte first.

const CHECKSUM_BYTES = 4;
/** Deflate expands at most a thousandfold, so small bites keep the output near its limit. */
const INFLATE_BITE = 1024;

/** Known without deflating the mesh, which would hold up the page at every edit. */
export function isTooLargeToLink({ mesh }: ScenarioInput): boolean {
  return (
    mesh.kind === "imported" && mesh.nodes.length + mesh.cells.length > LIMITS.linkedMeshLength
  );
}

export function createLink(scenario: ScenarioInput, view: View = DEFAULT_VIEW, base = ""): string {
  if (isTooLargeToLink(scenario)) {
    throw new InputError("link", "the imported mesh is too large; share a scenario file instead");
  }
  const json = strToU8(JSON.stringify({ scenario, view }));
  if (json.length > LIMITS.linkBytes) {
    const limit = formatCount(LIMITS.linkBytes);
    throw new InputError(
      "link",
      `the scenario is larger than ${limit} bytes; share a scenario file instead`,
    );
  }
  const deflated = deflateSync(json, { level: 9 });
  const bytes = new Uint8Array(deflated.length + CHECKSUM_BYTES);
  bytes.set(deflated);
  new DataView(bytes.buffer).setUint32(deflated.length, adler32(deflated));
  const payload = toBase64Url(bytes);
  checkLength(payload);
  return `${base.split("#")[0]}#s=${payload}`;
}

export function isLink(text: string): boolean {
  return text.includes("#s=");
}

export function readLink(link: string): SharedState {
  // Mail wraps long lines, and chat programs stick punctuation on the end.
  const payload = /#s=([\w-]*)/.exec(link.replace(/\s+|%0[AD]|%20/gi, ""))?.[1] ?? "";
  checkLength(payload);
  const state = parseState(inflateWithinLimit(verified(payload)));
  return { scenario: readScenario(state.scenario), view: readView(state.view ?? {}) };
}

function damaged(): InputError {
  return new InputError(
    "",
    "This link is damaged: part of it is missing or was changed. Copy the whole link again.",
  );
}

function checkLength(payload: string): void {
  if (payload.length <= LIMITS.linkLength) return;
  const limit = formatCount(LIMITS.linkLength);
  throw new InputError(
    "link",
    `it is longer than ${limit} characters; share a scenario file instead`,
  );
}

function verified(payload: string): Uint8Array {
  if (payload.length % 4 === 1) throw damaged();
  const bytes = fromBase64Url(payload);
  const end = bytes.length - CHECKSUM_BYTES;
  if (end <= 0) throw damaged();
  const deflated = bytes.subarray(0, end);
  if (new DataView(bytes.buffer).getUint32(end) !== adler32(deflated)) throw damaged();
  return deflated;
}

function inflateWithinLimit(deflated: Uint8Array): Uint8Array {
  const inflated = new Uint8Array(LIMITS.linkBytes);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    if (length + chunk.length > inflated.length) {
      const limit = formatCount(LIMITS.linkBytes);
      throw new InputError("link", `it unpacks to more than ${limit} bytes; ask for a smaller one`);
    }
    inflated.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let start = 0; start < deflated.length; start += INFLATE_BITE) {
      const end = start + INFLATE_BITE;
      inflate.push(deflated.subarray(start, end), end >= deflated.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return inflated.subarray(0, length);
}

function parseState(json: Uint8Array): { scenario?: unknown; view?: unknown } {
  try {
    return Object(JSON.parse(strFromU8(json)));
  } catch {
    throw damaged();
  }
}

/** The checksum of RFC 1950: the sum of the bytes, and the sum of those running sums. */
function adler32(bytes: Uint8Array): number {
  const modulus = 65521;
  let sum = 1;
  let sumOfSums = 0;
  for (const byte of bytes) {
    sum = (sum + byte) % modulus;
    sumOfSums = (sumOfSums + sum) % modulus;
  }
  return sumOfSums * 65536 + sum;
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(bytes, true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(payload: string): Uint8Array {
  return strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true);
}
