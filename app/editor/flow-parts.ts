import { lazyPart } from "../controls/lazy-part.tsx";

// Only a flow loads these.

export const FlowSideChooser = lazyPart(() => import("../problems/flow/setup/FlowSideChooser.tsx"));
export const FlowConditionFields = lazyPart(
  () => import("../problems/flow/setup/FlowConditionFields.tsx"),
);
export const BodyFields = lazyPart(() => import("../problems/flow/setup/BodyFields.tsx"));
export const FlowUnderlay = lazyPart(() => import("../problems/flow/setup/FlowUnderlay.tsx"));
