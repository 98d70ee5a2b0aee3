import { expect, test, vi } from "vitest";
import { solved } from "./support.ts";

// There is room to factorize the coarsest level of multigrid, and nothing larger.
vi.mock("../../../src/linalg/direct.ts", async (original) => {
  const direct = await original();
  const factorize = (matrix, analysis) => {
    if (matrix.pattern.size > 100) throw new direct.OutOfMemoryError(1e9);
    return direct.factorize(matrix, analysis);
  };
  return { ...direct, factorize };
});

test("where the factors do not fit in memory, the automatic choice is multigrid", () => {
  const { solver, warnings } = solved({}).summary;
  expect(solver).toMatchObject({ converged: true, schur: { kind: "multigrid", cycles: 2 } });
  expect(warnings.join()).toMatch(/no room to compute the uncontrolled state/);
});
