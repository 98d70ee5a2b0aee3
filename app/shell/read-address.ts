import type { Address } from "../../src/catalog/address.ts";
import { readLink } from "../../src/catalog/link.ts";
import type { SharedState } from "../../src/scenario/view.ts";

async function readExample(id: string): Promise<SharedState> {
  const { findExample } = await import("../../src/examples/table.ts");
  return findExample(id);
}

const lessonReaders = () => import("../lessons/open-lesson.ts");

const READERS = new Map<string, (value: string) => SharedState | Promise<SharedState>>([
  ["s", (payload) => readLink(`#s=${payload}`)],
  ["example", readExample],
  ["lesson", async (value) => (await lessonReaders()).readListedStep(value)],
  ["l", async (value) => (await lessonReaders()).readLinkedStep(value)],
]);

/** The document that an address names, if any. Rejects with an InputError. */
export async function readAddress({ target }: Address): Promise<SharedState | undefined> {
  return target && READERS.get(target.key)?.(target.value);
}
