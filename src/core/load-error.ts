/** Code that is fetched at its first use did not arrive. The input is not to blame. */
export class LoadError extends Error {
  override readonly name = "LoadError";

  constructor(cause?: unknown) {
    super("its code could not be loaded", { cause });
  }
}

/** Goes by the name, since an error that comes from a worker has lost its class. */
export function isLoadError(error: unknown): boolean {
  return error instanceof Error && error.name === "LoadError";
}
