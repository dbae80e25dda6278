import { distance, scaled, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { Anchor } from '../../../../shared/kinematics/body.ts';
import type { ThreadLoad } from '../../../../shared/project/model/loads.ts';
import { interpolate } from '../../../../shared/project/model/table.ts';
import type { LoadedBody } from '../forces/loaded-body.ts';
import type { DriverState, Gauge, LoadSolver } from './load-solver.ts';

/** A thread that slides freely through an eye, so that both its branches have one tension: T = max(0, T₀ + k·Δl). */
export class Thread implements LoadSolver {
  fx = 0;
  fy = 0;
  readonly couple = 0;
  reducedTorque = 0;
  elongation = 0;
  tension = 0;
  lift = 0;
  readonly breaks: readonly number[];
  readonly gauges: readonly Gauge[];
  private readonly eye: Anchor;
  /** Along the threading line, from the back rest to the fell; and across it, upwards, or to the right if it is upright. */
  private readonly along: Vector;
  private readonly across: Vector;

  constructor(
    private readonly load: ThreadLoad,
    private readonly link: LoadedBody,
  ) {
    this.eye = new Anchor(link.body, load.at);
    this.breaks = typeof load.fellMovement === 'number' ? [] : load.fellMovement.at;
    const slackAt = -load.preload / load.stiffness;
    this.gauges = load.stiffness > 0 ? [{ read: () => this.elongation, levels: [slackAt], scale: load.length }] : [];
    this.along = scaled(subtract(load.fell, load.backRest), 1 / distance(load.fell, load.backRest));
    const [x, y] = this.along;
    this.across = scaled([-y, x], Math.sign(x) || -Math.sign(y));
  }

  apply({ travel }: DriverState): void {
    const { fell, backRest, fellMovement, preload, stiffness, length } = this.load;
    const { x, y, vx, vy } = this.eye.follow();
    const shift = typeof fellMovement === 'number' ? fellMovement : interpolate(fellMovement, travel);
    const [frontX, frontY] = [fell[0] + shift * this.along[0] - x, fell[1] + shift * this.along[1] - y];
    const [backX, backY] = [backRest[0] - x, backRest[1] - y];
    const [front, back] = [Math.hypot(frontX, frontY), Math.hypot(backX, backY)];
    this.elongation = front + back - length;
    this.tension = Math.max(0, preload + stiffness * this.elongation);
    this.lift = -backX * this.across[0] - backY * this.across[1];
    this.fx = this.tension * ((front && frontX / front) + (back && backX / back));
    this.fy = this.tension * ((front && frontY / front) + (back && backY / back));
    this.reducedTorque = this.fx * vx + this.fy * vy;
    this.link.add(x, y, this.fx, this.fy, 0);
  }
}
