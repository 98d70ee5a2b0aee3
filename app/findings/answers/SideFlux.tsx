import { domainSides } from "../../../src/mesh/sides.ts";
import { fluxThrough } from "../../../src/problem/fluxes.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { LinkButton } from "../../controls/choices.tsx";
import { editScenario, useDocument, useView } from "../../store/document.ts";
import { useLooksStale } from "../../store/staleness.ts";
import { fluxesOf, negligibleFlux } from "../../views/marks/flux-groups.ts";
import { usePanes } from "../../views/use-panes.ts";

export function showFluxes(isShown: boolean): void {
  editScenario((scenario) => ({ ...scenario, fluxes: isShown ? ["all"] : undefined }));
}

/** In a side's popover: what crosses that side, or the shape or group that `on` names. */
export function SideFlux({ on, isPart }: { readonly on: string; readonly isPart: boolean }) {
  const [{ plot }] = usePanes();
  const moment = useView("moment");
  const areAllShown = useDocument(({ scenario }) => scenario.fluxes !== undefined);
  const looksStale = useLooksStale();
  const fluxes = plot && fluxesOf(plot, moment);
  const flux = fluxes && fluxThrough(on, domainSides(plot.picture.scenario.domain), fluxes);
  const place = isPart ? "the whole side" : "here";
  let words = <>Flux: …</>;
  if (fluxes && flux !== undefined && Math.abs(flux) <= negligibleFlux(fluxes))
    words = <>Nothing crosses {place}</>;
  else if (flux !== undefined) {
    words = (
      <>
        {flux > 0 ? "Leaves" : "Enters"} {place}: <strong>{figureNumber(Math.abs(flux))}</strong>
      </>
    );
  }
  return (
    <div className="row">
      <p className="grow clipped" data-testid="side-flux" data-stale={looksStale}>
        {words}
      </p>
      {!areAllShown && <LinkButton onClick={() => showFluxes(true)}>All fluxes</LinkButton>}
    </div>
  );
}
