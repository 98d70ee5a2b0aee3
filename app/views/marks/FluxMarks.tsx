import "./marks.css";
import type { Point } from "../../../src/mesh/domain.ts";
import type { BoundaryFacets, Mesh } from "../../../src/mesh/mesh.ts";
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
/** A flux below this share of the largest is listed, but gets no arrow. */
const MIN_MARKED_SHARE = 1e-4;
/** Along a side, the mark stands off the middle, which the slice's ends and the side's label take. */
const PLACE_ALONG = 0.36;

/** A point on some facets, and the outward normal there. */
function anchorOn(
  mesh: Mesh,
  { vertices, cell }: BoundaryFacets,
  facets: readonly number[],
): { point: Point; normal: Point } {
  const [x, y] = mesh.coordinates;
  if (mesh.dimension === 1) {
    const end = vertices[facets[0]];
    const isLeftEnd = end === mesh.cellVertices[2 * cell[facets[0]]];
    return { point: [x[end], 0], normal: [isLeftEnd ? -1 : 1, 0] };
  }
  const edgeOf = (facet: number) => {
    const [from, to] = [vertices[2 * facet], vertices[2 * facet + 1]];
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    const length = Math.hypot(dx, dy);
    const point: Point = [x[from] + dx / 2, y[from] + dy / 2];
    return { point, normal: [dy / length, -dx / length] as Point, length };
  };
  // An inner line has two faces. The mark stands on the one that has fewer regions over it.
  const depthOf = (facet: number): number =>
    mesh.regionNames?.[mesh.cellRegion?.[cell[facet]] ?? 0].length ?? 0;
  const outermost = Math.min(...facets.map(depthOf));
  const edges = facets.filter((facet) => depthOf(facet) === outermost).map(edgeOf);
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
  // A control problem's fluxes are its state's, and would be wrong on the pictures of other fields.
  const { fields } = plot.picture.frame;
  const isOtherField = "state" in fields && plot.solution !== fields.state;
  if (!isAsked || !isShown || !fluxes || isOtherField) return null;
  const { domain } = plot.picture.scenario;
  const sides = domainSides(domain);
  const mesh = cutOpen(plot.space.mesh);
  const rem = remPixels();
  const { told } = toldFluxes(domain, fluxes);
  const largest = Math.max(...told.map(({ flux }) => Math.abs(flux)));
  return told.map(({ name, flux }) => {
    if (Math.abs(flux) < MIN_MARKED_SHARE * largest) return null;
    const isNamed = sides.map((side) => namesSide(name, side));
    const namedAmong = ({ side }: BoundaryFacets) =>
      [...side.keys()].filter((i) => isNamed[side[i]]);
    const list = [mesh.boundary, mesh.lines].find((each) => each && namedAmong(each).length > 0);
    if (!list) return null;
    const { point, normal } = anchorOn(mesh, list, namedAmong(list));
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
