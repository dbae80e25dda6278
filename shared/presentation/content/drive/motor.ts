import { joined, verbatim } from '../../../basics/i18n/text.ts';
import { DRIVE_SYMBOLS, motorTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { RPM } from '../../../basics/units/rpm.ts';
import type { InductionMotor } from '../../../project/model/drive.ts';
import { klossOf, motorTorque } from '../../../project/model/motor-torque.ts';
import type { Analysis } from '../../../results/analysis.ts';
import {
  isOffSpeed,
  type DriveResults,
  type MotorChoice,
  type MotorFit,
  type PeakLoad,
} from '../../../results/drive.ts';
import type { Block, Chart, Curve, Fact, Facts, Table } from '../blocks.ts';
import { itemTables } from '../linkage/columns.ts';
import { factBlocks } from '../linkage/facts.ts';
import { alongside, column, plainChart } from './columns.ts';
import { markOf, type FactMarker } from './marks.ts';

function peakFacts(load?: PeakLoad): Fact[] {
  if (!load || !(load.torque > 0)) return [];
  const note = load.stalls ? texts.notCarried : load.torque > load.breakdownTorque ? texts.carried : undefined;
  return [
    { label: texts.peakLoad, value: load.torque, quantity: 'torque', note, verdict: load.stalls ? 'bad' : undefined },
  ];
}

function inductionFacts(motor: InductionMotor, fit: MotorFit, mark: FactMarker, load?: PeakLoad): Fact[] {
  const { margin, speedError } = fit;
  const { ratedTorque, breakdownTorque } = klossOf(motor);
  const doubt = motor.doubtful && ({ note: texts.doubtful, verdict: 'warning' } as const);
  const facts: (Fact | false)[] = [
    { label: texts.motor, value: motor.name ? verbatim(motor.name) : texts.kinds.induction },
    { label: texts.power, symbol: DRIVE_SYMBOLS.ratedPower, value: motor.power, quantity: 'power' },
    Number.isFinite(margin) &&
      mark('motor.margin', {
        label: texts.margin,
        value: margin,
        quantity: 'percent',
        verdict: margin < 0 ? 'bad' : 'good',
      }),
    {
      label: texts.speed,
      symbol: DRIVE_SYMBOLS.ratedSpeed,
      value: motor.speed,
      quantity: 'angularVelocity',
      note: texts.rpm({ rpm: motor.speed / RPM }),
    },
    speedError !== 0 && {
      label: texts.speedError,
      value: speedError,
      quantity: 'percent',
      verdict: isOffSpeed(fit) ? 'warning' : 'good',
    },
    { label: texts.inertia, value: motor.inertia, quantity: 'inertia', ...doubt },
    { label: texts.ratedTorque, symbol: DRIVE_SYMBOLS.ratedTorque, value: ratedTorque, quantity: 'torque' },
    {
      label: texts.breakdownTorque,
      symbol: DRIVE_SYMBOLS.breakdownTorque,
      value: breakdownTorque,
      quantity: 'torque',
    },
    ...peakFacts(load),
    { label: texts.startingTorque, value: motorTorque(motor)(0), quantity: 'torque' },
  ];
  return facts.filter((fact) => fact !== false);
}

function factsOf({ motor, fit, ratio }: MotorChoice, mark: FactMarker, load?: PeakLoad): Fact[] {
  if (!motor) return [{ label: texts.motor, value: texts.noneFits, verdict: 'bad' }];
  const gearing: Fact = mark('motor.ratio', {
    label: texts.ratio,
    symbol: SYMBOLS.ratio,
    value: ratio,
    quantity: 'number',
  });
  if (motor.type === 'induction' && fit) return [...inductionFacts(motor, fit, mark, load), gearing];
  const torque = motor.type === 'constant' ? motor.torque : undefined;
  return [
    { label: texts.motor, value: texts.kinds[motor.type] },
    ...(torque === undefined ? [] : [{ label: texts.torque, value: torque, quantity: 'torque' } as const]),
    { label: texts.inertia, value: motor.inertia, quantity: 'inertia' },
    ...peakFacts(load),
    gearing,
  ];
}

export const motorFacts = (analysis: Analysis, { settings, motor, peakLoad }: DriveResults): Facts[] =>
  factBlocks('drive.motor', texts.motor, settings.motor ? factsOf(motor, markOf(analysis), peakLoad) : []);

function candidateTables({ motor: { candidates, fit }, peakLoad }: DriveResults): Table[] {
  const ofChosen = [texts.chosen, ...(peakLoad?.stalls ? [texts.stalls] : [])];
  const remark = ({ motor }: MotorFit) => [
    ...(motor.name === fit?.motor.name ? ofChosen : []),
    ...(motor.doubtful ? [texts.doubtful] : []),
  ];
  return itemTables('drive.candidates', texts.candidates, candidates, [
    { key: 'name', label: texts.motor, text: ({ motor }) => motor.name },
    { key: 'remark', label: texts.remark, text: (row) => (remark(row).length > 0 ? joined(remark(row)) : undefined) },
    { key: 'housing', label: texts.housing, text: ({ motor }) => motor.housing && texts.housings[motor.housing] },
    { key: 'power', label: texts.power, quantity: 'power', value: ({ motor }) => motor.power },
    { key: 'margin', label: texts.margin, quantity: 'percent', value: ({ margin }) => margin },
    { key: 'speed', label: texts.speed, quantity: 'angularVelocity', value: ({ motor }) => motor.speed },
    { key: 'ratio', label: texts.ratio, quantity: 'number', value: ({ ratio }) => ratio },
    { key: 'inertia', label: texts.inertia, quantity: 'inertia', value: ({ motor }) => motor.inertia },
  ]);
}

/** Closer together towards the synchronous speed, where the curve is steep. */
const speedsUpTo = (synchronous: number): number[] =>
  Array.from({ length: 121 }, (_, i) => synchronous * (1 - (1 - i / 120) ** 3));

/** The motor's torque against its speed, with the machine's mean load as the motor feels it. */
export function characteristicCharts({ motor: { motor, ratio }, energy, peakLoad }: DriveResults): Chart[] {
  if (!motor || motor.type === 'constant') return [];
  const speeds = motor.type === 'table' ? motor.curve.at : speedsUpTo(motor.synchronousSpeed);
  const torques = motor.type === 'table' ? motor.curve.value : speeds.map(motorTorque(motor));
  const curve: Curve = {
    x: column('drive.motor.speeds', texts.motorSpeed, 'angularVelocity', speeds),
    y: column('drive.motor.torques', texts.torque, 'torque', torques, SYMBOLS.torque),
  };
  const load = energy.shaftPower / (energy.speed * ratio);
  const curves: Curve[] = [
    curve,
    {
      ...alongside(curve, 'drive.motor.load', [speeds[0], speeds[speeds.length - 1]], [load, load]),
      label: texts.load,
      style: 'guide',
    },
  ];
  // A peak far above the curve would flatten it, and says nothing once a flywheel carries it.
  if (peakLoad && peakLoad.torque > load && (peakLoad.stalls || peakLoad.torque <= peakLoad.breakdownTorque)) {
    const ends = [speeds[0], speeds[speeds.length - 1]];
    const peak = alongside(curve, 'drive.motor.peak', ends, [peakLoad.torque, peakLoad.torque]);
    curves.push({
      ...peak,
      label: texts.peak,
      style: 'guide',
      dash: 'dash-dot',
      tone: peakLoad.stalls ? 'danger' : undefined,
    });
  }
  if (motor.type === 'induction') {
    const rated = alongside(curve, 'drive.motor.rated', [motor.speed], [motor.power / motor.speed]);
    curves.push({ ...rated, label: texts.rated, style: 'points' });
  }
  return [plainChart('drive.characteristic', texts.characteristic, curves)];
}

export const motorBlocks = (analysis: Analysis, drive: DriveResults): Block[] => [
  ...motorFacts(analysis, drive),
  ...characteristicCharts(drive),
  ...candidateTables(drive),
];
