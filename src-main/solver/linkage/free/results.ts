import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { findEdge } from '../../../../shared/basics/numeric/roots.ts';
import { maxMagnitude } from '../../../../shared/basics/numeric/vectors.ts';
import { isFree } from '../../../../shared/project/model/linkage.ts';
import type { FreeResults } from '../../../../shared/results/free.ts';
import type { Summary } from '../../../../shared/results/results.ts';
import type { Cycle } from '../cycle/cycle.ts';
import { findPeaks } from '../cycle/peaks.ts';
import { findEquilibrium } from './equilibrium.ts';
import { AT_REST } from './events.ts';
import type { FreeMotion } from './free-motion.ts';
import { energyReader } from './recorder.ts';
import type { Snapshot } from './snapshot.ts';

/** Of the fastest rate. A motion that only dies away counts as at rest below this, if it stays so for this part of the duration. */
const [SETTLED, LASTING] = [1e-3, 0.05];
/** The energy's balance is read at about this many steps. */
const BALANCE_READINGS = 200;

const speedOf = ({ rates }: Snapshot): number => maxMagnitude(rates);

/** The travel, in radians, after which no link moves again. */
function restTravel(motion: FreeMotion): number {
  const { legs, end, halt, events, lowBounces } = motion.trajectory;
  if (halt) return NaN;
  const fastest = legs.reduce((most, { last }) => Math.max(most, speedOf(last)), speedOf(legs[0].first));
  const lastFaster = (rate: number): number =>
    legs.findLastIndex(({ first, last }) => Math.max(speedOf(first), speedOf(last)) > rate);
  const moving = lastFaster(AT_REST * Math.max(1, fastest));
  if (moving < 0) return 0;
  if (moving + 1 < legs.length && events.includes(legs[moving].to))
    return legs[moving].to + (lowBounces.get(legs[moving].to) ?? 0);
  const { from, to } = legs[lastFaster(SETTLED * fastest)];
  const isMoving = (travel: number): boolean =>
    motion.moveTo(travel / DEGREE) && speedOf(motion.dynamics.configuration.snapshot(travel)) > SETTLED * fastest;
  return to < (1 - LASTING) * end ? findEdge(isMoving, from, to, 1e-10 * end) : NaN;
}

export function freeResults(motion: FreeMotion): FreeResults {
  const { linkage, speed } = motion.plan;
  const { legs, impacts } = motion.trajectory;
  return {
    impacts: impacts.map(({ stop, travel, rate }) => ({
      stop: linkage.stops[stop].id,
      time: travel / speed,
      speed: rate * speed,
    })),
    restTime: legs.length > 0 ? restTravel(motion) / speed : NaN,
    equilibrium: findEquilibrium(motion),
  };
}

function balanceError(motion: FreeMotion): number {
  const { legs, end } = motion.trajectory;
  const read = energyReader(motion);
  const stride = Math.ceil(legs.length / BALANCE_READINGS);
  const travels = [...legs.filter((_, i) => i % stride === 0).map(({ from }) => from), end];
  return Math.max(...travels.map((travel) => (motion.moveTo(travel / DEGREE) ? Math.abs(read().at(-1) ?? 0) : 0)));
}

/** A rigid impact makes every peak force unbounded, so the peaks between the impacts are given too. */
function peaksBetweenImpacts(cycle: Cycle, motion: FreeMotion): Summary {
  if (!cycle.forces || motion.collisions.length === 0) return {};
  const grid = { ...cycle.grid, singularities: cycle.grid.singularities.filter(({ impact }) => !impact) };
  const { summary } = findPeaks({ motion, grid, noise: cycle.noise, jams: [], runs: cycle.runs }, cycle.forces);
  return Object.fromEntries(
    Object.entries(summary).flatMap(([name, value]) =>
      /\.peak(Force|Effort)$/.test(name) ? [[`${name}BetweenImpacts`, value]] : [],
    ),
  );
}

/** The linkage's summary with the results of its free motion, and without the efforts of coordinates that have no actuator. */
export function withFreeSummary(common: Summary, cycle: Cycle, motion: FreeMotion, results: FreeResults): Summary {
  const { drivers, stops } = motion.plan.linkage;
  const { impacts, restTime, equilibrium } = results;
  const unactuated = drivers.filter(isFree).map(({ id }) => `driver.${id}`);
  const summary = Object.fromEntries(
    Object.entries({ ...common, ...peaksBetweenImpacts(cycle, motion) }).filter(
      ([name]) => !/(Effort|Power)\w*$/.test(name) || !unactuated.includes(name.slice(0, name.lastIndexOf('.'))),
    ),
  );
  for (const { id } of stops) {
    const own = impacts.filter(({ stop }) => stop === id);
    summary[`stop.${id}.firstTime`] = own.at(0)?.time ?? NaN;
    summary[`stop.${id}.firstSpeed`] = own.at(0)?.speed ?? NaN;
    summary[`stop.${id}.impacts`] = own.length;
  }
  summary['motion.restTime'] = restTime;
  summary['energy.maxError'] = balanceError(motion);
  drivers.forEach((driver, i) => {
    if (isFree(driver)) summary[`driver.${driver.id}.equilibrium`] = equilibrium?.positions[i] ?? NaN;
  });
  unactuated.forEach((_, i) => (summary[`motion.frequency${i + 1}`] = equilibrium?.frequencies[i] ?? NaN));
  return summary;
}
