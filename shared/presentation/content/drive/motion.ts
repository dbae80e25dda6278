import type { Text } from '../../../basics/i18n/text.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { DRIVE_SYMBOLS, motionTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { scopeTexts } from '../../../basics/i18n/texts/scope.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { labelOfPart } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { exceedsAllowed, type DriveResults, type StartUp, type SteadyMotion } from '../../../results/drive.ts';
import type { Block, Chart, Fact, Facts, Table } from '../blocks.ts';
import { viewCharts } from '../linkage/charts.ts';
import { fieldsOf, idsOf, itemTables, seriesColumns, titleOver } from '../linkage/columns.ts';
import { factBlocks } from '../linkage/facts.ts';
import { daggeredText, withFootnote } from '../stiffness.ts';
import { asSeries, column, cycleChart, cycleTable, plainChart } from './columns.ts';
import { markOf, type FactMarker } from './marks.ts';
import { inRegime } from './regime.ts';

function steadyFacts(
  { meanSpeed, maxSpeed, minSpeed, fluctuation, period }: SteadyMotion,
  mark: FactMarker,
  allowed?: number,
): Fact[] {
  const verdict = exceedsAllowed(fluctuation, allowed) ? 'warning' : 'good';
  const check = allowed !== undefined && ({ note: texts.allowed({ allowed }), verdict } as const);
  return [
    mark('motion.fluctuation', {
      label: texts.fluctuation,
      symbol: DRIVE_SYMBOLS.actualFluctuation,
      value: fluctuation,
      quantity: 'number',
      ...check,
    }),
    {
      label: texts.meanSpeed,
      symbol: DRIVE_SYMBOLS.actualMeanSpeed,
      value: meanSpeed,
      quantity: 'angularVelocity',
      note: scopeTexts.meanOfExtremes,
    },
    mark('motion.maxSpeed', {
      label: texts.maxSpeed,
      symbol: DRIVE_SYMBOLS.actualMaxSpeed,
      value: maxSpeed,
      quantity: 'angularVelocity',
    }),
    mark('motion.minSpeed', {
      label: texts.minSpeed,
      symbol: DRIVE_SYMBOLS.actualMinSpeed,
      value: minSpeed,
      quantity: 'angularVelocity',
    }),
    { label: texts.period, symbol: SYMBOLS.period, value: period, quantity: 'time' },
  ];
}

function startFacts({ outcome, duration, travel }: StartUp): Fact[] {
  if (outcome !== 'stall' && Number.isFinite(duration)) {
    return [{ label: texts.startTime, value: duration, quantity: 'time', note: texts.startTimeNote }];
  }
  const ending: Fact = {
    label: texts.startUp,
    value: texts.outcomes[outcome],
    verdict: outcome === 'unfinished' ? 'warning' : 'bad',
  };
  return outcome === 'stall' ? [ending, { label: texts.stopsAt, value: travel, quantity: 'angle' }] : [ending];
}

export function motionFacts(analysis: Analysis, drive: DriveResults): Facts[] {
  const { motion, settings } = drive;
  if (!motion) return [];
  const { outcome, steady, startUp, addedInertia, travel } = motion;
  const note = steady && !startUp ? texts.inBalance : undefined;
  return factBlocks('drive.motion', inRegime(drive, 'nominal', texts.speedVariation), [
    { label: texts.outcome, value: texts.outcomes[outcome], verdict: steady ? 'good' : 'bad', note },
    ...(outcome === 'stall' && !startUp ? [{ label: texts.stopsAt, value: travel, quantity: 'angle' } as const] : []),
    ...(steady ? steadyFacts(steady, markOf(analysis), settings.fluctuation) : []),
    ...(startUp ? startFacts(startUp) : []),
    { label: texts.added, value: addedInertia, quantity: 'inertia' },
  ]);
}

export function trueSpeedCharts(analysis: Analysis, { motion, energy }: DriveResults): Chart[] {
  if (!motion?.steady) return [];
  const { speed } = motion.steady;
  const nominal = column(
    'drive.nominalSpeed',
    texts.nominal,
    'angularVelocity',
    speed.map(() => energy.speed),
  );
  const curves = [{ y: asSeries('driver.trueSpeed', speed) }, { y: nominal, style: 'guide' } as const];
  return [cycleChart(analysis, 'drive.trueSpeed', seriesTexts.driver.trueSpeed, curves, texts.speed)];
}

export function startUpCharts({ motion }: DriveResults): Chart[] {
  if (!motion?.startUp || motion.startUp.time.length < 2) return [];
  const x = column('drive.startUp.time', seriesTexts.driver.time, 'time', motion.startUp.time, 't');
  const y = column('drive.startUp.speed', texts.speed, 'angularVelocity', motion.startUp.speed, 'ω');
  return [plainChart('drive.startUp', texts.startUp, [{ x, y }])];
}

/** Each joint's peak force, at the nominal speed and at the actual speed. */
export function peakTables(analysis: Analysis, { motion }: DriveResults): Table[] {
  const ids = idsOf(analysis, 'joint');
  const { indeterminate = [] } = analysis.structure;
  const nameOf = (id: string): Text => {
    const label = labelOfPart(analysis.linkage, 'joint', id);
    return indeterminate.includes(id) ? daggeredText(label) : label;
  };
  return itemTables(
    'drive.truePeaks',
    withFootnote(texts.peaks, indeterminate.length > 0),
    motion?.steady?.joints ?? [],
    [
      { key: 'joint', label: inputTexts.joint, text: (_, row) => nameOf(ids[row]) },
      { key: 'nominal', label: texts.atNominal, quantity: 'force', value: ({ nominalPeak }) => nominalPeak },
      { key: 'true', label: texts.inDynamicResponse, quantity: 'force', value: ({ peak }) => peak },
    ],
  );
}

function steadyBlocks(analysis: Analysis, steady: SteadyMotion): Block[] {
  const joints = idsOf(analysis, 'joint');
  const acceleration = asSeries('driver.trueAcceleration', steady.acceleration);
  const torque = column('drive.trueTorque', texts.driveTorque, 'torque', steady.torque, SYMBOLS.driveTorque);
  const reactions = seriesColumns(analysis, fieldsOf('joint', joints, ['trueFx', 'trueFy', 'trueForce']));
  const forces = { id: 'drive.trueForces', title: texts.forces, names: fieldsOf('joint', joints, ['trueForce']) };
  return [
    cycleChart(analysis, 'drive.trueAcceleration', acceleration.label, [{ y: acceleration }]),
    cycleChart(analysis, 'drive.trueTorque', torque.label, [{ y: torque }]),
    ...viewCharts(analysis, [forces]),
    cycleTable(analysis, 'drive.steady', titleOver(analysis, texts.outcome, reactions), [
      asSeries('driver.trueTime', steady.time),
      asSeries('driver.trueSpeed', steady.speed),
      acceleration,
      torque,
      ...reactions,
    ]),
  ];
}

export const motionBlocks = (analysis: Analysis, drive: DriveResults): Block[] => [
  ...motionFacts(analysis, drive),
  ...startUpCharts(drive),
  ...trueSpeedCharts(analysis, drive),
  ...(drive.motion?.steady ? steadyBlocks(analysis, drive.motion.steady) : []),
  ...peakTables(analysis, drive),
];
