import type { Recorder, SeriesTable } from '../series/table.ts';
import { ACCOUNTS, gravityEnergy, kineticEnergy } from './energy.ts';
import type { FreeMotion } from './free-motion.ts';

const ENERGY_SERIES = ['kinetic', 'potential', 'dissipated', 'input', 'error'];

/** Makes the function that gives those energies wherever the motion stands. All but the kinetic energy count from the start. */
export function energyReader(motion: FreeMotion): () => number[] {
  const { forces } = motion;
  const accounts = (): readonly number[] => motion.state.slice(-ACCOUNTS.length);
  motion.moveTo(0);
  const weight = gravityEnergy(forces);
  const [, lostAtOnce = 0] = accounts();
  const initial = kineticEnergy(forces) + lostAtOnce;
  return () => {
    const [elastic, dissipated, input] = accounts();
    const [kinetic, potential] = [kineticEnergy(forces), gravityEnergy(forces) - weight + elastic];
    return [kinetic, potential, dissipated, input, kinetic - initial + potential + dissipated - input];
  };
}

/** The energies of a free motion, and each stop's coordinate and force. */
export class FreeRecorder implements Recorder {
  private readonly energies: Float64Array;
  private readonly read: () => number[];
  private readonly stops: Float64Array[];
  private readonly rows: number;

  constructor(
    private readonly motion: FreeMotion,
    table: SeriesTable,
  ) {
    this.rows = table.rows;
    this.read = energyReader(motion);
    this.energies = table.addBlock('energy', ENERGY_SERIES);
    this.stops = motion.plan.linkage.stops.map(({ id }) => table.addBlock(`stop.${id}`, ['position', 'effort']));
  }

  record(row: number): void {
    const { rows, motion } = this;
    this.read().forEach((value, i) => (this.energies[row + i * rows] = value));
    motion.plan.linkage.stops.forEach((stop, i) => {
      const faces = motion.forces.stops.filter((face) => face.stop === stop);
      this.stops[i][row] = faces[0].state.position;
      this.stops[i][row + rows] = faces.reduce((sum, { side, force }) => sum + side * force, 0);
    });
  }
}
