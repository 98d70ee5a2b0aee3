import { lazy } from "react";

// Only a flow loads these.

export const FlowSideChooser = lazy(() => import("../flow/setup/FlowSideChooser.tsx"));
export const FlowConditionFields = lazy(() => import("../flow/setup/FlowConditionFields.tsx"));
export const BodyFields = lazy(() => import("../flow/setup/BodyFields.tsx"));
export const FlowUnderlay = lazy(() => import("../flow/setup/FlowUnderlay.tsx"));
