import { describe, expect, test } from "vitest";
import { Simplices } from "../../../src/fem/simplices.ts";
import {
  addPressureForces,
  PressureStabilization,
  subtractDivergence,
} from "../../../src/flow/continuity.ts";
import { Momentum } from "../../../src/flow/momentum.ts";
import { unitBox } from "../../support/meshes.ts";

const [density, viscosity] = [2, 3];
const MATERIAL = { density, viscosity, smagorinsky: 0 };

// Each integral is over the unit square or cube, where ∫ x = 1/2, ∫ x² = 1/3 and ∫ xy = 1/4.
describe.each([2, 3])("in %i dimensions", (dimension) => {
  const simplices = new Simplices(unitBox(dimension, 4));
  const { coordinates, vertexCount } = simplices.mesh;
  const inSpace = dimension === 3 ? 1 : 0;
  const points = Array.from(coordinates[0], (x, i) => [
    x,
    coordinates[1][i],
    coordinates[2]?.[i] ?? 0,
  ]);
  const scalars = (f) => Float64Array.from(points, (point) => f(...point));
  const vectors = (f) => Float64Array.from(points.flatMap((point) => f(...point)));
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const greatest = (values) => Math.max(...values.map(Math.abs));

  /** The terms of the momentum equation at each node. */
  function momentumTerms(u, { v, stabilizes = false, material = MATERIAL } = {}) {
    const forces = new Float64Array(3 * vertexCount);
    const momentum = new Momentum(simplices, material, stabilizes);
    momentum.subtractFrom(forces, vectors(u), v && vectors(v));
    return forces.map((force) => -force);
  }
  const inviscid = { ...MATERIAL, viscosity: 0 };

  test("the viscous term is ∫ μ (∇u + ∇uᵀ):∇w", () => {
    const term = momentumTerms((x, y, z) => [
      x + 2 * y + 7 * z,
      3 * x - y + 11 * z,
      inSpace * (x + 4 * y + 5 * z),
    ]);
    const testedWith = (w) => dot(term, vectors(w)) / viscosity;
    expect(testedWith((x) => [x, 0, 0])).toBeCloseTo(2, 12);
    expect(testedWith((x, y) => [0, y, 0])).toBeCloseTo(-2, 12);
    expect(testedWith((x, y) => [y, 0, 0])).toBeCloseTo(2 + 3, 12);
    expect(testedWith((x) => [0, x, 0])).toBeCloseTo(2 + 3, 12);
    expect(testedWith((x, y, z) => [z, 0, 0])).toBeCloseTo(inSpace * (7 + 1), 12);
    expect(testedWith((x, y) => [0, 0, y])).toBeCloseTo(inSpace * (11 + 4), 12);
    expect(testedWith((x, y, z) => [0, 0, z])).toBeCloseTo(inSpace * 10, 12);
  });

  test("a rigid motion has no viscous force", () => {
    const turning = (x, y, z) => [1 - y + 2 * z, 2 + x, -2 * inSpace * x];
    expect(greatest(momentumTerms(turning))).toBeLessThan(1e-13);
  });

  test("a shear of rate 5 has the eddy viscosity 5 ρ C ℓ²", () => {
    const material = { ...inviscid, smagorinsky: 0.1 };
    const term = momentumTerms((x, y) => [5 * y, 0, 0], { material });
    const eddyViscosity = 5 * density * 0.1 * (1 / 4) ** 2;
    expect(
      dot(
        term,
        vectors((x, y) => [y, 0, 0]),
      ),
    ).toBeCloseTo(5 * eddyViscosity, 12);
  });

  test("the convective term is ∫ ρ w·(v·∇u)", () => {
    // v·∇u = (y + 2x + z, 3y, 4z)
    const u = (x, y, z) => [x + 2 * y + z, 3 * x, 4 * z];
    const term = momentumTerms(u, { v: (x, y, z) => [y, x, z], material: inviscid });
    const testedWith = (w) => dot(term, vectors(w)) / density;
    expect(testedWith((x) => [x, 0, 0])).toBeCloseTo(1 / 4 + 2 / 3 + inSpace / 4, 12);
    expect(testedWith((x, y) => [0, y, 0])).toBeCloseTo(1, 12);
    expect(testedWith((x, y, z) => [0, 0, z])).toBeCloseTo((inSpace * 4) / 3, 12);
  });

  test("c is −ρ v·∇u where that is constant, and the stabilization then adds nothing", () => {
    const u = (x, y, z) => [x + 2 * y, 3 * x, z];
    const v = () => [1, 2, 3 * inSpace];
    const momentum = new Momentum(simplices, MATERIAL);
    momentum.subtractFrom(new Float64Array(3 * vertexCount), vectors(u), vectors(v));
    const expected = vectors(() => [5, 3, 3 * inSpace].map((part) => -density * part));
    expect(greatest(momentum.convection.projection.map((c, i) => c - expected[i]))).toBeLessThan(
      1e-12,
    );
    const plain = momentumTerms(u, { v });
    const stabilized = momentumTerms(u, { v, stabilizes: true });
    expect(greatest(stabilized.map((value, i) => value - plain[i]))).toBeLessThan(1e-13);
  });

  // A zigzag along the last axis has the slope ±4. Its projection vanishes at a node that has as
  // much of each slope around it, and a stabilization is then a plain Laplacian. The hat is 1 at
  // the square's middle node, or on the cube's middle level.
  const zigzag = (...point) => Math.round(4 * point[dimension - 1]) % 2;
  const hat = (x, y, z) => Number(inSpace ? z === 0.5 : x === 0.5 && y === 0.5);
  const laplacianOfZigzag = inSpace ? -8 : -2;

  test("the convective stabilization meets a zigzag with the diffusivity ρ|v|h/2", () => {
    const u = (...point) => [zigzag(...point), 0, 0];
    const v = () => (inSpace ? [0, 0, 5] : [0, 5, 0]);
    const term = momentumTerms(u, { v, stabilizes: true, material: inviscid });
    const w = vectors((...point) => [hat(...point), 0, 0]);
    expect(dot(term, w)).toBeCloseTo(((density * 5) / 4 / 2) * laplacianOfZigzag, 12);
  });

  test("the pressure's force is ∫ p ∇·w, and the divergence is its transpose", () => {
    const p = scalars((x, y, z) => 1 + 2 * x + 4 * y + 6 * z);
    const u = vectors((x, y, z) => [x + y, 2 * y, 4 * z]);
    const integral = (4 + 3 * inSpace) * (3 + 4 * inSpace);
    const forces = new Float64Array(u.length);
    const residual = new Float64Array(p.length);
    addPressureForces(simplices, p, forces);
    subtractDivergence(simplices, u, residual);
    expect(dot(forces, u)).toBeCloseTo(integral, 12);
    expect(dot(residual, p)).toBeCloseTo(-integral, 12);
  });

  test("π is −∇p for a linear pressure, which is left alone whatever τ is", () => {
    const stabilization = new PressureStabilization(simplices);
    const residual = new Float64Array(vertexCount);
    stabilization.tau.set(stabilization.tau.map((_, cell) => 1 + (cell % 5)));
    stabilization.subtractFrom(
      residual,
      scalars((x, y, z) => 2 * x + 4 * y + 6 * z),
    );
    const expected = vectors(() => [-2, -4, -6 * inSpace]);
    expect(greatest(stabilization.projection.map((pi, i) => pi - expected[i]))).toBeLessThan(1e-12);
    expect(greatest(residual)).toBeLessThan(1e-12);
  });

  test("the pressure stabilization meets a zigzag with the diffusivity τ", () => {
    const stabilization = new PressureStabilization(simplices);
    const residual = new Float64Array(vertexCount);
    stabilization.tau.fill(7);
    stabilization.subtractFrom(residual, scalars(zigzag));
    expect(dot(residual, scalars(hat))).toBeCloseTo(-7 * laplacianOfZigzag, 12);
  });
});
