import { DEGREE } from '../../../../shared/basics/geometry.ts';
import type { TorsionDamperLoad, TorsionSpringLoad } from '../../../../shared/project/model/loads.ts';
import type { LoadedBody } from '../forces/loaded-body.ts';
import type { Motion } from '../motion/motion.ts';
import { gaugesOf, response } from './characteristic.ts';
import type { DriverState, Gauge, LoadSolver } from './load-solver.ts';

/** A torsion spring or damper, which opposes one link's turning relative to another. */
export class BetweenLinks implements LoadSolver {
  readonly fx = 0;
  readonly fy = 0;
  couple = 0;
  reducedTorque = 0;
  twist = 0;
  readonly breaks = [];
  readonly gauges: readonly Gauge[];
  /** The twist of a spring, or the rate of a damper. */
  private argument = 0;

  constructor(
    private readonly load: TorsionSpringLoad | TorsionDamperLoad,
    private readonly links: readonly LoadedBody[],
    private readonly motion: Motion,
  ) {
    this.gauges = gaugesOf(load.characteristic, () => this.argument);
  }

  apply({ speed }: DriverState): void {
    const { load, motion } = this;
    const [from, to] = [this.links[load.from], this.links[load.link]];
    const rate = to.body.omega - from.body.omega;
    if (load.type === 'torsion-spring') {
      this.argument = this.twist = motion.angleOf(load.link) - motion.angleOf(load.from) - load.angle;
      this.couple = -response(load.characteristic, this.twist, DEGREE);
    } else this.couple = -response(load.characteristic, (this.argument = rate * speed));
    this.reducedTorque = this.couple * rate;
    to.moment += this.couple;
    from.moment -= this.couple;
  }
}
