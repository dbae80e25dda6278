import type { Scope } from '../../shared/basics/expression/evaluate.ts';
import { attempt, type Path } from '../../shared/basics/fault.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import { setAt, type Edit } from '../../shared/edit/values.ts';
import { isRotaryEntry } from '../../shared/project/form.ts';
import { evaluateParameters } from '../../shared/project/model/scope.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { numberOf, waypointsOf } from './waypoints.ts';

export const DURATION: Path = ['linkage', 'duration'];

/** A time that depends on the parameters. It is undefined unless it is positive and finite. */
function timeIn(project: Project, find: (scope: Scope) => number): number | undefined {
  const time = attempt(() => find(evaluateParameters(project)));
  return time.ok && time.value > 0 && time.value < Infinity ? time.value : undefined;
}

/** When the longest motion of segments or rows ends, or first repeats. It is undefined if there is none. */
export function endOfMotions(project: Project): number | undefined {
  const drivers = Object.values(project.linkage?.drivers ?? {});
  return timeIn(project, (scope) =>
    significant(Math.max(...drivers.map(({ motion }) => waypointsOf(motion, scope).at(-1)?.time ?? 0))),
  );
}

/** The time of one turn, if the only driver rotates at a constant speed. */
function timeOfTurn(project: Project): number | undefined {
  const [driver, ...others] = Object.values(project.linkage?.drivers ?? {});
  if (others.length > 0 || driver?.motion.type !== 'speed' || !isRotaryEntry(project, driver)) return undefined;
  const { speed } = driver.motion;
  return timeIn(project, (scope) => (2 * Math.PI) / Math.abs(numberOf(speed, scope)));
}

/** An edit after which a numeric duration still ends with the motions, or after whole turns, if it did so before. */
export const keepingDurationMatched =
  (edit: Edit): Edit =>
  (before) => {
    const [after, duration] = [edit(before), before.linkage?.duration];
    if (typeof duration !== 'number' || duration !== after.linkage?.duration) return after;
    const turn = timeOfTurn(before);
    const [was, is] = turn ? [turn, timeOfTurn(after)] : [endOfMotions(before), endOfMotions(after)];
    if (!was || !is || was === is) return after;
    const count = turn ? Math.round(duration / turn) : 1;
    return Math.abs(count * was - duration) > 1e-5 * duration ? after : setAt(after, DURATION, significant(count * is));
  };
