import { useEffect } from "react";
import { create } from "zustand";
import { afterFirstPicture } from "../store/session.ts";

/** A hook for a large module that is fetched when first needed, but never before the first picture. */
export function lazyModule<Module>(load: () => Promise<Module>): () => Module | undefined {
  const useLoaded = create<{ module?: Module }>()(() => ({}));
  let loading: Promise<void> | undefined;
  return function useLazyModule() {
    useEffect(() => {
      loading ??= afterFirstPicture()
        .then(load)
        .then(
          (module) => useLoaded.setState({ module }),
          // The network may be back by the time that the next component asks.
          () => (loading = undefined),
        );
    }, []);
    return useLoaded(({ module }) => module);
  };
}
