import type { Vector } from '../../../../shared/geometry.ts';
import { jointOn, touches, type LowerPair } from '../../../../shared/model/linkage.ts';
import { LinearSystem } from '../../numeric/linear.ts';
import { Anchor, type Body } from './body.ts';
import { tieOf, type Tie } from './tie.ts';

interface Constraint extends Tie {
  slides: boolean;
  /** The places in the group of the links of `own` and `other`; −1 for an earlier link. */
  ownPlace: number;
  otherPlace: number;
}

function middleOf(link: number, joints: readonly LowerPair[]): Vector {
  const points = joints.filter((joint) => touches(joint, link)).map((joint) => jointOn(joint, link));
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/**
 * The closure equations of any group, two for each joint. With P on its first link and Q on its second, a pin has
 * Q − P = 0, and a slider n·(Q − P) = 0 and equal directions. The unknowns are each link's hub and angle.
 * Angles are multiplied by the model's size, so that every equation and unknown is a length.
 */
export class Closure {
  readonly system: LinearSystem;
  /** The equations' errors, as the last `measure…` left them. */
  readonly errors: Float64Array;
  /** The middle of each link's joints. */
  readonly hubs: Anchor[];
  readonly constraints: Constraint[];

  constructor(
    links: readonly number[],
    joints: readonly LowerPair[],
    bodies: readonly Body[],
    readonly size: number,
  ) {
    this.system = new LinearSystem(3 * links.length);
    this.errors = new Float64Array(3 * links.length);
    this.hubs = links.map((link) => new Anchor(bodies[link], middleOf(link, joints)));
    this.constraints = joints.map((joint) => ({
      ...tieOf(joint, joint.first, bodies),
      slides: joint.type === 'slider',
      ownPlace: links.indexOf(joint.first),
      otherPlace: links.indexOf(joint.second),
    }));
  }

  /** Fills the errors and the Jacobian at the present poses, and returns the errors' norm. */
  measurePoses(): number {
    const { errors, size } = this;
    this.system.matrix.fill(0);
    for (const hub of this.hubs) hub.follow();
    this.constraints.forEach(({ own: P, other: Q, slides, ownPlace, otherPlace }, i) => {
      const { ux, uy } = P.follow().aim();
      Q.follow().aim();
      errors[2 * i] = slides ? (Q.y - P.y) * ux - (Q.x - P.x) * uy : Q.x - P.x;
      errors[2 * i + 1] = slides ? size * Math.atan2(ux * Q.uy - uy * Q.ux, ux * Q.ux + uy * Q.uy) : Q.y - P.y;
      if (ownPlace >= 0) this.fillRows(i, ownPlace, slides ? Q : P, -1);
      if (otherPlace >= 0) this.fillRows(i, otherPlace, Q, 1);
    });
    return Math.hypot(...errors);
  }

  private fillRows(joint: number, place: number, point: Anchor, sign: number): void {
    const { matrix, size: columns } = this.system;
    const { slides, own: guide } = this.constraints[joint];
    const rx = (point.x - this.hubs[place].x) / this.size;
    const ry = (point.y - this.hubs[place].y) / this.size;
    const nx = slides ? -guide.uy : 1;
    const ny = slides ? guide.ux : 0;
    const first = 2 * joint * columns + 3 * place;
    matrix[first] = sign * nx;
    matrix[first + 1] = sign * ny;
    matrix[first + 2] = sign * (rx * ny - ry * nx);
    matrix[first + columns + 1] = slides ? 0 : sign;
    matrix[first + columns + 2] = slides ? sign : sign * rx;
  }

  /** Takes a step off the poses. */
  correctPoses(step: Float64Array): void {
    this.hubs.forEach((hub, i) => {
      hub.follow();
      hub.x -= step[3 * i];
      hub.y -= step[3 * i + 1];
      hub.body.turn(-step[3 * i + 2] / this.size);
      hub.pinTo(hub);
    });
  }

  /** The equations' derivatives are linear in the rates, with the same Jacobian, which must be factored. */
  solveRates(): void {
    for (const hub of this.hubs) {
      hub.follow();
      hub.vx = hub.vy = hub.ax = hub.ay = hub.body.omega = hub.body.epsilon = 0;
      hub.pinTo(hub);
    }
    this.solveVelocities();
    this.solveAccelerations();
  }

  private solveVelocities(): void {
    const { errors, size } = this;
    this.constraints.forEach(({ own: P, other: Q, slides }, i) => {
      const { ux, uy, body } = P.follow();
      Q.follow();
      const along = (Q.x - P.x) * ux + (Q.y - P.y) * uy;
      errors[2 * i] = slides ? (Q.vy - P.vy) * ux - (Q.vx - P.vx) * uy - body.omega * along : Q.vx - P.vx;
      errors[2 * i + 1] = slides ? size * (Q.body.omega - body.omega) : Q.vy - P.vy;
    });
    this.system.solve(errors);
    this.hubs.forEach((hub, i) => {
      hub.vx = -errors[3 * i];
      hub.vy = -errors[3 * i + 1];
      hub.body.omega = -errors[3 * i + 2] / size;
      hub.pinTo(hub);
    });
  }

  private solveAccelerations(): void {
    const { errors, size } = this;
    this.constraints.forEach(({ own: P, other: Q, slides }, i) => {
      const { ux, uy, body } = P.follow();
      Q.follow();
      const along = (Q.x - P.x) * ux + (Q.y - P.y) * uy;
      const sliding = (Q.vx - P.vx) * ux + (Q.vy - P.vy) * uy;
      const across = (Q.ay - P.ay) * ux - (Q.ax - P.ax) * uy;
      errors[2 * i] = slides ? across - 2 * body.omega * sliding - body.epsilon * along : Q.ax - P.ax;
      errors[2 * i + 1] = slides ? size * (Q.body.epsilon - body.epsilon) : Q.ay - P.ay;
    });
    this.system.solve(errors);
    this.hubs.forEach((hub, i) => {
      hub.ax = -errors[3 * i];
      hub.ay = -errors[3 * i + 1];
      hub.body.epsilon = -errors[3 * i + 2] / size;
      hub.pinTo(hub);
    });
  }
}
