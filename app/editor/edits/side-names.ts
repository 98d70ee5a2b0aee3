import { sideNameList, type SideNames } from "../../../src/scenario/scenario.ts";

const MAX_NAMES_SHOWN = 6;

/** One name is written bare, and several as a list. */
export function asSideNames(names: readonly string[]): SideNames {
  const distinct = [...new Set(names)];
  return distinct.length === 1 ? distinct[0] : distinct;
}

export function describeSides(on: SideNames): string {
  const names = sideNameList(on);
  const shown = names.slice(0, MAX_NAMES_SHOWN).join(", ");
  const more = names.length - MAX_NAMES_SHOWN;
  return more > 0 ? `${shown} and ${more} more` : shown;
}
