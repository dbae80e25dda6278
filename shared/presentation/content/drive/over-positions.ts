import { inEach, type Text } from '../../../basics/i18n/text.ts';
import { dynamicsTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import { valueAt } from '../../drawing/mechanism/pose.ts';
import type { Column, Mark, Table } from '../blocks.ts';
import { cycleRows, type Positions } from '../graphical/positions.ts';
import { asSeries, column } from './columns.ts';
import { regimesOf, symbolIn, type RegimeName } from './regime.ts';

/** A drive with the same drive solved exactly at the numbered positions. Its graphs begin at position 0. */
export interface PositionedDrive {
  analysis: Analysis;
  drive: DriveResults;
  positions: Positions;
  /** It has a value at each sample of `positions`. */
  exact: DriveResults;
  /** Degrees. */
  cycle: number;
}

/** Only a cycle that repeats, and whose positions are numbered throughout, can be begun at position 0. */
export function positionedDrive(analysis: Analysis, positions?: Positions): PositionedDrive | undefined {
  const { drive, project, timeline } = analysis;
  const exact = positions?.analysis.drive;
  if (!project.drive || !drive || !exact || !timeline?.repeats || positions.cycle.length < 2) return undefined;
  const positioned = { analysis, drive, positions, exact, cycle: timeline.length };
  const angles = positions.cycle.map((sample) => sinceFirst(positioned, positions.travels[sample]));
  return angles[1] + angles[angles.length - 1] > timeline.length - SAME_TRAVEL ? positioned : undefined;
}

/** Degrees. */
const SAME_TRAVEL = 1e-6;

/** The crank's rotation from position 0 to a travel, degrees. */
export function sinceFirst({ positions, cycle }: PositionedDrive, travel: number): number {
  const angle = travel - positions.travels[positions.cycle[0]];
  return angle < -SAME_TRAVEL ? angle + cycle : angle > cycle - SAME_TRAVEL ? angle - cycle : Math.max(0, angle);
}

/** The numbered positions on that axis, and position 0 again at its end. */
export const cycleMarks = (positioned: PositionedDrive): Mark[] => [
  ...positioned.positions.cycle.map((sample, number) => ({
    value: sinceFirst(positioned, positioned.positions.travels[sample]),
    text: String(number),
  })),
  { value: positioned.cycle, text: '0' },
];

/** The machine at one angle from position 0. The work and the change in kinetic energy are counted from there. */
export type EnergyState = Record<'angle' | 'torque' | 'work' | 'excessWork' | 'inertia', number>;

export interface EnergyTrack {
  /** By the sample of the positions. */
  atSamples: EnergyState[];
  /** At each of `cycleMarks`. */
  atMarks: EnergyState[];
  /** At the marks and at every step, in order. */
  curve: EnergyState[];
  /** The change in kinetic energy from the timeline's start to position 0, J. */
  excessAtFirst: number;
}

export function energyTrack(positioned: PositionedDrive, name: RegimeName): EnergyTrack {
  const { analysis, drive, positions, exact, cycle } = positioned;
  const regimeOf = (results: DriveResults) => (name === 'design' ? results.regime : undefined);
  const { excessWork, cycleWork } = (regimeOf(exact) ?? exact).energy;
  const excessAtFirst = excessWork[positions.cycle[0]];
  const statesOf = (results: DriveResults, { series }: Analysis, travels: readonly number[]): EnergyState[] => {
    const regime = regimeOf(results);
    const { energy } = regime ?? results;
    return travels.map((travel, row) => {
      const [angle, excess] = [sinceFirst(positioned, travel), energy.excessWork[row] - excessAtFirst];
      const inertia = regime?.inertia[row] ?? valueAt(series, 'driver.reducedInertia', row);
      return {
        angle,
        torque: energy.torque[row],
        work: excess + (cycleWork * angle) / cycle,
        excessWork: excess,
        inertia,
      };
    });
  };
  const steps = drive.energy.work.length - 1;
  const atSteps = statesOf(
    drive,
    analysis,
    Array.from({ length: steps }, (_, row) => (cycle * row) / steps),
  );
  const atSamples = statesOf(exact, positions.analysis, positions.travels);
  const numbered = positions.cycle.map((sample) => atSamples[sample]);
  const atMarks = [...numbered, { ...numbered[0], angle: cycle, work: cycleWork }];
  return { atSamples, atMarks, curve: [...atMarks, ...atSteps].sort((a, b) => a.angle - b.angle), excessAtFirst };
}

/** A row for each position, with its number and the crank's angle. Each column has a value for every sample. */
export function positionTable({ positions }: PositionedDrive, id: string, title: Text, columns: Column[]): Table {
  const rows = cycleRows(positions);
  const angle = asSeries('driver.angle', positions.analysis.series['driver.angle']);
  const numbers = rows.map(({ number }) => (number === undefined ? texts.worked : String(number)));
  return {
    type: 'table',
    id,
    title,
    columns: [
      { key: `${id}.position`, label: texts.number, texts: numbers },
      ...[angle, ...columns].map((one) => ({
        ...one,
        key: `${id}.${one.key}`,
        label: inEach((language) => (one.symbol ?? one.label)[language]),
        values: rows.map(({ sample }) => one.values[sample]),
      })),
    ],
  };
}

/** The equivalent torque and its work in each regime, and the two coordinates of the Wittenbauer diagram. */
export function energyPositionColumns(positioned: PositionedDrive): Column[] {
  const { drive } = positioned;
  return regimesOf(drive).flatMap((name, i, all) => {
    const { atSamples } = energyTrack(positioned, name);
    const of = (field: keyof EnergyState, quantity: Column['quantity'], symbol: Text): Column =>
      column(
        `${name}.${field}`,
        symbol,
        quantity,
        atSamples.map((state) => state[field]),
        symbol,
      );
    const own = (symbol: Text): Text => symbolIn(drive, name, symbol);
    const ofLoads = [of('torque', 'torque', own(SYMBOLS.equivalentTorque)), of('work', 'energy', own(SYMBOLS.work))];
    if (i < all.length - 1) return ofLoads;
    return [
      ...ofLoads,
      of('excessWork', 'energy', own(SYMBOLS.energyChange)),
      of('inertia', 'inertia', inertiaSymbol(positioned)),
    ];
  });
}

/** The equivalent inertia is marked as the design regime's only if that regime changes it. */
export function inertiaSymbol({ drive, exact, positions }: PositionedDrive): Text {
  const nominal = positions.analysis.series['driver.reducedInertia'];
  const differs = exact.regime?.inertia.some((inertia, i) => Math.abs(inertia - nominal[i]) > 1e-9 * inertia);
  return symbolIn(drive, differs ? 'design' : 'nominal', SYMBOLS.equivalentInertia);
}
