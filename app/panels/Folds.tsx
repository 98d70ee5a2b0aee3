import type { FunctionComponent } from "react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Fold } from "../controls/Fold.tsx";
import { Guard } from "../controls/Guard.tsx";
import { BoundaryPanel } from "../editor/BoundaryPanel.tsx";
import { DomainPanel } from "../editor/DomainPanel.tsx";
import type { FoldFacts } from "../views/problem-ui.ts";
import { describeBoundary, describeDomain, describeMesh } from "./fold-summaries.ts";
import { MeshPanel } from "./MeshPanel.tsx";
import { ProbesPanel } from "./ProbesPanel.tsx";

/** A fold of the side panel. */
export interface FoldEntry<Kind extends Scenario = Scenario> extends FoldFacts {
  readonly Panel: FunctionComponent<{ readonly scenario: Kind }>;
  readonly describe: (scenario: Kind) => string;
}

export const DOMAIN_FOLD: FoldEntry = {
  title: "Domain",
  keys: ["domain"],
  Panel: DomainPanel,
  describe: describeDomain,
};

export const MESH_FOLD: FoldEntry = {
  title: "Mesh",
  keys: ["mesh"],
  Panel: MeshPanel,
  describe: describeMesh,
};

export const BOUNDARY_FOLD: FoldEntry = {
  title: "Boundary",
  keys: ["boundary"],
  Panel: BoundaryPanel,
  describe: describeBoundary,
};

export const PROBES_FOLD: FoldEntry = {
  title: "Probes",
  keys: ["probes", "fluxes"],
  Panel: ProbesPanel,
  describe: ({ probes, fluxes }) =>
    [probes.length, fluxes && "fluxes"].filter(Boolean).join(", ") || "No probes or fluxes",
};

interface FoldOfProps<Kind extends Scenario> {
  readonly fold: FoldEntry<Kind>;
  readonly scenario: Kind;
}

export function FoldOf<Kind extends Scenario>({ fold, scenario }: FoldOfProps<Kind>) {
  const { title, Panel, describe } = fold;
  return (
    <Fold title={title} summary={describe(scenario)}>
      <Guard>
        <Panel scenario={scenario} />
      </Guard>
    </Fold>
  );
}

/** The title of the fold in which a key is edited: the one that names most of the key. */
export function foldOfKey(folds: readonly FoldFacts[], key: string): string | undefined {
  const fits = folds.flatMap(({ title, keys }) =>
    keys.filter((prefix) => key.startsWith(prefix)).map(({ length }) => ({ title, length })),
  );
  return fits.sort((a, b) => b.length - a.length)[0]?.title;
}
