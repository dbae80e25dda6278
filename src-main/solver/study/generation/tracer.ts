import type { Vector } from '../../../../shared/basics/geometry.ts';
import type { MechanismKind } from './kinds.ts';
import { TURN, type UnitTarget } from './problem.ts';

/**
 * A mechanism placed against the unit target. In complex numbers its traced point is c₀ + c₁·b + c₂·u, where b is the
 * origin of the link that carries the point and u is that link's direction, both in the mechanism's own axes.
 */
export interface Trial {
  shape: number[];
  /** The real and imaginary parts of c₀, c₁ and c₂, and then the angle of a guided body on its link. */
  placement: number[];
  /** −1 for the mirror image, which is the other assembly mode. */
  mirror: number;
  /** The crank's angle in the mechanism's own axes is `direction` × (`phase` + a position). */
  direction: number;
  phase: number;
  /** The position at each of the target's points. They never decrease, and span at most one revolution. */
  positions: number[];
}

export const wrapRadians = (angle: number): number => angle - TURN * Math.round(angle / TURN);

/** Evaluates trials of one kind in closed form. It overwrites its own fields, so that the search allocates little. */
export class Tracer {
  x = 0.5;
  y = 0.5;
  /** The squared sine of the minimum transmission angle. */
  margin = 0.5;
  /** b and u, before any mirroring. */
  bx = 0.5;
  by = 0.5;
  ux = 0.5;
  uy = 0.5;
  readonly at: Float64Array;
  private readonly origin: number;
  private readonly tip: number;
  private shape?: readonly number[];
  private angle = NaN;

  constructor(readonly kind: MechanismKind) {
    this.at = new Float64Array(2 * kind.points.length);
    this.origin = 2 * kind.points.indexOf(kind.carrier.axis[0]);
    this.tip = 2 * kind.points.indexOf(kind.carrier.axis[1]);
  }

  /** A shape's values must not change once it has been placed. */
  place(shape: readonly number[], angle: number): void {
    const { at, origin, tip } = this;
    if (angle !== this.angle) {
      at[2] = Math.cos(angle);
      at[3] = Math.sin(angle);
    } else if (shape === this.shape) return;
    this.shape = shape;
    this.angle = angle;
    this.margin = this.kind.place(shape, angle, at);
    const dx = at[tip] - (this.bx = at[origin]);
    const dy = at[tip + 1] - (this.by = at[origin + 1]);
    const inverse = 1 / Math.sqrt(dx * dx + dy * dy);
    this.ux = dx * inverse;
    this.uy = dy * inverse;
  }

  move(trial: Trial, position: number): this {
    const { placement: c, mirror } = trial;
    this.place(trial.shape, trial.direction * (trial.phase + position));
    const by = mirror * this.by;
    const uy = mirror * this.uy;
    this.x = c[0] + c[2] * this.bx - c[3] * by + c[4] * this.ux - c[5] * uy;
    this.y = c[1] + c[2] * by + c[3] * this.bx + c[4] * uy + c[5] * this.ux;
    return this;
  }

  /** The guided body's angle after the latest move. */
  bodyAngle({ placement: c, mirror }: Trial): number {
    const uy = mirror * this.uy;
    return c[6] + Math.atan2(c[2] * uy + c[3] * this.ux, c[2] * this.ux - c[3] * uy);
  }

  /** Where one of the kind's points is after the latest move. The index −1 stands for the traced point. */
  point({ placement: c, mirror }: Trial, index: number): Vector {
    if (index < 0) return [this.x, this.y];
    const x = this.at[2 * index];
    const y = mirror * this.at[2 * index + 1];
    return [c[0] + c[2] * x - c[3] * y, c[1] + c[2] * y + c[3] * x];
  }

  /** Every point by its name, with the traced point P. */
  pointsAt(trial: Trial, position: number): Record<string, Vector> {
    this.move(trial, position);
    const { points } = this.kind;
    return Object.fromEntries([...points, 'P'].map((name) => [name, this.point(trial, points.indexOf(name))]));
  }
}

/** It keeps the placement finite where b and u are nearly proportional. */
const RIDGE = 1e-12;

/** The trial with the position, rotation, scale and traced point that fit best at its positions: a linear problem. */
export function placed(tracer: Tracer, motion: Omit<Trial, 'placement'>, { points, angle }: UnitTarget): Trial {
  const { shape, mirror, direction, phase, positions } = motion;
  const count = points.length;
  // Sums of b, u and the target z, and of the products conj(b)·b, conj(b)·u, conj(b)·z and conj(u)·z.
  let [bx, by, ux, uy, zx, zy, bb, buX, buY, bzX, bzY, uzX, uzY] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    tracer.place(shape, direction * (phase + positions[i]));
    const [p, q, r, s] = [tracer.bx, mirror * tracer.by, tracer.ux, mirror * tracer.uy];
    const [x, y] = [points[i][0], points[i][1]];
    bx += p;
    by += q;
    ux += r;
    uy += s;
    zx += x;
    zy += y;
    bb += p * p + q * q;
    buX += p * r + q * s;
    buY += p * s - q * r;
    bzX += p * x + q * y;
    bzY += p * y - q * x;
    uzX += r * x + s * y;
    uzY += r * y - s * x;
  }
  bb += RIDGE - (bx * bx + by * by) / count;
  const uu = count + RIDGE - (ux * ux + uy * uy) / count;
  buX -= (bx * ux + by * uy) / count;
  buY -= (bx * uy - by * ux) / count;
  bzX -= (bx * zx + by * zy) / count;
  bzY -= (bx * zy - by * zx) / count;
  uzX -= (ux * zx + uy * zy) / count;
  uzY -= (ux * zy - uy * zx) / count;
  const determinant = bb * uu - buX * buX - buY * buY;
  const c1x = (uu * bzX - buX * uzX + buY * uzY) / determinant;
  const c1y = (uu * bzY - buX * uzY - buY * uzX) / determinant;
  const c2x = (bb * uzX - buX * bzX - buY * bzY) / determinant;
  const c2y = (bb * uzY - buX * bzY + buY * bzX) / determinant;
  const c0x = (zx - c1x * bx + c1y * by - c2x * ux + c2y * uy) / count;
  const c0y = (zy - c1x * by - c1y * bx - c2x * uy - c2y * ux) / count;
  const trial = { shape, placement: [c0x, c0y, c1x, c1y, c2x, c2y, 0], mirror, direction, phase, positions };
  if (angle) {
    const offsets = angle.map((wanted, i) => wanted - tracer.move(trial, positions[i]).bodyAngle(trial));
    trial.placement[6] =
      offsets[0] + offsets.reduce((sum, offset) => sum + wrapRadians(offset - offsets[0]), 0) / count;
  }
  return trial;
}
