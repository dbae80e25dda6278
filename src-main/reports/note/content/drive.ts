import { DRIVE_SYMBOLS } from '../../../../shared/basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { balanceBlocks } from '../../../../shared/presentation/content/drive/balance.ts';
import { speedGraph } from '../../../../shared/presentation/content/drive/constructions.ts';
import { energyBlocks } from '../../../../shared/presentation/content/drive/energy.ts';
import { motionFacts, startUpCharts, trueSpeedCharts } from '../../../../shared/presentation/content/drive/motion.ts';
import { motorBlocks } from '../../../../shared/presentation/content/drive/motor.ts';
import { positionedDrive } from '../../../../shared/presentation/content/drive/over-positions.ts';
import { isLong } from '../../../../shared/presentation/content/present.ts';
import { tooLargeFacts } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { klossOf } from '../../../../shared/project/model/motor-torque.ts';
import type { DriveResults } from '../../../../shared/results/drive.ts';
import { driveSteps as texts } from '../../../texts/note-drive.ts';
import { driveSheet, hasBalancing } from '../../sheets/content/drive.ts';
import { flywheelItems } from './drive-flywheel.ts';
import { loadItems, positionItems, reductionSteps, shaftPowerOf, speedOf, workItems } from './drive-work.ts';
import { identity, known, math, symbol, values, working } from './formula.ts';
import { headed, steps, type Chapter, type CalculationStep } from './items.ts';
import { unlessOnSheet } from './summaries.ts';

function motorSteps(drive: DriveResults): CalculationStep[] {
  const { motor, fit } = drive.motor;
  if (motor?.type !== 'induction' || !fit) return [];
  const kloss = klossOf(motor);
  const [power, speed] = [
    known(DRIVE_SYMBOLS.ratedPower, motor.power, 'power'),
    known(DRIVE_SYMBOLS.ratedSpeed, motor.speed, 'angularVelocity'),
  ];
  const [rated, breakdown] = [
    known(DRIVE_SYMBOLS.ratedTorque, kloss.ratedTorque, 'torque'),
    known(DRIVE_SYMBOLS.breakdownTorque, kloss.breakdownTorque, 'torque'),
  ];
  const [slip, critical, overload] = [
    known(DRIVE_SYMBOLS.ratedSlip, kloss.ratedSlip),
    known(DRIVE_SYMBOLS.breakdownSlip, kloss.breakdownSlip),
    known('λ', motor.breakdownRatio),
  ];
  return [
    ...steps(texts.motorFit, [
      Number.isFinite(fit.margin) &&
        working(known('k_{P}', fit.margin, 'percent'), math`${power} / ${shaftPowerOf(drive)} - 1`),
      working(known(DRIVE_SYMBOLS.ratedRatio, fit.ratio), math`${speed} / ${speedOf(drive)}`),
    ]),
    ...steps(texts.kloss, [
      identity(
        symbol(SYMBOLS.torque),
        math`2 * ${breakdown} / (${symbol('s')} / ${critical} + ${critical} / ${symbol('s')})`,
      ),
      working(rated, math`${power} / ${speed}`),
      working(breakdown, math`${overload} * ${rated}`),
      working(slip, math`1 - ${speed} / ${known('ω_{0}', motor.synchronousSpeed, 'angularVelocity')}`),
      working(critical, math`${slip} * (${overload} + sqrt(${overload}^2 - 1))`),
    ]),
  ];
}

function dynamicResponseSteps({ motion }: DriveResults): CalculationStep[] {
  if (!motion) return [];
  const [epsilon, driving, reduced] = [SYMBOLS.angularAcceleration, SYMBOLS.driveTorque, SYMBOLS.equivalentTorque].map(
    symbol,
  );
  const [j, omega, dj, dphi] = ['J', 'ω', 'dJ', 'dφ'].map(symbol);
  const law = steps(texts.equation, [
    identity(math`${j} * ${epsilon} + ${omega}^2 / 2 * (${dj} / ${dphi})`, math`${driving} + ${reduced}`),
  ]);
  if (!motion.steady) return law;
  const { maxSpeed, minSpeed, meanSpeed, fluctuation } = motion.steady;
  const [maximum, minimum, mean] = [
    known(DRIVE_SYMBOLS.actualMaxSpeed, maxSpeed, 'angularVelocity'),
    known(DRIVE_SYMBOLS.actualMinSpeed, minSpeed, 'angularVelocity'),
    known(DRIVE_SYMBOLS.actualMeanSpeed, meanSpeed, 'angularVelocity'),
  ];
  const range = known(DRIVE_SYMBOLS.actualSpeedRange, maxSpeed - minSpeed, 'angularVelocity');
  return [
    ...law,
    ...steps(texts.reached, [
      values(range),
      working(mean, math`(${maximum} + ${minimum}) / 2`),
      working(known(DRIVE_SYMBOLS.actualFluctuation, fluctuation), math`${range} / ${mean}`),
    ]),
  ];
}

export const driveChapter: Chapter = {
  id: 'drive',
  title: texts.title,
  series: driveSheet.series,
  items(analysis, positions, { scales }) {
    const { drive, project, linkage } = analysis;
    if (!project.drive || !drive || !linkage) return [];
    const positioned = positionedDrive(analysis, positions);
    return [
      ...headed(texts.loads, loadItems(analysis, positioned)),
      ...headed(texts.reduction, [
        ...(positions && tooLargeFacts(analysis).length === 0 ? reductionSteps(positions) : []),
        ...(positioned ? positionItems(positioned) : []),
      ]),
      ...headed(texts.energy, [
        ...workItems(analysis, drive, positioned, scales),
        ...(positioned ? [] : energyBlocks(analysis, drive)),
      ]),
      ...headed(texts.motor, [...motorSteps(drive), ...motorBlocks(analysis, drive)]),
      ...headed(texts.flywheel, flywheelItems(analysis, drive, positioned, scales)),
      ...headed(texts.speedVariation, [
        ...dynamicResponseSteps(drive),
        ...unlessOnSheet(motionFacts(analysis, drive), drive.motor.motor ? undefined : scales),
        ...(positioned ? speedGraph(positioned) : trueSpeedCharts(analysis, drive)),
        ...startUpCharts(drive),
      ]),
      ...headed(
        texts.balancing,
        (scales && !hasBalancing(analysis, drive) ? [] : balanceBlocks(analysis, drive)).filter(
          (block) => block.type === 'facts' || (block.type === 'table' && !isLong(block)),
        ),
      ),
    ];
  },
};
