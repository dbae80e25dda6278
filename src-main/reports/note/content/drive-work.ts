import { norm } from '../../../../shared/basics/geometry.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { DRIVE_SYMBOLS, dynamicsTexts } from '../../../../shared/basics/i18n/texts/drive.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Chart } from '../../../../shared/presentation/content/blocks.ts';
import { integrationCharts, integrationId } from '../../../../shared/presentation/content/drive/constructions.ts';
import {
  cyclogramTables,
  hasGasForces,
  sliderForceColumns,
} from '../../../../shared/presentation/content/drive/cyclogram.ts';
import {
  energyPositionColumns,
  positionTable,
  type PositionedDrive,
} from '../../../../shared/presentation/content/drive/over-positions.ts';
import {
  regimeFacts,
  regimeOf,
  regimesOf,
  symbolIn,
  type RegimeName,
} from '../../../../shared/presentation/content/drive/regime.ts';
import { instantOf } from '../../../../shared/presentation/content/graphical/instant.ts';
import { leverOf } from '../../../../shared/presentation/content/graphical/lever.ts';
import type { Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { poleDistance } from '../../../../shared/presentation/drawing/drive/integration.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { DriveResults } from '../../../../shared/results/drive.ts';
import { describeSeries } from '../../../../shared/results/series.ts';
import { driveSteps as texts } from '../../../texts/note-drive.ts';
import { distinctIndicators } from '../../sheets/content/drive.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { cite, citeAll } from './citations.ts';
import { powerOf } from './forces.ts';
import {
  HALF_TURN,
  known,
  math,
  millimetres,
  scaleFactor,
  snapped,
  sum,
  values,
  working,
  type Known,
} from './formula.ts';
import { introduced, paragraph, steps, type CalculationStep, type NoteItem } from './items.ts';
import { positionName } from './position-name.ts';

/** The indicator diagrams, the cyclogram, and the force on each slider at each position. */
export function loadItems(analysis: Analysis, positioned?: PositionedDrive): NoteItem[] {
  const diagrams = distinctIndicators(analysis, positioned);
  const [cyclogram] = positioned ? cyclogramTables(positioned) : [];
  if (!positioned || !cyclogram) return introduced(texts.loadLaws, diagrams);
  const table = positionTable(
    positioned,
    'drive.forces',
    dynamicsTexts.forcesAtPositions,
    sliderForceColumns(positioned),
  );
  const phrase = hasGasForces(positioned) ? texts.gasForces : texts.sliderForces;
  return [
    paragraph(texts.cyclogram({ table: cite(cyclogram) })),
    cyclogram,
    paragraph(phrase({ places: citeAll(diagrams), table: cite(table) })),
    ...diagrams,
    table,
  ];
}

export const speedOf = (drive: DriveResults, name: RegimeName = 'nominal'): Known =>
  known(symbolIn(drive, name, 'ω'), regimeOf(drive, name).energy.speed, 'angularVelocity');

/** The equivalent inertia from the kinetic energy, and the equivalent torque from the power, at the worked position. */
export function reductionSteps(positions: Positions): CalculationStep[] {
  const [instant, { drive }] = [instantOf(positions.analysis, positions.force), positions.analysis];
  if (!instant || !drive) return [];
  const { links, size } = instant.linkage;
  const speed = speedOf(drive);
  const energies = instant.order.slice(1).flatMap((link) => {
    const number = instant.numberOf(link);
    const { mass, inertia, centre } = links[link];
    const v = snapped(norm(instant.velocity(link, instant.place(link, centre))), speed.value * size);
    const omega = snapped(instant.ofLink(link, 'omega'), speed.value);
    const pairs = [
      [known(`m_{${number}}`, mass, 'mass'), known(`v_{S${number}}`, v, 'velocity')],
      [known(`J_{S${number}}`, inertia, 'inertia'), known(`ω_{${number}}`, omega, 'angularVelocity')],
    ];
    return pairs.filter(([a, b]) => a.value * b.value !== 0).map(([a, b]) => math`${a} * ${b}^2`);
  });
  const inertia = known(SYMBOLS.equivalentInertia, instant.value('driver.reducedInertia'), 'inertia');
  const twice = known(joined(['2', SYMBOLS.kineticEnergy], ''), inertia.value * speed.value ** 2, 'energy');
  const lever = leverOf(instant);
  const terms = lever.terms.filter(({ action }) => action.kind !== 'inertia');
  const scale = Math.max(0, ...terms.map(({ effort }) => Math.abs(effort) * size));
  const torque = known(SYMBOLS.equivalentTorque, snapped(drive.energy.torque[positions.force], scale), 'torque');
  const power = known(DRIVE_SYMBOLS.equivalentPower, torque.value * speed.value, 'power');
  const lost = lever.friction.reduce((total, loss) => total - loss.power, 0);
  const friction = known(describeSeries('driver.frictionPower')?.symbol ?? '', lost, 'power');
  const applied = sum(terms.map((term) => powerOf(instant, term)));
  if (!Number.isFinite(inertia.value + torque.value + lost)) return [];
  return [
    ...steps(texts.inertia({ position: positionName(positions, positions.force) }), [
      working(twice, sum(energies)),
      working(inertia, math`${twice} / ${speed}^2`),
    ]),
    ...steps(lost === 0 ? texts.torque : texts.torqueWithFriction({ friction: friction.symbol }), [
      working(power, lost === 0 ? applied : math`${applied} - ${friction}`),
      working(torque, math`${power} / ${speed}`),
    ]),
  ];
}

/** The same two quantities at every position, in each regime. */
export function positionItems(positioned: PositionedDrive): NoteItem[] {
  const regime = regimeFacts(positioned.analysis, positioned.drive);
  const table = positionTable(
    positioned,
    'drive.positions',
    dynamicsTexts.atPositions,
    energyPositionColumns(positioned),
  );
  return [...introduced(texts.regimes, regime), paragraph(texts.everyPosition({ table: cite(table) })), table];
}

/** The work of a cycle, read off the sheet's graph if it has one. */
function cycleWorkSteps(
  drive: DriveResults,
  name: RegimeName,
  work: Known,
  charts: readonly Chart[],
  scales?: SheetScales,
): CalculationStep[] {
  const own = (symbol: Text | string): Text => symbolIn(drive, name, symbol);
  const [ofTorque, ofWork] = charts.map(({ id }) => scales?.chart(id));
  if (!ofTorque || !ofWork) {
    const integral = joined(['∫ ', own(SYMBOLS.equivalentTorque), '\u2009dφ'], '');
    return steps(name === 'nominal' ? texts.work : texts.designWork, [working(work, { ...work, symbol: integral })]);
  }
  const [angle, torque, energy] = [
    scaleFactor(subscripted('μ', own('φ')), ofTorque[0], 'angle'),
    scaleFactor(subscripted('μ', own(SYMBOLS.torque)), ofTorque[1], 'torque'),
    scaleFactor(subscripted('μ', own(SYMBOLS.work)), ofWork[1], 'energy'),
  ];
  const drawn = (symbol: string, length: number, shape: string): Known => ({
    ...millimetres(own(symbol), length),
    drawn: { figure: integrationId(name), shapes: [shape] },
  });
  const pole = drawn('H', poleDistance(ofTorque, ofWork), 'pole');
  const ordinate = drawn('y', Math.abs(work.value) / energy.value, 'ordinate');
  const lead = name === 'nominal' ? texts.integration : texts.designIntegration;
  return [
    ...steps(lead({ figure: cite(charts[0]) }), [values(angle, torque, pole)]),
    ...steps(texts.workScale, [working(energy, math`${torque} * ${angle} * ${pole} * pi / ${HALF_TURN}`)]),
    ...steps(work.value < 0 ? texts.ordinateBelow : texts.ordinate, [
      working(work, work.value < 0 ? math`-${ordinate} * ${energy}` : math`${ordinate} * ${energy}`),
    ]),
  ];
}

/** The power at the other end of the transmission, which is positive whichever way it flows. */
export const shaftPowerOf = ({ energy }: DriveResults): Known =>
  known(
    energy.meanPower < 0 ? DRIVE_SYMBOLS.outputPower : DRIVE_SYMBOLS.motorPower,
    Math.abs(energy.shaftPower),
    'power',
  );

function powerSteps(drive: DriveResults, torque: Known): CalculationStep[] {
  const mean = known(DRIVE_SYMBOLS.meanPower, drive.energy.meanPower, 'power');
  const [shaft, efficiency] = [shaftPowerOf(drive), known('η', drive.settings.transmission.efficiency)];
  return [
    ...steps(texts.meanPower, [working(mean, math`${torque} * ${speedOf(drive)}`)]),
    ...(mean.value < 0
      ? steps(texts.delivered, [working(shaft, math`-${mean} * ${efficiency}`)])
      : steps(texts.needed, [working(shaft, math`${mean} / ${efficiency}`)])),
  ];
}

/** In each regime, the work of a cycle and the constant torque that balances it; in the nominal one, the power too. */
export function workItems(
  analysis: Analysis,
  drive: DriveResults,
  positioned?: PositionedDrive,
  scales?: SheetScales,
): NoteItem[] {
  const cycle = known(DRIVE_SYMBOLS.cycleAngle, analysis.linkage?.cycle ?? NaN, 'angle');
  return regimesOf(drive).flatMap((name) => {
    const { cycleWork, meanTorque } = regimeOf(drive, name).energy;
    const work = known(symbolIn(drive, name, DRIVE_SYMBOLS.cycleWork), cycleWork, 'energy');
    const torque = known(symbolIn(drive, name, DRIVE_SYMBOLS.constantTorque), meanTorque, 'torque');
    const charts = positioned ? integrationCharts(positioned, name) : [];
    return [
      ...cycleWorkSteps(drive, name, work, charts, scales),
      ...charts,
      ...steps(cycleWork > 0 ? texts.resistingTorque : texts.drivingTorque, [
        working(torque, math`-${work} * ${HALF_TURN} / (pi * ${cycle})`),
      ]),
      ...(name === 'nominal' ? powerSteps(drive, torque) : []),
    ];
  });
}
