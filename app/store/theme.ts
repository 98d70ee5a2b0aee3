import { create } from "zustand";
import { readStored, store } from "./storage.ts";

/** The colors of `styles/theme.css`, for what CSS cannot reach: three.js, canvases and Plotly. */
export interface Theme {
  readonly isDark: boolean;
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly accent: string;
  readonly font: string;
  /** The colors of the methods, and of other curves that must be told apart. */
  readonly series: readonly string[];
  readonly conditions: Readonly<Record<ConditionLook, string>>;
}

/** How a boundary condition is drawn. Each has the CSS variable of its name. */
export type ConditionLook = ScalarLook | FlowLook;
type ScalarLook =
  | "hot"
  | "cold"
  | "value"
  | "flux"
  | "robin"
  | "control"
  | "observed"
  | "insulated"
  | "open"
  | "periodic"
  | "axis";
type FlowLook = "wall" | "inflow" | "moving" | "slip" | "outflow" | "surface";

export const SERIES_COUNT = 8;
const PREFERS_DARK = "(prefers-color-scheme: dark)";

function themeFrom(isDark: boolean, read: (name: string) => string): Theme {
  return {
    isDark,
    paper: read("paper"),
    ink: read("ink"),
    muted: read("muted"),
    line: read("line"),
    accent: read("accent"),
    font: read("font"),
    series: Array.from({ length: SERIES_COUNT }, (_, i) => read(`series-${i + 1}`)),
    conditions: {
      hot: read("hot"),
      cold: read("cold"),
      value: read("value"),
      flux: read("flux"),
      robin: read("robin"),
      control: read("control"),
      observed: read("observed"),
      insulated: read("insulated"),
      open: read("open"),
      periodic: read("periodic"),
      axis: read("axis"),
      wall: read("wall"),
      inflow: read("inflow"),
      moving: read("moving"),
      slip: read("slip"),
      outflow: read("outflow"),
      surface: read("surface"),
    },
  };
}

export function applyTheme(isDark: boolean): Theme {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  const style = getComputedStyle(document.documentElement);
  const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return themeFrom(isDark, read);
}

function prefersDark(): boolean {
  const chosen = readStored("localStorage", "dark");
  return typeof chosen === "boolean" ? chosen : matchMedia(PREFERS_DARK).matches;
}

/** It has no colors until `followTheme` has read them. */
export const useTheme = create<Theme>()(() => themeFrom(false, () => ""));

export function followTheme(): void {
  const apply = (): void => useTheme.setState(applyTheme(prefersDark()));
  apply();
  matchMedia(PREFERS_DARK).addEventListener("change", apply);
}

export function toggleTheme(): void {
  const isDark = !useTheme.getState().isDark;
  store("localStorage", "dark", isDark);
  useTheme.setState(applyTheme(isDark));
}
