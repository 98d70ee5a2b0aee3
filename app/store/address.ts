import { InputError } from "../../src/core/input-error.ts";
import { isTooLargeToStore } from "../../src/scenario/imported.ts";
import { createLink, isLink, readLink, type SharedState } from "../../src/scenario/link.ts";
import { readScenario, readView } from "../../src/scenario/read.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { openDocument, useDocument } from "./document.ts";
import { useResults } from "./results.ts";
import { openDialog, showNotice, useSession } from "./session.ts";
import { readStored, type StorageArea, store } from "./storage.ts";

/** Safari throws after 100 history writes in 30 seconds; this allows 75. */
const MILLISECONDS_PER_WRITE = 400;

interface SavedWork extends SharedState {
  /** The address bar's hash when this was saved. It may lag behind the work. */
  readonly hash: string;
  readonly lastSolved?: Scenario;
}

function readSavedWork(area: StorageArea): SavedWork | undefined {
  const saved = readStored(area, "work") as Partial<Record<keyof SavedWork, unknown>> | null;
  if (!saved) return undefined;
  try {
    return {
      scenario: readScenario(saved.scenario),
      view: readView(saved.view),
      hash: String(saved.hash),
      lastSolved: saved.lastSolved ? readScenario(saved.lastSolved) : undefined,
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The work of the last visit, as it was before this one began. */
export const previousWork: SharedState | undefined = readSavedWork("localStorage");

let hasWork = false;
/** Looking at a link or an example is no work of one's own, and must not replace the last. */
let isEdited = false;
/** The hash that was last read or written here. Any other is a navigation not yet followed. */
let knownHash = location.hash;

function saveWork(): void {
  if (!hasWork) return;
  const { scenario, view } = useDocument.getState();
  if (isTooLargeToStore(scenario)) return;
  const lastSolved = useResults.getState().runs[0].picture?.scenario;
  const work: SavedWork = { scenario, view, hash: knownHash, lastSolved };
  store("sessionStorage", "work", work);
  if (isEdited) store("localStorage", "work", work);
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

/** A document that another has replaced, and whether the published tables stood over it. */
interface Departure {
  readonly document: SharedState;
  readonly isFromTables: boolean;
}

/** After a departure the new address is a new entry, so that Back returns to what was left. */
function writeAddress(departure: Departure | undefined): void {
  const address = addressOf(useDocument.getState());
  const left = departure ? addressOf(departure.document) : address;
  // A frame shares its history with the page around it, whose Back button is not ours.
  if (departure && left !== address && window === top) {
    const { isFromTables } = departure;
    if (left !== location.href || isFromTables) history.replaceState({ isFromTables }, "", left);
    history.pushState(null, "", address);
  } else history.replaceState(null, "", address);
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

function initialWork(): Partial<SavedWork> | undefined {
  const ofThisTab = readSavedWork("sessionStorage");
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A reload fetches the address as it stood a moment before, which may lag behind the work.
  if (ofThisTab && (navigation?.type === "reload" || ofThisTab.hash === location.hash))
    return ofThisTab;
  if (!isLink(location.hash)) return undefined;
  return readAddress() ?? ofThisTab ?? previousWork;
}

/**
 * Opens what the address names, and from then on keeps the address and the browser's storage up
 * to date. Returns the last scenario that was solved before a reload.
 */
export function followAddress(): Scenario | undefined {
  const { scenario, view, lastSolved } = initialWork() ?? {};
  if (scenario && view) {
    openDocument({ scenario, view });
    useDocument.temporal.getState().clear();
    hasWork = true;
  }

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
    const pasted = isLink(location.hash) ? readAddress() : undefined;
    if (pasted) openDocument(pasted);
    else scheduleWrite();
    // The browser has made or found the entry itself.
    departure = undefined;
    if ((history.state as Partial<Departure> | null)?.isFromTables) openDialog("published");
  };
  useDocument.subscribe((state, before) => {
    if (state.opening > before.opening)
      departure ??= {
        document: before,
        isFromTables: useSession.getState().dialog === "published",
      };
    const isChanged =
      state.scenario !== before.scenario || state.view.caption !== before.view.caption;
    if (isChanged) {
      isEdited = state.opening === before.opening;
      // A notice is about what went before, and would hide what the solver says of this.
      showNotice(undefined);
    }
    scheduleWrite();
  });
  addEventListener("pagehide", saveWork);
  addEventListener("hashchange", followNavigation);
  return lastSolved;
}
