import type { FunctionComponent } from "react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Fold } from "../controls/Fold.tsx";
import { Guard } from "../controls/Guard.tsx";
import { BoundaryPanel } from "../editor/BoundaryPanel.tsx";
import { DomainPanel } from "../editor/DomainPanel.tsx";
import { foldId, useIsShown } from "../store/presented.ts";
import { describeBoundary, describeDomain, describeMesh } from "./fold-summaries.ts";
import { MeshPanel } from "./MeshPanel.tsx";
import { ProbesPanel } from "./ProbesPanel.tsx";

/** A fold of the side panel.  */
export interface FoldEntry<Kind extends Scenario = Scenario> {
  readonly title: string;
  readonly Panel: FunctionComponent<{ readonly scenario: Kind }>;
  readonly describe: (scenario: Kind) => string;
}

export const DOMAIN_FOLD: FoldEntry = {
  title: "Domain",
  Panel: DomainPanel,
  describe: describeDomain,
};

export const MESH_FOLD: FoldEntry = {
  title: "Mesh",
  Panel: MeshPanel,
  describe: describeMesh,
};

export const BOUNDARY_FOLD: FoldEntry = {
  title: "Boundary",
  Panel: BoundaryPanel,
  describe: describeBoundary,
};

export const PROBES_FOLD: FoldEntry = {
  title: "Probes",
  Panel: ProbesPanel,
  describe: ({ probes }) => String(probes.length || "None"),
};

interface FoldsProps<Kind extends Scenario> {
  readonly folds: readonly FoldEntry<Kind>[];
  readonly scenario: Kind;
}

export function Folds<Kind extends Scenario>({ folds, scenario }: FoldsProps<Kind>) {
  const isShown = useIsShown();
  return folds
    .filter(({ title }) => isShown(foldId(title)))
    .map(({ title, Panel, describe }) => (
      <Fold key={title} title={title} summary={describe(scenario)}>
        <Guard>
          <Panel scenario={scenario} />
        </Guard>
      </Fold>
    ));
}

/** The folds that every kind has, by the keys of the scenario that are edited in them. */
export const COMMON_FOLD_OF_KEY = [
  ["domain", "Domain"],
  ["mesh", "Mesh"],
  ["boundary", "Boundary"],
  ["time", "Time"],
  ["probes", "Probes"],
] as const;
