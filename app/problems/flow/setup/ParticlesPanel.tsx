import { boxSize } from "../../../../src/mesh/domain.ts";
import { Slider } from "../../../controls/Slider.tsx";
import { drawingBox } from "../../../editor/edits/geometry.ts";
import { typicalCellSize } from "../../../editor/edits/mesh-edits.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";

export function ParticleSpacing({ scenario }: FlowProps) {
  const { mesh, domain } = scenario;
  const extent = boxSize(drawingBox(domain));
  const isGiven = mesh.kind === "unstructured" && typeof mesh.size === "number";
  const setSpacing = (size: number, gesture: string): void =>
    editFlow(
      (flow) => ({ ...flow, mesh: { kind: "unstructured", shape: "triangle", size } }),
      gesture,
    );
  return (
    <Slider
      label="Spacing of the particles"
      name="Spacing of the particles"
      value={isGiven ? Number(mesh.size) : typicalCellSize(scenario)}
      from={extent / 300}
      to={extent / 15}
      isLog
      onChange={setSpacing}
    />
  );
}

/** All that particles take from the mesh is how far apart they start. */
export function ParticlesPanel({ scenario }: FlowProps) {
  return (
    <>
      <ParticleSpacing scenario={scenario} />
      <p className="hint">The particles are joined into triangles anew at every step.</p>
    </>
  );
}
