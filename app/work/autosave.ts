import { create } from "zustand";
import { type DocumentState, type Revision, useDocument } from "../store/document.ts";
import { isStale, useResults } from "../store/results.ts";
import { useSession } from "../store/session.ts";
import { writeEntry, writePicture } from "./database.ts";
import { type Entry, largeMeshOf, pack } from "./entry.ts";
import { noteUnwritten } from "./journal.ts";

const MILLISECONDS_PER_SAVE = 400;
/** A picture for the list is drawn once the result has stood this long. */
const PICTURE_REST_MILLISECONDS = 800;

interface Saving {
  /** Set while the browser refuses to store the work. */
  readonly isRefused: boolean;
  /** The user's own work that was on show last, before another document was opened. */
  readonly leftWork?: DocumentState;
}

export const useSaving = create<Saving>()(() => ({ isRefused: false }));

/** How many times each document of this tab has been saved. */
const saveCounts = new Map<string, number>();
let unsaved: DocumentState | undefined;
let saveTimer: ReturnType<typeof setTimeout> | undefined;
let pictureTimer: ReturnType<typeof setTimeout> | undefined;
let writing: Promise<unknown> = Promise.resolve();
/** Writes under way that the journal does not make up for. */
let riskyWrites = 0;
let writtenMeshKey: string | undefined;

/** The saved work that a document now stands for. */
export function revisionOf({ id, origin }: DocumentState): Revision | undefined {
  const number = saveCounts.get(id);
  return number === undefined ? origin : { id, number };
}

function nextEntry(state: DocumentState): Entry {
  const { id, origin } = state;
  const number = (saveCounts.get(id) ?? 0) + 1;
  saveCounts.set(id, number);
  return { ...pack(state), id, number, origin, savedAt: new Date().toISOString() };
}

async function write(state: DocumentState): Promise<void> {
  const entry = nextEntry(state);
  const hasNewMesh = entry.meshKey !== undefined && entry.meshKey !== writtenMeshKey;
  const risk = Number(!noteUnwritten(entry) || hasNewMesh);
  riskyWrites += risk;
  try {
    await writeEntry(entry, largeMeshOf(state.scenario));
    writtenMeshKey = entry.meshKey;
    useSaving.setState({ isRefused: false });
  } catch {
    useSaving.setState({ isRefused: true });
  } finally {
    riskyWrites -= risk;
  }
}

/** Saves any edit that is waiting. Resolves once all is written, or refused. */
export function saveNow(): Promise<unknown> {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  const state = unsaved;
  unsaved = undefined;
  if (!state) return writing;
  writing = Promise.all([writing, write(state)]).then(() => undefined);
  return writing;
}

/** Copies the present picture for the list, if it is that of saved work. */
export async function savePicture(): Promise<void> {
  clearTimeout(pictureTimer);
  const state = useDocument.getState();
  const [run] = useResults.getState().runs;
  if (!state.isOwn || !(run.live ?? run.picture) || isStale(run)) return;
  if (useSession.getState().loadingViews > 0) return schedulePicture();
  const saving = saveNow();
  const revision = revisionOf(state);
  if (!revision) return;
  try {
    const { smallPicture } = await import("./small-picture.ts");
    if (useDocument.getState().scenario !== state.scenario) return;
    const address = await smallPicture();
    await saving;

    if (address) await writePicture({ ...pack(state), ...revision }, address);
  } catch {
    // The list makes do without a picture.
  }
}

function schedulePicture(): void {
  clearTimeout(pictureTimer);
  pictureTimer = setTimeout(savePicture, PICTURE_REST_MILLISECONDS);
}

function onChange(state: DocumentState, before: DocumentState): void {
  const isSaved = saveCounts.has(state.id);
  if (state.id !== before.id) {
    void saveNow();
    if (before.isOwn) useSaving.setState({ leftWork: before });
    if (state.isOwn && !state.origin && !isSaved) {
      unsaved = state;
      void saveNow();
    }
    return;
  }
  const isEdited = state.step !== before.step || state.isOwn !== before.isOwn;
  // Turning the camera of work that was only opened is not worth a new entry, or a second copy.
  if (!isSaved && !(isEdited && state.isOwn)) return;
  // A tab may crash, or be closed without an event.
  if (isEdited) noteUnwritten(nextEntry(state));
  // An edit of the title brings no new result, and a chart may have stood in the picture's place.
  if (isEdited || state.view.mode !== before.view.mode) schedulePicture();
  unsaved = state;
  saveTimer ??= setTimeout(saveNow, MILLISECONDS_PER_SAVE);
}

/** The document's entry has been deleted. Only another edit saves it again. */
export function forgetSaved(id: string): void {
  saveCounts.delete(id);
  if (useSaving.getState().leftWork?.id === id) useSaving.setState({ leftWork: undefined });
}

/** From here on, each document is saved by itself as soon as it is the user's own. */
export function startAutosave(): void {
  useDocument.subscribe(onChange);
  useResults.subscribe(schedulePicture);
  addEventListener("pagehide", () => void saveNow());
  // A phone may end a hidden tab without another word.
  document.addEventListener("visibilitychange", () => void saveNow());
  addEventListener("beforeunload", (event) => {
    void saveNow();
    if (riskyWrites > 0 && !useSaving.getState().isRefused) event.preventDefault();
  });
}
