import { quoted } from '../../../shared/basics/i18n/text.ts';
import { expressionTexts } from '../../../shared/basics/i18n/texts/expression.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { suggestion } from '../../../shared/basics/names.ts';
import { MOTORS_4A } from '../../../shared/project/data/motors-4a.ts';
import { type Drive, type Flywheel, type MotorSearch } from '../../../shared/project/model/drive.ts';
import type { Transmission } from '../../../shared/project/model/drive.ts';
import { positiveIfGiven, readEfficiency, readRating, readRatios } from '../../../shared/project/model/read-motor.ts';
import type { Reader } from '../../../shared/project/model/reader.ts';
import { readTable } from '../../../shared/project/model/table.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import { DRIVE_DEFAULTS } from '../../../shared/project/schema/defaults.ts';
import type { DriveEntry, MotorEntry } from '../../../shared/project/schema/drive.ts';
import { driveFaults } from '../../texts/drive-messages.ts';

type CatalogueEntry = Extract<MotorEntry, { type: 'catalogue' }>;

/** The ratio and the inertia, reduced to the output, of the project's gear train that has this name. */
export type TrainFinder = (id: string, reader: Reader) => { ratio: number; inertia: number };

/** From zero up to, but short of, the limit. */
function fraction(reader: Reader, key: string, real: Real, limit: number): number {
  const value = reader.notNegative(key, real);
  return value < limit ? value : reader.refuse(driveFaults.below({ limit, value }), key);
}

function readSearch(entry: CatalogueEntry, reader: Reader): MotorSearch {
  reader.limitCount('list', entry.list, LIMITS.motors);
  const all = entry.list?.map((row, i) => readRating(row, reader.at('list', i))) ?? MOTORS_4A;
  const picked = all.find(({ name }) => name === entry.name);
  if (entry.name !== undefined && !picked) {
    const known = all.map(({ name }) => name);
    reader.refuse(driveFaults.noMotor({ name: quoted(entry.name), hint: suggestion(entry.name, known) }), 'name');
  }
  return {
    type: 'catalogue',
    list: all.filter(({ housing }) => !housing || !entry.housing || housing === entry.housing),
    picked,
    synchronousSpeed: reader.positive('synchronousSpeed', entry.synchronousSpeed ?? DRIVE_DEFAULTS.synchronousSpeed),
    reserve: reader.notNegative('reserve', entry.reserve ?? 0),
    ...readRatios(entry, reader),
  };
}

function readMotor(entry: MotorEntry, reader: Reader): Drive['motor'] {
  if (entry.type === 'catalogue') return readSearch(entry, reader);
  if (entry.type === 'induction')
    return { type: 'induction', ...readRating(entry, reader), ...readRatios(entry, reader) };
  const inertia = reader.notNegative('inertia', entry.inertia ?? 0);
  if (entry.type === 'table') {
    return { type: 'table', curve: readTable(entry.speed, entry.torque, reader, ['speed', 'torque']), inertia };
  }
  const torque = entry.torque === undefined ? undefined : reader.number('torque', entry.torque);
  return { type: 'constant', torque, inertia };
}

function readTransmission(entry: DriveEntry['transmission'] = {}, reader: Reader, train: TrainFinder): Transmission {
  if (entry.train !== undefined && entry.ratio !== undefined) reader.refuse(driveFaults.ratioOrTrain, 'ratio');
  const gears = entry.train === undefined ? undefined : train(entry.train, reader);
  const efficiency = readEfficiency(reader, entry.efficiency ?? DRIVE_DEFAULTS.efficiency);
  return {
    ratio: gears?.ratio ?? positiveIfGiven(reader, 'ratio', entry.ratio),
    efficiency,
    inertia: reader.notNegative('inertia', entry.inertia ?? 0) + (gears?.inertia ?? 0),
  };
}

/** The values are expressions over the project's own parameters, so that one may be a fraction of itself. */
function readParameters(entry: Readonly<Record<string, Real>> = {}, reader: Reader): Flywheel['parameters'] {
  return Object.entries(entry).map(([name, real]) => {
    if (reader.scope.has(name)) return [name, reader.number(name, real)];
    const hint = suggestion(name, [...reader.scope.keys()]);
    return reader.refuse(expressionTexts.unknownName({ name: quoted(name), hint }), name);
  });
}

function readFlywheel(entry: DriveEntry['flywheel'] = {}, reader: Reader): Flywheel {
  if (entry.shaft !== undefined && entry.ratio !== undefined) reader.refuse(driveFaults.shaftOrRatio, 'ratio');
  const shape = entry.shape ?? 'disc';
  return {
    parameters: readParameters(entry.parameters, reader.at('parameters')),
    shape,
    ratio: entry.shaft === 'motor' ? 'motor' : reader.positive('ratio', entry.ratio ?? 1),
    inertia: entry.inertia === undefined ? undefined : reader.notNegative('inertia', entry.inertia),
    diameter: positiveIfGiven(reader, 'diameter', entry.diameter),
    widthRatio: reader.positive('widthRatio', entry.widthRatio ?? DRIVE_DEFAULTS.widthRatio),
    boreRatio: fraction(reader, 'boreRatio', entry.boreRatio ?? DRIVE_DEFAULTS.boreRatio[shape], 1),
    density: reader.positive('density', entry.density ?? DRIVE_DEFAULTS.density),
    maxRimSpeed: reader.positive('maxRimSpeed', entry.maxRimSpeed ?? DRIVE_DEFAULTS.maxRimSpeed),
  };
}

function readFluctuation(real: Real | undefined, reader: Reader): number | undefined {
  const value = positiveIfGiven(reader, 'fluctuation', real);
  // At δ = 2 the least speed is zero.
  return value && fraction(reader, 'fluctuation', value, 2);
}

/** Evaluates a project's drive. `reader` stands at the `drive` key. */
export function readDrive(entry: DriveEntry, reader: Reader, train: TrainFinder): Drive {
  const balancing = reader.at('balancing');
  const share = entry.balancing?.share;
  return {
    fluctuation: readFluctuation(entry.fluctuation, reader),
    transmission: readTransmission(entry.transmission, reader.at('transmission'), train),
    flywheel: readFlywheel(entry.flywheel, reader.at('flywheel')),
    motor: entry.motor && readMotor(entry.motor, reader.at('motor')),
    startSpeed: reader.notNegative('startSpeed', entry.startSpeed ?? 0),
    balancing: {
      share: share === undefined ? undefined : balancing.between('share', share, 0, 1),
      crankRadius: positiveIfGiven(balancing, 'crankRadius', entry.balancing?.crankRadius),
      rockerRadius: positiveIfGiven(balancing, 'rockerRadius', entry.balancing?.rockerRadius),
    },
  };
}
