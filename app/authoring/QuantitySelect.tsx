import type { Quantity } from "./conditions.ts";

interface QuantitySelectProps {
  readonly quantities: readonly Quantity[];
  /** Without it, a formula is typed. */
  readonly chosen: Quantity | undefined;
  readonly onChange: (quantity: Quantity | undefined) => void;
}

export function QuantitySelect({ quantities, chosen, onChange }: QuantitySelectProps) {
  const isListed = !chosen || quantities.some(({ term }) => term === chosen.term);
  const offered = isListed ? quantities : [chosen, ...quantities];
  return (
    <select
      aria-label="Measure"
      value={chosen?.term ?? ""}
      onChange={({ target }) => onChange(offered.at(target.selectedIndex))}
    >
      {offered.map(({ term, label }) => (
        <option key={term} value={term}>
          {label}
        </option>
      ))}
      <option value="">A formula…</option>
      {quantities.length === 0 && <option disabled>More once its picture is solved</option>}
    </select>
  );
}
