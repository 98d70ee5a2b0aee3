import type { Box } from "../../../../src/mesh/domain.ts";
import { OUTSIDE, type VelocitySampler } from "./velocity-sampler.ts";

/** The places that each tracer remembers. They are one tick apart. */
export const TRAIL_LENGTH = 12;
/** A tracer lives between one and two times this many ticks, so that no region stays empty. */
const SHORTEST_LIFE = 50;
/** A tracer that has flowed out comes back within this many ticks of an inlet, if one is found. */
const INLET = { ticks: 6, tries: 60 };

/** Weightless tracers that ride on a flow. The same calls always give the same swarm. */
export class Swarm {
  readonly count: number;
  /** For each tracer `TRAIL_LENGTH` places, from its head back. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  private readonly box: Box;
  private readonly cells: Int32Array;
  /** Ticks left to live. Below zero the head rests while the trail catches up with it. */
  private readonly lives: Int32Array;
  private readonly hasFlowedOut: Uint8Array;
  /** The share of a tick that has passed since the trails last moved up. */
  private phase = 0;
  private seed = 1;

  constructor(count: number, box: Box) {
    this.count = count;
    this.box = box;
    this.x = new Float64Array(count * TRAIL_LENGTH);
    this.y = new Float64Array(count * TRAIL_LENGTH);
    this.cells = new Int32Array(count);
    this.lives = new Int32Array(count);
    this.hasFlowedOut = new Uint8Array(count);
    for (let tracer = 0; tracer < count; tracer++) this.release(tracer);
  }

  /** Moves on by a number of ticks, which need not be whole. A tick lasts the time `tick`. */
  advance(velocity: VelocitySampler, ticks: number, tick: number): void {
    for (let left = ticks; left > 0;) {
      const share = Math.min(left, 1 - this.phase);
      for (let tracer = 0; tracer < this.count; tracer++) this.move(tracer, velocity, share * tick);
      left -= share;
      this.phase += share;
      if (this.phase > 1 - 1e-9) this.age(velocity, tick);
    }
  }

  /** The midpoint rule, under which a tracer circles an eddy and does not spiral out of it. */
  private move(tracer: number, velocity: VelocitySampler, time: number): void {
    if (this.lives[tracer] <= 0) return;
    const head = tracer * TRAIL_LENGTH;
    const x = this.x[head];
    const y = this.y[head];
    let cell = velocity.find(x, y, this.cells[tracer]);
    const isReleasedOutside = cell === OUTSIDE && x === this.x[head + 1] && y === this.y[head + 1];
    if (cell !== OUTSIDE) {
      cell = velocity.find(x + (time / 2) * velocity.u, y + (time / 2) * velocity.v, cell);
    }
    this.cells[tracer] = cell;
    if (cell === OUTSIDE) {
      this.lives[tracer] = 0;
      this.hasFlowedOut[tracer] = Number(!isReleasedOutside);
    } else {
      this.x[head] += time * velocity.u;
      this.y[head] += time * velocity.v;
    }
  }

  private age(velocity: VelocitySampler, tick: number): void {
    this.phase = 0;
    for (let tracer = 0; tracer < this.count; tracer++) {
      const head = tracer * TRAIL_LENGTH;
      this.x.copyWithin(head + 1, head, head + TRAIL_LENGTH - 1);
      this.y.copyWithin(head + 1, head, head + TRAIL_LENGTH - 1);
      if (--this.lives[tracer] > -TRAIL_LENGTH) continue;
      let tries = this.hasFlowedOut[tracer] ? INLET.tries : 1;
      do this.release(tracer);
      while (--tries > 0 && !this.hasJustEntered(head, velocity, INLET.ticks * tick));
    }
  }

  /** Whether the fluid at this place was outside a short time ago. */
  private hasJustEntered(place: number, velocity: VelocitySampler, time: number): boolean {
    const x = this.x[place];
    const y = this.y[place];
    if (velocity.find(x, y) === OUTSIDE) return false;
    return velocity.find(x - time * velocity.u, y - time * velocity.v) === OUTSIDE;
  }

  private release(tracer: number): void {
    const { x, y } = this.box;
    const head = tracer * TRAIL_LENGTH;
    this.x.fill(x[0] + this.random() * (x[1] - x[0]), head, head + TRAIL_LENGTH);
    this.y.fill(y[0] + this.random() * (y[1] - y[0]), head, head + TRAIL_LENGTH);
    this.hasFlowedOut[tracer] = 0;
    this.lives[tracer] = SHORTEST_LIFE * (1 + this.random());
  }

  /** Park and Miller's generator, between 0 and 1. */
  private random(): number {
    this.seed = (48271 * this.seed) % 2147483647;
    return this.seed / 2147483647;
  }
}
