import { describe, test } from "vitest";
import { FAMILIES, l2Order } from "../reference/manufactured.ts";
import { expectWithin } from "../support/solving.ts";

describe.each(Object.entries(FAMILIES))("on fine meshes of %s", (_name, family) => {
  test.each(["galerkin", "supg"])("linear %s has L2 order 2", async (kind) => {
    expectWithin(await l2Order(family, { kind }, [24, 48, 96, 192]), 2, 0.1, "order");
  });

  test.each(["galerkin", "supg", "gls", "sgs"])("quadratic %s has L2 order 3", async (kind) => {
    expectWithin(await l2Order(family, { kind, degree: 2 }, [16, 32, 64, 128]), 3, 0.15, "order");
  });
});
