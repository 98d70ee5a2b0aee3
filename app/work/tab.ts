import { isTooLargeToLink } from "../../src/catalog/link.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { revisionOf } from "./autosave.ts";
import { pack, type Packed } from "./entry.ts";
import { newId, type Revision, useDocument } from "../store/document.ts";
import { useResults } from "../store/results.ts";
import { isFramed } from "../store/session.ts";
import { readStored, store } from "../store/storage.ts";

/** What this tab shows, kept for a reload. */
export interface TabWork extends Packed {
  /** The address bar's hash when this was kept. It may lag behind the work. */
  readonly hash: string;
  readonly origin?: Revision;
  readonly lastSolved?: Scenario;
}

/** The frames of one page share its sessionStorage, so each has a name in its entry of the history. */
export const frameName = isFramed ? String(Object(history.state).frameName ?? newId()) : undefined;

const KEY = frameName ? `work.${frameName}` : "work";

export function readTabWork(): TabWork | undefined {
  const kept = readStored("sessionStorage", KEY) as TabWork | null;
  return kept?.scenario ? kept : undefined;
}

export function keepTabWork(hash: string): void {
  const state = useDocument.getState();
  const packed = pack(state);
  const solved = useResults.getState().runs[0].picture?.scenario;
  const lastSolved = solved && !isTooLargeToLink(solved) ? solved : undefined;
  const work: TabWork = { ...packed, hash, origin: revisionOf(state), lastSolved };
  // Older work must not come back in its place.
  if (!store("sessionStorage", KEY, work)) store("sessionStorage", KEY, null);
}
