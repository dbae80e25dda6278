import { rowAt } from '../../../../shared/basics/numeric/rows.ts';
import { ShapeMatcher, STATIONS, type Alignment } from './descriptors.ts';
import { lengthsAlong, TURN, type UnitLimits, type UnitTarget } from './problem.ts';
import { placed, type Tracer, type Trial } from './tracer.ts';

/** Crank angles in one revolution of an atlas curve. */
const SAMPLES = 60;
/** The shapes in one part of the atlas, the traced points on each, and the arcs of each curve for an open path. */
const [SHAPES, TRACED_POINTS, ARCS] = [400, 12, 3];
/** Shapes that break the limits are drawn again, up to this many times as many. */
const PATIENCE = 30;
/** The motions that are tried with each shape, where the crank's travel between the points is known or guessed. */
const MOTIONS = 4;

interface Atlas {
  tracer: Tracer;
  target: UnitTarget;
  limits: UnitLimits;
  random: () => number;
}

/** A shape with b and u at each sample, and whether its transmission angle is acceptable there. */
interface Entry {
  shape: number[];
  motion: Float64Array;
  usable: boolean[];
}

/** Random shapes whose cranks turn as far as the limits ask. The arrays of an entry are reused for the next. */
function* entriesOf({ tracer, limits, random }: Atlas): Generator<Entry> {
  const motion = new Float64Array(4 * SAMPLES);
  const usable = new Array<boolean>(SAMPLES).fill(false);
  for (let drawn = 0, kept = 0; kept < SHAPES && drawn < PATIENCE * SHAPES; drawn++) {
    const shape = tracer.kind.sample(random, limits.fullTurn || random() < 0.5);
    let count = 0;
    for (let i = 0; i < SAMPLES && (count === i || !limits.fullTurn); i++) {
      tracer.place(shape, (TURN * i) / SAMPLES);
      // The polish can still raise an angle that is a little too small.
      if ((usable[i] = tracer.margin > (0.8 * limits.sine) ** 2)) count++;
      motion[4 * i] = tracer.bx;
      motion[4 * i + 1] = tracer.by;
      motion[4 * i + 2] = tracer.ux;
      motion[4 * i + 3] = tracer.uy;
    }
    if (count < (limits.fullTurn ? SAMPLES : SAMPLES / 6)) continue;
    kept++;
    yield { shape, motion, usable };
  }
}

/** A curve over two revolutions, so that an arc may start anywhere. */
class Curve {
  readonly x = new Float64Array(2 * SAMPLES + 1);
  readonly y = new Float64Array(2 * SAMPLES + 1);
  readonly lengths = new Float64Array(2 * SAMPLES + 1);
  first = 0;
  last = SAMPLES;

  trace(motion: Float64Array, px: number, py: number): void {
    const { x, y, lengths } = this;
    for (let i = 0; i <= SAMPLES; i++) {
      const k = 4 * (i % SAMPLES);
      x[i] = x[i + SAMPLES] = motion[k] + px * motion[k + 2] - py * motion[k + 3];
      y[i] = y[i + SAMPLES] = motion[k + 1] + px * motion[k + 3] + py * motion[k + 2];
      if (i > 0) lengths[i] = lengths[i - 1] + (Math.sqrt((x[i] - x[i - 1]) ** 2 + (y[i] - y[i - 1]) ** 2) || 0);
    }
    for (let i = 1; i <= SAMPLES; i++) lengths[i + SAMPLES] = lengths[i] + lengths[SAMPLES];
  }

  /** Chooses a random arc of usable samples, and answers whether it is long enough. */
  chooseArc(usable: readonly boolean[], random: () => number): boolean {
    const end = (this.first = Math.floor(SAMPLES * random())) + SAMPLES * (0.12 + 0.85 * random());
    for (this.last = this.first; this.last < end - 1 && usable[(this.last + 1) % SAMPLES];) this.last++;
    return usable[this.first] && this.last - this.first >= SAMPLES / 10;
  }

  /** The positions at some fractions of the target's length, when the arc is laid on the target. */
  positionsAt(fractions: readonly number[], { direction, shift }: Alignment): number[] {
    const { lengths, first, last } = this;
    return fractions.map((fraction) => {
      const along = shift / STATIONS + (direction > 0 ? fraction : 1 - fraction);
      const length = lengths[first] + along * (lengths[last] - lengths[first]);
      const i = Math.min(rowAt(lengths, length), lengths.length - 2);
      return (direction * TURN * (i + ((length - lengths[i]) / (lengths[i + 1] - lengths[i]) || 0))) / SAMPLES;
    });
  }
}

function fractionsOf(target: UnitTarget): number[] {
  const lengths = lengthsAlong(target);
  return target.points.map((_, i) => lengths[i] / lengths[lengths.length - 1]);
}

/** The atlas curves whose shapes are most like the target's. */
function matchShapes(atlas: Atlas, count: number): Trial[] {
  const { tracer, target, random } = atlas;
  const [matcher, curve, fractions] = [new ShapeMatcher(target), new Curve(), fractionsOf(target)];
  const matches: (Alignment & { shape: number[]; point: [number, number]; first: number; last: number })[] = [];
  let worst = 1;
  const prune = (): void => {
    matches.sort((a, b) => a.mismatch - b.mismatch).splice(count);
    worst = matches[count - 1]?.mismatch ?? 1;
  };
  for (const { shape, motion, usable } of entriesOf(atlas)) {
    for (let i = 0; i < TRACED_POINTS; i++) {
      const [radius, angle] = [0.4 * 25 ** random(), TURN * random()];
      const point: [number, number] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      curve.trace(motion, point[0], point[1]);
      for (let arc = 0; arc < (target.closed ? 1 : ARCS); arc++) {
        const alignment = (target.closed || curve.chooseArc(usable, random)) && matcher.align(curve, worst);
        if (alignment) matches.push({ ...alignment, shape, point, first: curve.first, last: curve.last });
      }
    }
    if (matches.length > 2 * count) prune();
  }
  prune();
  const motion = new Float64Array(4 * SAMPLES);
  return matches.map((match) => {
    const { shape, point, mirror, direction } = match;
    for (let i = 0; i < SAMPLES; i++) {
      tracer.place(shape, (TURN * i) / SAMPLES);
      motion.set([tracer.bx, tracer.by, tracer.ux, tracer.uy], 4 * i);
    }
    curve.trace(motion, ...point);
    [curve.first, curve.last] = [match.first, match.last];
    return placed(
      tracer,
      { shape, mirror, direction, phase: 0, positions: curve.positionsAt(fractions, match) },
      target,
    );
  });
}

/** With timing the positions are known but for a phase. For poses they are guessed from the poses' spacing. */
function tryMotions(atlas: Atlas): Trial[] {
  const { tracer, target, random } = atlas;
  const fractions = fractionsOf(target);
  const sign = (): number => (random() < 0.5 ? 1 : -1);
  const trials: Trial[] = [];
  for (const { shape } of entriesOf(atlas)) {
    for (let i = 0; i < MOTIONS; i++) {
      const travel = TURN * (0.1 + 0.8 * random());
      const positions = target.travel ?? fractions.map((fraction) => fraction * travel);
      trials.push(
        placed(tracer, { shape, mirror: sign(), direction: sign(), phase: TURN * random(), positions }, target),
      );
    }
  }
  return trials;
}

/** Starting points for the polish, from a part of the atlas that is computed from the random numbers. */
export const searchAtlas = (atlas: Atlas, count: number): Trial[] =>
  atlas.target.travel || atlas.target.angle ? tryMotions(atlas) : matchShapes(atlas, count);
