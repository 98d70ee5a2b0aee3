import type { SurfaceSpec } from "../../../../src/scenario/flow-spec.ts";
import { ProblemField } from "../../../panels/ProblemField.tsx";

export function SurfaceFields({ surface }: { readonly surface: SurfaceSpec }) {
  const { initial = 0, damping = 0 } = surface;
  return (
    <>
      <ProblemField name="surface.initial" label="Elevation at the start, in x" value={initial} />
      <ProblemField name="surface.damping" label="Damping of waves, in x" value={damping} />
    </>
  );
}
