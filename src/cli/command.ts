import type { OpenedState } from "../catalog/file.ts";
import { say } from "./terminal.ts";

export const EXIT_NOT_CONVERGED = 1;
export const EXIT_REFUSED = 2;
export const DEFAULT_PORT = 4317;

/** The flags that were given: true for a switch, and the text for one that takes a value. */
export type Flags = Readonly<Record<string, string | boolean | undefined>>;

interface Described {
  /** Lines for `--help`: how it is called, and what that does. */
  readonly usage: readonly (readonly [call: string, effect: string])[];
  readonly flags: Readonly<Record<string, { readonly type: "string" | "boolean" }>>;
}

/** `run` returns the exit status. A command with a SOURCE also takes `--mesh`. */
export type Command = Described &
  (
    | {
        readonly takesSource: false;
        /** How many names of files it takes. Without it, none. */
        readonly takesFiles?: "one" | "any";
        run(flags: Flags, files: readonly string[]): Promise<number> | number;
      }
    | {
        readonly takesSource: true;
        run(flags: Flags, source: OpenedState): Promise<number> | number;
      }
  );

/** For a command that has no summary to hold them. */
export function sayWarnings({ warnings = [] }: OpenedState): void {
  for (const warning of warnings) say(`warning: ${warning}`);
}

/** The address that a link starts with. */
export function baseOf({ base }: Flags): string {
  return textOf(base) ?? `http://127.0.0.1:${DEFAULT_PORT}/`;
}

export function textOf(flag: Flags[string]): string | undefined {
  return typeof flag === "string" ? flag : undefined;
}
