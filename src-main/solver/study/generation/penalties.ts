import { DEGREE, type Vector } from '../../../../shared/basics/geometry.ts';
import type { MechanismKind } from './kinds.ts';
import { TURN, type UnitLimits, type UnitTarget } from './problem.ts';
import type { Tracer, Trial } from './tracer.ts';

/** By how much a trial oversteps something, with the function that gives the same for the trials around it. */
export interface Penalty {
  /** A limit must be met. Straying counts like an error at a point, and a preference multiplies the error. */
  type: 'limit' | 'stray' | 'preference';
  value: number;
  of: (trial: Trial) => number;
}

/** The limits are tightened by this amount, so that a polished design meets the original ones. */
export const CLEARANCE = 0.004;
/** A design is preferred if its transmission angle, its size relative to the target's and its link ratio are within these. */
const PREFERRED = { sine: Math.sin(35 * DEGREE), size: 2.5, linkRatio: 6 };
const SINE_WEIGHT = 3;

type Span = readonly [from: number, to: number];

/** Every pair of points on one link, as indices for `Tracer.point`. */
function spansOf({ points, frame, links, carrier }: MechanismKind): Span[] {
  const moving = Object.entries(links).map(([id, link]) => link.points + (id === carrier.link ? 'P' : ''));
  return [frame, ...moving].flatMap((names) => {
    const indices = [...names].map((name) => points.indexOf(name));
    return indices.flatMap((from, i) => indices.slice(i + 1).map((to): Span => [from, to]));
  });
}

function distanceToChord(x: number, y: number, from: Vector, to: Vector): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = Math.min(1, Math.max(0, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - from[0] - along * dx) ** 2 + (y - from[1] - along * dy) ** 2);
}

/** Finds what a trial oversteps, apart from the target's points. */
export class Penalties {
  private readonly spans: Span[];
  private readonly pivots: number[];
  private found: Penalty[] = [];

  /** `step` is the spacing of the samples over the cycle, in radians. */
  constructor(
    private readonly tracer: Tracer,
    private readonly target: UnitTarget,
    private readonly limits: UnitLimits,
    private readonly step: number,
  ) {
    this.spans = spansOf(tracer.kind);
    this.pivots = [...tracer.kind.frame].map((name) => tracer.kind.points.indexOf(name));
  }

  /** Returns nothing if the links cannot be assembled somewhere in the cycle. */
  of(trial: Trial): Penalty[] | undefined {
    this.found = [];
    if (!this.checkTransmission(trial)) return undefined;
    this.checkLengths(trial);
    this.checkPivots(trial);
    this.checkChords(trial);
    return this.found;
  }

  /** The position at which the cycle starts. */
  startOf({ positions }: Trial): number {
    return this.target.travel ? 0 : positions[0];
  }

  cycleOf(trial: Trial): number {
    return this.limits.fullTurn ? TURN : trial.positions[trial.positions.length - 1] - this.startOf(trial);
  }

  /** The distance between each two points of a link, and the shortest between two joints. */
  lengthsOf(trial: Trial): { lengths: number[]; shortest: number } {
    const lengths = this.spans.map((span) => this.lengthOf(trial, span));
    const isShorter = (best: number, i: number): boolean => this.spans[i][1] >= 0 && lengths[i] < lengths[best];
    return { lengths, shortest: lengths.reduce((best, _, i) => (isShorter(best, i) ? i : best), 0) };
  }

  private lengthOf(trial: Trial, span: Span): number {
    const tracer = this.tracer.move(trial, trial.positions[0]);
    const from = tracer.point(trial, span[0]);
    const to = tracer.point(trial, span[1]);
    return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
  }

  private add(type: Penalty['type'], trial: Trial, of: Penalty['of']): void {
    const value = of(trial);
    if (value > 0) this.found.push({ type, value, of });
  }

  /** Each local minimum of the transmission angle is a penalty of its own, since several may be active at once. */
  private checkTransmission(trial: Trial): boolean {
    const { fullTurn, sine } = this.limits;
    const marginAt = (one: Trial, fraction: number): number =>
      this.tracer.move(one, fullTurn ? fraction * TURN : this.startOf(one) + fraction * this.cycleOf(one)).margin;
    const count = Math.max(4, Math.ceil(this.cycleOf(trial) / this.step));
    const margins: number[] = [];
    for (let i = 0; i <= count; i++) if (!((margins[i] = marginAt(trial, i / count)) > 0)) return false;
    for (let i = fullTurn ? 1 : 0; i <= count; i++) {
      const before = i > 0 ? margins[i - 1] : Infinity;
      const after = i < count ? margins[i + 1] : fullTurn ? margins[1] : Infinity;
      if (margins[i] > before || margins[i] >= after) continue;
      const vertex = (i + ((before - after) / (2 * (before + after - 2 * margins[i])) || 0)) / count;
      const fraction = marginAt(trial, vertex) < margins[i] ? vertex : i / count;
      if (!(marginAt(trial, fraction) > 0)) return false;
      const sineOf = (one: Trial): number => Math.sqrt(Math.max(0, marginAt(one, fraction)));
      this.add('limit', trial, (one) => sine + CLEARANCE - sineOf(one));
      this.add('preference', trial, (one) => SINE_WEIGHT * (1 - sineOf(one) / PREFERRED.sine));
    }
    return true;
  }

  private checkLengths(trial: Trial): void {
    const { lengths, shortest } = this.lengthsOf(trial);
    const longest = Math.max(...lengths);
    const check = (type: Penalty['type'], i: number, size: number, ratio: number): void => {
      const length = (one: Trial): number => this.lengthOf(one, this.spans[i]);
      if (lengths[i] > size) this.add(type, trial, (one) => Math.log(length(one) / size));
      if (lengths[i] > ratio * lengths[shortest])
        this.add(type, trial, (one) => Math.log(length(one) / this.lengthOf(one, this.spans[shortest]) / ratio));
    };
    const tightened = Math.exp(-CLEARANCE);
    lengths.forEach((_, i) => check('limit', i, tightened * this.limits.size, tightened * this.limits.linkRatio));
    check('preference', lengths.indexOf(longest), PREFERRED.size, PREFERRED.linkRatio);
  }

  private checkPivots(trial: Trial): void {
    const { region } = this.limits;
    if (!region) return;
    const middle = [(region.left + region.right) / 2, (region.bottom + region.top) / 2];
    const half = [(region.right - region.left) / 2, (region.top - region.bottom) / 2];
    for (const pivot of this.pivots) {
      for (const axis of [0, 1]) {
        this.add('limit', trial, (one) => {
          const at = this.tracer.move(one, one.positions[0]).point(one, pivot);
          return Math.abs(at[axis] - middle[axis]) - half[axis] + CLEARANCE;
        });
      }
    }
  }

  private checkChords(trial: Trial): void {
    const { points, allowances } = this.target;
    const { positions } = trial;
    for (let i = 0; i < allowances.length; i++) {
      const gap = (i + 1 < positions.length ? positions[i + 1] : positions[0] + TURN) - positions[i];
      const count = Math.ceil(gap / this.step);
      const excessAt = (one: Trial, position: number): number => {
        const { x, y } = this.tracer.move(one, position);
        return distanceToChord(x, y, points[i], points[(i + 1) % points.length]) - allowances[i];
      };
      let [worst, worstAt] = [0, 0];
      for (let k = 1; k < count; k++) {
        const position = positions[i] + (k * gap) / count;
        const excess = excessAt(trial, position);
        if (excess > worst) [worst, worstAt] = [excess, position];
      }
      if (worst > 0) this.add('stray', trial, (one) => excessAt(one, worstAt));
    }
  }
}
