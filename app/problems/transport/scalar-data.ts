import { namedValues } from "../../../src/io/nodal-fields.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { fieldAt } from "../../views/field.ts";
import type { ResultUi } from "../../views/problem-ui.ts";

/** Only the main field has earlier frames and iterates. A difference or an error on show is added. */
export function scalarNodalFields(mainName: string): ResultUi<Scenario>["nodalFields"] {
  return (picture, panes, moment) => {
    const { values, time } = fieldAt(picture, moment);
    const own =
      values === picture.values && picture.fields ? picture.fields : { [mainName]: values };
    const derived = panes.flatMap(({ plot }) =>
      plot?.picture.backdrop === picture.backdrop && plot.values !== plot.solution
        ? [{ name: plot.symbol === "error" ? "error" : "difference", values: plot.values }]
        : [],
    );
    const fields = [...namedValues(own), ...derived];
    return { space: picture.backdrop.space, time: picture.scenario.time && time, fields };
  };
}
