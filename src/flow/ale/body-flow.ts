import type { Solving } from "../../problem/events.ts";
import type { Steps } from "../../core/steps.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { FlowOnMesh } from "../flow-on-mesh.ts";
import { Fluid } from "../fluid.ts";
import { runInTime } from "../run-in-time.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { RunEnded } from "../../problem/march.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { FlowState, FlowMotion, FlowRun } from "../run.ts";
import { BodyBoundary } from "./body-boundary.ts";
import { BodyStepper } from "./body-stepper.ts";
import { ContactWatch } from "./contact.ts";
import { MeshMotion } from "./mesh-motion.ts";
import { meshAround, prepareOn, transferBetween } from "./remesh.ts";
import { readBodies, type RigidBody } from "./rigid-body.ts";

/** What lives as long as one mesh does: from when that is made until it is worn. */
interface OnOneMesh {
  readonly meshed: MeshedDomain;
  readonly stepper: BodyStepper;
  readonly meshMotion: MeshMotion;
  /** The steps of the fluid itself, to which the mesh's motion is only a velocity. */
  readonly flow: FlowOnMesh;
}

function* flowOn(first: PreparedFlow, plane: Mesh, bodies: readonly RigidBody[]): Steps<OnOneMesh> {
  const prepared = yield* prepareOn(first, plane, bodies);
  const { meshed } = prepared;
  const fluid = new Fluid(prepared);
  const boundaries = bodies.map((body) => new BodyBoundary(body, meshed, fluid));
  const stepper = new BodyStepper(fluid, boundaries);
  const meshMotion = new MeshMotion(fluid, boundaries);
  const flow = new FlowOnMesh(prepared, stepper);
  for (const { nodes } of boundaries) flow.dye?.seal(nodes);
  yield* meshMotion.stiffen();
  return { meshed, stepper, meshMotion, flow };
}

/** The flow around moving bodies, on one mesh after another. */
class BodyFlow implements FlowMotion {
  /** Of the pressure matrix, on the meshes that have been released. */
  factorizations = 0;
  private remeshings = 0;
  private present: OnOneMesh;
  private readonly prepared: PreparedFlow;
  private readonly bodies: readonly RigidBody[];
  private readonly contact: ContactWatch;

  constructor(prepared: PreparedFlow, bodies: readonly RigidBody[], first: OnOneMesh) {
    this.prepared = prepared;
    this.bodies = bodies;
    this.present = first;
    this.contact = new ContactWatch(first.meshed, bodies);
  }

  stableStep(): number {
    const { flow, meshMotion } = this.present;
    return Math.min(flow.stableStep(), meshMotion.longestStep(this.prepared.scales.drivenSpeed));
  }

  /** The bodies and the mesh move first, so that the new velocity is found where it belongs. */
  *advance(time: number, step: number): Steps<void> {
    if (this.present.meshMotion.isWorn) yield* this.remesh(time, step);
    const { flow, meshMotion, stepper } = this.present;
    if (meshMotion.isStale) {
      yield* meshMotion.stiffen();
      stepper.pressureEquation.release();
    }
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
    const { stepper, meshMotion } = this.present;
    this.factorizations += stepper.pressureEquation.factorizations;
    stepper.pressureEquation.release();
    meshMotion.elastic.release();
  }

  private *remesh(time: number, step: number): Steps<void> {
    const { prepared, bodies, present: worn } = this;
    const fresh = yield* flowOn(prepared, yield* meshAround(prepared, bodies), bodies);
    fresh.flow.takeOver(worn.flow, transferBetween(worn.meshed.space, fresh.meshed.space));
    this.release();
    yield* fresh.stepper.resume(time, step);
    this.present = fresh;
    this.remeshings++;
  }
}

export function* runWithBodies(prepared: PreparedFlow, time: TimeSpec): Solving<FlowRun> {
  const { scenario, meshed, scales, equation } = prepared;
  const bodies = readBodies(scenario);
  // The prepared mesh is kept for later solves, so a copy of it moves.
  const first = yield* flowOn(prepared, structuredClone(meshed.space.mesh), bodies);
  yield* first.stepper.start();
  const motion = new BodyFlow(prepared, bodies, first);
  const acceleration = scales.acceleration + equation.gravity;
  const run = yield* runInTime(motion, time, prepared, { ...scales, acceleration });
  motion.release();
  return { ...run, factorizations: motion.factorizations };
}

/**
 * Each body's place and velocity, and the coefficients 2F/ρU²L and 2T/ρU²L² of the fluid's load on
 * it, without buoyancy. The first body's names have no prefix, but `forcesOn` claims drag and lift.
 */
function bodyReadings(
  { scenario, scales, equation }: PreparedFlow,
  bodies: readonly RigidBody[],
  loads: readonly (readonly number[])[],
): Readings {
  const unit = 0.5 * equation.material.density * scales.speed ** 2 * scales.length;
  const [ex, ey] = scales.downstream;
  const readings: Record<string, number> = {};
  bodies.forEach(({ shape, position: [x, y], velocity: [vx, vy, spin] }, index) => {
    const [forceX, forceY, torque] = loads[index].map((load) => load / unit);
    const note = (values: Readings, hasPrefix: boolean): void => {
      for (const [name, value] of Object.entries(values)) {
        readings[hasPrefix ? `${shape.name}.${name}` : name] = value;
      }
    };
    note({ x, y, vx, vy, spin, torque: torque / scales.length }, index > 0);
    note(
      { drag: forceX * ex + forceY * ey, lift: forceY * ex - forceX * ey },
      index > 0 || scenario.problem.forcesOn !== undefined,
    );
  });
  return readings;
}
