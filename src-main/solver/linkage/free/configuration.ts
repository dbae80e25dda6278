import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { analyseRows, removeParts } from '../../../../shared/basics/numeric/dependence.ts';
import { lagrangeWeights } from '../../../../shared/basics/numeric/lagrange.ts';
import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { seededRandom } from '../../../../shared/basics/numeric/random.ts';
import { addMultiple, maxMagnitude } from '../../../../shared/basics/numeric/vectors.ts';
import type { ClosureEquations } from '../../../../shared/kinematics/closure.ts';
import { AGREEMENT } from '../../../../shared/kinematics/redundancy.ts';
import type { Inputs } from '../motion/inputs.ts';
import { balanceColumns } from '../motion/least-squares-jacobian.ts';
import { extrapolate, interpolatePose, slideTo, type Snapshot } from './snapshot.ts';

const NEWTON_STEPS = 12;
/** In model sizes or radians: the last step of Newton's method, and the most by which it may move a guess. */
const [LAST_STEP, WORST_GUESS] = [3e-14, 0.05];
/** Times the smallest pivot. A shorter step changes the Jacobian too little for it to be factorised again. */
const SHORT_STEP = 2e-11;
/** With a smaller pivot, rounding spoils the accelerations, which are then interpolated from nodes this far apart. */
const [LOW_PIVOT, NODE_SPACING] = [0.006, 0.03];
const NODES = [-3, -2, -1, 1, 2, 3];
const NODE_WEIGHTS = lagrangeWeights(NODES, 0);
/** In model sizes. An interpolated pose that misses by more lies across a sharp turn, and not a change point. */
const INTERPOLATED = 1e-8;
/** Other independent coordinates are chosen when some coordinate moves this many times as fast as they do. */
const STEEPEST = 3;
/** In choosing them, a link's angle counts this much more than its travel, since it has fewer dead centres. */
const ANGLE_PREFERENCE = 1.5;

/**
 * The links' poses and rates as functions of as many of their coordinates as there are free degrees of freedom. Those
 * independent coordinates are chosen afresh as the linkage moves, so that none reaches a dead centre. Travels are in radians.
 */
export class Configuration {
  independent: readonly number[] = [];
  readonly pose: Float64Array;
  /** The rates while the independent coordinates stand still, which only prescribed drivers cause. */
  readonly drift: Float64Array;
  /** For each independent coordinate, the rates that a unit rate of it causes. */
  readonly tangents: Float64Array[];
  /** The same, as the velocity of each link's origin in metres and its angular velocity. */
  readonly twists: Float64Array[];
  /** The smallest pivot of the Jacobian, which is zero at a change point. */
  margin = 0;
  private dependent: number[] = [];
  private readonly rates: Float64Array;
  /** The accelerations that keep the joints closed while the independent coordinates add none. */
  private readonly curvature: Float64Array;
  /** For each entry of the closure's gradients, its place in the system's matrix, or −1. */
  private readonly places: Int32Array;
  private readonly system: LinearSystem;
  private readonly values: Float64Array;
  /** For each coordinate, a factor that makes a link's rotation count like its translation. */
  private readonly weights: Float64Array;

  /** The links must stand assembled. `inputs` moves the targets of the prescribed drivers among the constraints. */
  constructor(
    private readonly closure: ClosureEquations,
    readonly count: number,
    private readonly inputs?: Inputs,
  ) {
    const columns = 3 * closure.centres.length;
    const vector = (): Float64Array => new Float64Array(columns);
    [this.pose, this.drift, this.rates, this.curvature] = [vector(), vector(), vector(), vector()];
    [this.tangents, this.twists] = [Array.from({ length: count }, vector), Array.from({ length: count }, vector)];
    const jacobian = new Float64Array(closure.rows.length * columns);
    this.places = new Int32Array(closure.unknowns.length);
    this.system = new LinearSystem(columns - count, closure.rows.length);
    this.values = new Float64Array(closure.rows.length);
    this.pose.set(this.snapshot(0).pose);
    closure.evaluate();
    closure.writeJacobian(jacobian);
    const weights = balanceColumns(jacobian.slice(), columns);
    this.weights = Float64Array.from(
      this.pose,
      (_, i) => (i % 3 === 2 && weights[(i - 2) / 3] < 1e6 && weights[(i - 2) / 3]) || 1,
    );
    const { basis } = analyseRows(
      jacobian,
      columns,
      10 * AGREEMENT,
      closure.rows.map(() => 1),
    );
    const random = seededRandom(1);
    for (const tangent of this.tangents)
      tangent.set(
        removeParts(
          vector().map(() => random() - 0.5),
          basis,
        ),
      );
    this.use(this.bestIndependent());
  }

  /** Whether the independent coordinates are about to reach a dead centre. */
  get isSteep(): boolean {
    return this.tangents.some((tangent) => maxMagnitude(tangent) > STEEPEST);
  }

  get isNearChangePoint(): boolean {
    return this.margin < 5 * LOW_PIVOT;
  }

  /** Those coordinates that the free motions move most, by complete pivoting. */
  bestIndependent(): number[] {
    const waiting = this.tangents.map((tangent) =>
      tangent.map((rate, i) => (i % 3 === 2 ? ANGLE_PREFERENCE : 1) * rate),
    );
    const chosen: number[] = [];
    while (waiting.length > 0) {
      const peaks = waiting.map(maxMagnitude);
      const [pivot] = waiting.splice(peaks.indexOf(Math.max(...peaks)), 1);
      const at = Math.max(0, pivot.map(Math.abs).indexOf(Math.max(...peaks)));
      for (const rates of waiting) rates.set(rates.map((rate, i) => rate - (rates[at] / pivot[at]) * pivot[i]));
      chosen.push(at);
    }
    return chosen;
  }

  use(independent: readonly number[]): void {
    if (independent === this.independent) return;
    this.independent = independent;
    const all = [...this.pose.keys()].filter((i) => !independent.includes(i));
    // The pins eliminate the translations without filling the matrix.
    this.dependent = [...all.filter((i) => i % 3 < 2), ...all.filter((i) => i % 3 === 2)];
    const columns = new Map(this.dependent.map((unknown, column) => [unknown, column]));
    const { unknowns, width } = this.closure;
    unknowns.forEach((unknown, entry) => {
      const column = columns.get(unknown);
      this.places[entry] = column === undefined ? -1 : Math.floor(entry / width) * columns.size + column;
    });
  }

  /** The links as they now stand and move. */
  snapshot(travel: number): Snapshot {
    const { centres, size } = this.closure;
    const length = 3 * centres.length;
    const all = new Float64Array((3 + this.count) * length);
    this.tangents.forEach((tangent, k) => all.set(tangent, (3 + k) * length));
    for (let i = 0, at = 0; i < centres.length; i++, at += 3) {
      const { x, y, vx, vy, ax, ay, body } = centres[i].follow();
      all[at] = x / size;
      all[at + 1] = y / size;
      all[at + 2] = body.angle * DEGREE;
      all[length + at] = vx / size;
      all[length + at + 1] = vy / size;
      all[length + at + 2] = body.omega;
      all[2 * length + at] = ax / size;
      all[2 * length + at + 1] = ay / size;
      all[2 * length + at + 2] = body.epsilon;
    }
    return {
      travel,
      pose: all.subarray(0, length),
      rates: all.subarray(length, 2 * length),
      secondRates: all.subarray(2 * length, 3 * length),
      independent: this.independent,
      tangents: all.subarray(3 * length),
    };
  }

  /**
   * Places the links near where a snapshot, or two on either side, expect them. `state` begins with the independent coordinates and then their rates.
   * The links get the accelerations that those rates alone cause. False if the joints cannot be closed there.
   */
  moveTo(travel: number, state: readonly number[], first: Snapshot, last = first): boolean {
    const { pose, rates, independent, count } = this;
    const near = travel - first.travel < last.travel - travel ? first : last;
    const isBetween = first.travel < travel && travel < last.travel;
    extrapolate(near, travel, pose, rates);
    if (isBetween) interpolatePose(first, last, travel, pose);
    if (first.independent === independent)
      slideTo(state, isBetween ? first : near, isBetween ? last : near, travel, pose);
    for (let k = 0; k < count; k++) pose[independent[k]] = state[k];
    this.inputs?.moveTo(travel / DEGREE);
    this.factor();
    if (!((this.margin < LOW_PIVOT && this.interpolate(travel, state)) || this.solve(state))) return false;
    for (let k = 0; k < count; k++) this.toOrigins(this.tangents[k], this.twists[k]);
    this.setSecondRates();
    return true;
  }

  /** Adds a multiple of each free motion to the links' accelerations. */
  accelerate(amounts: ArrayLike<number>): void {
    const { centres } = this.closure;
    for (let k = 0; k < this.count; k++) {
      const [twist, amount] = [this.twists[k], amounts[k]];
      for (let i = 0; i < centres.length; i++) {
        const { body } = centres[i];
        body.ax += amount * twist[3 * i];
        body.ay += amount * twist[3 * i + 1];
        body.epsilon += amount * twist[3 * i + 2];
      }
    }
  }

  /** The second rate of one independent coordinate, as the links now move. */
  secondRateOf(k: number): number {
    const at = this.independent[k];
    const { ax, ay, body } = this.closure.centres[Math.floor(at / 3)].follow();
    return at % 3 === 2 ? body.epsilon : (at % 3 === 0 ? ax : ay) / this.closure.size;
  }

  /** Turns rates of the coordinates into those of the links' origins. */
  toOrigins(rates: Float64Array, result: Float64Array): Float64Array {
    const { centres, size } = this.closure;
    for (let i = 0, at = 0; i < centres.length; i++, at += 3) {
      const { x, y, body } = centres[i];
      result[at] = size * rates[at] + rates[at + 2] * (y - body.y);
      result[at + 1] = size * rates[at + 1] - rates[at + 2] * (x - body.x);
      result[at + 2] = rates[at + 2];
    }
    return result;
  }

  /** Puts the links at `pose`. */
  private place(): void {
    const { pose } = this;
    const { centres, size } = this.closure;
    for (let i = 0, at = 0; i < centres.length; i++, at += 3) {
      const { body } = centres[i];
      body.cos = Math.cos(pose[at + 2]);
      body.sin = Math.sin(pose[at + 2]);
      body.angle = pose[at + 2] / DEGREE;
      centres[i].placeAt(size * pose[at], size * pose[at + 1]);
    }
  }

  /** Does the same, and factorises the Jacobian of the dependent coordinates there. */
  private factor(): void {
    const { closure, places, system, weights } = this;
    const { unknowns, gradients } = closure;
    this.place();
    closure.evaluate();
    const matrix = system.matrix.fill(0);
    for (let i = 0; i < places.length; i++) if (places[i] >= 0) matrix[places[i]] = gradients[i] * weights[unknowns[i]];
    this.margin = system.factor() === 0 ? 0 : system.leastPivot();
  }

  /** Finds the change of the dependent coordinates that cancels `values`, and leaves the independent ones at zero. */
  private cancel(result: Float64Array): Float64Array {
    const { values, dependent, weights } = this;
    this.system.solve(values);
    result.fill(0);
    for (let j = 0; j < dependent.length; j++) result[dependent[j]] = -values[j] * weights[dependent[j]];
    return result;
  }

  /** Newton's method from the factorised guess, and then the rates. */
  private solve(state: readonly number[]): boolean {
    const { closure, pose, values, curvature: change } = this;
    for (let step = 0, previous = Infinity; step < NEWTON_STEPS && this.margin > 0; step++) {
      values.set(closure.residuals);
      this.cancel(change);
      let longest = 0;
      for (let i = 0; i < pose.length; i++) longest = Math.max(longest, Math.abs(change[i]) / (1 + Math.abs(pose[i])));
      if (longest < LAST_STEP || (longest < 1e-9 && longest > previous / 2)) return this.solveRates(state);
      if (!(longest < WORST_GUESS)) return false;
      for (let i = 0; i < pose.length; i++) pose[i] += change[i];
      if (longest < SHORT_STEP * this.margin) {
        this.place();
        return this.solveRates(state);
      }
      previous = longest;
      this.factor();
    }
    return false;
  }

  private solveRates(state: readonly number[]): boolean {
    const { values, independent, tangents } = this;
    const { rows, constraints, size, residuals, unknowns, gradients, width } = this.closure;
    // Only rows that repeat others can still be open.
    for (let i = 0; i < rows.length; i++) if (Math.abs(residuals[i]) > 10 * AGREEMENT) return false;
    for (let k = 0; k < this.count; k++) {
      values.fill(0);
      for (let i = 0; i < unknowns.length; i++)
        if (unknowns[i] === independent[k]) values[Math.floor(i / width)] = gradients[i];
      this.cancel(tangents[k])[independent[k]] = 1;
    }
    for (let i = 0; i < rows.length; i++) values[i] = rows[i].rateTerm / size;
    if (this.inputs) this.cancel(this.drift);
    this.setRates(state);
    for (let i = 0; i < constraints.length; i++) constraints[i].evaluateAccelerationTerms();
    for (let i = 0; i < rows.length; i++) values[i] = rows[i].accelerationTerm / size;
    this.cancel(this.curvature);
    return true;
  }

  private setRates(state: readonly number[]): void {
    const { rates, count, tangents } = this;
    const { centres } = this.closure;
    rates.set(this.drift);
    for (let k = 0; k < count; k++) addMultiple(rates, state[count + k], tangents[k]);
    this.toOrigins(rates, rates);
    for (let i = 0; i < centres.length; i++) {
      const { body } = centres[i];
      body.vx = rates[3 * i];
      body.vy = rates[3 * i + 1];
      body.omega = rates[3 * i + 2];
    }
  }

  private setSecondRates(): void {
    const { centres } = this.closure;
    const second = this.toOrigins(this.curvature, this.rates);
    for (let i = 0; i < centres.length; i++) {
      const { body } = centres[i];
      body.ax = second[3 * i];
      body.ay = second[3 * i + 1];
      body.epsilon = second[3 * i + 2];
    }
  }

  /** Beside a change point, everything is interpolated from poses on both sides of it, along the way that the links go. */
  private interpolate(travel: number, state: readonly number[]): boolean {
    const { pose, inputs } = this;
    const guess = pose.slice();
    const isMoving = maxMagnitude(this.rates) > 1e-6;
    const heading = (isMoving ? this.rates : (this.tangents.at(0) ?? this.rates)).slice();
    const spacing = NODE_SPACING / maxMagnitude(heading);
    const parts = [pose, this.drift, this.curvature, ...this.tangents];
    const sums = parts.map(() => new Float64Array(pose.length));
    const isSolved = NODES.every((node, n) => {
      pose.set(guess);
      addMultiple(pose, node * spacing, heading);
      inputs?.moveTo((travel + (isMoving ? node * spacing : 0)) / DEGREE);
      this.factor();
      if (!this.solve(state)) return false;
      parts.forEach((part, p) => addMultiple(sums[p], NODE_WEIGHTS[n], part));
      return true;
    });
    inputs?.moveTo(travel / DEGREE);
    if (isSolved) {
      parts.forEach((part, p) => part.set(sums[p]));
      this.factor();
      if (maxMagnitude(this.closure.residuals) < INTERPOLATED) {
        this.setRates(state);
        return true;
      }
    }
    pose.set(guess);
    this.factor();
    return false;
  }
}
