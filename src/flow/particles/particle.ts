import type { Contact } from "./solid.ts";

/** A node of the mesh, which moves with the water. */
export class Particle {
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  pressure = 0;
  /** Its share of the last mesh: zero for a particle in flight. */
  volume = 0;
  /** Whether it ended an edge of the last mesh's free surface. */
  isOnSurface = false;
  /** Whether it was made after the last mesh. */
  isNew = true;
  /** Whether the water beside it pulls on its wall, and does not press on it. */
  pullsOnWall = false;
  /** No solid is nearer than this. It spares most particles and triangles the tests against walls. */
  clearance = 0;
  /** Set while it is on a wall. */
  contact: Contact | undefined = undefined;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  get isInFlight(): boolean {
    return this.volume === 0;
  }

  get isInCorner(): boolean {
    return this.contact !== undefined && this.contact.feature !== "face";
  }

  /** Whether the air touches it. */
  get isExposed(): boolean {
    return this.isOnSurface || this.isInFlight;
  }

  /** How fast it nears a wall. */
  approachSpeed(contact: Contact): number {
    const own = this.vx * contact.normalX + this.vy * contact.normalY;
    return contact.solid.normalSpeed(contact) - own;
  }

  putOn(contact: Contact): void {
    this.x = contact.x;
    this.y = contact.y;
    this.contact = contact;
    this.clearance = 0;
  }

  /** Moves its velocity and its pressure a share of the way to those of another. */
  mixIn(other: Particle, share: number): void {
    this.vx += share * (other.vx - this.vx);
    this.vy += share * (other.vy - this.vy);
    this.pressure += share * (other.pressure - this.pressure);
  }
}
