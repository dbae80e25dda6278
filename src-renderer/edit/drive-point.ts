import { refuse } from '../../shared/basics/fault.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { carriersOf, linkageOf, revised, type Draft } from '../../shared/edit/draft.ts';
import { roundedDown, thereAndBack } from '../../shared/edit/motions.ts';
import { withLoadsAgainstTime } from '../../shared/edit/crank.ts';
import { setAt } from '../../shared/edit/values.ts';
import { followsDrivers } from '../../shared/kinematics/reach.ts';
import { groundPivot, prescribedDrivers } from '../../shared/project/model/linkage.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { driverEditTexts } from '../texts/driver-editing.ts';
import { coordinateOf } from './coordinates.ts';
import { driverPath } from './driver-starts.ts';
import { drawnValue } from './drivers.ts';
import { rename } from './naming.ts';

/* Inverse kinematics: two drivers prescribe a point's x and y, and their motors or cylinders become the actuators. */

/** The directions of x and y, in degrees. */
const AXES = [0, 90];
/** The first moves along x and y, in model sizes. They are tried in turn until the linkage can follow. */
const MOVES = [0.2, -0.2, 0.1, -0.1, 0.03, -0.03].flatMap((x) => [-0.5, 0.5].map((slope) => [x, slope * Math.abs(x)]));

/** Whether the linkage has two drivers that could be given a point's x and y, and do not prescribe them already. */
export function canDrivePoint({ linkage }: Draft, point: string): boolean {
  const { drivers } = linkage;
  if (drivers.length !== 2 || prescribedDrivers(linkage).length !== 2) return false;
  const carriers = carriersOf(linkage, point);
  const isGuided = carriers.some((link) => link === 0 || groundPivot(linkage, link) !== undefined);
  const isDriven = drivers.every(({ coordinate }) => coordinate.type === 'slide' && coordinate.point === point);
  return carriers.length > 0 && !isGuided && !isDriven;
}

/** Makes the two drivers move a point there and back along a straight line. They become `x` and `y`, and act where they did. */
export function drivePoint(draft: Draft, point: string): Project {
  const { linkage, placements } = draft;
  const link = linkage.links[carriersOf(linkage, point)[0]].id;
  const entries = AXES.map((direction) => ({ link, point, direction }));
  const coordinates = entries.map((entry) => coordinateOf(draft, entry));
  const timed = withLoadsAgainstTime(draft.project);
  const moving = (moves: number[]): Project =>
    Object.entries(timed.linkage?.drivers ?? {}).reduce((project, [id, driver], axis) => {
      const { motion: _replaced, label, actuator, ...own } = driver;
      const move = roundedDown(moves[axis] * linkage.size);
      const motion = thereAndBack(drawnValue(draft, coordinates[axis]), move, linkage.duration ?? 1);
      return setAt(project, driverPath(id), {
        ...entries[axis],
        motion,
        actuator: actuator ?? own,
        ...(label && { label }),
      });
    }, timed);
  const moves = MOVES.find((each) => followsDrivers(linkageOf(moving(each)), placements));
  if (!moves) refuse(driverEditTexts.pointCannotMove({ point: quoted(point) }));
  const isNamedAfterAxes = linkage.drivers.some(({ id }) => id === 'x' || id === 'y');
  const named = linkage.drivers.reduce(
    (project, { id }, axis) => (isNamedAfterAxes ? project : rename(project, { kind: 'driver', name: id }, 'xy'[axis])),
    moving(moves),
  );
  return revised(draft, named).project;
}
