import { lazyModule } from "../../controls/lazy-module.ts";

/** three.js is a quarter of the script that a surface needs, so it follows the first picture. */
export const useWebGl = lazyModule(() => import("./webgl.ts"));
