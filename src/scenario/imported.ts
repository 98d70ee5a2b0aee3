import type { Scenario } from "./scenario.ts";

/** What was changed or left out when the mesh was read from its file. */
export function importNotes({ mesh }: Scenario): readonly string[] {
  const notes = (mesh.kind === "imported" && mesh.notes) || [];
  // The first release stored a note on slits, which each solve now finds for itself.
  return notes.filter((note) => !note.startsWith("Cells touch at"));
}
