import "./marks.css";
import type { Plot } from "../plot.ts";
import { FluxMarks } from "./FluxMarks.tsx";
import type { Placing } from "./placing.ts";
import { ProbeMarks } from "./ProbeMarks.tsx";

/** The answers that are written into the picture, inside an `svg`. */
export function Marks(props: { readonly plot: Plot; readonly placing: Placing }) {
  return (
    <>
      <FluxMarks {...props} />
      <ProbeMarks {...props} />
    </>
  );
}
