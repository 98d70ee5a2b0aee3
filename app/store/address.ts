import { InputError } from "../../src/core/input-error.ts";
import { isTooLargeToStore } from "../../src/scenario/imported.ts";
import { createLink, isLink, readLink, type SharedState } from "../../src/scenario/link.ts";
import { readScenario, readView } from "../../src/scenario/read.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { openDocument, useDocument } from "./document.ts";
import { useResults } from "./results.ts";
import { showNotice } from "./session.ts";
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

function saveWork(): void {
  if (!hasWork) return;
  const { scenario, view } = useDocument.getState();
  if (isTooLargeToStore(scenario)) return;
  const lastSolved = useResults.getState().runs[0].picture?.scenario;
  const work: SavedWork = { scenario, view, hash: location.hash, lastSolved };
  store("sessionStorage", "work", work);
  if (isEdited) store("localStorage", "work", work);
}

function currentLink(): string {
  const { scenario, view } = useDocument.getState();
  return createLink(scenario, view, location.href);
}

function writeAddress(): void {
  let address = location.href.split("#")[0];
  try {
    address = currentLink();
  } catch (error) {
    // Work that is too large for a link is still saved in the browser.
    if (!(error instanceof InputError)) throw error;
  }
  history.replaceState(null, "", address);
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

  let timer: ReturnType<typeof setTimeout> | undefined;
  const scheduleWrite = (): void => {
    hasWork = true;
    timer ??= setTimeout(() => {
      timer = undefined;
      writeAddress();
    }, MILLISECONDS_PER_WRITE);
  };
  useDocument.subscribe((state, before) => {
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
  addEventListener("hashchange", () => {
    showNotice(undefined);
    const pasted = isLink(location.hash) ? readAddress() : undefined;
    if (pasted) openDocument(pasted);
    else scheduleWrite();
  });
  return lastSolved;
}
