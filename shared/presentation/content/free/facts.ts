import { joined } from '../../../basics/i18n/text.ts';
import { equilibriumTexts, freeMotionTexts as texts, stopTexts } from '../../../basics/i18n/texts/free-motion.ts';
import { own } from '../../../basics/names.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import { quantitiesOf } from '../../../project/model/coordinate.ts';
import { isFree, type Stop } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { isFailure } from '../../../results/results.ts';
import type { Fact, Facts } from '../blocks.ts';
import { factBlocks, summaryFacts } from '../linkage/facts.ts';

/** The key results tell of this many stops, and of this many coordinates and frequencies. */
const MAX_LISTED = 2;

function firstImpactFacts(analysis: Analysis, { id, label: stop, coordinate }: Stop): Fact[] {
  if (!own(analysis.summary, `stop.${id}.impacts`)) {
    return [{ label: stopTexts.firstTime({ stop }), value: stopTexts.noImpact }];
  }
  const { velocity } = quantitiesOf(coordinate);
  return [
    ...summaryFacts(analysis, `stop.${id}.firstTime`, stopTexts.firstTime({ stop }), 'time'),
    ...summaryFacts(analysis, `stop.${id}.firstSpeed`, stopTexts.firstSpeed({ stop }), velocity),
  ];
}

const restFacts = (analysis: Analysis): Fact[] =>
  summaryFacts(analysis, 'motion.restTime', texts.restTime, 'time').map((fact) =>
    Number.isNaN(fact.value)
      ? { ...fact, value: analysis.problems.some(isFailure) ? texts.unfinished : texts.stillMoving }
      : fact,
  );

const errorFacts = (analysis: Analysis): Fact[] =>
  summaryFacts(analysis, 'energy.maxError', texts.energyError, 'energy').map((fact) => ({
    ...fact,
    value: significant(Number(fact.value), 2),
  }));

function positionFacts({ linkage, free }: Analysis): Fact[] {
  const equilibrium = free?.equilibrium;
  if (!linkage || !equilibrium) return [{ label: equilibriumTexts.title, value: equilibriumTexts.none }];
  return linkage.drivers.flatMap((driver, i): Fact[] => {
    const quantity = quantitiesOf(driver.coordinate).position;
    const value = Number(equilibrium.positions[i].toFixed(7)) + 0;
    return isFree(driver) ? [{ label: equilibriumTexts.of({ driver: driver.label }), value, quantity }] : [];
  });
}

const frequencyFacts = ({ free }: Analysis): Fact[] =>
  (free?.equilibrium?.frequencies ?? []).map((value, i, all) => ({
    label: all.length > 1 ? equilibriumTexts.numbered({ number: i + 1 }) : equilibriumTexts.frequency,
    value,
    quantity: 'frequency',
  }));

/** At most `room` figures: the first impacts, the time to rest, the equilibrium, and always the energy error. */
export function freeHeadlines(analysis: Analysis, room: number): Fact[] {
  const { linkage, free } = analysis;
  if (!linkage || !free) return [];
  const struck = [...new Set(free.impacts.map(({ stop }) => stop))].slice(0, MAX_LISTED);
  const stops = linkage.stops.filter(({ id }, i) => (struck.length > 0 ? struck.includes(id) : i === 0));
  const note = free.equilibrium && equilibriumTexts.stabilities[free.equilibrium.stability];
  const facts = [
    ...stops.flatMap((stop) => firstImpactFacts(analysis, stop)),
    ...restFacts(analysis),
    ...positionFacts(analysis)
      .slice(0, MAX_LISTED)
      .map((fact) => ({ ...fact, note })),
    ...frequencyFacts(analysis).slice(0, MAX_LISTED),
  ];
  return [...facts.slice(0, room - 1), ...errorFacts(analysis)];
}

function equilibriumFacts(analysis: Analysis): Fact[] {
  const { linkage, free } = analysis;
  if (!linkage || !free?.equilibrium) return positionFacts(analysis);
  const { stability, stops } = free.equilibrium;
  const rested = linkage.stops.filter(({ id }) => stops.includes(id)).map(({ label }) => label);
  return [
    ...positionFacts(analysis),
    {
      label: equilibriumTexts.stability,
      value: equilibriumTexts.stabilities[stability],
      note: equilibriumTexts.nearest,
    },
    ...(rested.length > 0 ? [{ label: equilibriumTexts.restsOn, value: joined(rested) }] : []),
    ...frequencyFacts(analysis),
  ];
}

/** All the figures of a free motion, and then those of its equilibrium. */
export function freeFacts(analysis: Analysis): Facts[] {
  if (!analysis.linkage || !analysis.free) return [];
  const ofStops = analysis.linkage.stops.flatMap((stop) => [
    ...firstImpactFacts(analysis, stop),
    ...summaryFacts(analysis, `stop.${stop.id}.impacts`, stopTexts.count({ stop: stop.label }), 'number').filter(
      ({ value }) => value !== 0,
    ),
  ]);
  return [
    ...factBlocks('free-motion', texts.title, [...ofStops, ...restFacts(analysis), ...errorFacts(analysis)]),
    ...factBlocks('equilibrium', equilibriumTexts.title, equilibriumFacts(analysis)),
  ];
}

/** Why the peak forces are those between the impacts, if there are any. */
export const impactRemarks = ({ free }: Analysis): Fact[] =>
  free?.impacts.length ? [{ label: texts.impactForces, value: texts.rigidImpact }] : [];
