import { Plus } from "lucide-react";
import { useState } from "react";
import { domainSides } from "../../src/mesh/sides.ts";
import type { BoundaryRule, Scenario } from "../../src/scenario/scenario.ts";
import { shortSideLabel } from "../findings/named-sides.ts";
import { useScenario } from "../store/document.ts";
import { conditionLooks } from "../views/condition-look.ts";
import { uiOf } from "../views/ui-of.ts";
import { applyEdit } from "./commit.ts";
import { ruleText } from "./conditions/condition-text.ts";
import { describeSides } from "./edits/side-names.ts";
import { stretchFinder } from "./edits/stretches.ts";
import { EntryList } from "./panels/EntryList.tsx";
import { RuleFields } from "./panels/RuleFields.tsx";
import "./panels.css";

function editRules(
  change: (rules: readonly BoundaryRule[]) => readonly BoundaryRule[],
  gesture?: string,
): boolean {
  return applyEdit((scenario) => ({ ...scenario, boundary: change(scenario.boundary) }), gesture);
}

/** A rule on a side that has none yet if there is one. */
function newRule(scenario: Scenario): BoundaryRule {
  const sides = domainSides(scenario.domain);
  const stretchesOf = stretchFinder(scenario);
  const free = sides.find((side) => stretchesOf(side).every(({ rule }) => rule === undefined));
  const on = (free ?? sides.at(0))?.name ?? "all";
  return { on, ...uiOf(scenario).boundary.firstCondition(scenario) };
}

function placeText({ on, part, where }: BoundaryRule, { domain }: Scenario): string {
  const sides = [on].flat().map((name) => shortSideLabel(name, domain));
  return `${part || where !== undefined ? "part of " : ""}${describeSides(sides)}`;
}

export function BoundaryPanel() {
  const scenario = useScenario();

  const [open, setOpen] = useState<number>();
  const { domain, boundary } = scenario;
  if (domain.kind === "interval" && domain.periodic && boundary.length === 0) {
    return <p className="hint">Periodic ends are joined, so they take no conditions.</p>;
  }
  const looks = conditionLooks(scenario);
  const entries = boundary.map((rule, index) => ({
    name: `rule ${index + 1}`,
    title: (
      <>
        <span className="swatch" style={{ background: `var(--${looks[index]})` }} />
        <span className="clipped">{ruleText(scenario, index)}</span>
        <span className="hint clipped">{placeText(rule, scenario)}</span>
      </>
    ),
    fields: (
      <RuleFields
        rule={rule}
        index={index}
        onChange={(changed, gesture) => editRules((rules) => rules.with(index, changed), gesture)}
      />
    ),
  }));
  // A new rule goes first, where no other can hide it.
  const add = (): void => {
    if (editRules((rules) => [newRule(scenario), ...rules])) setOpen(0);
  };

  return (
    <>
      <p className="hint">
        The first rule that names a side wins, at corners too. The rest is{" "}
        {uiOf(scenario).boundary.plainText}.
      </p>
      {boundary.length > 0 && (
        <EntryList
          label="Boundary rules"
          scenarioKey="boundary"
          entries={entries}
          open={open}
          onOpen={setOpen}
          onMove={(from, to) =>
            editRules((rules) => rules.toSpliced(from, 1).toSpliced(to, 0, rules[from]))
          }
          onDelete={(index) => editRules((rules) => rules.toSpliced(index, 1))}
        />
      )}
      <button type="button" onClick={add}>
        <Plus aria-hidden />
        Add a rule
      </button>
    </>
  );
}
