import { InputError } from "../../src/core/input-error.ts";
import { createLink, isLink, readLink } from "../../src/catalog/link.ts";
import { readScenario } from "../../src/catalog/read.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { saveNow } from "./autosave.ts";
import { unpack } from "./entry.ts";
import {
  type DocumentState,
  openDocument,
  type Revision,
  reopenDocument,
  useDocument,
} from "../store/document.ts";
import { openDialog, showNotice, useSession } from "../store/session.ts";
import { frameName, keepTabWork, readTabWork, type TabWork } from "./tab.ts";

/** Safari throws after 100 history writes in 30 seconds; this allows 75. */
const MILLISECONDS_PER_WRITE = 400;

/** What an entry of the browser's history holds beside its address. */
interface Visit {
  /** The document that it shows. */
  readonly id?: string;
  /** Whether the published tables stood over it. */
  readonly isFromTables?: boolean;
}

/** A document that another has replaced. */
interface Departure {
  readonly document: DocumentState;
  readonly isFromTables: boolean;
}

/** The user's own documents as they were left, so that Back goes on with them and makes no copy. */
const leftDocuments = new Map<string | undefined, DocumentState>();
let hasWork = false;
/** The hash that was last read or written here. Any other is a navigation not yet followed. */
let knownHash = location.hash;

function presentVisit(): Visit {
  return Object(history.state);
}

function saveWork(): void {
  if (!hasWork) return;
  // First, so that a reload goes on from the revision that this makes.
  void saveNow();
  keepTabWork(knownHash);
}

function addressOf({ scenario, view }: SharedState): string {
  try {
    return createLink(scenario, view, location.href);
  } catch (error) {
    // Work that is too large for a link is still saved in the browser.
    if (error instanceof InputError) return location.href.split("#")[0];
    throw error;
  }
}

/** After a departure the new address is a new entry, so that Back returns to what was left. */
function writeAddress(departure: Departure | undefined): void {
  const present = useDocument.getState();
  const address = addressOf(present);
  const left = departure ? addressOf(departure.document) : address;
  const visit = { id: present.id, frameName };
  // A frame shares its history with the page around it, whose Back button is not ours.
  if (departure && left !== address && window === top) {
    const { document, isFromTables } = departure;
    if (left !== location.href || isFromTables)
      history.replaceState({ id: document.id, isFromTables }, "", left);
    history.pushState(visit, "", address);
  } else history.replaceState(visit, "", address);
  knownHash = location.hash;
  saveWork();
}

/** The document in the address bar. A link that is refused shows why. */
function readAddress(): SharedState | undefined {
  try {
    return readLink(location.hash);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(error.key === "" ? error.reason : `This link cannot be opened. ${error.message}`);
    return undefined;
  }
}

interface FirstWork extends SharedState {
  readonly origin?: Revision;
  readonly lastSolved?: Scenario;
}

async function resumed(work: TabWork): Promise<FirstWork | undefined> {
  const { origin, lastSolved, meshKey } = work;
  try {
    const state = meshKey ? await (await import("./actions.ts")).readPacked(work) : unpack(work);
    return { ...state, origin, lastSolved: lastSolved && readScenario(lastSolved) };
  } catch (error) {
    const reason = error instanceof InputError ? error.message : "a part of the page did not load";
    showNotice(`The work of this tab cannot be opened again: ${reason}.`);
    return undefined;
  }
}

async function firstWork(): Promise<FirstWork | undefined> {
  const ofThisTab = readTabWork();
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A reload fetches the address as it stood a moment before, which may lag behind the work.
  const isReturn = navigation?.type === "reload" || ofThisTab?.hash === location.hash;
  const kept = ofThisTab && isReturn ? await resumed(ofThisTab) : undefined;
  if (kept || !isLink(location.hash)) return kept;
  return readAddress() ?? (ofThisTab && resumed(ofThisTab));
}

/**
 * Opens what the address names, and from then on keeps the address and the tab's memory up to date.
 * Resolves to the last scenario that was solved before a reload.
 */
export async function followAddress(): Promise<Scenario | undefined> {
  const first = await firstWork();
  if (first) {
    openDocument(first, { origin: first.origin, isOwn: first.origin !== undefined });
    useDocument.temporal.getState().clear();
    hasWork = true;
  }
  history.replaceState({ id: useDocument.getState().id, frameName }, "");

  let departure: Departure | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const scheduleWrite = (): void => {
    hasWork = true;
    timer ??= setTimeout(() => {
      timer = undefined;
      // The browser changes the address first and sends `hashchange` in a later task. A write in
      // between would wipe out the link that was pasted, or the entry that Back has gone to.
      if (location.hash === knownHash) writeAddress(departure);
      else followNavigation();
      departure = undefined;
    }, MILLISECONDS_PER_WRITE);
  };
  const followNavigation = (): void => {
    if (location.hash === knownHash) return;
    knownHash = location.hash;
    showNotice(undefined);
    const { id, isFromTables } = presentVisit();
    const left = id === useDocument.getState().id ? undefined : leftDocuments.get(id);
    const pasted = !left && isLink(location.hash) ? readAddress() : undefined;
    if (left) reopenDocument(left);
    else if (pasted) openDocument(pasted);
    else scheduleWrite();
    // The browser has made or found the entry itself.
    departure = undefined;
    if (isFromTables) openDialog("published");
  };
  useDocument.subscribe((state, before) => {
    if (state.id !== before.id && before.isOwn) leftDocuments.set(before.id, before);
    if (state.opening > before.opening)
      departure ??= {
        document: before,
        isFromTables: useSession.getState().dialog === "published",
      };
    const isChanged =
      state.scenario !== before.scenario || state.view.caption !== before.view.caption;
    // A notice is about what went before, and would hide what the solver says of this.
    if (isChanged) showNotice(undefined);
    scheduleWrite();
  });
  // A write while a reload is under way would cost the entry its state.
  addEventListener("beforeunload", () => {
    clearTimeout(timer);
    timer = undefined;
  });
  addEventListener("pagehide", saveWork);
  addEventListener("hashchange", followNavigation);
  return first?.lastSolved;
}
