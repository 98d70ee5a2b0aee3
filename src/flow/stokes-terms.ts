import { dot } from "../core/vectors.ts";
import { type Integral, overBoundary, overCells, type Term } from "../fem/assemble.ts";
import { CellValues } from "../fem/cell-values.ts";
import { type Block, type Dofs, numberDofs } from "../fem/dofs.ts";
import { FacetValues } from "../fem/facet-values.ts";
import { vertexRule } from "../fem/quadrature.ts";
import type { Space } from "../fem/space.ts";

/** The velocity u, the pressure p and its projection π, with the test functions w, q and ψ. */
export interface StokesUnknowns {
  readonly space: Space;
  readonly dofs: Dofs;
  readonly u: readonly Block[];
  readonly p: Block;
  readonly pi: readonly Block[];
}

export interface StokesData {
  readonly viscosity: number;
  /** τ in each cell. */
  readonly tau: Float64Array;
  /** Each component of b at each node. */
  readonly bodyForce: readonly Float64Array[];
  /** The boundary facets with the Neumann condition μ ∂u/∂n = 0. */
  readonly outflowFacets?: readonly number[];
}

export function stokesUnknowns(space: Space): StokesUnknowns {
  const vector = { space, components: space.mesh.dimension };
  const dofs = numberDofs(vector, { space }, vector);
  const [u, [p], pi] = dofs.fields;
  return { space, dofs, u, p, pi };
}

/** K u = ∫ μ (∇u + ∇uᵀ):∇w. For a displacement u and a shear modulus μ it is elasticity. */
export function shearStress(u: readonly Block[], muIn: (cell: number) => number): Term<CellValues> {
  return ({ index, pointCount, weight, gradient }, local) => {
    for (let q = 0; q < pointCount; q++) {
      const scale = muIn(index) * weight[q];
      for (let i = 0; i < u.length; i++) {
        local.block(u[i], u[i]).addDot(scale, gradient[q], gradient[q]);
        for (let j = 0; j < u.length; j++) {
          local.block(u[i], u[j]).addProduct(scale, gradient[q][j], gradient[q][i]);
        }
      }
    }
  };
}

/** −G p = −∫ p ∇·w, and Gᵀu = ∫ q ∇·u */
function incompressibility({ u, p }: StokesUnknowns): Term<CellValues> {
  return ({ pointCount, weight, value, gradient }, local) => {
    for (let q = 0; q < pointCount; q++) {
      for (let i = 0; i < u.length; i++) {
        local.block(u[i], p).addProduct(-weight[q], gradient[q][i], value[q]);
        local.block(p, u[i]).addProduct(weight[q], value[q], gradient[q][i]);
      }
    }
  };
}

/** ∫ τ (∇q + ψ)·(∇p + π), which is L̂p + Qπ in the rows of q, and Qᵀp + M̂π in those of ψ. */
function pressureStabilization({ p, pi }: StokesUnknowns, tau: Float64Array): Term<CellValues> {
  return ({ index, pointCount, weight, value, gradient }, local) => {
    for (let q = 0; q < pointCount; q++) {
      const scale = tau[index] * weight[q];
      local.block(p, p).addDot(scale, gradient[q], gradient[q]);
      for (let i = 0; i < pi.length; i++) {
        local.block(p, pi[i]).addProduct(scale, gradient[q][i], value[q]);
        local.block(pi[i], p).addProduct(scale, value[q], gradient[q][i]);
        local.block(pi[i], pi[i]).addProduct(scale, value[q], value[q]);
      }
    }
  };
}

/** f = ∫ b·w */
function bodyLoad({ space, u }: StokesUnknowns, force: readonly Float64Array[]): Term<CellValues> {
  const atNodes = new Float64Array(space.nodesPerCell);
  return (cell, local) => {
    for (let i = 0; i < u.length; i++) {
      cell.gather(force[i], space.cellNodes, atNodes);
      for (let q = 0; q < cell.pointCount; q++) {
        local.block(u[i]).addLoad(cell.weight[q] * dot(atNodes, cell.value[q]), cell.value[q]);
      }
    }
  };
}

/** ∮ w·(p n − μ (∇u)ᵀn), which leaves μ ∂u/∂n = 0 as the natural condition. */
function outflow({ u, p }: StokesUnknowns, viscosity: number): Term<FacetValues> {
  return ({ pointCount, weight, normal, value, gradient }, local) => {
    for (let q = 0; q < pointCount; q++) {
      for (let i = 0; i < u.length; i++) {
        local.block(u[i], p).addProduct(weight[q] * normal[i][q], value[q], value[q]);
        for (let j = 0; j < u.length; j++) {
          const scale = -viscosity * weight[q] * normal[j][q];
          local.block(u[i], u[j]).addProduct(scale, value[q], gradient[q][i]);
        }
      }
    }
  };
}

/**
 * Steady Stokes flow with linear elements, on triangles or tetrahedra. The quadrature points are
 * the corners. That lumps each product of two values, and is exact for all the other terms.
 */
export function stokesForm(unknowns: StokesUnknowns, data: StokesData): Integral[] {
  const { space } = unknowns;
  const { dimension } = space.mesh;
  const { viscosity, tau, bodyForce, outflowFacets = [] } = data;
  const cell = new CellValues(space, vertexRule(dimension));
  const facet = new FacetValues(space, vertexRule(dimension - 1));
  return [
    overCells(cell, [
      shearStress(unknowns.u, () => viscosity),
      incompressibility(unknowns),
      pressureStabilization(unknowns, tau),
      bodyLoad(unknowns, bodyForce),
    ]),
    overBoundary(facet, [outflow(unknowns, viscosity)], outflowFacets),
  ];
}
