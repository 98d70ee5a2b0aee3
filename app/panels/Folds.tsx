import { type FunctionComponent, Suspense } from "react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Fold } from "../controls/Fold.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import { foldId, useIsShown } from "../store/presented.ts";
import { Guard } from "../controls/Guard.tsx";
import { describeBoundary, describeDomain, describeMesh } from "./fold-summaries.ts";

/** A fold of the side panel. Its `Panel` is loaded when it is first opened. */
export interface FoldEntry<Kind extends Scenario = Scenario> {
  readonly title: string;
  readonly Panel: FunctionComponent<{ readonly scenario: Kind }>;
  readonly describe: (scenario: Kind) => string;
}

export const DOMAIN_FOLD: FoldEntry = {
  title: "Domain",
  Panel: lazyPart(() => import("../editor/DomainPanel.tsx")),
  describe: describeDomain,
};

export const MESH_FOLD: FoldEntry = {
  title: "Mesh",
  Panel: lazyPart(() => import("./MeshPanel.tsx")),
  describe: describeMesh,
};

export const BOUNDARY_FOLD: FoldEntry = {
  title: "Boundary",
  Panel: lazyPart(() => import("../editor/BoundaryPanel.tsx")),
  describe: describeBoundary,
};

export const PROBES_FOLD: FoldEntry = {
  title: "Probes",
  Panel: lazyPart(() => import("./ProbesPanel.tsx")),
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
          <Suspense>
            <Panel scenario={scenario} />
          </Suspense>
        </Guard>
      </Fold>
    ));
}
