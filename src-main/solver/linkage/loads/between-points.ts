import { Anchor } from '../../../../shared/kinematics/body.ts';
import type { DamperLoad, SpringLoad } from '../../../../shared/project/model/loads.ts';
import type { LoadedBody } from '../forces/loaded-body.ts';
import { gaugesOf, response } from './characteristic.ts';
import type { DriverState, Gauge, LoadSolver } from './load-solver.ts';

/** A spring or a damper, which pulls two points together along the line between them. */
export class BetweenPoints implements LoadSolver {
  fx = 0;
  fy = 0;
  readonly couple = 0;
  reducedTorque = 0;
  elongation = 0;
  tension = 0;
  readonly breaks = [];
  readonly gauges: readonly Gauge[];
  /** The elongation of a spring, or the rate of a damper. */
  private argument = 0;
  private length = 0;
  private readonly from: Anchor;
  private readonly to: Anchor;

  constructor(
    private readonly load: SpringLoad | DamperLoad,
    private readonly links: readonly LoadedBody[],
    size: number,
  ) {
    this.from = new Anchor(links[load.from.link].body, load.from.at);
    this.to = new Anchor(links[load.link].body, load.at);
    // Where the ends pass close to each other, the force swings round quickly.
    const closeness = { read: () => this.length ** 2, levels: [0], scale: size ** 2 };
    this.gauges = [...gaugesOf(load.characteristic, () => this.argument), closeness];
  }

  apply({ speed }: DriverState): void {
    const { load, links } = this;
    const [from, to] = [this.from.follow(), this.to.follow()];
    const length = (this.length = Math.hypot(to.x - from.x, to.y - from.y));
    // Where the ends meet, the line has no direction.
    const ux = length && (to.x - from.x) / length;
    const uy = length && (to.y - from.y) / length;
    const rate = (to.vx - from.vx) * ux + (to.vy - from.vy) * uy;
    if (load.type === 'spring') this.elongation = length - load.length;
    this.argument = load.type === 'spring' ? this.elongation : rate * speed;
    this.tension = response(load.characteristic, this.argument);
    this.fx = -this.tension * ux;
    this.fy = -this.tension * uy;
    this.reducedTorque = -this.tension * rate;
    links[load.link].add(to.x, to.y, this.fx, this.fy, 0);
    links[load.from.link].add(from.x, from.y, -this.fx, -this.fy, 0);
  }
}
