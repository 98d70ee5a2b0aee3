import { depthOf } from "../../src/catalog/kinds.ts";
import { formatCount } from "../../src/core/format.ts";
import type { GridSpec, UnstructuredSpec } from "../../src/scenario/scenario.ts";
import { crookedSide } from "../../src/scenario/spectral-spec.ts";
import { Segmented } from "../controls/choices.tsx";
import { meshOfKind } from "../editor/edits/mesh-edits.ts";
import { useScenario } from "../store/document.ts";
import { usePicture } from "../store/results.ts";
import { useUi } from "../views/ui-of.ts";
import { GridFields, GridGradingFields } from "./GridFields.tsx";
import { ImportedMeshFields } from "./ImportedMeshFields.tsx";
import { setMesh } from "./set-mesh.ts";
import { UnstructuredFields } from "./UnstructuredFields.tsx";

const KINDS = [
  { value: "grid", label: "Grid" },
  { value: "unstructured", label: "Unstructured" },
] as const;

export function MeshPanel() {
  const scenario = useScenario();
  const { mesh } = scenario;
  const depth = depthOf(scenario);
  const { needsSimplices } = useUi().setup;
  const space = usePicture()?.meshContext.space;
  return (
    <>
      {mesh.kind === "imported" ? (
        <ImportedMeshFields mesh={mesh} />
      ) : (
        <MadeMeshFields mesh={mesh} />
      )}
      {space && (
        <p className="hint">
          {formatCount(space.mesh.cellCount)} {needsSimplices ? "triangles" : "cells"},{" "}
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
