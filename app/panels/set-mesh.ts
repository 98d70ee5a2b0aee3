import type { MeshSpec } from "../../src/scenario/scenario.ts";
import { editScenario } from "../store/document.ts";

export function setMesh(mesh: MeshSpec, gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, mesh }), gesture);
}
