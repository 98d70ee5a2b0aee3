import type { Point } from "../../mesh/domain.ts";
import { type RigidBody, ROTATION } from "../ale/rigid-body.ts";

/** The turn and the shift that take a solid from its drawing to where it is at one moment. */
export class Placement {
  private readonly cos: number = 1;
  private readonly sin: number = 0;
  private readonly shiftX: number = 0;
  private readonly shiftY: number = 0;

  /** Without a body it changes nothing. */
  constructor(body?: RigidBody) {
    if (!body) return;
    this.cos = Math.cos(body.position[ROTATION]);
    this.sin = Math.sin(body.position[ROTATION]);
    [this.shiftX, this.shiftY] = body.carry([0, 0]);
  }

  /** The components of a drawn direction, as it is now. */
  turnedX(x: number, y: number): number {
    return this.cos * x - this.sin * y;
  }

  turnedY(x: number, y: number): number {
    return this.sin * x + this.cos * y;
  }

  /** Where a point of the drawing is now. */
  carry(point: Point): Point {
    const x = point[0];
    const y = point[1];
    return [this.shiftX + this.turnedX(x, y), this.shiftY + this.turnedY(x, y)];
  }

  /** The inverse of `carry`. */
  drawnX(x: number, y: number): number {
    return this.cos * (x - this.shiftX) + this.sin * (y - this.shiftY);
  }

  drawnY(x: number, y: number): number {
    return this.cos * (y - this.shiftY) - this.sin * (x - this.shiftX);
  }
}
