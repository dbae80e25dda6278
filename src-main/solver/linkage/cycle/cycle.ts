import type { Quantity } from '../../../../shared/basics/units/quantities.ts';
import { linkageNoise, type Noise } from '../../../../shared/results/noise.ts';
import { describeSeries } from '../../../../shared/results/series.ts';
import type { Functions } from '../../../../shared/basics/numeric/adaptive.ts';
import { Scan } from '../../../../shared/basics/numeric/extremes.ts';
import type { Grid } from '../../../../shared/basics/numeric/grid.ts';
import type { Forces } from '../forces/forces.ts';
import type { Motion } from '../motion/motion.ts';
import { SeriesSampler, type SeriesSource } from '../series/sample.ts';
import { cycleGrid } from './cycle-grid.ts';
import { findJams, type Jam } from './jams.ts';
import { findLeverage, type Leverage } from './leverage.ts';
import { integrateWork, type CycleWork } from './work.ts';

/** A quantity that the drive works out over the cycle. */
export interface DriveCurve {
  quantity: Quantity;
  /** At the steps. */
  values: Float64Array;
  at: (travel: number) => number;
}

/** The signs with which an impact makes a series infinite: it does so to every reaction and to the driving torque. */
export function impulseOf(name: string): number[] {
  if (/^joint\..*\.(force|tangentialForce|radialForce|tightTension)$/s.test(name)) return [1];
  return /^(joint\..*\.(fx|fy|contactForce|camTorque)|driver\.(torque|power|.*\.(effort|power)))$/s.test(name)
    ? [1, -1]
    : [];
}

/** A linkage over its cycle, with each series as a function of the travel. Nothing here depends on the steps. */
export class Cycle implements SeriesSource {
  readonly jams: Jam[];
  readonly leverage: Leverage[];
  /** By the name of a series, or by the key of a column that only a chart shows. */
  readonly driveCurves = new Map<string, DriveCurve>();
  private readonly quantities = new Map<string, Quantity | undefined>();
  private knownGrid?: Grid;
  private knownNoise?: Noise;
  private knownWork?: CycleWork;

  constructor(
    readonly motion: Motion,
    readonly forces?: Forces,
  ) {
    this.jams = forces ? findJams(forces) : [];
    this.leverage = forces ? findLeverage(forces) : [];
  }

  /** Whether the driver turns through the cycle, with no jam. */
  get runs(): boolean {
    return this.motion.complete && this.jams.length === 0;
  }

  get grid(): Grid {
    const poles = this.leverage.flatMap(({ travel, angle }) => (angle === 0 ? [travel] : []));
    return (this.knownGrid ??= cycleGrid(this.motion, this.forces, this.jams, poles));
  }

  get noise(): Noise {
    return (this.knownNoise ??= linkageNoise(this.motion.plan.linkage, this.motion.changePoints.length > 0));
  }

  /** Absent unless the forces are solved and the cycle runs. */
  get work(): CycleWork | undefined {
    const { forces, runs } = this;
    return (this.knownWork ??= forces && runs ? integrateWork(forces, this.noise.torque ?? 0) : undefined);
  }

  /** The values of some series at any travel. */
  reader(names: readonly string[]): Functions {
    const infos = names.flatMap((name) => (this.driveCurves.has(name) ? [] : (describeSeries(name) ?? [])));
    const needsForces = infos.some((info) => info.needsForces && !info.ofDrive);
    const source = { motion: this.motion, jams: this.jams, forces: needsForces ? this.forces : undefined };
    const derived = infos.filter((info) => info.derived);
    const sampler = new SeriesSampler(source, derived, 1);
    const columns = names.map((name) => sampler.series[name] as Float64Array | undefined);
    const ofDrive = names.map((name) => this.driveCurves.get(name)?.at);
    return (travel) => {
      sampler.fill(0, travel);
      return columns.map((column, i) => (column ? column[0] : (ofDrive[i]?.(travel) ?? NaN)));
    };
  }

  quantityOf(name: string): Quantity | undefined {
    const { quantities } = this;
    if (!quantities.has(name)) quantities.set(name, describeSeries(name, this.motion.plan.linkage)?.quantity);
    return this.driveCurves.get(name)?.quantity ?? quantities.get(name);
  }

  noiseOf(name: string): number {
    const quantity = this.quantityOf(name);
    return (quantity && this.noise[quantity]) ?? 0;
  }

  /** Some series over the whole cycle. For `resolution`, see `Grid`. */
  scan(names: readonly string[], resolution?: number): Scan {
    const noises = names.map((name) => this.noiseOf(name));
    return new Scan(this.reader(names), { ...this.grid, resolution }, noises, names.map(impulseOf));
  }
}
