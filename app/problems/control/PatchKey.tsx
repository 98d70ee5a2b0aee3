import { formatNumber } from "../../../src/core/format.ts";
import { SUBDOMAIN_KEYS } from "../../../src/scenario/subdomain.ts";
import { Legend } from "../../charts/Legend.tsx";
import type { Picture } from "../../store/results.ts";
import { SUBDOMAIN_LOOKS } from "./control-patches.ts";

/** What the outlines and the hatching in the pictures mean, with the active set's share. */
export function PatchKey({ picture: { scenario, summary } }: { readonly picture: Picture }) {
  const { problem } = scenario;
  if (problem.kind !== "control") return null;
  const entries = SUBDOMAIN_KEYS.filter((key) => problem[key] !== undefined).map((key) => ({
    name: SUBDOMAIN_LOOKS[key].label,
    color: `var(--${SUBDOMAIN_LOOKS[key].look})`,
  }));
  return (
    <>
      {summary?.activeSet && (
        <dl className="readouts">
          <div>
            <dt>
              <span className="swatch is-hatched" /> Control at a bound
            </dt>
            <dd data-testid="At a bound">{formatNumber(100 * summary.activeSet.share, 3)}%</dd>
          </div>
        </dl>
      )}
      {entries.length > 0 && <Legend entries={entries} />}
    </>
  );
}
