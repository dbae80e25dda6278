import { norm } from '../../../../shared/basics/geometry.ts';
import { joined } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { balanceBlocks } from '../../../../shared/presentation/content/drive/balance.ts';
import { energyBlocks } from '../../../../shared/presentation/content/drive/energy.ts';
import { flywheelBlocks } from '../../../../shared/presentation/content/drive/flywheel.ts';
import { indicatorCharts } from '../../../../shared/presentation/content/drive/loads.ts';
import { motionFacts, startUpCharts, trueSpeedCharts } from '../../../../shared/presentation/content/drive/motion.ts';
import { motorBlocks } from '../../../../shared/presentation/content/drive/motor.ts';
import { instantOf, type Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { leverOf } from '../../../../shared/presentation/content/graphical/lever.ts';
import { hasFriction } from '../../../../shared/presentation/content/linkage/forces.ts';
import { isLong } from '../../../../shared/presentation/content/present.ts';
import { tooLargeFacts } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { klossOf } from '../../../../shared/project/model/motor-torque.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { DriveResults, Tangent } from '../../../../shared/results/drive.ts';
import { driveSteps as texts } from '../../../texts/note-drive.ts';
import { driveSheet } from '../../sheets/content/drive.ts';
import { powerOf } from './forces.ts';
import {
  HALF_TURN,
  identity,
  known,
  math,
  snapped,
  sum,
  symbol,
  working,
  type Equation,
  type Known,
} from './formula.ts';
import { headed, steps, type Chapter, type CalculationStep } from './items.ts';

/** The equivalent inertia from the kinetic energy, and the equivalent torque from the power, at one position. */
function reductionSteps(instant: Instant): CalculationStep[] {
  const { links, size } = instant.linkage;
  const speed = known('ω_{1}', instant.ofLink(instant.order[1], 'omega'), 'angularVelocity');
  const rate = Math.abs(speed.value);
  const energies = instant.order.slice(1).flatMap((link) => {
    const number = instant.numberOf(link);
    const { mass, inertia, centre } = links[link];
    const v = known(
      `v_{S${number}}`,
      snapped(norm(instant.velocity(link, instant.place(link, centre))), rate * size),
      'velocity',
    );
    const omega = known(`ω_{${number}}`, snapped(instant.ofLink(link, 'omega'), rate), 'angularVelocity');
    const pairs = [
      [known(`m_{${number}}`, mass, 'mass'), v],
      [known(`J_{S${number}}`, inertia, 'inertia'), omega],
    ];
    return pairs.filter(([a, b]) => a.value * b.value !== 0).map(([a, b]) => math`${a} * ${b}^2`);
  });
  const inertia = known(SYMBOLS.equivalentInertia, instant.value('driver.reducedInertia'), 'inertia');
  const twice = known(joined(['2', SYMBOLS.kineticEnergy], ''), inertia.value * rate ** 2, 'energy');
  const terms = leverOf(instant).terms.filter(({ action }) => action.kind !== 'inertia');
  const scale = Math.max(0, ...terms.map(({ effort }) => Math.abs(effort) * size));
  const torque = known(SYMBOLS.equivalentTorque, snapped(instant.value('driver.reducedTorque'), scale), 'torque');
  const power = known('ΣP', torque.value * speed.value, 'power');
  if (!Number.isFinite(inertia.value + torque.value)) return [];
  return [
    ...steps(texts.inertia({ angle: Math.round(100 * instant.value('driver.angle')) / 100 }), [
      working(twice, sum(energies)),
      working(inertia, math`${twice} / ${speed}^2`),
    ]),
    ...steps(texts.torque, [
      working(power, sum(terms.map((term) => powerOf(instant, term)))),
      working(torque, math`${power} / ${speed}`),
    ]),
  ];
}

const speedOf = ({ energy }: Pick<DriveResults, 'energy'>): Known => known('ω', energy.speed, 'angularVelocity');

function workSteps(analysis: Analysis, drive: DriveResults): CalculationStep[] {
  const { cycleWork, meanTorque, meanPower, shaftPower } = drive.energy;
  const [work, torque] = [
    known(SYMBOLS.work, cycleWork, 'energy'),
    known(subscripted(SYMBOLS.torque, 'c'), meanTorque, 'torque'),
  ];
  const [mean, shaft] = [known('P_{m}', Math.abs(meanPower), 'power'), known('P', Math.abs(shaftPower), 'power')];
  const efficiency = known('η', drive.settings.transmission.efficiency);
  const cycle = known('φ_{c}', analysis.linkage?.cycle ?? NaN, 'angle');
  return [
    ...steps(hasFriction(analysis) ? texts.workWithFriction : texts.work, [
      working(work, { ...work, symbol: joined(['∫ ', SYMBOLS.equivalentTorque, '\u2009dφ'], '') }),
    ]),
    ...steps(texts.meanTorque, [
      working(torque, math`-${work} * ${HALF_TURN} / (pi * ${cycle})`),
      working(mean, math`abs(${torque}) * ${speedOf(drive)}`),
    ]),
    ...(meanPower < 0
      ? steps(texts.delivered, [working(shaft, math`${mean} * ${efficiency}`)])
      : steps(texts.needed, [working(shaft, math`${mean} / ${efficiency}`)])),
  ];
}

function needSteps(drive: DriveResults): CalculationStep[] {
  const { need, regime } = drive;
  if (!need) return [];
  const [speed, allowed] = [speedOf(regime ?? drive), known('δ', need.fluctuation)];
  const [maximum, minimum] = [
    known('ω_{max}', need.fastest.speed, 'angularVelocity'),
    known('ω_{min}', need.slowest.speed, 'angularVelocity'),
  ];
  const [a, b] = [known('y_{1}', need.fastest.intercept, 'energy'), known('y_{2}', need.slowest.intercept, 'energy')];
  const intercept = (result: Known, point: number, { excessWork, inertia }: Tangent, at: Known): Equation =>
    working(
      result,
      math`${known(subscripted(SYMBOLS.energyChange, point), excessWork, 'energy')} - ${known(`J_{${point}}`, inertia, 'inertia')} * ${at}^2 / 2`,
    );
  const gap = math`(${a} - ${b}) / (${allowed} * ${speed}^2)`;
  return [
    ...steps(texts.speeds, [
      working(maximum, math`${speed} * (1 + ${allowed} / 2)`),
      working(minimum, math`${speed} * (1 - ${allowed} / 2)`),
    ]),
    ...steps(texts.tangents, [intercept(a, 1, need.fastest, maximum), intercept(b, 2, need.slowest, minimum)]),
    ...steps(texts.flywheelInertia, [
      working(known(SYMBOLS.flywheelInertia, need.inertia, 'inertia'), need.inertia > 0 ? gap : math`max(0, ${gap})`),
    ]),
  ];
}

function wheelSteps({ need, wheel, settings: { flywheel } }: DriveResults): CalculationStep[] {
  if (!wheel?.inertia) return [];
  const [inertia, ratio] = [known('J', wheel.inertia, 'inertia'), known(SYMBOLS.flywheelRatio, wheel.ratio)];
  const [diameter, width] = [known('D', wheel.diameter, 'length'), known('b', wheel.width, 'length')];
  const [density, bore, fraction] = [
    known('ρ', flywheel.density, 'density'),
    known('c', flywheel.boreRatio),
    known('ψ', flywheel.widthRatio),
  ];
  const [needed, present] = [
    known(SYMBOLS.flywheelInertia, need?.inertia ?? NaN, 'inertia'),
    known('J_{0}', wheel.present, 'inertia'),
  ];
  const solid = math`pi * ${density} * (1 - ${bore}^4)`;
  return [
    ...steps(texts.wheelInertia, [
      flywheel.inertia === undefined && working(inertia, math`(${needed} - ${present}) / ${ratio}^2`),
    ]),
    ...steps(texts.wheelSize, [
      flywheel.diameter === undefined && working(diameter, math`(32 * ${inertia} / (${fraction} * ${solid}))^(1 / 5)`),
      working(width, math`32 * ${inertia} / (${solid} * ${diameter}^4)`),
      working(known('m', wheel.mass, 'mass'), math`pi / 4 * ${density} * ${width} * ${diameter}^2 * (1 - ${bore}^2)`),
      need !== undefined &&
        working(
          known('v', wheel.rimSpeed, 'velocity'),
          math`${known('ω_{max}', (2 * wheel.rimSpeed) / (wheel.ratio * wheel.diameter), 'angularVelocity')} * ${ratio} * ${diameter} / 2`,
        ),
    ]),
  ];
}

function motorSteps(drive: DriveResults): CalculationStep[] {
  const { motor, fit } = drive.motor;
  if (motor?.type !== 'induction' || !fit) return [];
  const kloss = klossOf(motor);
  const [power, speed] = [known('P_{n}', motor.power, 'power'), known('ω_{n}', motor.speed, 'angularVelocity')];
  const [rated, breakdown] = [
    known(subscripted(SYMBOLS.torque, 'n'), kloss.ratedTorque, 'torque'),
    known(subscripted(SYMBOLS.torque, 'k'), kloss.breakdownTorque, 'torque'),
  ];
  const [slip, critical, overload] = [
    known('s_{n}', kloss.ratedSlip),
    known('s_{k}', kloss.breakdownSlip),
    known('λ', motor.breakdownRatio),
  ];
  return [
    ...steps(texts.motorFit, [
      Number.isFinite(fit.margin) &&
        working(
          known('k_{P}', fit.margin, 'percent'),
          math`${power} / ${known('P', drive.energy.shaftPower, 'power')} - 1`,
        ),
      working(known(subscripted(SYMBOLS.ratio, 'n'), fit.ratio), math`${speed} / ${speedOf(drive)}`),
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
  const [maximum, minimum, mean] = Object.entries({ max: maxSpeed, min: minSpeed, m: meanSpeed }).map(([name, value]) =>
    known(`ω_{${name}}`, value, 'angularVelocity'),
  );
  return [
    ...law,
    ...steps(texts.reached, [
      working(mean, math`(${maximum} + ${minimum}) / 2`),
      working(known('δ', fluctuation), math`(${maximum} - ${minimum}) / ${mean}`),
    ]),
  ];
}

export const driveChapter: Chapter = {
  id: 'drive',
  title: texts.title,
  series: driveSheet.series,
  items(analysis, positions) {
    const { drive, project, linkage } = analysis;
    if (!project.drive || !drive || !linkage) return [];
    const instant = positions && tooLargeFacts(analysis).length === 0 && instantOf(positions.analysis, positions.force);
    return [
      ...headed(texts.reduction, [
        ...linkage.loads.flatMap((load) => indicatorCharts(analysis, load)).slice(0, 2),
        ...(instant ? reductionSteps(instant) : []),
      ]),
      ...headed(texts.energy, [...workSteps(analysis, drive), ...energyBlocks(analysis, drive)]),
      ...headed(texts.flywheel, [...needSteps(drive), ...wheelSteps(drive), ...flywheelBlocks(analysis, drive)]),
      ...headed(texts.motor, [...motorSteps(drive), ...motorBlocks(analysis, drive)]),
      ...headed(texts.speedVariation, [
        ...dynamicResponseSteps(drive),
        ...motionFacts(analysis, drive),
        ...trueSpeedCharts(analysis, drive),
        ...startUpCharts(drive),
      ]),
      ...headed(
        texts.balancing,
        balanceBlocks(analysis, drive).filter(
          (block) => block.type === 'facts' || (block.type === 'table' && !isLong(block)),
        ),
      ),
    ];
  },
};
