import { InputError } from "../../src/core/input-error.ts";
import { type Address, parseAddress, withMark } from "../../src/catalog/address.ts";
import { createLink } from "../../src/catalog/link.ts";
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
import { isFramed, openDialog, showNotice, useSession } from "../store/session.ts";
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

/** Gives the document that an address names, if any. Rejects with an InputError. */
type AddressReader = (address: Address) => Promise<SharedState | undefined>;

/** The user's own documents as they were left, so that Back goes on with them and makes no copy. */
const leftDocuments = new Map<string | undefined, DocumentState>();
let hasWork = false;
/** The hash that was last read or written here. Any other is a navigation not yet followed. */
let knownHash = location.hash;
/** The address that opened the document. It stays in the bar, however short, until something changes. */
let arrival: (SharedState & { readonly hash: string }) | undefined;

function presentVisit(): Visit {
  return Object(history.state);
}

function saveWork(): void {
  if (!hasWork) return;
  // First, so that a reload goes on from the revision that this makes.
  void saveNow();
  keepTabWork(knownHash);
}

/** The address of what is shown, as a page of its own. */
export function fullPageAddress({ scenario, view }: SharedState = useDocument.getState()): string {
  try {
    return createLink(scenario, view, location.href);
  } catch (error) {
    // Work that is too large for a link is still saved in the browser.
    if (error instanceof InputError) return location.href.split("#")[0];
    throw error;
  }
}

function addressOf(state: SharedState): string {
  if (state.scenario === arrival?.scenario && state.view === arrival.view)
    return new URL(arrival.hash, location.href).href;
  const address = fullPageAddress(state);
  return useSession.getState().isEmbedded ? withMark(address, "embed") : address;
}

/** After a departure the new address is a new entry, so that Back returns to what was left. */
function writeAddress(departure: Departure | undefined): void {
  const present = useDocument.getState();
  const address = addressOf(present);
  const left = departure ? addressOf(departure.document) : address;
  const visit = { id: present.id, frameName };
  // A frame shares its history with the page around it, whose Back button is not ours.
  if (departure && left !== address && !isFramed) {
    const { document, isFromTables } = departure;
    if (left !== location.href || isFromTables)
      history.replaceState({ id: document.id, isFromTables }, "", left);
    history.pushState(visit, "", address);
  } else history.replaceState(visit, "", address);
  knownHash = location.hash;
  saveWork();
}

/** The document that an address names. One that is refused shows why. */
async function documentAt(address: Address, read: AddressReader): Promise<SharedState | undefined> {
  try {
    return await read(address);
  } catch (error) {
    const fault =
      error instanceof InputError ? error : new InputError("", "A part of the page did not load.");
    showNotice(fault.key === "" ? fault.reason : `This link cannot be opened. ${fault.message}`);
    return undefined;
  }
}

function openArrival(state: SharedState, { isPresent }: Address): void {
  openDocument(isPresent ? { ...state, view: { ...state.view, isPresenting: true } } : state);
  arrival = { ...useDocument.getState(), hash: knownHash };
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

function isReturnTo(work: TabWork): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A reload fetches the address as it stood a moment before, which may lag behind the work.
  return navigation?.type === "reload" || work.hash === location.hash;
}

/** Resolves to the last scenario that was solved before a reload. */
async function openFirstWork(read: AddressReader): Promise<Scenario | undefined> {
  const address = parseAddress(knownHash);
  useSession.setState({ isEmbedded: address.isEmbed });
  const ofThisTab = readTabWork();
  let kept = ofThisTab && isReturnTo(ofThisTab) ? await resumed(ofThisTab) : undefined;
  const linked = kept ? undefined : await documentAt(address, read);
  // A link that is refused leaves the tab with what it had.
  if (!kept && !linked && address.target && ofThisTab) kept = await resumed(ofThisTab);
  if (kept) openDocument(kept, { origin: kept.origin, isOwn: kept.origin !== undefined });
  else if (linked || address.isPresent) openArrival(linked ?? useDocument.getState(), address);
  useDocument.temporal.getState().clear();
  hasWork = Boolean(kept ?? linked);
  return kept?.lastSolved;
}

/**
 * Opens what the address names, and from then on keeps the address and the tab's memory up to date.
 * Resolves to the last scenario that was solved before a reload.
 */
export async function followAddress(read: AddressReader): Promise<Scenario | undefined> {
  const lastSolved = await openFirstWork(read);
  history.replaceState({ id: useDocument.getState().id, frameName }, "");

  let departure: Departure | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The address whose document is still being fetched. */
  let readingHash: string | undefined;
  const scheduleWrite = (): void => {
    hasWork = true;
    timer ??= setTimeout(() => {
      timer = undefined;
      // The browser changes the address first and sends `hashchange` in a later task. A write in
      // between would wipe out the link that was pasted, or the entry that Back has gone to.
      if (location.hash !== knownHash) void followNavigation();
      else if (readingHash !== knownHash) writeAddress(departure);
      departure = undefined;
    }, MILLISECONDS_PER_WRITE);
  };
  const followNavigation = async (): Promise<void> => {
    if (location.hash === knownHash) return;
    const { hash } = location;
    const address = parseAddress(hash);
    knownHash = hash;
    showNotice(undefined);
    useSession.setState({ isEmbedded: address.isEmbed });
    const { id, isFromTables } = presentVisit();
    const left = id === useDocument.getState().id ? undefined : leftDocuments.get(id);
    readingHash = hash;
    const pasted = left ? undefined : await documentAt(address, read);
    // A later navigation has taken over.
    if (readingHash !== hash) return;
    readingHash = undefined;
    if (left) reopenDocument(left);
    else if (pasted) openArrival(pasted, address);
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
  addEventListener("hashchange", () => void followNavigation());
  // The hash may have changed while the first document was fetched.
  void followNavigation();
  return lastSolved;
}
