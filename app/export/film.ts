import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { flushSync } from "react-dom";
import type { Snapshot } from "../../src/problem/events.ts";
import { editView, useDocument } from "../store/document.ts";
import { type Look, sheetOptions, whilePosed } from "./figures.ts";
import { createContext, paintSheet } from "./paint.ts";
import { sheetOf } from "./sheet.ts";
import type { Watch } from "./use-saving.ts";

const FRAMES_PER_SECOND = 25;
/** Like the player, a film takes about this long, unless a snapshot would then stand too long. */
const FILM_FRAMES = 6 * FRAMES_PER_SECOND;
const LONGEST_STILL = 18;
/** A film fits a projector's full HD. */
const [MAX_WIDTH, MAX_HEIGHT] = [1920, 1080];
/** Thin lines that move need more bits for each pixel and frame than a camera's pictures. */
const BITS_PER_PIXEL = 0.2;

/** At most `count` snapshots, evenly spaced from the first to the last. */
function thinned(timeline: readonly Snapshot[], count: number): readonly Snapshot[] {
  if (timeline.length <= count) return timeline;
  const stride = (timeline.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, i) => timeline[Math.round(i * stride)]);
}

/** Encoders halve the resolution of color, and so need even sizes. */
function evenAbove(size: number): number {
  return 2 * Math.ceil(size / 2);
}

async function openFilm(canvas: HTMLCanvasElement) {
  const { width, height } = canvas;
  const bitrate = Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_SECOND);
  const codec = await getFirstEncodableVideoCodec(["vp9", "vp8"], { width, height, bitrate });
  if (!codec) throw new Error("this browser cannot encode WebM; try Chrome, Edge or Firefox");
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  const frames = new CanvasSource(canvas, { codec, bitrate });
  output.addVideoTrack(frames, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  return { output, frames };
}

/** Steps the page through the snapshots. Frames are timed by their number, so a slow machine drops none. */
export async function webmOf(
  figure: Element,
  look: Look,
  timeline: readonly Snapshot[],
  { signal, onProgress }: Watch,
): Promise<Blob> {
  const snapshots = thinned(timeline, FILM_FRAMES);
  const framesPerStill = Math.min(LONGEST_STILL, Math.round(FILM_FRAMES / snapshots.length));
  const { box } = sheetOf(figure, sheetOptions(look, snapshots[0]));
  const density = Math.min(2, MAX_WIDTH / box.width, MAX_HEIGHT / box.height);
  const [width, height] = [box.width, box.height].map((size) =>
    evenAbove(Math.round(density * size)),
  );
  const context = createContext(width, height);
  const { output, frames } = await openFilm(context.canvas);
  const momentBefore = useDocument.getState().view.moment;

  async function record(): Promise<void> {
    for (const [index, snapshot] of snapshots.entries()) {
      signal.throwIfAborted();
      flushSync(() => editView({ moment: snapshot.moment }));
      const sheet = sheetOf(figure, sheetOptions(look, snapshot));
      await paintSheet(context, { ...sheet, box }, density);
      for (let frame = index * framesPerStill; frame < (index + 1) * framesPerStill; frame++)
        await frames.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      onProgress((index + 1) / snapshots.length);
    }
  }

  try {
    await whilePosed(figure, look, density, record);
  } catch (error) {
    await output.cancel();
    throw error;
  } finally {
    editView({ moment: momentBefore });
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ""], { type: "video/webm" });
}
