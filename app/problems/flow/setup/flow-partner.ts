import { methodOf } from "../../../../src/catalog/catalog.ts";
import { methodLabel } from "../../../../src/catalog/method-label.ts";
import type { MethodSpec } from "../../../../src/scenario/scenario.ts";
import { isSwitch } from "../../../panels/is-switch.ts";

/** What Compare adds to these flow methods: the first with one switch thrown, or else another. */
export function flowPartnerOf(methods: readonly MethodSpec[]): MethodSpec {
  const [first] = methods;
  const thrown = Object.entries(methodOf(first).options)
    .filter(([, option]) => isSwitch(option))
    .map(([name, option]) => {
      const isOn = (first[name] ?? option.default) === "on";
      return { ...first, [name]: isOn ? "off" : "on" };
    });
  const otherKinds = first.kind === "lagrangian" ? [] : ["quasi-implicit", "fractional-step"];
  const taken = methods.map(methodLabel);
  const candidates = [...thrown, ...otherKinds.map((kind) => ({ kind }))];
  return candidates.find((spec) => !taken.includes(methodLabel(spec))) ?? first;
}
