import { LIMITS } from "../core/limits.ts";
import type { ScenarioInput } from "../catalog/input.ts";
import type { Scenario } from "./scenario.ts";

/** The characters that an imported mesh adds to a scenario. */
function importedLength({ mesh }: ScenarioInput): number {
  return mesh.kind === "imported" ? mesh.nodes.length + mesh.cells.length : 0;
}

/** Known without deflating the mesh, which would hold up the page at every edit. */
export function isTooLargeToLink(scenario: ScenarioInput): boolean {
  return importedLength(scenario) > LIMITS.linkedMeshLength;
}

/** What was changed or left out when the mesh was read from its file. */
export function importNotes({ mesh }: Scenario): readonly string[] {
  const notes = (mesh.kind === "imported" && mesh.notes) || [];
  // The first release stored a note on slits, which each solve now finds for itself.
  return notes.filter((note) => !note.startsWith("Cells touch at"));
}
