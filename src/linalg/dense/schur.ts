import { length } from "../../core/vectors.ts";
import { complexIdentity, type ComplexMatrix, complexZeros, transposed } from "./complex-matrix.ts";

// ml-matrix passes through a real Schur form on its way to the eigenvectors, but overwrites it.

/** A = X T X⁻¹, with T upper triangular. */
export interface TriangularForm {
  readonly basis: ComplexMatrix;
  readonly inverseBasis: ComplexMatrix;
  readonly triangle: ComplexMatrix;
  readonly isDiagonal: boolean;
}

const MAX_STEPS_PER_EIGENVALUE = 100;
/** So often an arbitrary shift breaks the symmetry on which the usual one can stall. */
const STEPS_PER_ODD_SHIFT = 10;

/**
 * The complex Schur form A = Q T Qᴴ of a real matrix, by the shifted QR algorithm. Q is unitary, so
 * it magnifies no error, however nearly parallel the eigenvectors are.
 */
export function schurForm(matrix: Float64Array, size: number): TriangularForm {
  const form = new Similarity(matrix, size);
  for (let column = 0; column < size - 2; column++) {
    for (let row = size - 1; row > column + 1; row--) form.annihilate(row, column);
  }
  for (let last = size - 1; last > 0; last--) {
    for (let step = 1; step <= MAX_STEPS_PER_EIGENVALUE; step++) {
      const first = form.startOfBlock(last);
      if (first === last) break;
      form.qrStep(first, last, step % STEPS_PER_ODD_SHIFT === 0);
    }
  }
  const { triangle, adjoint } = form;
  return { basis: transposed(adjoint, true), inverseBasis: adjoint, triangle, isDiagonal: false };
}

/** Keeps A = Q T Qᴴ true while plane rotations clear the lower part of T. */
class Similarity {
  readonly triangle: ComplexMatrix;
  /** Qᴴ */
  readonly adjoint: ComplexMatrix;
  private readonly size: number;
  /** The present rotation is [ā b̄; −b a], with |a|² + |b|² = 1. These are a and b, in parts. */
  private readonly rotation = new Float64Array(4);

  constructor(matrix: Float64Array, size: number) {
    this.size = size;
    this.triangle = complexZeros(size);
    this.triangle.re.set(matrix);
    this.adjoint = complexIdentity(size);
  }

  /** Clears an entry against the one above it. */
  annihilate(row: number, column: number): void {
    const { re, im } = this.triangle;
    const entry = row * this.size + column;
    const above = entry - this.size;
    this.rotate(row - 1, re[above], im[above], re[entry], im[entry]);
    re[entry] = 0;
    im[entry] = 0;
  }

  /** The first row of the block that ends at `last` and has no negligible subdiagonal entry. */
  startOfBlock(last: number): number {
    for (let row = last; row > 0; row--) {
      const diagonal = row * (this.size + 1);
      const neighbors = this.magnitude(diagonal) + this.magnitude(diagonal - this.size - 1);
      if (this.magnitude(diagonal - 1) > Number.EPSILON * neighbors) continue;
      this.triangle.re[diagonal - 1] = 0;
      this.triangle.im[diagonal - 1] = 0;
      return row;
    }
    return 0;
  }

  /** The shifted first rotation makes a bulge under the subdiagonal, and the others chase it out. */
  qrStep(first: number, last: number, isOddShift: boolean): void {
    const { re, im } = this.triangle;
    const { size } = this;
    const [shiftRe, shiftIm] = this.wilkinsonShift(last);
    const nudge = isOddShift ? this.magnitude(last * (size + 1) - 1) : 0;
    const top = first * (size + 1);
    this.rotate(
      first,
      re[top] - shiftRe - nudge,
      im[top] - shiftIm,
      re[top + size],
      im[top + size],
    );
    for (let row = first + 2; row <= last; row++) this.annihilate(row, row - 2);
  }

  /** The eigenvalue of the last block [a b; c d] nearer to d: d + h ∓ √(h² + bc), h = (a − d)/2. */
  private wilkinsonShift(last: number): [re: number, im: number] {
    const { re, im } = this.triangle;
    const d = last * (this.size + 1);
    const c = d - 1;
    const b = d - this.size;
    const a = b - 1;
    const halfRe = (re[a] - re[d]) / 2;
    const halfIm = (im[a] - im[d]) / 2;
    const squareRe = halfRe * halfRe - halfIm * halfIm + re[b] * re[c] - im[b] * im[c];
    const squareIm = 2 * halfRe * halfIm + re[b] * im[c] + im[b] * re[c];
    const modulus = length(squareRe, squareIm);
    const rootRe = Math.sqrt(Math.max(0, modulus + squareRe) / 2);
    const rootIm = (squareIm < 0 ? -1 : 1) * Math.sqrt(Math.max(0, modulus - squareRe) / 2);
    const sign = halfRe * rootRe + halfIm * rootIm < 0 ? -1 : 1;
    return [re[d] + halfRe - sign * rootRe, im[d] + halfIm - sign * rootIm];
  }

  /** T ← G T Gᴴ and Qᴴ ← G Qᴴ, where G acts on `row` and the next, and takes (a, b) to (r, 0). */
  private rotate(row: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
    const { size, rotation } = this;
    const radius = Math.sqrt(aRe * aRe + aIm * aIm + bRe * bRe + bIm * bIm);
    if (radius === 0) return;
    rotation[0] = aRe / radius;
    rotation[1] = aIm / radius;
    rotation[2] = bRe / radius;
    rotation[3] = bIm / radius;
    this.mix(this.triangle, row * size, size, 1, 1);
    this.mix(this.adjoint, row * size, size, 1, 1);
    this.mix(this.triangle, row, 1, size, -1);
  }

  /** Rotates two rows or two columns, which lie `gap` apart. Columns take the conjugate, sign −1. */
  private mix({ re, im }: ComplexMatrix, start: number, gap: number, stride: number, sign: number) {
    const aRe = this.rotation[0];
    const aIm = sign * this.rotation[1];
    const bRe = this.rotation[2];
    const bIm = sign * this.rotation[3];
    for (let k = 0, p = start; k < this.size; k++, p += stride) {
      const uRe = re[p];
      const uIm = im[p];
      const vRe = re[p + gap];
      const vIm = im[p + gap];
      re[p] = aRe * uRe + aIm * uIm + bRe * vRe + bIm * vIm;
      im[p] = aRe * uIm - aIm * uRe + bRe * vIm - bIm * vRe;
      re[p + gap] = aRe * vRe - aIm * vIm - bRe * uRe + bIm * uIm;
      im[p + gap] = aRe * vIm + aIm * vRe - bRe * uIm - bIm * uRe;
    }
  }

  private magnitude(entry: number): number {
    return Math.abs(this.triangle.re[entry]) + Math.abs(this.triangle.im[entry]);
  }
}
