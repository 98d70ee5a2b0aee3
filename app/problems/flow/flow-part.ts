import { lazyParts } from "../../controls/lazy-parts.tsx";

/** A page with no flow on it fetches none of these. */
export const flowPart = lazyParts(() => import("./components.ts"));
