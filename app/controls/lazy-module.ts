import { useEffect } from "react";
import { create } from "zustand";
import { afterFirstPicture } from "../store/session.ts";
import { retryLater } from "./retry.ts";

/** A hook for a large module that is fetched when first needed, but never before the first picture. */
export function lazyModule<Module>(load: () => Promise<Module>): () => Module | undefined {
  const useLoaded = create<{ module?: Module }>()(() => ({}));
  let isAsked = false;
  function fetchModule(): void {
    load().then(
      (module) => useLoaded.setState({ module }),
      () => retryLater(fetchModule),
    );
  }
  return function useLazyModule() {
    useEffect(() => {
      if (!isAsked) void afterFirstPicture().then(fetchModule);
      isAsked = true;
    }, []);
    return useLoaded(({ module }) => module);
  };
}
