import type { ConditionLook } from "../store/theme.ts";
import { CONDITION_LABELS } from "../views/condition-look.ts";

/** The colors of the conditions that are in use. An axis is none, and has its own label. */
export function Legend({ looks }: { readonly looks: readonly ConditionLook[] }) {
  const used = new Set<string>(looks.filter((look) => look !== "axis"));
  return (
    <ul className="editor-legend hint" aria-label="Colors of the conditions">
      {Object.entries(CONDITION_LABELS)
        .filter(([look]) => used.has(look))
        .map(([look, label]) => (
          <li key={look}>
            <span style={{ background: `var(--${look})` }} />
            {label}
          </li>
        ))}
    </ul>
  );
}
