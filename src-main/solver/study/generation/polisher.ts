import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { NormalEquations, type Equations } from '../../../../shared/basics/numeric/least-squares.ts';
import { Penalties, type Penalty } from './penalties.ts';
import { TURN, type UnitLimits, type UnitTarget } from './problem.ts';
import { wrapRadians, type Tracer, type Trial } from './tracer.ts';

/** A trial whose positions are the nearest to the target's points, with what it costs. */
export interface Rated {
  trial: Trial;
  /** The mean of the squared errors at the points. */
  error: number;
  penalties: Penalty[];
  /** The error with the penalties for limits and straying, and the factor by which the preferences multiply it. */
  sum: number;
  factor: number;
  cost: number;
  damping: number;
}

export interface PolishSettings {
  /** The spacing of the samples over the cycle, degrees. */
  step: number;
  /** The weight of an overstepped limit, against a root mean square error. */
  stiffness: number;
  preferences: boolean;
}

/** An error of one radian in a body's angle counts as this fraction of the target's size. */
const ANGLE_WEIGHT = 0.5;
/** Errors well below this fraction of the target's size are equally good, so the preferences decide. */
export const NEGLIGIBLE = 1e-4;
const DIFFERENCE = 1e-7;
const POSITION_DIFFERENCE = 1e-4;
const LONGEST_SLIDE = 0.3;
const LONGEST_STEP = 0.5;
const STALLED = 1e-4;
const MAX_PENALTIES = 100;

/** Makes the values non-decreasing with the minimum weighted change, by pooling adjacent violators. */
function keepInOrder(values: number[], weights: readonly number[]): void {
  if (values.some((value, i) => i > 0 && value < values[i - 1])) {
    const pools: { first: number; value: number; weight: number }[] = [];
    values.forEach((value, first) => {
      let pool = { first, value, weight: weights[first] };
      for (let last = pools.at(-1); last && last.value > pool.value; last = pools.at(-1)) {
        const weight = last.weight + pool.weight;
        pool = { first: last.first, value: (last.value * last.weight + pool.value * pool.weight) / weight, weight };
        pools.pop();
      }
      pools.push(pool);
    });
    pools.forEach(({ first, value }, i) => values.fill(value, first, pools[i + 1]?.first));
  }
  for (let i = values.length - 1; values[i] > values[0] + TURN; i--) values[i] = values[0] + TURN;
}

/**
 * The Levenberg–Marquardt method on a trial's dimensions. Without timing, each point's position is projected out: it
 * slides to the nearest point of the curve after every step, and only motion across the curve enters the Jacobian.
 */
export class Polisher {
  readonly penalties: Penalties;
  private readonly axes: number;
  private readonly width: number;
  private readonly residuals: Float64Array;
  private readonly gradients: Float64Array;
  private readonly unknowns: Int32Array;
  private readonly normal: NormalEquations;
  private readonly here = new Float64Array(3);
  private readonly ahead = new Float64Array(3);
  private readonly behind = new Float64Array(3);

  constructor(
    readonly tracer: Tracer,
    readonly target: UnitTarget,
    limits: UnitLimits,
    private readonly settings: PolishSettings,
  ) {
    this.penalties = new Penalties(tracer, target, limits, settings.step * DEGREE);
    this.axes = target.angle ? 3 : 2;
    const width = (this.width = 6 + Number(Boolean(target.angle ?? target.travel)) + tracer.kind.dimensions);
    const residuals = (this.residuals = new Float64Array(this.axes * target.points.length + MAX_PENALTIES));
    const gradients = (this.gradients = new Float64Array(residuals.length * width));
    const unknowns = (this.unknowns = Int32Array.from(gradients, (_, entry) => entry % width));
    this.normal = new NormalEquations({ residuals, width, unknowns, gradients }, width);
  }

  /** Returns nothing for a mechanism that cannot complete its cycle. */
  rate(given: Trial, damping = 1e-3): Rated | undefined {
    const trial = this.target.travel ? given : this.slid(given);
    const penalties = this.penalties
      .of(trial)
      ?.filter(({ type }) => type !== 'preference' || this.settings.preferences);
    if (!penalties) return undefined;
    const { here } = this;
    const count = trial.positions.length;
    let error = 0;
    for (let i = 0; i < count; i++) {
      this.errorAt(trial, i, trial.positions[i], here);
      error += (here[0] ** 2 + here[1] ** 2 + here[2] ** 2) / count;
    }
    let [sum, factor] = [error + (this.settings.preferences ? NEGLIGIBLE ** 2 : 0), 1];
    for (const { type, value } of penalties) {
      if (type === 'preference') factor += value ** 2;
      else sum += type === 'limit' ? (this.settings.stiffness * value) ** 2 : value ** 2 / count;
    }
    return sum * factor < Infinity ? { trial, error, penalties, sum, factor, cost: sum * factor, damping } : undefined;
  }

  polish(start: Rated, steps: number): Rated {
    const move = new Float64Array(this.width);
    let [best, damping, slow] = [start, Math.min(start.damping, 1e-3), 0];
    for (let step = 0; step < steps && slow < 3 && best.cost > 1e-26; step++) {
      this.normal.fill(this.equationsAt(best));
      let next: Rated | undefined;
      for (; !(next && next.cost < best.cost); damping *= 5) {
        if (damping > 10) return best;
        this.normal.solve(damping * best.trial.positions.length, move);
        const longest = move.reduce((most, value) => Math.max(most, Math.abs(value)), LONGEST_STEP);
        next = this.rate(this.moved(best.trial, move, LONGEST_STEP / longest), damping);
      }
      slow = next.cost > (1 - STALLED) * best.cost ? slow + 1 : 0;
      [best, damping] = [next, Math.max(1e-14, damping / 20)];
    }
    return best;
  }

  private errorAt(trial: Trial, i: number, position: number, out: Float64Array): void {
    const { points, angle } = this.target;
    const tracer = this.tracer.move(trial, position);
    out[0] = tracer.x - points[i][0];
    out[1] = tracer.y - points[i][1];
    if (angle) out[2] = ANGLE_WEIGHT * wrapRadians(tracer.bodyAngle(trial) - angle[i]);
  }

  /** Slides each point downhill along the curve by Newton's method, and keeps the points in order. */
  private slid(trial: Trial): Trial {
    const { here, ahead, behind, axes } = this;
    const h = POSITION_DIFFERENCE;
    const positions = trial.positions.slice();
    const weights = trial.positions.slice();
    for (let i = 0; i < positions.length; i++) {
      for (let round = 0, slide = 1; round < 4 && Math.abs(slide) > 2e-3; round++) {
        this.errorAt(trial, i, positions[i], here);
        this.errorAt(trial, i, positions[i] + h, ahead);
        this.errorAt(trial, i, positions[i] - h, behind);
        let gradient = 0;
        let speed2 = 1e-12;
        let bending = 0;
        for (let axis = 0; axis < axes; axis++) {
          const velocity = (ahead[axis] - behind[axis]) / (2 * h);
          gradient += here[axis] * velocity;
          speed2 += velocity * velocity;
          bending += (here[axis] * (ahead[axis] - 2 * here[axis] + behind[axis])) / (h * h);
        }
        weights[i] = Math.max(speed2 + bending, speed2 / 2);
        slide = Math.max(-LONGEST_SLIDE, Math.min(LONGEST_SLIDE, -gradient / weights[i])) || 0;
        positions[i] += slide;
      }
    }
    keepInOrder(positions, weights);
    return { ...trial, positions };
  }

  /** The unknowns are the placement, the body's angle or the phase if there is one, and the shape. Large ones move in proportion. */
  private moved(trial: Trial, move: ArrayLike<number>, factor: number): Trial {
    const first = this.width - this.tracer.kind.dimensions;
    const placement = trial.placement.slice();
    for (let k = 0; k < (this.target.angle ? 7 : 6); k++) placement[k] += factor * move[k];
    let { shape } = trial;
    for (let k = first; k < this.width; k++) {
      if (move[k] === 0) continue;
      if (shape === trial.shape) shape = shape.slice();
      shape[k - first] += factor * move[k] * Math.max(1, Math.abs(shape[k - first]));
    }
    const phase = trial.phase + (this.target.travel ? factor * move[6] : 0);
    return { shape, placement, mirror: trial.mirror, direction: trial.direction, phase, positions: trial.positions };
  }

  private equationsAt({ trial, penalties, sum, factor }: Rated): Equations {
    const { here, ahead, behind: velocity, axes, width, residuals, gradients, unknowns } = this;
    const count = trial.positions.length;
    const neighbours: Trial[] = [];
    for (let k = 0, unit = new Float64Array(width); k < width; unit[k++] = 0) {
      unit[k] = 1;
      neighbours.push(this.moved(trial, unit, DIFFERENCE));
      neighbours[k].positions = trial.positions.slice();
    }
    let row = 0;
    for (let i = 0; i < count; i++, row += axes) {
      const position = trial.positions[i];
      this.errorAt(trial, i, position + DIFFERENCE, ahead);
      this.errorAt(trial, i, position, here);
      let speed2 = 1e-12;
      for (let axis = 0; axis < axes; axis++) {
        residuals[row + axis] = here[axis];
        velocity[axis] = this.target.travel ? 0 : (ahead[axis] - here[axis]) / DIFFERENCE;
        speed2 += velocity[axis] ** 2;
      }
      for (let k = 0; k < width; k++) {
        this.errorAt(neighbours[k], i, position, ahead);
        let slide = 0;
        for (let axis = 0; axis < axes; axis++) slide -= ((ahead[axis] - here[axis]) * velocity[axis]) / speed2;
        // The ends of an open path's cycle slide too, which matters to the transmission angle there.
        neighbours[k].positions[i] += slide;
        for (let axis = 0; axis < axes; axis++)
          gradients[(row + axis) * width + k] = (ahead[axis] - here[axis] + slide * velocity[axis]) / DIFFERENCE;
      }
    }
    const weights = {
      limit: this.settings.stiffness * Math.sqrt(count),
      stray: 1,
      preference: Math.sqrt((count * sum) / factor),
    };
    for (const { type, value, of } of penalties.slice(0, MAX_PENALTIES)) {
      for (let k = 0; k < width; k++)
        gradients[row * width + k] = (weights[type] * (of(neighbours[k]) - value)) / DIFFERENCE;
      residuals[row++] = weights[type] * value;
    }
    return { residuals: residuals.subarray(0, row), width, unknowns, gradients };
  }
}
