import type { Mesh } from "./mesh.ts";

/**
 * Numbers the sets of regions that cover a cell, for `Mesh.cellRegion`. 0 is outside all of them,
 * then comes each region alone, and then their overlaps as they are met.
 */
export class RegionTable {
  readonly names: (readonly string[])[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(regions: readonly string[]) {
    this.numberOf([]);
    for (const name of regions) this.numberOf([name]);
  }

  numberOf(covering: readonly string[]): number {
    const key = JSON.stringify(covering);
    const number = this.numbers.get(key) ?? this.names.push(covering) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** For each cell, its topmost region's place in the domain's list, from 1; 0 outside all. */
export function topmostRegions({ cellRegion, regionNames = [] }: Mesh): Int32Array | undefined {
  const topmost = regionNames.map((covering) =>
    regionNames.findIndex((alone) => alone[0] === covering.at(-1)),
  );
  return cellRegion?.map((region) => topmost[region] ?? region);
}

/** The sets of regions that really cover some cell. */
export function coveringsIn({ cellRegion, regionNames = [] }: Mesh): (readonly string[])[] {
  const isUsed = new Uint8Array(regionNames.length);
  for (const region of cellRegion ?? []) isUsed[region] = 1;
  return regionNames.filter((_, region) => isUsed[region]);
}

/** Set for each cell that lies in one of these regions. */
export function cellsOfRegions(mesh: Mesh, names: readonly string[]): Uint8Array {
  const { cellRegion, regionNames = [] } = mesh;
  const isNamed = regionNames.map((covering) => covering.some((name) => names.includes(name)));
  return new Uint8Array(mesh.cellCount).map((_, cell) => +(isNamed[cellRegion?.[cell] ?? 0] ?? 0));
}
