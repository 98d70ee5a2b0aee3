// The components of a flow, which are fetched together when the first is shown.
export { BodyFields } from "./setup/BodyFields.tsx";
export { FlowConditionFields } from "./setup/FlowConditionFields.tsx";
export { FlowControl } from "./setup/FlowControl.tsx";
export { FlowSideChooser } from "./setup/FlowSideChooser.tsx";
export { FlowUnderlay } from "./setup/FlowUnderlay.tsx";
export { DyeView } from "./views/DyeView.tsx";
export { FlowFindings } from "./views/FlowFindings.tsx";
export { FlowMapPane } from "./views/FlowMapPane.tsx";
export { FlowNotes } from "./views/FlowNotes.tsx";
export { FlowWindFields } from "./setup/FlowWindFields.tsx";
export { DepthPanel } from "./setup/DepthPanel.tsx";
export { DyePanel } from "./setup/DyePanel.tsx";
export { FlowTimePanel } from "./setup/FlowTimePanel.tsx";
export { FluidPanel } from "./setup/FluidPanel.tsx";
export { MotionPanel } from "./setup/MotionPanel.tsx";
export { ParticlesPanel } from "./setup/ParticlesPanel.tsx";
