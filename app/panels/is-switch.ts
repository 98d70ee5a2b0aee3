import type { Option } from "../../src/transport/methods/method.ts";

export function isSwitch({ words }: Option): boolean {
  return words?.join() === "on,off";
}
