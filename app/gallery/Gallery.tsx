import "./gallery.css";
import { FolderOpen } from "lucide-react";
import type { CSSProperties } from "react";
import type { Example } from "../../src/examples/example.ts";
import { EXAMPLES } from "../../src/examples/table.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { FileButton } from "../controls/FileButton.tsx";
import { openFiles } from "../editor/open-files.ts";
import { openDocument } from "../store/document.ts";
import { closeDialog, setFold, showNotice } from "../store/session.ts";
import { RecentWork } from "../work/RecentWork.tsx";
import { placeOnSheet, SHEET_COLUMNS } from "./thumbnail-sheet.ts";

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

function open(state: SharedState): void {
  openDocument(state);
  // An example of an iterative solver is about its settings.
  if (state.scenario.solver.kind === "gmres") setFold("Solver", true);
  showNotice(undefined);
  closeDialog();
}

function Card({ example }: { readonly example: Example }) {
  const { column, row } = placeOnSheet(EXAMPLES.findIndex(({ id }) => id === example.id));
  const place = { "--columns": SHEET_COLUMNS, "--column": column, "--row": row };
  return (
    <button
      type="button"
      className="gallery-card"
      title={example.about}
      onClick={() => open(example)}
    >
      <span className="thumbnail of-example" style={place as CSSProperties} />
      <span>
        <strong>{example.scenario.title}</strong>
        <span className="hint">{example.about}</span>
      </span>
    </button>
  );
}

export default function Gallery() {
  return (
    <>
      <div className="row wrap">
        <FileButton multiple onPick={(files) => void openFiles(files)}>
          <FolderOpen aria-hidden /> Open a scenario or mesh file
        </FileButton>
      </div>
      <RecentWork />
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
