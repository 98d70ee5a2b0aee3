import { InputError } from "../core/input-error.ts";

// An address ends in one of `#s=<payload>`, `#example=ID` and `#lesson=…`, or in nothing. The marks
// `&embed` and `&present` may follow.

export interface Address {
  /** What it opens. Without one, the opening page. */
  readonly target?: { readonly key: string; readonly value: string };
  readonly isEmbed: boolean;
  readonly isPresent: boolean;
}

const MARK = /^(embed|present)(?:=(?:1|true))?$/i;

/** Takes a whole link, or only its hash. */
export function parseAddress(link: string): Address {
  const [, hash = ""] = /#(.*)/s.exec(link) ?? [];
  // Mail wraps long lines, editors write & as an entity, and a sentence's punctuation sticks on.
  const parts = hash
    .replace(/\s+|%0[AD]|%20/gi, "")
    .replace(/&amp;|%26/gi, "&")
    .split("&")
    .map((part) => /^[\w=/%-]*(?:\.\w[\w=/%-]*)*/.exec(part)?.[0] ?? "");
  const marks = parts.map((part) => MARK.exec(part)?.[1].toLowerCase());
  const [, key, value] = /^(\w+)=(.*)/.exec(marks[0] ? "" : parts[0]) ?? [];
  return {
    ...(key && { target: { key, value: value.replace(/%2F/gi, "/") } }),
    isEmbed: marks.includes("embed"),
    isPresent: marks.includes("present"),
  };
}

/** The lesson and the step, counted from 0, that the value of `#lesson=ID/N` names. */
export function parseLessonStep(value: string): { id: string; step: number } {
  const [, id, number] = /^([^/]*)\/?(.*?)\/?$/.exec(value) ?? [];
  if (number === "") return { id, step: 0 };
  if (/^\d+$/.test(number) && Number(number) >= 1) return { id, step: Number(number) - 1 };
  throw new InputError("lesson", `“${number.slice(0, 20)}” is not a step; steps count from 1`);
}

export function withMark(link: string, mark: "embed" | "present"): string {
  return link.includes("#") ? `${link}&${mark}` : `${link}#${mark}`;
}
