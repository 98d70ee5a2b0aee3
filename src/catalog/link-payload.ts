import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";

// A link's payload is base64url of: its content, deflated (RFC 1951), then the Adler-32 checksum
// of those deflated bytes, high byte first.

const CHECKSUM_BYTES = 4;
/** Deflate expands at most a thousandfold, so small bites keep the output near its limit. */
const INFLATE_BITE = 1024;

export function pack(content: Uint8Array): string {
  const deflated = deflateSync(content, { level: 9 });
  const bytes = new Uint8Array(deflated.length + CHECKSUM_BYTES);
  bytes.set(deflated);
  new DataView(bytes.buffer).setUint32(deflated.length, adler32(deflated));
  return toBase64Url(bytes);
}

export function unpack(payload: string, maxBytes: number): Uint8Array {
  checkLength(payload);
  return inflateWithinLimit(verified(payload), maxBytes);
}

/** The payload that follows a mark such as `#s=`, and the rest of the link. */
export function payloadAfter(mark: string, link: string): { payload: string; rest: string } {
  // Mail wraps long lines, and chat programs stick punctuation on the end.
  const tail = link.replace(/\s+|%0[AD]|%20/gi, "").split(mark, 2)[1] ?? "";
  const [payload] = tail.split(/[^\w-]/, 1);
  return { payload, rest: tail.slice(payload.length) };
}

export function damaged(): InputError {
  return new InputError(
    "",
    "This link is damaged: part of it is missing or was changed. Copy the whole link again.",
  );
}

export function checkLength(payload: string): void {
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

function inflateWithinLimit(deflated: Uint8Array, maxBytes: number): Uint8Array {
  const inflated = new Uint8Array(maxBytes);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    if (length + chunk.length > inflated.length) {
      const limit = formatCount(maxBytes);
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
