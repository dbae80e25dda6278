import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { DRIVE_SYMBOLS } from '../../../../shared/basics/i18n/texts/drive.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import {
  WITTENBAUER_ID,
  wittenbauerDiagram,
  wittenbauerProjection,
} from '../../../../shared/presentation/content/drive/constructions.ts';
import {
  flywheelFacts,
  wheelFigures,
  wittenbauerCharts,
} from '../../../../shared/presentation/content/drive/flywheel.ts';
import {
  energyTrack,
  inertiaSymbol,
  type PositionedDrive,
} from '../../../../shared/presentation/content/drive/over-positions.ts';
import { symbolIn } from '../../../../shared/presentation/content/drive/regime.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { exceedsAllowed, type DriveResults, type FlywheelNeed } from '../../../../shared/results/drive.ts';
import { driveSteps as texts } from '../../../texts/note-drive.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { cite } from './citations.ts';
import { speedOf } from './drive-work.ts';
import {
  identity,
  known,
  math,
  millimetres,
  scaleFactor,
  symbol,
  values,
  working,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { paragraph, steps, type CalculationStep, type NoteItem } from './items.ts';
import { unlessOnSheet } from './summaries.ts';

/** The values of the regime for which the flywheel is sized. */
function knownsOf(drive: DriveResults, need: FlywheelNeed) {
  const [speed, allowed] = [speedOf(drive, 'design'), known('δ', need.fluctuation)];
  const inertia = known(SYMBOLS.flywheelInertia, need.inertia, 'inertia');
  return {
    speed,
    allowed,
    limits: [
      known('ω_{max}', need.fastest.speed, 'angularVelocity'),
      known('ω_{min}', need.slowest.speed, 'angularVelocity'),
    ],
    /** A formula that is negative means that no flywheel is needed. */
    found: (formula: NoteFormula) => working(inertia, need.inertia > 0 ? formula : math`max(0, ${formula})`),
  };
}

type NeedKnowns = ReturnType<typeof knownsOf>;

/** The flywheel from the segment that the tangents cut off on the sheet. Undefined if no sheet has the diagram. */
function graphicalSteps(
  { speed, allowed, limits, found }: NeedKnowns,
  positioned: PositionedDrive,
  scales?: SheetScales,
): CalculationStep[] | undefined {
  const [factors, diagram] = [scales?.chart(WITTENBAUER_ID), wittenbauerDiagram(positioned)];
  if (!factors || !diagram) return undefined;
  const [ofInertia, ofEnergy] = [
    scaleFactor('μ_{J}', factors[0], 'inertia'),
    scaleFactor(subscripted('μ', SYMBOLS.kineticEnergy), factors[1], 'energy'),
  ];
  const [[[start, a]], [[, b]]] = [diagram.tangents.max, diagram.tangents.min];
  const origin = known('J_{0}', start, 'inertia');
  const segment: Known = {
    ...millimetres('(ab)', Math.abs(a - b) / ofEnergy.value),
    drawn: { figure: WITTENBAUER_ID, shapes: ['ab'] },
  };
  const angles = limits.map((limit, i) => {
    const angle = Math.atan((ofInertia.value * limit.value ** 2) / (2 * ofEnergy.value)) / DEGREE;
    return working(
      known(['ψ_{max}', 'ψ_{min}'][i], angle, 'angle'),
      math`atan(${ofInertia} * ${limit}^2 / (2 * ${ofEnergy}))`,
    );
  });
  const signed = a < b ? math`-${segment}` : segment;
  const whole = math`${signed} * ${ofEnergy} / (${allowed} * ${speed}^2)`;
  return [
    ...steps(texts.diagramScales, [values(ofInertia, ofEnergy)]),
    ...steps(texts.tangentAngles, angles),
    ...steps(a < b ? texts.reversedSegment : texts.segment, [values(segment)]),
    ...(start === 0
      ? steps(texts.flywheelInertia, [found(whole)])
      : steps(texts.shiftedAxis, [values(origin), found(math`${whole} - ${origin}`)])),
  ];
}

/** The same from the points of tangency. The change in kinetic energy is counted from where the graphs begin. */
function analyticalSteps(
  { speed, allowed, limits, found }: NeedKnowns,
  need: FlywheelNeed,
  excessAtFirst: number,
): CalculationStep[] {
  const tangents = [need.fastest, need.slowest];
  const [a, b] = tangents.map(({ intercept }, i) => known(`y_{${i + 1}}`, intercept - excessAtFirst, 'energy'));
  const intercepts = tangents.map(({ excessWork, inertia }, i) => {
    const point = 'I'.repeat(i + 1);
    const change = known(subscripted(SYMBOLS.energyChange, point), excessWork - excessAtFirst, 'energy');
    return working([a, b][i], math`${change} - ${known(`J_{${point}}`, inertia, 'inertia')} * ${limits[i]}^2 / 2`);
  });
  return [
    ...steps(texts.tangents, intercepts),
    ...steps(texts.flywheelInertia, [found(math`(${a} - ${b}) / (${allowed} * ${speed}^2)`)]),
  ];
}

function needItems(
  analysis: Analysis,
  drive: DriveResults,
  positioned?: PositionedDrive,
  scales?: SheetScales,
): NoteItem[] {
  const { need } = drive;
  if (!need) return [];
  const given = knownsOf(drive, need);
  const { speed, allowed, limits } = given;
  const charts = positioned ? wittenbauerProjection(positioned) : wittenbauerCharts(analysis, drive);
  const [change, work, constant] = [SYMBOLS.energyChange, SYMBOLS.work, DRIVE_SYMBOLS.constantWork].map((one) =>
    symbol(symbolIn(drive, 'design', one)),
  );
  const inertia = positioned ? inertiaSymbol(positioned) : SYMBOLS.equivalentInertia;
  const excessAtFirst = positioned ? energyTrack(positioned, 'design').excessAtFirst : 0;
  return [
    ...steps(drive.regime ? texts.designEnergyChange : texts.energyChange, [
      identity(change, math`${work} + ${constant}`),
    ]),
    ...charts
      .slice(0, 1)
      .map((chart) => paragraph(texts.wittenbauer({ change: change.symbol, inertia, figure: cite(chart) }))),
    ...charts,
    ...steps(texts.speeds, [
      working(limits[0], math`${speed} * (1 + ${allowed} / 2)`),
      working(limits[1], math`${speed} * (1 - ${allowed} / 2)`),
    ]),
    ...((positioned && graphicalSteps(given, positioned, scales)) ?? analyticalSteps(given, need, excessAtFirst)),
  ];
}

function wheelSteps(drive: DriveResults): CalculationStep[] {
  const { need, wheel, settings } = drive;
  const { flywheel } = (drive.regime ?? drive).settings;
  if (!wheel?.inertia) return need && wheel && need.inertia <= wheel.present ? [paragraph(texts.noneNeeded)] : [];
  const [inertia, ratio] = [
    known(DRIVE_SYMBOLS.wheelInertia, wheel.inertia, 'inertia'),
    known(SYMBOLS.flywheelRatio, wheel.ratio),
  ];
  const [diameter, width] = [known('D', wheel.diameter, 'length'), known('b', wheel.width, 'length')];
  const [density, bore, fraction] = [
    known('ρ', flywheel.density, 'density'),
    known('k_{d}', flywheel.boreRatio),
    known('k_{b}', flywheel.widthRatio),
  ];
  const [needed, present] = [
    known(SYMBOLS.flywheelInertia, need?.inertia ?? NaN, 'inertia'),
    known(DRIVE_SYMBOLS.presentInertia, wheel.present, 'inertia'),
  ];
  const isRing = bore.value > 0;
  const solid = isRing ? math`pi * ${density} * (1 - ${bore}^4)` : math`pi * ${density}`;
  const ofDisc = math`pi / 4 * ${density} * ${width} * ${diameter}^2`;
  const remainder = wheel.present > 0 ? math`${needed} - ${present}` : needed;
  const isAlone = wheel.present === 0 && wheel.ratio === 1;
  const nominal = drive.energy.speed * (1 + (settings.fluctuation ?? 0) / 2);
  const fastest =
    need && need.fastest.speed >= nominal
      ? known('ω_{max}', need.fastest.speed, 'angularVelocity')
      : math`${speedOf(drive)} * (1 + ${known('δ', settings.fluctuation ?? 0)} / 2)`;
  const atRim = wheel.ratio === 1 ? fastest : math`${fastest} * ${ratio}`;
  return [
    ...(flywheel.inertia === undefined
      ? steps(isAlone ? texts.wheelAlone : texts.wheelInertia, [
          working(inertia, wheel.ratio === 1 ? remainder : math`${remainder} / ${ratio}^2`),
        ])
      : steps(texts.wheelGiven, [values(inertia)])),
    ...steps(isRing ? texts.ringSize : texts.discSize, [
      values(density, ...(isRing ? [bore] : []), flywheel.diameter === undefined ? fraction : diameter),
      flywheel.diameter === undefined && working(diameter, math`(32 * ${inertia} / (${fraction} * ${solid}))^(1 / 5)`),
      working(
        width,
        flywheel.diameter === undefined
          ? math`${fraction} * ${diameter}`
          : math`32 * ${inertia} / (${solid} * ${diameter}^4)`,
      ),
      working(known('m', wheel.mass, 'mass'), isRing ? math`${ofDisc} * (1 - ${bore}^2)` : ofDisc),
    ]),
    ...steps(texts.rimSpeed, [
      need !== undefined && working(known('v', wheel.rimSpeed, 'velocity'), math`${atRim} * ${diameter} / 2`),
    ]),
  ];
}

/** What the flywheel that was sized in its own regime does in the nominal one. */
function nominalSteps({ regime, settings }: DriveResults): CalculationStep[] {
  if (!regime) return [];
  const reached = known(DRIVE_SYMBOLS.nominalFluctuation, regime.nominalFluctuation);
  if (Number.isNaN(reached.value)) return [paragraph(texts.nominalStall)];
  return steps(exceedsAllowed(reached.value, settings.fluctuation) ? texts.nominalExceeds : texts.nominalWithin, [
    values(reached),
  ]);
}

export function flywheelItems(
  analysis: Analysis,
  drive: DriveResults,
  positioned?: PositionedDrive,
  scales?: SheetScales,
): NoteItem[] {
  const facts = flywheelFacts(analysis, drive).filter(({ id }) => !positioned || id !== 'drive.regime');
  return [
    ...needItems(analysis, drive, positioned, scales),
    ...wheelSteps(drive),
    ...nominalSteps(drive),
    ...unlessOnSheet(facts, positioned && scales),
    ...wheelFigures(drive).map((figure) => ({ ...figure, measures: undefined, size: 0.5 })),
  ];
}
