import type { CheckTex } from "../../src/lessons/check.ts";
import { lazyModule } from "../controls/lazy-module.ts";

const useTex = lazyModule(() => import("../../src/lessons/tex.ts"));

/** Undefined until the typesetter has loaded. */
export function useCheckTex(): CheckTex | undefined {
  return useTex()?.whyNotTex;
}
