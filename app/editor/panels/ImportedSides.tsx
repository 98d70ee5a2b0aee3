import { isTooLargeToLink } from "../../../src/catalog/link.ts";
import { formatCount } from "../../../src/core/format.ts";
import type { ImportedDomain, ImportedSide } from "../../../src/mesh/domain.ts";
import { useDocument } from "../../store/document.ts";
import { describeSides } from "../edits/side-names.ts";

/** A side that is only a numbered piece of its group goes by the group's name. */
function mainNames({ name, groups = [] }: ImportedSide): readonly string[] {
  return groups.some((group) => name.startsWith(`${group}.`)) ? groups : [name, ...groups];
}

/** Says where an imported domain came from, what its sides are called, and how it is kept. */
export function ImportedSides({ domain }: { readonly domain: ImportedDomain }) {
  const needsFile = useDocument(({ scenario }) => isTooLargeToLink(scenario));
  const names = [...new Set(domain.sides.flatMap(mainNames))];
  const edgeCount = domain.sides.reduce((sum, { points }) => sum + points.length - 1, 0);
  return (
    <>
      <p className="imported-summary">
        The outline of <strong>{domain.name}</strong>: {formatCount(edgeCount)} edges. Its sides:{" "}
        {describeSides(names)}.
      </p>
      {needsFile && (
        <p className="hint">This mesh is too large for a link. Share offers it as a file.</p>
      )}
    </>
  );
}
