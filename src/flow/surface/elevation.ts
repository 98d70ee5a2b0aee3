import { formatNumber } from "../../core/format.ts";
import { clamp, spanOf } from "../../core/vectors.ts";
import { AXES, lengthAt } from "../../fem/nodal-vectors.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { edgeEnds } from "../../mesh/boundary-edges.ts";
import { FormulaReader } from "../equation.ts";
import type { Fluid } from "../fluid.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { MovingParts } from "../../problem/moving-parts.ts";
import { surfaceEdges } from "./open-surface.ts";

/** The shortest wave has ω² of about this many times g ∫|∇N|² over the surface's ∫ N, at a node. */
const SHORTEST_WAVE = 1.5;
/** The surface is linearized about its level, which fails for waves above this share of the depth. */
const HIGH_WAVE = 0.25;

/**
 * The height β of the water over a level reference surface: ∂β/∂t + u ∂β/∂x = w − σβ, stabilized
 * by ∫ ½ h ∂N/∂x (u ∂β/∂x + c), where c is the linear projection of −u ∂β/∂x. The old β
 * presses on the fluid, and the new velocity moves β.
 */
export class Elevation {
  /** The mesh's nodes on the surface from left to right, with their x and β. */
  readonly nodes: readonly number[];
  readonly x: Float64Array;
  readonly values: Float64Array;
  /** The greatest |β| so far. */
  private highestWave = 0;
  private readonly fluid: Fluid;
  private readonly level: number;
  private readonly damping: Coefficient;
  /** For each edge, the index i of its left end. Its right end is i + 1. */
  private readonly edges: readonly number[];
  /** For each node, the corners of cells that lie on it. */
  private readonly slots: readonly number[][];
  /** ∫ N */
  private readonly widths: Float64Array;
  /** 1 at a left end of the surface, −1 at a right end, and 0 between. */
  private readonly inward: Float64Array;
  /** The indices of the ends on a no-slip wall. */
  private readonly noSlipEnds: readonly number[];

  constructor({ scenario, meshed }: PreparedFlow, fluid: Fluid) {
    const { boundary, cellVertices } = meshed.space.mesh;
    const [x, y] = meshed.space.mesh.coordinates;
    const { initial, damping } = scenario.problem.surface ?? {};
    const read = new FormulaReader(scenario);
    const edges = surfaceEdges(scenario, meshed);
    const ends = edges.flatMap((edge) => edgeEnds(meshed.space.mesh, edge));
    this.fluid = fluid;
    this.nodes = [...new Set(ends)].sort((a, b) => x[a] - x[b]);
    this.x = Float64Array.from(this.nodes, (node) => x[node]);
    this.level = y[this.nodes[0]];
    // With the fluid on its left, an edge on top ends at its left end.
    this.edges = edges.map((edge) => this.nodes.indexOf(boundary.vertices[2 * edge + 1]));
    const slotsOf = new Map(this.nodes.map((node): [number, number[]] => [node, []]));
    cellVertices.forEach((node, slot) => slotsOf.get(node)?.push(slot));
    this.slots = [...slotsOf.values()];
    this.damping = read.field("problem.surface.damping", damping, "non-negative");
    const start = read.field("problem.surface.initial", initial);
    this.values = this.x.map((along) => start.at(along, this.level));
    this.widths = new Float64Array(this.x.length);
    this.inward = new Float64Array(this.x.length);
    for (const i of this.edges) {
      this.widths[i] += (this.x[i + 1] - this.x[i]) / 2;
      this.widths[i + 1] += (this.x[i + 1] - this.x[i]) / 2;
      this.inward[i]++;
      this.inward[i + 1]--;
    }
    const isNoSlip = (i: number): boolean => fluid.walls.dirichletNodes.includes(this.nodes[i]);
    this.noSlipEnds = [...this.nodes.keys()].filter((i) => this.inward[i] !== 0 && isNoSlip(i));
    this.press();
  }

  /** The rate 1/Δt that the shortest gravity wave asks for. */
  waveRate(): number {
    const { gradients, volume } = this.fluid.simplices;
    let greatest = 0;
    for (let i = 0; i < this.slots.length; i++) {
      let stiffness = 0;
      for (const slot of this.slots[i]) {
        stiffness += volume[Math.floor(slot / 3)] * lengthAt(gradients, slot) ** 2;
      }
      greatest = Math.max(greatest, stiffness / this.widths[i]);
    }
    return Math.sqrt(SHORTEST_WAVE * this.fluid.equation.gravity * greatest);
  }

  /** Steps to `time`, with the velocity that the fluid has then. */
  advance(time: number, step: number, oldVelocity: Float64Array): void {
    const { nodes, values, widths } = this;
    const { velocity } = this.fluid;
    // The velocity is half a step ahead of β, so u is the mean of the old and the new. With the
    // new alone, every swing of a standing wave would raise the level a little.
    const speeds = nodes.map((node) => (oldVelocity[AXES * node] + velocity[AXES * node]) / 2);
    const projection = this.project(speeds);
    const rates = this.stabilize(speeds, projection);
    // The surface's nodes have no mass equation of their own: what is left over of it passes
    // through the surface. With that flux in place of the nodal w, waves gain no energy.
    const leftOver = this.fluid.findMassResidual();
    for (let i = 0; i < nodes.length; i++) {
      const at = AXES * nodes[i];
      const rise = velocity[at + 1] + projection[i] + (leftOver[nodes[i]] + rates[i]) / widths[i];
      // Water that comes in at an end brings β = 0 with it.
      const inflow = Math.max(0, this.inward[i] * speeds[i]) / widths[i];
      const decay = this.damping.at(this.x[i], this.level, time) + inflow;
      values[i] = (values[i] + step * rise) / (1 + step * decay);
    }
    this.levelNoSlipEnds();
    this.highestWave = Math.max(this.highestWave, maximumNorm(values));
    this.press();
  }

  /** Interpolates the elevation of another mesh of the same surface. */
  takeOver({ x, values }: Elevation): void {
    let right = 1;
    this.x.forEach((along, i) => {
      while (right < x.length - 1 && x[right] < along) right++;
      const share = clamp((along - x[right - 1]) / (x[right] - x[right - 1]), 0, 1);
      this.values[i] = (1 - share) * values[right - 1] + share * values[right];
    });
    this.press();
  }

  warnings(): string[] {
    const share = this.highestWave / spanOf(this.fluid.mesh.space.coordinates[1]);
    if (!(share > HIGH_WAVE)) return [];
    return [
      `The surface has left its level by ${formatNumber(100 * share, 2)}% of the depth, and its equation holds only for low waves: lower them, or use the Lagrangian method.`,
    ];
  }

  profile(): MovingParts["surface"] {
    return { level: this.level, x: this.x.slice(), elevation: this.values.slice() };
  }

  /**
   * The water under such an end cannot rise or sink, so the end would swing slowly by itself, and
   * the waves would pump it up. It shares its water with its neighbor: ∂β/∂x = 0, as at a slip wall.
   */
  private levelNoSlipEnds(): void {
    const { values, widths } = this;
    for (const end of this.noSlipEnds) {
      const next = end + this.inward[end];
      const water = widths[end] * values[end] + widths[next] * values[next];
      values[end] = values[next] = water / (widths[end] + widths[next]);
    }
  }

  /** The water above the reference surface presses on it with p = ρgβ. */
  private press(): void {
    const { outlets, equation } = this.fluid;
    const weight = equation.material.density * equation.gravity;
    this.nodes.forEach((node, i) => (outlets.pressure[node] = weight * this.values[i]));
  }

  /** c = −M⁻¹ ∫ N u ∂β/∂x */
  private project(speeds: readonly number[]): number[] {
    const { values, widths } = this;
    const projection = speeds.map(() => 0);
    for (const i of this.edges) {
      const rise = values[i + 1] - values[i];
      const left = speeds[i];
      const right = speeds[i + 1];
      projection[i] -= (rise * (2 * left + right)) / (6 * widths[i]);
      projection[i + 1] -= (rise * (left + 2 * right)) / (6 * widths[i + 1]);
    }
    return projection;
  }

  /** −∫ ½ h ∂N/∂x (u ∂β/∂x + c), where h is the edge, pointing along u. */
  private stabilize(speeds: readonly number[], projection: readonly number[]): number[] {
    const { x, values } = this;
    const rates = speeds.map(() => 0);
    for (const i of this.edges) {
      const width = x[i + 1] - x[i];
      const speed = (speeds[i] + speeds[i + 1]) / 2;
      const convection = (speed * (values[i + 1] - values[i])) / width;
      const rest = convection + (projection[i] + projection[i + 1]) / 2;
      const term = 0.5 * Math.sign(speed) * width * rest;
      rates[i] += term;
      rates[i + 1] -= term;
    }
    return rates;
  }
}
