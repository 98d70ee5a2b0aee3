import { isDeepEqual } from "../../src/core/deep-equal.ts";
import { formatNumber } from "../../src/core/format.ts";
import { DEFAULT_TOLERANCE, type Tolerance } from "../../src/lessons/lesson.ts";

const USUAL: readonly Tolerance[] = [0.001, 0.01, 0.02, 0.05, 0.1, 0.25].map((amount) => ({
  amount,
  isRelative: true,
}));

interface ToleranceSelectProps {
  readonly tolerance: Tolerance | undefined;
  readonly onChange: (tolerance: Tolerance) => void;
}

export function ToleranceSelect({ tolerance = DEFAULT_TOLERANCE, onChange }: ToleranceSelectProps) {
  const isChosen = (each: Tolerance): boolean => isDeepEqual(each, tolerance);
  const offered = USUAL.some(isChosen) ? USUAL : [tolerance, ...USUAL];
  return (
    <select
      aria-label="Tolerance"
      value={offered.findIndex(isChosen)}
      onChange={({ target }) => onChange(offered[target.selectedIndex])}
    >
      {offered.map(({ amount, isRelative }, index) => (
        <option key={index} value={index}>
          Right within {isRelative ? `${formatNumber(100 * amount)}%` : formatNumber(amount)}
        </option>
      ))}
    </select>
  );
}
