import { lazyPart } from "../controls/lazy-part.tsx";

// Only a flow loads these.

export const FlowSideChooser = lazyPart(() => import("../flow/setup/FlowSideChooser.tsx"));
export const FlowConditionFields = lazyPart(() => import("../flow/setup/FlowConditionFields.tsx"));
export const BodyFields = lazyPart(() => import("../flow/setup/BodyFields.tsx"));
export const FlowUnderlay = lazyPart(() => import("../flow/setup/FlowUnderlay.tsx"));
