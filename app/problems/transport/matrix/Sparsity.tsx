import { useLayoutEffect, useRef } from "react";
import { formatCount } from "../../../../src/core/format.ts";
import type { SparseMatrix } from "../../../../src/linalg/sparse.ts";
import { Legend } from "../../../charts/Legend.tsx";
import { useTheme } from "../../../store/theme.ts";

const CANVAS_PIXELS = 900;
/** An entry is drawn at least this large, so that it shows in a large matrix. */
const MIN_DOT = 3;

/** Where the matrix has entries, colored by their sign. */
export function Sparsity({ matrix }: { readonly matrix: SparseMatrix }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { ink, conditions } = useTheme();
  const { size, rowStart, columns } = matrix.pattern;
  const entryCount = matrix.values.filter((value) => value !== 0).length;

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const pitch = CANVAS_PIXELS / size;
    const dot = Math.max(MIN_DOT, 0.85 * pitch);
    context.reset();
    for (let row = 0; row < size; row++) {
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (matrix.values[entry] === 0) continue;
        const signColor = matrix.values[entry] > 0 ? conditions.hot : conditions.cold;
        context.fillStyle = columns[entry] === row ? ink : signColor;
        context.fillRect(
          (columns[entry] + 0.5) * pitch - dot / 2,
          (row + 0.5) * pitch - dot / 2,
          dot,
          dot,
        );
      }
    }
  }, [matrix, size, rowStart, columns, ink, conditions]);

  const entries = [
    { name: "Diagonal", color: ink, style: "points" },
    { name: "Negative", color: conditions.cold, style: "points" },
    { name: "Positive", color: conditions.hot, style: "points" },
  ];
  return (
    <section className="stack tight">
      <h2>Sparsity pattern</h2>
      <canvas
        ref={canvas}
        width={CANVAS_PIXELS}
        height={CANVAS_PIXELS}
        role="img"
        aria-label="Sparsity pattern"
      />
      <Legend entries={entries} />
      <p className="hint">
        {formatCount(size)} free unknowns and {formatCount(entryCount)} entries:{" "}
        {((100 * entryCount) / size ** 2).toFixed(1)}% of the matrix.
      </p>
    </section>
  );
}
