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

const NAME_PREFIX = "peclet.";

/**
 * The frames of one page share its sessionStorage, so each needs a name that outlasts a reload. The
 * window's is the safest: WebKit drops a frame's `history.state` if a neighbor writes its own while
 * the frame reloads. But a name that the page around it has given must stay.
 */
function nameFrame(): string {
  if (window.name.startsWith(NAME_PREFIX)) return window.name.slice(NAME_PREFIX.length);
  const name = String(Object(history.state).frameName ?? newId());
  window.name ||= NAME_PREFIX + name;
  return name;
}

export const frameName = isFramed ? nameFrame() : undefined;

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
