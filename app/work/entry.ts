import { isTooLargeToLink } from "../../src/catalog/link.ts";
import { memoized } from "../../src/core/memoized.ts";
import { digestOf, shortJson } from "../../src/core/short-json.ts";
import type { Domain } from "../../src/mesh/domain.ts";
import type { MeshText } from "../../src/mesh/imported/mesh-text.ts";
import { readScenario, readView } from "../../src/catalog/read.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import type { Revision } from "../store/document.ts";

/** A large imported mesh. It is stored once and apart, so that an edit writes only a little. */
export interface LargeMesh extends Pick<MeshText, "nodes" | "cells"> {
  readonly key: string;
  readonly domain: Domain;
}

/** A document as it is stored. Its form is checked only when it is opened. */
export interface Packed {
  readonly scenario: Partial<Scenario>;
  readonly view: unknown;
  /** Names the large mesh that the scenario lacks. */
  readonly meshKey?: string;
}

export interface Entry extends Packed, Revision {
  /** The saved work that it goes on from, and replaces unless that has changed since. */
  readonly origin?: Revision;
  /** An ISO date. */
  readonly savedAt: string;
  /** The name that the first release saved it under, which may differ from its title. */
  readonly name?: string;
  /** A small picture of its result, and the digest of the scenario that this shows. */
  readonly picture?: { readonly address: string; readonly of: string };
}

export function nameOf({ name, scenario }: Entry): string {
  return name ?? (String(scenario.title ?? "") || "Untitled");
}

const outlineDigest = memoized((domain: Domain) => digestOf(JSON.stringify(domain)));

export function largeMeshOf(scenario: Scenario): LargeMesh | undefined {
  const { domain, mesh } = scenario;
  if (mesh.kind !== "imported" || !isTooLargeToLink(scenario)) return undefined;

  const { nodes, cells } = mesh;
  return { key: shortJson([outlineDigest(domain), nodes, cells]), domain, nodes, cells };
}

export function pack({ scenario, view }: SharedState): Packed {
  const meshKey = largeMeshOf(scenario)?.key;
  if (!meshKey || scenario.mesh.kind !== "imported") return { scenario, view };
  const mesh = { ...scenario.mesh, nodes: "", cells: "" };
  return { scenario: { ...scenario, domain: undefined, mesh }, view, meshKey };
}

/** Throws an InputError if this release cannot read it. */
export function unpack({ scenario, view }: Packed, large?: LargeMesh): SharedState {
  const geometry = large && {
    domain: large.domain,
    mesh: { ...scenario.mesh, nodes: large.nodes, cells: large.cells },
  };
  return { scenario: readScenario({ ...scenario, ...geometry }), view: readView(view ?? {}) };
}

/** Equal for stored documents with equal results. */
export function resultDigest({ scenario, meshKey }: Packed): string {
  const decisive = { ...scenario, title: "", sweep: undefined, setAside: undefined, meshKey };
  return digestOf(shortJson(decisive));
}
