import type { ScalarScenario, TransportScenario } from "../../../src/scenario/scenario.ts";
import { whyNotSpectral } from "../../../src/scenario/spectral-spec.ts";
import { plainWords } from "../../findings/plain-words.ts";
import { FIRST_ELEMENTS_ACROSS, quadGridFor } from "../../editor/edits/mesh-edits.ts";
import { windOfKind } from "../../editor/edits/wind-presets.ts";
import { editScenario } from "../../store/document.ts";

function withGridAndFormulaWind(scenario: ScalarScenario): ScalarScenario {
  const { mesh, problem } = scenario;
  const isQuadGrid = mesh.kind === "grid" && (mesh.shape ?? "quad") === "quad";
  return {
    ...scenario,
    mesh: isQuadGrid ? mesh : quadGridFor(scenario, FIRST_ELEMENTS_ACROSS),
    problem: { ...problem, wind: windOfKind("formula", scenario) },
  };
}

/** Says why spectral elements do not apply, and offers a grid or a wind if that is all they lack. */
export function SpectralObjection({ scenario }: { readonly scenario: TransportScenario }) {
  const { problem } = scenario;
  const objection = whyNotSpectral(scenario);
  if (!objection) return null;
  const lacksGrid = objection.key.startsWith("mesh");
  const lacking = [
    ...(lacksGrid ? ["a grid of rectangles"] : []),
    ...("kind" in problem.wind ? ["a uniform wind"] : []),
  ];
  return (
    <>
      <p className="caution">{plainWords(objection.reason, scenario)}.</p>
      {(lacksGrid || objection.key === "problem.wind") && (
        <button
          type="button"
          className="link"
          onClick={() => editScenario(() => withGridAndFormulaWind(scenario))}
        >
          Use {lacking.join(" and ")}
        </button>
      )}
    </>
  );
}
