export type StorageArea = "localStorage" | "sessionStorage";

// A browser may refuse storage, in an iframe or when it is full. The page then works without it.

export function readStored(area: StorageArea, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(`peclet.${key}`) ?? "null");
  } catch {
    return null;
  }
}

export function store(area: StorageArea, key: string, value: unknown): void {
  try {
    window[area].setItem(`peclet.${key}`, JSON.stringify(value));
  } catch {
    // The link in the address bar still holds the work.
  }
}
