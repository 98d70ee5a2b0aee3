import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { create } from "zustand";
import type { Revision } from "../store/document.ts";
import { type Entry, type LargeMesh, type Packed, resultDigest } from "./entry.ts";
import { noteWritten, unwrittenEntries } from "./journal.ts";
import { firstReleaseEntries } from "./release-1.ts";

// Every function here rejects if the browser has no storage, refuses it, or has no room.

interface Stores extends DBSchema {
  entries: { key: string; value: Entry; indexes: { meshKey: string } };
  meshes: { key: string; value: LargeMesh };
  /** The IDs of the first release's entries that have been copied. Their originals are left alone. */
  takenOver: { key: string; value: true };
}

const ALL_STORES = ["entries", "meshes", "takenOver"] as const;
type Database = IDBPDatabase<Stores>;
type Transaction = IDBPTransaction<Stores, typeof ALL_STORES, "readwrite">;

/** Counts this tab's writes, so that a list on show can follow them. */
export const useWriteCount = create<number>()(() => 0);

/** All of the changes are made, or none. */
async function transact(
  database: Database,
  change: (transaction: Transaction) => Promise<void>,
): Promise<void> {
  const transaction = database.transaction(ALL_STORES, "readwrite");
  const changed = change(transaction).catch((error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  });
  await Promise.all([changed, transaction.done]);
  useWriteCount.setState((count) => count + 1, true);
}

async function dropMeshIfUnused(transaction: Transaction, key: string | undefined): Promise<void> {
  if (key === undefined) return;
  const users = await transaction.objectStore("entries").index("meshKey").count(key);
  if (users === 0) await transaction.objectStore("meshes").delete(key);
}

/**
 * The entry replaces its own earlier state, or the work that it was opened from. If another tab has
 * changed that work meanwhile, both are kept.
 */
async function put(transaction: Transaction, entry: Entry, mesh?: LargeMesh): Promise<void> {
  const entries = transaction.objectStore("entries");
  const meshes = transaction.objectStore("meshes");
  const own = await entries.get(entry.id);
  if (own && own.number > entry.number) return;
  const origin = !own && entry.origin ? await entries.get(entry.origin.id) : undefined;
  const replaced = own ?? (origin?.number === entry.origin?.number ? origin : undefined);
  const name = replaced?.scenario.title === entry.scenario.title ? replaced?.name : undefined;
  if (replaced) await entries.delete(replaced.id);
  await entries.put({ name, picture: replaced?.picture, ...entry });
  if (mesh && (await meshes.count(mesh.key)) === 0) await meshes.put(mesh);
  await dropMeshIfUnused(transaction, replaced?.meshKey);
}

async function takeOver(transaction: Transaction): Promise<void> {
  const takenOver = transaction.objectStore("takenOver");
  for (const entry of firstReleaseEntries()) {
    if (await takenOver.get(entry.id)) continue;
    await transaction.objectStore("entries").put(entry);
    await takenOver.put(true, entry.id);
  }
}

/** Writes what closed tabs and the first release have left. With no room, it stays where it is. */
async function catchUp(database: Database): Promise<void> {
  try {
    await transact(database, takeOver);
    for (const entry of unwrittenEntries()) {
      await transact(database, (transaction) => put(transaction, entry));
      noteWritten(entry);
    }
  } catch {
    // `listEntries` lists it from there.
  }
}

let connection: Promise<Database> | undefined;

async function open(): Promise<Database> {
  const database = await openDB<Stores>("peclet", 1, {
    upgrade(empty) {
      empty.createObjectStore("entries", { keyPath: "id" }).createIndex("meshKey", "meshKey");
      empty.createObjectStore("meshes", { keyPath: "key" });
      empty.createObjectStore("takenOver");
    },
    // A later release wants to change the stores, or the user has cleared the site's data.
    blocking() {
      database.close();
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  await catchUp(database);
  return database;
}

function connect(): Promise<Database> {
  connection ??= open().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

export async function writeEntry(entry: Entry, mesh?: LargeMesh): Promise<void> {
  await transact(await connect(), (transaction) => put(transaction, entry, mesh));
  noteWritten(entry);
}

/** Gives the picture to the entry, if that is still this revision or has the same result. */
export async function writePicture(shown: Packed & Revision, address: string): Promise<void> {
  await transact(await connect(), async (transaction) => {
    const entries = transaction.objectStore("entries");
    const entry = await entries.get(shown.id);
    if (!entry) return;
    const of = resultDigest(entry);
    if (entry.number === shown.number || of === resultDigest(shown))
      await entries.put({ ...entry, picture: { address, of } });
  });
}

export async function deleteEntry(entry: Entry): Promise<void> {
  await transact(await connect(), async (transaction) => {
    await transaction.objectStore("entries").delete(entry.id);
    await dropMeshIfUnused(transaction, entry.meshKey);
  });
  noteWritten(entry);
}

export async function readMesh(key: string | undefined): Promise<LargeMesh | undefined> {
  return key === undefined ? undefined : (await connect()).get("meshes", key);
}

async function writtenEntries(): Promise<{ entries: Entry[]; takenOver: string[] }> {
  const database = await connect();
  const entries = await database.getAll("entries");
  return { entries, takenOver: await database.getAllKeys("takenOver") };
}

/** All saved work, the latest first, and also what could not be written. This never rejects. */
export async function listEntries(): Promise<Entry[]> {
  const { entries, takenOver } = await writtenEntries().catch(() => ({
    entries: [],
    takenOver: [] as string[],
  }));
  const notTakenOver = firstReleaseEntries().filter(({ id }) => !takenOver.includes(id));
  const latest = new Map<string, Entry>();
  for (const entry of [...notTakenOver, ...entries, ...unwrittenEntries()]) {
    const known = latest.get(entry.id);
    if (!known || known.number < entry.number) latest.set(entry.id, entry);
  }
  return [...latest.values()].sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}
