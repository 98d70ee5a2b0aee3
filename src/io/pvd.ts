import type { Frame } from "../problem/frame.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { writtenFields } from "./nodal-fields.ts";
import type { Pieces } from "./pieces.ts";
import { vtuPieces } from "./vtu.ts";
import { escapeXml } from "./xml.ts";

/** One of several files that belong in one folder. */
export interface SeriesFile {
  readonly name: string;
  readonly pieces: Pieces;
}

/** A run in time for ParaView: a VTU file for each frame, and a `.pvd` that lists their times. */
export class PvdSeries {
  private readonly scenario: Scenario;
  private readonly stem: string;
  private readonly entries: string[] = [];

  /** The files' names start with `stem`. */
  constructor(scenario: Scenario, stem: string) {
    this.scenario = scenario;
    this.stem = stem;
  }

  /** The next frame's file. Each has its own mesh, so that may move. */
  fileOf(frame: Frame): SeriesFile {
    const name = `${this.stem}-${String(this.entries.length).padStart(4, "0")}.vtu`;
    this.entries.push(
      `<DataSet timestep="${frame.time ?? 0}" part="0" file="${escapeXml(name)}"/>\n`,
    );
    return { name, pieces: vtuPieces({ ...frame, fields: writtenFields(this.scenario, frame) }) };
  }

  /** The list of all the frames so far. */
  collection(): SeriesFile {
    const pieces = [
      `<?xml version="1.0" encoding="UTF-8"?>\n`,
      `<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">\n<Collection>\n`,
      ...this.entries,
      "</Collection>\n</VTKFile>\n",
    ];
    return { name: `${this.stem}.pvd`, pieces };
  }
}
