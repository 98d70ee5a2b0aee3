import { InputError } from "../../src/core/input-error.ts";
import {
  checkFileSize,
  decodeText,
  readScenarioOrLink,
  scenarioText,
} from "../../src/scenario/file.ts";
import { openDocument, useDocument } from "../store/document.ts";
import { showNotice } from "../store/session.ts";

/** A file that is refused leaves the present work as it is. */
export async function openScenarioFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    openDocument(readScenarioOrLink(decodeText(new Uint8Array(await file.arrayBuffer()))));
    showNotice(undefined);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`${file.name} cannot be opened. ${error.message}`);
  }
}

export function saveScenarioFile(): void {
  const { scenario } = useDocument.getState();
  const stem =
    scenario.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "scenario";
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(
    new Blob([scenarioText(scenario)], { type: "application/json" }),
  );
  anchor.download = `${stem}.json`;
  anchor.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 10_000);
}
