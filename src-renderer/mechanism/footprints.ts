import { toWorld, type Vector } from '../../shared/basics/geometry.ts';
import { pointsOf, type Pose } from '../../shared/kinematics/pose.ts';
import { boundsOf, EMPTY_BOX, grown } from '../../shared/presentation/drawing/bounds.ts';
import { finished } from '../../shared/presentation/drawing/labels.ts';
import { coordinateSketch } from '../../shared/presentation/drawing/mechanism/drivers.ts';
import { loadSymbol } from '../../shared/presentation/drawing/mechanism/loads.ts';
import {
  guideEnds,
  isYoke,
  outliers,
  slidersOf,
  type Sweep,
} from '../../shared/presentation/drawing/mechanism/sweep.ts';
import { reachOfJoints } from '../../shared/presentation/drawing/mechanism/tracks.ts';
import { MechanismProjection } from '../../shared/presentation/drawing/mechanism/view.ts';
import { pivotOf, type Linkage } from '../../shared/project/model/linkage.ts';
import type { Footprint } from '../common/viewport/clearance.ts';

/** Millimetres round a point for its symbol and name, the end of a guide or of a yoke's rod, the driver's pivot, a slot or a wheel, and anything else. */
const ROOM = { point: 8, guide: 10, yoke: 17, driver: 12, joint: 5, other: 3 };
/** At this scale the whole mechanism is one point, so the bounds of a symbol are its own. */
const VANISHING_SCALE = 1e12;

const around = (places: Iterable<Vector>, room: number): Footprint[] =>
  Array.from(places, (at) => ({ at, box: grown(EMPTY_BOX, room) }));

/** The arrow of a force reaches far beyond its point. The symbols of other loads lie among the links. */
function forceFootprints(linkage: Linkage, sweep: Sweep, pose: Pose): Footprint[] {
  return linkage.loads.flatMap((load) => {
    const placement = pose[load.link];
    if (!placement || (load.type !== 'force' && load.type !== 'stroke')) return [];
    const view = new MechanismProjection(linkage, pose, { scale: VANISHING_SCALE, sweep });
    return [{ at: toWorld(placement, load.at), box: grown(boundsOf(finished(loadSymbol(view, load))), ROOM.other) }];
  });
}

/** So does the arrow of a point whose motion is prescribed. */
function driverFootprints(linkage: Linkage, sweep: Sweep, pose: Pose): Footprint[] {
  return linkage.drivers.flatMap((driver) => {
    const { coordinate } = driver;
    const placement = pose[coordinate.second];
    if (!placement || coordinate.type !== 'slide' || coordinate.joint !== undefined) return [];
    const view = new MechanismProjection(linkage, pose, { scale: VANISHING_SCALE, sweep });
    const box = grown(boundsOf(finished(coordinateSketch(view, driver, 'coordinate'))), ROOM.other);
    return [{ at: toWorld(placement, coordinate.onSecond), box }];
  });
}

/** The room that the mechanism's symbols and labels need in these poses. */
export function footprintsOf(linkage: Linkage, sweep: Sweep, poses: readonly Pose[]): Footprint[] {
  const pivot = linkage.driver && pivotOf(linkage, linkage.driver.link);
  const yokes = slidersOf(linkage).filter((slider) => isYoke(linkage, slider));
  const yokeSlides = new Map([...sweep.slides].filter(([id]) => yokes.some((yoke) => yoke.id === id)));
  return [
    ...around(pivot ? [pivot] : [], ROOM.driver),
    ...poses.flatMap((pose) => [
      ...around(pointsOf(linkage, pose).values(), ROOM.point),
      ...around(guideEnds(linkage, sweep.slides, pose), ROOM.guide),
      ...around(guideEnds(linkage, yokeSlides, pose), ROOM.yoke),
      ...around(outliers(linkage, pose), ROOM.other),
      ...around(reachOfJoints(linkage, sweep.slides, pose), ROOM.joint),
      ...forceFootprints(linkage, sweep, pose),
      ...driverFootprints(linkage, sweep, pose),
    ]),
  ].filter(({ at }) => Number.isFinite(at[0] + at[1]));
}
