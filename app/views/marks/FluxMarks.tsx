import "./marks.css";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import { cutOpen } from "../../../src/mesh/periodic.ts";
import { domainSides, namesSide } from "../../../src/mesh/sides.ts";
import { figureNumber, textWidth } from "../../charts/ticks.ts";
import { remPixels } from "../../controls/use-size.ts";
import { useDocument, useView } from "../../store/document.ts";
import { useIsShown } from "../../store/presented.ts";
import type { Plot } from "../plot.ts";
import { fluxesOf, toldFluxes } from "./flux-groups.ts";
import type { Placing } from "./placing.ts";

const ARROW_PIXELS = 26;
/** Along a side, the mark stands off the middle, which the slice's ends and the side's label take. */
const PLACE_ALONG = 0.36;

/** A point on some facets, and the outward normal there. */
function anchorOn(mesh: Mesh, facets: readonly number[]): { point: Point; normal: Point } {
  const [x, y] = mesh.coordinates;
  const { vertices, cell } = mesh.boundary;
  if (mesh.dimension === 1)
    return {
      point: [x[vertices[facets[0]]], 0],
      normal: [vertices[facets[0]] === mesh.cellVertices[2 * cell[facets[0]]] ? -1 : 1, 0],
    };
  const edges = facets.map((facet) => {
    const [from, to] = [vertices[2 * facet], vertices[2 * facet + 1]];
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    const length = Math.hypot(dx, dy);
    const point: Point = [x[from] + dx / 2, y[from] + dy / 2];
    return { point, normal: [dy / length, -dx / length] as Point, length };
  });
  // From the top left to the bottom right.
  edges.sort((a, b) => a.point[0] - a.point[1] - (b.point[0] - b.point[1]));
  let ahead = PLACE_ALONG * edges.reduce((sum, { length }) => sum + length, 0);
  return edges.find(({ length }) => (ahead -= length) <= 0) ?? edges[0];
}

interface FluxMarksProps {
  readonly plot: Plot;
  readonly placing: Placing;
}

/** An arrow across each side that anything crosses, with the amount. They lie inside the domain. */
export function FluxMarks({ plot, placing }: FluxMarksProps) {
  const isAsked = useDocument(({ scenario }) => scenario.fluxes !== undefined);
  const fluxes = fluxesOf(plot, useView("moment"));
  const isShown = useIsShown()("chart:fluxes");
  if (!isAsked || !isShown || !fluxes) return null;
  const { domain } = plot.picture.scenario;
  const sides = domainSides(domain);
  const mesh = cutOpen(plot.space.mesh);
  const rem = remPixels();
  return toldFluxes(domain, fluxes).told.map(({ name, flux }) => {
    const isNamed = sides.map((side) => namesSide(name, side));
    const facets = [...mesh.boundary.side.keys()].filter((i) => isNamed[mesh.boundary.side[i]]);
    if (facets.length === 0) return null;
    const { point, normal } = anchorOn(mesh, facets);
    const { at, outward } = placing.across(point, normal);
    const angle = Math.atan2(outward.top, outward.left);
    const text = figureNumber(Math.abs(flux), 3);
    const reach = (halfExtent: number): number => -(ARROW_PIXELS + 4 + halfExtent);
    const [tail, tip] = flux > 0 ? [-ARROW_PIXELS, -3] : [-3, -ARROW_PIXELS];
    const barb = flux > 0 ? -6 : 6;
    const arrow = `M${tail},0H${tip}m${barb},-5L${tip},0l${barb},5`;
    return (
      <g key={name} className="flux-mark" transform={`translate(${at.left} ${at.top})`} aria-hidden>
        <g transform={`rotate(${(180 * angle) / Math.PI})`}>
          <path className="flux-halo" d={arrow} />
          <path d={arrow} />
        </g>
        <text
          className="mark-label"
          textAnchor="middle"
          x={reach(textWidth(text, 0.8 * rem) / 2) * Math.cos(angle)}
          y={reach(0.4 * rem) * Math.sin(angle)}
        >
          {text}
        </text>
      </g>
    );
  });
}
