import { useLayoutEffect, useRef } from "react";
import { lazyModule } from "./lazy-module.ts";

const useKatex = lazyModule(() => import("./katex.ts"));

/** Typeset mathematics. Until the typesetter has loaded, the plain `fallback` stands in. */
export function Tex({ tex, fallback = "" }: { readonly tex: string; readonly fallback?: string }) {
  const katex = useKatex();
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current) katex?.typeset(tex, element.current);
  }, [katex, tex]);
  return katex ? (
    <span key="typeset" ref={element} />
  ) : (
    <span key="plain">{fallback || "\u00a0"}</span>
  );
}
