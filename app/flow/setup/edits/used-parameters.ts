import { tokenize } from "../../../../src/formula/tokens.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
import { FormulaError } from "../../../../src/formula/syntax.ts";

/** Keys whose text is a name or a choice, and no formula. */
const WORDS = new Set(["kind", "on", "name", "shape", "forcesOn", "freedom", "ends"]);

function namesInText(text: string): string[] {
  try {
    return tokenize(text).flatMap((token) => (token.kind === "name" ? [token.text] : []));
  } catch (error) {
    if (error instanceof FormulaError) return [];
    throw error;
  }
}

function namesWithin(value: unknown): string[] {
  if (typeof value === "string") return namesInText(value);
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => (WORDS.has(key) ? [] : namesWithin(part)));
}

/** Without the sliders that no formula reads. */
export function withUsedParameters<Kind extends Scenario>(scenario: Kind): Kind {
  const { problem, boundary, mesh, parameters } = scenario;
  const used = new Set(namesWithin([problem, boundary, mesh.kind === "unstructured" && mesh.size]));
  const kept = Object.entries(parameters).filter(([name]) => used.has(name));
  return { ...scenario, parameters: Object.fromEntries(kept) };
}
