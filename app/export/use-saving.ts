import { useEffect, useRef, useState } from "react";
import { downloadFile } from "./download.ts";

/** How long work is followed and stopped. */
export interface Watch {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (fraction: number) => void;
}

/** A file that can be made. */
export interface Offer {
  /** The words on its button. */
  readonly label: string;
  /** What follows the scenario's title in the file's name, such as `-slice.csv`. */
  readonly ending: string;
  readonly make: (watch: Watch) => Promise<Blob>;
}

/** The files of one subject, or a line on why there are none. */
export interface OfferRow {
  readonly subject: string;
  readonly hint?: string;
  readonly offers: readonly Offer[];
}

export interface Saving {
  readonly stage: "making" | "saved" | "failed";
  readonly fileName: string;
  readonly fraction?: number;
  readonly fault?: string;
}

/** Makes and downloads one file at a time. The work ends with the component. */
export function useSaving() {
  const [saving, setSaving] = useState<Saving>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function save(fileName: string, make: Offer["make"]): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    const onProgress = (fraction: number): void =>
      setSaving({ stage: "making", fileName, fraction });
    setSaving({ stage: "making", fileName });
    try {
      // The dialog shows that work has begun before any of it holds up the page.
      await new Promise((resolve) => setTimeout(resolve, 30));
      const file = await make({ signal, onProgress });
      signal.throwIfAborted();
      downloadFile(fileName, file, file.type);
      setSaving({ stage: "saved", fileName });
    } catch (error) {
      const fault = error instanceof Error ? error.message : String(error);
      setSaving(signal.aborted ? undefined : { stage: "failed", fileName, fault });
    } finally {
      running.current = undefined;
    }
  }

  return { saving, save, cancel: (): void => running.current?.abort() };
}
