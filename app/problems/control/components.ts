// The components of a control problem, which are fetched together when the first is shown.
export { ControlFindings } from "./ControlFindings.tsx";
export { NamedControl } from "./NamedControl.tsx";
export { PaintView } from "./PaintView.tsx";
export { SchurSpectrumView } from "./SchurSpectrumView.tsx";
