import { type DepthSpec, FLOW_LIMITS } from "../../../../src/scenario/flow-spec.ts";
import { LabeledSegments, Segmented } from "../../../controls/choices.tsx";
import { Slider } from "../../../controls/Slider.tsx";
import { FIRST_VIEW } from "../../../../src/scenario/view.ts";
import { RangeFields } from "../../../editor/panels/RangeFields.tsx";
import { setFold } from "../../../store/session.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { whyNoDepth, withDepth, withFirstDepth } from "./edits/flow-edits.ts";

const KINDS = [
  { value: "plane", label: "Plane" },
  { value: "solid", label: "3D" },
] as const;

const ENDS = [
  { value: "wall", label: "Walls" },
  { value: "slip", label: "Slip" },
] as const;

function DepthFields({ depth }: { readonly depth: DepthSpec }) {
  const change = (keys: Partial<DepthSpec>, gesture?: string): void =>
    editFlow((flow) => withDepth(flow, { ...depth, ...keys }), gesture);
  return (
    <>
      <RangeFields of="z" range={depth.z} onChange={(z, gesture) => change({ z }, gesture)} />
      <Slider
        label={<span className="field-label">Layers</span>}
        name="Layers"
        value={depth.layers}
        from={2}
        to={32}
        rules={{ isInteger: true, min: 1, max: FLOW_LIMITS.layers }}
        onChange={(layers, gesture) => change({ layers }, gesture)}
      />
      <LabeledSegments
        label="The two end faces"
        value={depth.ends ?? "wall"}
        choices={ENDS}
        onChange={(ends) => change({ ends })}
      />
    </>
  );
}

export function DepthPanel({ scenario }: FlowProps) {
  const { depth } = scenario.problem;
  const objection = whyNoDepth(scenario);
  if (objection && !depth) {
    return (
      <p className="hint">
        {objection}{" "}
        <button type="button" className="link" onClick={() => setFold("Motion", true)}>
          Open Motion
        </button>
      </p>
    );
  }
  const choose = (kind: "plane" | "solid"): void => {
    if (kind === "plane")
      editFlow((flow) => withDepth(flow, undefined), undefined, { cuts: undefined });
    else if (!depth)
      editFlow(withFirstDepth, undefined, { mode: "surface", orbit: FIRST_VIEW.orbit });
  };
  return (
    <>
      <Segmented
        label="Plane or 3D"
        value={depth ? "solid" : "plane"}
        choices={KINDS}
        onChange={choose}
      />
      <p className="hint">
        In 3D the domain is drawn out along <var>z</var> into layers of tetrahedra
        {depth ? "." : ", from a coarser mesh."}
      </p>
      {depth && <DepthFields depth={depth} />}
    </>
  );
}
