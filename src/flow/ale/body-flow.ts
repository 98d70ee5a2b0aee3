import type { Solving } from "../../problem/events.ts";
import type { Steps } from "../../core/steps.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { runInTime } from "../run-in-time.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { RunEnded } from "../../problem/march.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { FlowState, FlowMotion, FlowRun } from "../run.ts";
import { bodyReadings } from "./body-readings.ts";
import { ContactWatch } from "./contact.ts";
import { DeformingFlow } from "./deforming-flow.ts";
import { analyzePairs } from "./elastic-mesh.ts";
import { meshAround, prepareOn } from "./remesh.ts";
import { readBodies, type RigidBody } from "./rigid-body.ts";

function* flowOn(
  first: PreparedFlow,
  plane: Mesh,
  bodies: readonly RigidBody[],
): Steps<DeformingFlow> {
  const prepared = yield* prepareOn(first, plane, bodies);
  return new DeformingFlow(prepared, bodies, yield* analyzePairs(plane));
}

/** The flow around moving bodies, on one mesh after another. */
class BodyFlow implements FlowMotion {
  remeshings = 0;
  private earlierFactorizations = 0;
  private present: DeformingFlow;
  private readonly prepared: PreparedFlow;
  private readonly bodies: readonly RigidBody[];
  private readonly contact: ContactWatch;

  constructor(prepared: PreparedFlow, bodies: readonly RigidBody[], first: DeformingFlow) {
    this.prepared = prepared;
    this.bodies = bodies;
    this.present = first;
    this.contact = new ContactWatch(first.meshed, bodies);
  }

  get factorizations(): number {
    return this.earlierFactorizations + this.present.stepper.pressureEquation.factorizations;
  }

  stableStep(): number {
    const { flow, meshMotion } = this.present;
    return Math.min(flow.stableStep(), meshMotion.longestStep(this.prepared.scales.drivenSpeed));
  }

  /** The bodies and the mesh move first, so that the new velocity is found where it belongs. */
  *advance(time: number, step: number): Steps<void> {
    if (this.present.meshMotion.isWorn) yield* this.remesh(time, step);
    const { flow, meshMotion } = this.present;
    yield* this.present.refresh();
    for (const body of this.bodies) {
      body.drive(time + step / 2);
      body.move(step);
      body.drive(time + step);
    }
    meshMotion.follow(time, step);
    this.contact.noteTravel(step * meshMotion.topBodySpeed());
    yield* flow.advance(time, step);
  }

  ending(): RunEnded | undefined {
    return this.contact.findContact(this.present.meshed);
  }

  doubts(): Warning[] {
    return this.present.flow.doubts();
  }

  topSpeed(): number {
    return this.present.flow.topSpeed();
  }

  givenSpeed(): number {
    return this.present.flow.givenSpeed();
  }

  frame(): FlowState {
    const { fields, movingParts } = this.present.flow.frame();
    const mesh = structuredClone(this.present.meshed.space.mesh);
    return {
      fields,
      movingParts: { ...movingParts, mesh, bodies: this.bodies.map((body) => body.pose()) },
    };
  }

  readings(): Readings {
    const { flow, stepper } = this.present;
    return {
      ...flow.readings(),
      ...bodyReadings(this.prepared, this.bodies, stepper.loads()),
      remeshings: this.remeshings,
    };
  }

  release(): void {
    this.present.release();
  }

  private *remesh(time: number, step: number): Steps<void> {
    const { prepared, bodies, present: worn } = this;
    const fresh = yield* flowOn(prepared, yield* meshAround(prepared, bodies), bodies);
    this.earlierFactorizations = this.factorizations;
    worn.release();
    yield* fresh.resume(worn, time, step);
    this.present = fresh;
    this.remeshings++;
  }
}

export function* runWithBodies(prepared: PreparedFlow, time: TimeSpec): Solving<FlowRun> {
  const { scenario, meshed, scales, equation } = prepared;
  const bodies = readBodies(scenario);
  // The prepared mesh is kept for later solves, so a copy of it moves.
  const first = yield* flowOn(prepared, structuredClone(meshed.space.mesh), bodies);
  yield* first.start();
  const motion = new BodyFlow(prepared, bodies, first);
  const acceleration = scales.acceleration + equation.gravity;
  const run = yield* runInTime(motion, time, { ...scales, acceleration }, prepared);
  motion.release();
  return { ...run, factorizations: motion.factorizations };
}
