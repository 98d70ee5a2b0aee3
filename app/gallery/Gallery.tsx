import "./gallery.css";
import { FolderOpen, History } from "lucide-react";
import { useEffect, useRef } from "react";
import type { Example } from "../../src/scenario/examples/example.ts";
import { EXAMPLES } from "../../src/scenario/examples/table.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import { SavedList } from "../room/SavedList.tsx";
import { openFile } from "../shell/files.ts";
import { previousWork } from "../store/address.ts";
import { openDocument } from "../store/document.ts";
import { closeDialog, setFold, showNotice } from "../store/session.ts";
import { useTheme } from "../store/theme.ts";
import { FlowThumbnail } from "./FlowThumbnail.tsx";
import { solvePreviews, stopPreviews, usePreviews } from "./previews.ts";
import { sketchOf } from "./sketches.ts";
import { drawGraph, drawSurface } from "./thumbnail.ts";

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

function open(state: SharedState): void {
  openDocument(state);
  // An example of an iterative solver is about its settings.
  if (state.scenario.solver.kind === "gmres") setFold("Solver", true);
  showNotice(undefined);
  closeDialog();
}

function Thumbnail({ example }: { readonly example: Example }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const preview = usePreviews((previews) => previews[example.id]);
  const accent = useTheme((theme) => theme.accent);
  useEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context || !preview) return undefined;
    // One task for each thumbnail keeps the page responsive while they are drawn.
    const timer = setTimeout(() => {
      context.reset();
      if (preview.space.mesh.dimension === 1) drawGraph(context, preview, accent);
      else drawSurface(context, preview, example.view.orbit);
    });
    return () => clearTimeout(timer);
  }, [preview, accent, example]);
  return <canvas ref={canvas} width={240} height={200} aria-hidden />;
}

function Card({ example }: { readonly example: Example }) {
  const sketch = sketchOf(example);
  return (
    <button type="button" title={example.about} onClick={() => open(example)}>
      {sketch ? (
        <FlowThumbnail example={example} sketch={sketch} />
      ) : (
        <Thumbnail example={example} />
      )}
      <span>
        <strong>{example.scenario.title}</strong>
        <span className="hint">{example.about}</span>
      </span>
    </button>
  );
}

export default function Gallery() {
  const picker = useRef<HTMLInputElement>(null);
  const lastWork = previousWork;
  useEffect(() => {
    solvePreviews();
    return stopPreviews;
  }, []);
  return (
    <>
      <div className="row wrap">
        <button type="button" onClick={() => picker.current?.click()}>
          <FolderOpen aria-hidden /> Open a scenario or mesh file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target: { files } }) => files?.[0] && void openFile(files[0])}
        />
        {lastWork && (
          <button type="button" onClick={() => open(lastWork)}>
            <History aria-hidden /> Resume your last work
          </button>
        )}
      </div>
      <SavedList onOpen={open} />
      {GROUPS.map((group) => (
        <section key={group} className="stack tight">
          <h3>{group}</h3>
          <div className="gallery">
            {EXAMPLES.filter((example) => example.group === group).map((example) => (
              <Card key={example.id} example={example} />
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
