import type { Steps } from "../../core/steps.ts";
import type { Analysis } from "../../linalg/direct.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { FixedMeshFlow } from "../fixed-mesh-flow.ts";
import { Fluid } from "../fluid.ts";
import type { PreparedFlow } from "../prepare.ts";
import { openSurface } from "../surface/open-surface.ts";
import { SurfaceFlow } from "../surface/surface-flow.ts";
import { BodyStepper } from "./body-stepper.ts";
import { ElasticMesh } from "./elastic-mesh.ts";
import { BodyBoundary } from "./body-boundary.ts";
import { MeshMotion } from "./mesh-motion.ts";
import { transferBetween } from "./remesh.ts";
import type { RigidBody } from "./rigid-body.ts";

/** The flow on one mesh, from when that is made until it is worn. It moves the mesh's nodes. */
export class DeformingFlow {
  readonly meshed: MeshedDomain;
  readonly stepper: BodyStepper;
  readonly meshMotion: MeshMotion;
  /** The steps of the fluid itself, to which the mesh's motion is only a velocity. */
  readonly flow: FixedMeshFlow;

  constructor(prepared: PreparedFlow, bodies: readonly RigidBody[], ofPairs: Analysis) {
    const { meshed, mesh, scenario } = prepared;
    const fluid = new Fluid({ ...prepared, ...openSurface(prepared) });
    const boundaries = bodies.map((body) => new BodyBoundary(body, meshed, fluid));
    this.meshed = meshed;
    this.stepper = new BodyStepper(fluid, boundaries);
    this.meshMotion = new MeshMotion(fluid, boundaries, new ElasticMesh(mesh, ofPairs));
    const Flow = scenario.problem.surface ? SurfaceFlow : FixedMeshFlow;
    this.flow = new Flow(prepared, this.stepper);
    for (const { nodes } of boundaries) this.flow.dye?.seal(nodes);
  }

  *start(): Steps<void> {
    yield* this.meshMotion.stiffen();
    yield* this.stepper.start();
  }

  /** Takes the velocity, the pressure, the dye and the elevation over from a worn mesh. */
  *resume(worn: DeformingFlow, time: number, step: number): Steps<void> {
    const { flow, stepper } = this;
    const { velocity, pressure } = stepper.fluid;
    const { fields } = worn.flow.frame();
    const carry = transferBetween(worn.meshed.space, this.meshed.space);
    carry(fields.vx).forEach((value, node) => (velocity[AXES * node] = value));
    carry(fields.vy).forEach((value, node) => (velocity[AXES * node + 1] = value));
    pressure.set(carry(fields.pressure));
    flow.wallLayers.takeOver(worn.flow.wallLayers);
    flow.dye?.values.set(carry(fields.dye));
    if (flow instanceof SurfaceFlow && worn.flow instanceof SurfaceFlow) {
      flow.elevation.takeOver(worn.flow.elevation);
    }
    yield* this.meshMotion.stiffen();
    yield* stepper.resume(time, step);
  }

  /** Factors the matrices again if the cells have changed much. */
  *refresh(): Steps<void> {
    if (!this.meshMotion.isStale) return;
    yield* this.meshMotion.stiffen();
    this.stepper.pressureEquation.release();
  }

  release(): void {
    this.stepper.pressureEquation.release();
    this.meshMotion.release();
  }
}
