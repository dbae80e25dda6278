import { linkageNoise, type Noise } from '../../../../shared/results/noise.ts';
import { describeSeries } from '../../../../shared/results/series.ts';
import type { Functions } from '../../numeric/adaptive.ts';
import { Scan } from '../../numeric/extremes.ts';
import type { Grid } from '../../numeric/grid.ts';
import type { Forces } from '../forces/forces.ts';
import type { Motion } from '../motion/motion.ts';
import { SeriesSampler, type SeriesSource } from '../series/sample.ts';
import { cycleGrid } from './cycle-grid.ts';
import { findJams, type Jam } from './jams.ts';

/** A linkage over its cycle, with each series as a function of the travel. Nothing here depends on the steps. */
export class Cycle implements SeriesSource {
  readonly jams: Jam[];
  /** The series that the drive adds, by name. */
  readonly driveSeries = new Map<string, (travel: number) => number>();
  private knownGrid?: Grid;
  private knownNoise?: Noise;

  constructor(
    readonly motion: Motion,
    readonly forces?: Forces,
  ) {
    this.jams = forces ? findJams(forces) : [];
  }

  /** Whether the driver turns through the cycle, with no jam. */
  get runs(): boolean {
    return this.motion.complete && this.jams.length === 0;
  }

  get grid(): Grid {
    return (this.knownGrid ??= cycleGrid(this.motion, this.forces, this.jams));
  }

  get noise(): Noise {
    return (this.knownNoise ??= linkageNoise(this.motion.plan.linkage, this.motion.changePoints.length > 0));
  }

  /** The values of some series at any travel. */
  reader(names: readonly string[]): Functions {
    const infos = names.flatMap((name) => describeSeries(name) ?? []);
    const needsForces = infos.some((info) => info.needsForces && !info.ofDrive);
    const source = { motion: this.motion, jams: this.jams, forces: needsForces ? this.forces : undefined };
    const derived = infos.filter((info) => info.derived);
    const sampler = new SeriesSampler(source, derived, 1);
    const columns = names.map((name) => sampler.series[name] as Float64Array | undefined);
    const ofDrive = names.map((name) => this.driveSeries.get(name));
    return (travel) => {
      sampler.fill(0, travel);
      return columns.map((column, i) => (column ? column[0] : (ofDrive[i]?.(travel) ?? NaN)));
    };
  }

  noiseOf(name: string): number {
    const info = describeSeries(name);
    return (info && this.noise[info.quantity]) ?? 0;
  }

  /** Some series over the whole cycle. For `resolution`, see `Grid`. */
  scan(names: readonly string[], resolution?: number): Scan {
    const noises = names.map((name) => this.noiseOf(name));
    return new Scan(this.reader(names), { ...this.grid, resolution }, noises);
  }
}
