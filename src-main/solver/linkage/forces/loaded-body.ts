import { Anchor, type Body } from '../../../../shared/kinematics/body.ts';
import type { Link } from '../../../../shared/project/model/linkage.ts';

/** A link, and the sum of the forces known to act on it at the present position. */
export class LoadedBody {
  /** N, in world axes. */
  fx = 0;
  fy = 0;
  /** About the link's origin, N·m. */
  moment = 0;
  readonly mass: number = 0;
  readonly inertia: number = 0;
  readonly centre: Anchor;

  constructor(
    readonly body: Body,
    { mass, inertia, centre }: Pick<Link, 'mass' | 'inertia' | 'centre'>,
  ) {
    this.mass = mass;
    this.inertia = inertia;
    this.centre = new Anchor(body, centre);
  }

  clear(): void {
    this.fx = this.fy = this.moment = 0;
  }

  /** Adds a force at a world point, and a couple. */
  add(x: number, y: number, fx: number, fy: number, couple: number): void {
    this.fx += fx;
    this.fy += fy;
    this.moment += (x - this.body.x) * fy - (y - this.body.y) * fx + couple;
  }
}
