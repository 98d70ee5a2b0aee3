import { BrickWall, Flame, Zap } from "lucide-react";
import { isScalar } from "../../../../src/scenario/flow-spec.ts";
import type { RegionSpec } from "../../../../src/scenario/region-spec.ts";
import type { ScalarScenario, Scenario } from "../../../../src/scenario/scenario.ts";
import { LinkButton } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { applyEditInPlace } from "../../../editor/commit.ts";
import { DiffusivityField } from "../../../controls/DiffusivityField.tsx";
import { usePicture } from "../../../store/results.ts";
import { withMaterial } from "./materials.ts";
import { ownOf, regionCoefficients, withOwn } from "./region-edits.ts";

const MATERIALS = [
  { material: "heater", label: "Heater", Icon: Flame, look: "hot" },
  { material: "insulator", label: "Insulator", Icon: BrickWall, look: "insulated" },
  { material: "conductor", label: "Conductor", Icon: Zap, look: "value" },
] as const;

function edit(change: (scenario: ScalarScenario) => Scenario, gesture?: string): void {
  applyEditInPlace((before) => (isScalar(before) ? change(before) : before), gesture);
}

interface RegionFieldsProps {
  readonly scenario: ScalarScenario;
  readonly name: string;
}

/** Three materials at one click, and below them the region's own coefficients. */
export function RegionFields({ scenario, name }: RegionFieldsProps) {
  const own = ownOf(scenario, name);
  const isWindy = (usePicture()?.meshContext.topSpeed ?? 0) > 0;
  const set = (change: RegionSpec, gesture?: string): void =>
    edit((before) => withOwn(before, name, { ...ownOf(before, name), ...change }), gesture);
  return (
    <>
      <div className="presets">
        {MATERIALS.map(({ material, label, Icon, look }) => (
          <button
            key={material}
            type="button"
            onClick={() => edit((before) => withMaterial(before, name, material))}
          >
            <Icon aria-hidden color={`var(--${look})`} />
            {label}
          </button>
        ))}
      </div>
      <div className="condition-formula region-fields">
        {regionCoefficients(scenario.problem).map(({ key, symbol, label }) => {
          const given = own[key];
          return typeof given === "object" ? (
            <div key={key}>
              <DiffusivityField
                scenarioKey={`problem.regions.${name}.${key}`}
                value={given}
                onChange={(diffusivity, gesture) => set({ diffusivity }, gesture)}
              />
              <LinkButton onClick={() => set({ diffusivity: undefined })}>As outside</LinkButton>
            </div>
          ) : (
            <FormulaField
              key={key}
              label={`${label} ${symbol}`}
              name={`${label} in the region`}
              placeholder="as outside"
              scenarioKey={`problem.regions.${name}.${key}`}
              value={given}
              onChange={(to, gesture) => set({ [key]: to === "" ? undefined : to }, gesture)}
            />
          );
        })}
      </div>
      {isWindy && own.diffusivity !== undefined && (
        <p className="hint">The wind blows through a region. A hole stops it.</p>
      )}
    </>
  );
}
