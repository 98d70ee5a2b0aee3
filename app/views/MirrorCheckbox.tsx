import type { Domain } from "../../src/mesh/domain.ts";
import { Checkbox } from "../controls/choices.tsx";
import { editView } from "../store/document.ts";
import { useIsSurface } from "./modes.ts";
import { useIsMirrored } from "./revolution.ts";

/** Whether the maps of a body of revolution show the whole cut through it, or the half that is solved. */
export function MirrorCheckbox({ domain }: { readonly domain: Domain }) {
  const isMirrored = useIsMirrored(domain);
  const isSurface = useIsSurface();
  if (!domain.axisymmetric || isSurface) return null;
  return (
    <Checkbox
      label="Both sides of the axis"
      isChecked={isMirrored}
      onChange={(showMirror) => editView({ showMirror, window: undefined })}
    />
  );
}
