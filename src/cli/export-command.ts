import { writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { kindOf } from "../catalog/kinds.ts";
import { InputError } from "../core/input-error.ts";
import { EXPORT_FORMATS, type ExportFormat, exportScenario, isExportFormat } from "../io/export.ts";
import { exportSeries } from "../io/export-series.ts";
import type { Pieces } from "../io/pieces.ts";
import type { SeriesFile } from "../io/pvd.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { SliceLine } from "../scenario/view.ts";
import { type Command, EXIT_NOT_CONVERGED, sayWarnings, textOf } from "./command.ts";
import { SolveMeter } from "./solve-meter.ts";
import { say } from "./terminal.ts";
import { watchWork } from "./watch-work.ts";

const WRITE_FAULTS: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "its folder does not exist; make the folder first"],
  ["EISDIR", "this is a folder; give a file name"],
  ["EACCES", "this file may not be written; check its permissions"],
]);

/** A series is many files, so the library has a function of its own for it. */
type Format = ExportFormat | "pvd";
const FORMATS = [...EXPORT_FORMATS, "pvd"].join(", ");

/** Without `--format`, the ending of the file's name decides. */
function readFormat(given: string | undefined, file: string | undefined): Format {
  const name = given ?? extname(file ?? "").slice(1);
  if (name === "pvd" || isExportFormat(name)) return name;
  const fault = given === undefined ? "it is missing" : `there is no “${given.slice(0, 60)}”`;
  throw new InputError("--format", `${fault}; give one of ${FORMATS}`);
}

function readSlice(text: string, format: Format): SliceLine {
  if (format !== "slice") throw new InputError("--slice", "it goes only with --format slice");
  const numbers = text.split(",").map((part) => (part.trim() === "" ? NaN : Number(part)));
  const [fromX, fromY, toX, toY] = numbers;
  const isLine =
    numbers.length === 4 && numbers.every(Number.isFinite) && (fromX !== toX || fromY !== toY);
  if (isLine) return { from: [fromX, fromY], to: [toX, toY] };
  throw new InputError("--slice", "it is not a line; give two points, as in --slice=0,0.5,1,0.5");
}

async function write(pieces: Pieces, file: string | undefined): Promise<void> {
  try {
    if (file === undefined || file === "-")
      await pipeline(Readable.from(pieces), process.stdout, { end: false });
    else await writeFile(file, pieces);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A reader that stops early, such as `head`, has all that it wants.
    if (code === "EPIPE") return;
    if (code === undefined) throw error;
    throw new InputError("--out", WRITE_FAULTS.get(code) ?? `it cannot be written (${code})`);
  }
}

/** The frames' files lie beside the `.pvd`, and are named after it. Tells whether the run ended well. */
async function writeSeries(scenario: Scenario, file: string | undefined): Promise<boolean> {
  if (file === undefined || file === "-")
    throw new InputError("--out", "a series is many files; name its first, as in --out run.pvd");
  const writeBeside = ({ name, pieces }: SeriesFile) => write(pieces, join(dirname(file), name));
  const { converged } = await watchWork(new SolveMeter(scenario), (onProgress) =>
    exportSeries(scenario, basename(file, ".pvd"), writeBeside, { onProgress }),
  );
  return converged;
}

export const exportCommand: Command = {
  usage: [
    ["export SOURCE --format F [--out FILE]", `write one of ${FORMATS}`],
    ["export SOURCE --format slice --slice=X,Y,X,Y", "write the fields along a line"],
    ["export SOURCE --out NAME.pvd", "write a run in time, with a VTU file for each frame"],
  ],
  flags: { format: { type: "string" }, out: { type: "string" }, slice: { type: "string" } },
  takesSource: true,
  async run(flags, source) {
    const { scenario, view } = source;
    const file = textOf(flags.out);
    const format = readFormat(textOf(flags.format), file);
    const line = textOf(flags.slice);
    const slice = line === undefined ? view.slice : readSlice(line, format);
    const options = { slice, z: view.cuts?.[2] };
    async function writeOne(chosen: ExportFormat): Promise<boolean> {
      const { pieces, converged } = await watchWork(new SolveMeter(scenario), (onProgress) =>
        exportScenario(scenario, chosen, { ...options, onProgress }),
      );
      await write(pieces, file);
      return converged;
    }
    const converged = await (format === "pvd" ? writeSeries(scenario, file) : writeOne(format));
    sayWarnings(source);
    if (converged) return 0;
    const fault = kindOf(scenario).report?.failure?.(scenario) ?? "the solver did not converge";
    say(`${fault}; what it reached has been written`);
    return EXIT_NOT_CONVERGED;
  },
};
