import { Zip, ZipDeflate } from "fflate";
import { drive } from "../../src/core/drive.ts";
import type { Steps } from "../../src/core/steps.ts";
import { PvdSeries, type SeriesFile } from "../../src/io/pvd.ts";
import type { Picture } from "../store/results.ts";
import { framesOf } from "../views/moments.ts";
import type { Watch } from "./use-saving.ts";

/** Base64 packs about as well at the quickest level as at any other. */
const DEFLATE_LEVEL = 1;

function* zipSteps(picture: Picture, stem: string): Steps<Blob, { fraction: number }> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const blobs: Blob[] = [];
  const encoder = new TextEncoder();
  function* add({ name, pieces }: SeriesFile, fraction: number): Steps<void, { fraction: number }> {
    const entry = new ZipDeflate(name, { level: DEFLATE_LEVEL });
    zip.add(entry);
    for (const piece of pieces) {
      entry.push(encoder.encode(piece));
      yield { fraction };
    }
    entry.push(new Uint8Array(0), true);
    // A blob may go to the disk, so a long run need not fit in memory.
    blobs.push(new Blob(chunks.splice(0)));
  }

  const series = new PvdSeries(picture.scenario, stem);
  const frames = framesOf(picture);
  for (const [index, frame] of frames.entries())
    yield* add(series.fileOf(frame), index / frames.length);
  yield* add(series.collection(), 1);
  zip.end();
  return new Blob([...blobs, ...chunks], { type: "application/zip" });
}

/** The frames that the page holds of a run, as `stem.pvd` and its VTU files in one archive. */
export function seriesZip(picture: Picture, stem: string, { signal, onProgress }: Watch) {
  let reported = -1;
  return drive(zipSteps(picture, stem), {
    signal,
    onProgress({ fraction }) {
      if (fraction > reported) onProgress(fraction);
      reported = fraction;
    },
  });
}
