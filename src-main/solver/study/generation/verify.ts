import { add, DEGREE, distance, scaled, wrapDegrees, type Vector } from '../../../../shared/basics/geometry.ts';
import { parseMeasure, spelt } from '../../../../shared/results/measure/parse.ts';
import { isFailure } from '../../../../shared/results/results.ts';
import { greatest, least } from '../../../../shared/results/statistics.ts';
import { SYNTHESIS_DEFAULTS, type FoundDesign, type MechanismKindId } from '../../../../shared/results/synthesis.ts';
import { measureValue } from '../measure.ts';
import { pathSeries } from '../path/traced-path.ts';
import { readingsOf } from '../readings.ts';
import { targetErrors } from '../target.ts';
import { CLEARANCE } from './penalties.ts';
import type { Polisher, Rated } from './polisher.ts';
import type { SynthesisProblem } from './problem.ts';
import { projectOf } from './project.ts';

/** A design is rejected if it strays by this fraction of the target's size, beyond its allowance and its error. */
const MAX_STRAY = 0.05;
/** The general solver's error may exceed the search's own by this fraction of the target's size. */
const AGREEMENT = 1e-6;
/** The cycle is rounded up to this many decimals of a degree. */
const CYCLE_DECIMALS = 2;

export const meetsLimits = ({ penalties, error }: Rated): boolean =>
  penalties.every(
    ({ type, value }) =>
      type === 'preference' || value <= (type === 'limit' ? CLEARANCE : MAX_STRAY + Math.sqrt(error)),
  );

/** Writes a trial as a project and measures that with the general solver. Returns nothing if it fails there. */
export function verify(
  { request, centre, size: targetSize }: SynthesisProblem,
  kind: MechanismKindId,
  { tracer, penalties }: Polisher,
  { trial, error: meanSquare }: Rated,
): Omit<FoundDesign, 'id'> | undefined {
  const from = penalties.startOf(trial);
  const turned = Math.max(request.travel?.at(-1) ?? 0, Number((penalties.cycleOf(trial) / DEGREE).toFixed(11)));
  const cycle = Math.min(360, Math.ceil(turned * 10 ** CYCLE_DECIMALS) / 10 ** CYCLE_DECIMALS);
  const unit = Object.entries(tracer.pointsAt(trial, from));
  const at = Object.fromEntries(
    unit.map(([name, point]): [string, Vector] => [name, add(centre, scaled(point, targetSize))]),
  );
  const bodyAngle = request.angle && tracer.bodyAngle(trial) / DEGREE;
  const direction = trial.direction * trial.mirror;
  if (!(cycle > 1)) return undefined;
  const project = projectOf({ kind, shape: trial.shape, at, direction, cycle, bodyAngle, targetSize });

  const series = [...pathSeries('P'), 'link.*.angle', 'joint.*.transmissionAngle'];
  const readings = readingsOf({ project, options: { forces: false, series } }, 4);
  if (readings.analysis.problems.some(isFailure)) return undefined;
  const travel = request.travel ?? trial.positions.map((position) => Math.min(cycle, (position - from) / DEGREE));
  const { x, y, angle } = request;
  const timing = (angle ?? request.travel) && travel;
  const errors = targetErrors({ type: 'path', point: 'P', x, y, travel: timing, ordered: true }, readings);
  const misses = x.map((_, i) => distance([errors[2 * i], errors[2 * i + 1]], [0, 0]));
  const error = Math.sqrt(misses.reduce((sum, miss) => sum + miss * miss, 0) / misses.length);
  const angles = Object.keys(readings.analysis.series).filter((name) => name.endsWith('.transmissionAngle'));
  const transmissionAngle = least(angles.map((name) => measureValue(parseMeasure(`min(${spelt(name)})`), readings)));
  if (!(error / targetSize <= 1.01 * Math.sqrt(meanSquare) + AGREEMENT)) return undefined;
  if (!(transmissionAngle >= (request.limits?.transmissionAngle ?? SYNTHESIS_DEFAULTS.transmissionAngle)))
    return undefined;

  const carried = angle && readings.seriesAt(travel)[`link.${tracer.kind.carrier.link}.angle`];
  const { lengths, shortest } = penalties.lengthsOf(trial);
  return {
    kind,
    project,
    error,
    maxError: greatest(misses),
    ...(carried && {
      maxAngleError: greatest(
        angle.map((wanted, i) => Math.abs(wrapDegrees(carried[i] + readings.number('body') - wanted))),
      ),
    }),
    size: greatest(lengths) * targetSize,
    linkRatio: greatest(lengths) / lengths[shortest],
    transmissionAngle,
    fullTurn: cycle === 360,
    travel,
  };
}
