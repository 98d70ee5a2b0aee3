import { strFromU8, strToU8 } from "fflate";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { ScenarioInput } from "./input.ts";
import { checkLength, damaged, pack, payloadAfter, unpack } from "./link-payload.ts";
import { readScenario, readView } from "./read.ts";
import { DEFAULT_VIEW, type SharedState, type View } from "../scenario/view.ts";

// A link ends in `#s=<payload>`. The payload is the JSON of { scenario, view }.

/** Known without deflating the mesh, which would hold up the page at every edit. */
export function isTooLargeToLink({ mesh }: ScenarioInput): boolean {
  return (
    mesh.kind === "imported" && mesh.nodes.length + mesh.cells.length > LIMITS.linkedMeshLength
  );
}

export function createLink(scenario: ScenarioInput, view: View = DEFAULT_VIEW, base = ""): string {
  if (isTooLargeToLink(scenario)) {
    throw new InputError("link", "the imported mesh is too large; share a scenario file instead");
  }
  const json = strToU8(JSON.stringify({ scenario, view }));
  if (json.length > LIMITS.linkBytes) {
    const limit = formatCount(LIMITS.linkBytes);
    throw new InputError(
      "link",
      `the scenario is larger than ${limit} bytes; share a scenario file instead`,
    );
  }
  const payload = pack(json);
  checkLength(payload);
  return `${base.split("#")[0]}#s=${payload}`;
}

export function isLink(text: string): boolean {
  return text.includes("#s=");
}

export function readLink(link: string): SharedState {
  const state = parseState(unpack(payloadAfter("#s=", link).payload, LIMITS.linkBytes));
  return { scenario: readScenario(state.scenario), view: readView(state.view ?? {}) };
}

function parseState(json: Uint8Array): { scenario?: unknown; view?: unknown } {
  try {
    return Object(JSON.parse(strFromU8(json)));
  } catch {
    throw damaged();
  }
}
