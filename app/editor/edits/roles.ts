import type { Shape } from "../../../src/mesh/domain.ts";

/** A shape adds to the domain, is cut out of it, or marks a part of it. */
export type Role = "domain" | "hole" | "region";

export const ROLE_LABELS: Readonly<Record<Role, string>> = {
  domain: "Domain",
  hole: "Hole",
  region: "Region",
};

export function roleOf({ subtract, region }: Shape): Role {
  if (region) return "region";
  return subtract ? "hole" : "domain";
}

export function withRole(shape: Shape, role: Role): Shape {
  const plain: Shape & { subtract?: boolean; region?: boolean } = { ...shape };
  delete plain.subtract;
  delete plain.region;
  if (role === "hole") return { ...plain, subtract: true };
  return role === "region" ? { ...plain, region: true } : plain;
}
