import { parseExpression } from '../../../shared/basics/expression/parse.ts';
import { refuse, type Path } from '../../../shared/basics/fault.ts';
import { quoted } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { evaluateParameters } from '../../../shared/project/model/scope.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { MotionEntry } from '../../../shared/project/schema/drivers.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import { motionPath } from '../../edit/driver-starts.ts';
import { resize, rootParameters } from '../../edit/resize.ts';
import { numberOf, waypointsOf, type Waypoint } from '../../edit/waypoints.ts';
import { timingTexts } from '../../texts/timing.ts';

/** A waypoint of a driver's motion, and where it is to go along one axis. */
export interface WaypointMove {
  driver: string;
  index: number;
  axis: keyof Waypoint;
  to: number;
  /** The later waypoints move with it. Otherwise they stay where they are. */
  withLater?: boolean;
}

/** A drag leaves a segment at least this fraction of the duration that it had. */
const SHORTEST = 0.02;
const FACTOR = /^\s*(-?[\d.]+(?:e-?\d+)?)\s*\*([^+-]+)$/i;

const realAt = (project: Project, path: Path): Real => (valueAt(project, path) ?? 0) as Real;
const numberAt = (project: Project, path: Path): number => numberOf(realAt(project, path), evaluateParameters(project));

/**
 * Changes a value by an amount. An expression is never replaced: the factor in front of it changes, as in `0.2*T`, or
 * else its parameter does, if it has only one.
 */
function changedBy(project: Project, path: Path, by: number): Project {
  const [real, before] = [realAt(project, path), numberAt(project, path)];
  const value = Math.abs(before + by) < 1e-9 * Math.abs(by) ? 0 : significant(before + by);
  if (typeof real === 'number' || parseExpression(real).type === 'number') return setAt(project, path, value);
  const [, factor, rest] = FACTOR.exec(real) ?? [];
  const unit = factor ? numberOf(`1*${rest}`, evaluateParameters(project)) : 0;
  if (unit) return setAt(project, path, `${significant(value / unit, 9)}*${rest}`);
  const isFree = rootParameters(project, real).length === 1;
  return isFree ? resize(project, [{ path, value }], Math.abs(by)).project : project;
}

/** Changes one value, and another in the opposite direction unless that would undo the first change. */
function traded(project: Project, path: Path, by: number, other?: Path): Project {
  const first = changedBy(project, path, by);
  if (!other) return first;
  const gained = (at: Path): number => numberAt(first, at) - numberAt(project, at);
  const excess = gained(path) + gained(other);
  if (Math.abs(excess) <= 1e-6 * Math.abs(by)) return first;
  const both = changedBy(first, other, -excess);
  return numberAt(both, path) === numberAt(first, path) ? both : first;
}

/** The value that places a waypoint, and those that change with it. */
interface Targets {
  path: Path;
  /** It changes in the opposite direction, so that the later waypoints stay. */
  opposite?: Path;
  /** These change by the same amount. */
  alike?: Path[];
}

function targetsOf(motion: MotionEntry, { driver, index, axis, withLater }: WaypointMove): Targets {
  if (motion.type !== 'segments') {
    const rows = motion.type === 'table' && withLater ? [...motion.time.keys()].slice(index + 1) : [];
    return { path: motionPath(driver, axis, index), alike: rows.map((row) => motionPath(driver, axis, row)) };
  }
  const key = axis === 'time' ? 'duration' : 'move';
  // A dwell has no move, and goes up and down with the move before it.
  const before = motion.segments.findLastIndex((segment, i) => i < index && segment[key] !== undefined);
  const after = motion.segments.findIndex((segment, i) => i >= index && segment[key] !== undefined);
  if (before < 0) return { path: motionPath(driver, 'start') };
  const at = (segment: number): Path => motionPath(driver, 'segments', segment, key);
  return { path: at(before), opposite: after < 0 || withLater ? undefined : at(after) };
}

/** The nearest time to the wanted one that keeps the waypoints in order. */
function orderlyTime(points: readonly Waypoint[], { index, to, withLater }: WaypointMove): number {
  const [previous, { time }, next] = [points[index - 1], points[index], withLater ? undefined : points.at(index + 1)];
  const limit = (other: Waypoint): number => other.time + significant(SHORTEST * (time - other.time), 1);
  return Math.max(index > 0 ? limit(previous) : Math.min(0, time), Math.min(next ? limit(next) : Infinity, to));
}

/** Moves a waypoint as near to its aim as it can go, or refuses if an expression holds it. */
export function moveWaypoint(project: Project, move: WaypointMove): Project {
  const { driver, index, axis } = move;
  const motionOf = (from: Project) => valueAt(from, motionPath(driver)) as MotionEntry;
  const pointsOf = (from: Project): Waypoint[] => waypointsOf(motionOf(from), evaluateParameters(from));
  const [motion, points] = [motionOf(project), pointsOf(project)];
  if (axis === 'time' && index === 0 && motion.type === 'segments') return project;
  const from = points[index][axis];
  const wanted = (axis === 'time' ? orderlyTime(points, move) : move.to) - from;
  if (Math.abs(wanted) <= 1e-12 * Math.abs(from)) return project;

  const { path, opposite, alike = [] } = targetsOf(motion, move);
  const changed = (by: number): Project =>
    alike.reduce((next, other) => changedBy(next, other, by), traded(project, path, by, opposite));
  const trial = changed(wanted);
  // A parameter may also be in earlier values, so that the waypoint goes further than its own value does, or less far.
  const gain = (pointsOf(trial)[index][axis] - from) / wanted;
  if (!(gain > 1e-6)) refuse(timingTexts.locked({ expression: quoted(String(realAt(project, path))) }));
  return Math.abs(gain - 1) < 1e-6 ? trial : changed(wanted / gain);
}
