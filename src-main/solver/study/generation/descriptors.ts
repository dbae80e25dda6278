import { lengthsAlong, TURN, type UnitTarget } from './problem.ts';

/** The number of points, evenly spaced along a curve, from which its descriptor is found. */
export const STATIONS = 32;
const HARMONICS = 8;

/** A way of laying an atlas curve on the target. */
export interface Alignment {
  /** The fraction of the curve's shape that is left unexplained, from 0 to 1. */
  mismatch: number;
  mirror: number;
  direction: number;
  /** The station of a closed curve at which the target starts. */
  shift: number;
}

/** A polyline whose arrays are reused. It runs from vertex `first` to vertex `last`. */
export interface Polyline {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** The distance along it to each vertex. */
  lengths: ArrayLike<number>;
  first: number;
  last: number;
}

/**
 * Compares shapes regardless of position, rotation, scale and timing. A descriptor holds the low harmonics of a curve as a
 * function of its arc length: Fourier coefficients for a closed curve, and cosine coefficients for an open one.
 */
export class ShapeMatcher {
  private readonly basis = new Float64Array(2 * HARMONICS * STATIONS);
  private readonly stations = new Float64Array(2 * STATIONS);
  private readonly descriptor = new Float64Array(2 * HARMONICS);
  /** The target's descriptors: mirrored or not, in either direction, and from every starting point if it is closed. */
  private readonly views: { mirror: number; direction: number; magnitudes: number[]; shifts: Float64Array[] }[] = [];

  constructor(target: UnitTarget) {
    const { points, closed } = target;
    for (let k = 0; k < HARMONICS; k++) {
      for (let j = 0; j < STATIONS; j++) {
        const angle = (TURN * (j + 0.5) * (closed ? (k % 2 ? -1 : 1) * (1 + (k >> 1)) : (k + 1) / 2)) / STATIONS;
        this.basis.set([Math.cos(angle), closed ? Math.sin(angle) : 0], 2 * (k * STATIONS + j));
      }
    }
    const lengths = lengthsAlong(target);
    const [x, y] = [0, 1].map((axis) => Float64Array.from(lengths, (_, i) => points[i % points.length][axis]));
    this.resample({ x, y, lengths: Float64Array.from(lengths), first: 0, last: lengths.length - 1 });
    const own = this.stations.slice();
    for (const mirror of [1, -1]) {
      for (const direction of [1, -1]) {
        const shifts = Array.from({ length: closed ? STATIONS : 1 }, (_, shift) => {
          for (let j = 0; j < STATIONS; j++) {
            const station = (shift + (direction > 0 ? j : STATIONS - 1 - j)) % STATIONS;
            this.stations.set([own[2 * j], mirror * own[2 * j + 1]], 2 * station);
          }
          return this.describe().slice();
        });
        const magnitudes = Array.from({ length: HARMONICS }, (_, k) =>
          Math.hypot(shifts[0][2 * k], shifts[0][2 * k + 1]),
        );
        this.views.push({ mirror, direction, magnitudes, shifts });
      }
    }
  }

  /** The best alignment of a curve, if its mismatch is below `worst`. */
  align(curve: Polyline, worst: number): Alignment | undefined {
    this.resample(curve);
    const own = this.describe();
    let best: Alignment | undefined;
    for (const { mirror, direction, magnitudes, shifts } of this.views) {
      // The harmonics' magnitudes do not depend on the shift, and they bound the correlation.
      let bound = 0;
      for (let k = 0; k < HARMONICS; k++) bound += magnitudes[k] * Math.sqrt(own[2 * k] ** 2 + own[2 * k + 1] ** 2);
      if (!(1 - bound * bound < (best?.mismatch ?? worst))) continue;
      for (let shift = 0; shift < shifts.length; shift++) {
        const view = shifts[shift];
        let real = 0;
        let imaginary = 0;
        for (let k = 0; k < 2 * HARMONICS; k += 2) {
          real += own[k] * view[k] + own[k + 1] * view[k + 1];
          imaginary += own[k] * view[k + 1] - own[k + 1] * view[k];
        }
        const mismatch = 1 - real * real - imaginary * imaginary;
        if (mismatch < (best?.mismatch ?? worst)) best = { mismatch, mirror, direction, shift };
      }
    }
    return best;
  }

  private resample({ x, y, lengths, first, last }: Polyline): void {
    const step = (lengths[last] - lengths[first]) / STATIONS;
    for (let j = 0, i = first; j < STATIONS; j++) {
      const length = lengths[first] + (j + 0.5) * step;
      while (i < last - 1 && lengths[i + 1] < length) i++;
      const along = (length - lengths[i]) / (lengths[i + 1] - lengths[i]);
      this.stations[2 * j] = x[i] + along * (x[i + 1] - x[i]);
      this.stations[2 * j + 1] = y[i] + along * (y[i + 1] - y[i]);
    }
  }

  private describe(): Float64Array {
    const { basis, stations, descriptor } = this;
    let squared = 0;
    for (let k = 0, entry = 0; k < HARMONICS; k++) {
      let real = 0;
      let imaginary = 0;
      for (let j = 0; j < 2 * STATIONS; j += 2, entry += 2) {
        real += stations[j] * basis[entry] + stations[j + 1] * basis[entry + 1];
        imaginary += stations[j + 1] * basis[entry] - stations[j] * basis[entry + 1];
      }
      descriptor[2 * k] = real;
      descriptor[2 * k + 1] = imaginary;
      squared += real * real + imaginary * imaginary;
    }
    const inverse = 1 / Math.sqrt(squared);
    for (let k = 0; k < descriptor.length; k++) descriptor[k] *= inverse;
    return descriptor;
  }
}
