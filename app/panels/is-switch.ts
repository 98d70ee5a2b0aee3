import type { Option } from "../../src/scenario/choices.ts";

export function isSwitch({ words }: Option): boolean {
  return words?.join() === "on,off";
}
