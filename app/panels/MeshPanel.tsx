import { formatCount } from "../../src/core/format.ts";
import type { GridSpec, UnstructuredSpec } from "../../src/scenario/scenario.ts";
import { crookedSide } from "../../src/scenario/spectral-spec.ts";
import { Segmented } from "../controls/choices.tsx";
import { useScenario } from "../store/document.ts";
import { usePicture } from "../store/results.ts";
import { GridFields, GridGradingFields } from "./GridFields.tsx";
import { ImportedMeshFields } from "./ImportedMeshFields.tsx";
import { meshOfKind } from "../editor/edits/mesh-edits.ts";
import { setMesh } from "./set-mesh.ts";
import { UnstructuredFields } from "./UnstructuredFields.tsx";

const KINDS = [
  { value: "grid", label: "Grid" },
  { value: "unstructured", label: "Unstructured" },
] as const;

export default function MeshPanel() {
  const { mesh, problem } = useScenario();
  const depth = problem.kind === "flow" ? problem.depth : undefined;
  const space = usePicture()?.backdrop.space;
  return (
    <>
      {mesh.kind === "imported" ? (
        <ImportedMeshFields mesh={mesh} />
      ) : (
        <MadeMeshFields mesh={mesh} />
      )}
      {space && (
        <p className="hint">
          {formatCount(space.mesh.cellCount)} {problem.kind === "flow" ? "triangles" : "cells"},{" "}
          {formatCount(space.nodeCount)} nodes
          {depth && ` on each of ${depth.layers + 1} levels`}
        </p>
      )}
    </>
  );
}

function MadeMeshFields({ mesh }: { readonly mesh: GridSpec | UnstructuredSpec }) {
  const scenario = useScenario();
  const { domain } = scenario;
  const crooked = crookedSide(scenario);
  return (
    <>
      {crooked && mesh.kind === "unstructured" ? (
        <p className="hint">A grid needs level and upright sides, and {crooked}.</p>
      ) : (
        <Segmented
          label="Kind of mesh"
          value={mesh.kind}
          choices={KINDS}
          onChange={(kind) => setMesh(meshOfKind(kind, scenario))}
        />
      )}
      {mesh.kind === "grid" ? <GridFields mesh={mesh} /> : <UnstructuredFields mesh={mesh} />}
      {mesh.kind === "grid" && domain.kind !== "shapes" && <GridGradingFields mesh={mesh} />}
    </>
  );
}
