import { expect, test } from "vitest";
import { Simplices } from "../../../src/fem/simplices.ts";
import { edgesUnderFacets, END_SIDES, extrude } from "../../../src/mesh/extrude.ts";
import { unitBox } from "../../support/meshes.ts";

const plane = unitBox(2, 3);
const mesh = extrude(plane, Float64Array.of(0, 0.5, 1, 2));
const simplices = new Simplices(mesh);

test("the tetrahedra fill the box, and each tag covers one of its six faces", () => {
  expect(simplices.volume.reduce((sum, volume) => sum + volume)).toBeCloseTo(2, 12);
  const areas = new Map();
  mesh.boundary.side.forEach((side, facet) => {
    const sum = areas.get(side) ?? [0, 0, 0];
    areas.set(
      side,
      sum.map((part, axis) => part + simplices.facetArea(facet, axis)),
    );
  });
  const rounded = (side) =>
    areas
      .get(side)
      .map((part) => Math.round(1e9 * part) / 1e9 + 0)
      .join();
  expect(rounded(END_SIDES.first)).toBe("0,0,-1");
  expect(rounded(END_SIDES.last)).toBe("0,0,1");
  const upright = [...new Set(plane.boundary.side)].map(rounded);
  expect(upright.sort()).toEqual(["-2,0,0", "0,-2,0", "0,2,0", "2,0,0"]);
});

test("each upright facet stands on its edge", () => {
  edgesUnderFacets(plane, 3).forEach((edge, facet) => {
    const under = simplices.facetNodes(facet).map((node) => node % plane.vertexCount);
    expect(new Set(under)).toEqual(new Set(plane.boundary.vertices.slice(2 * edge, 2 * edge + 2)));
  });
});
