import { refuse } from '../../shared/basics/fault.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import { toTimed, withInputs, withLoadsAgainstTime } from '../../shared/edit/crank.ts';
import { revised, type Draft } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { driverCount } from '../../shared/kinematics/mobility.ts';
import { isFree } from '../../shared/project/model/linkage.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { StaticEquilibrium } from '../../shared/results/free.ts';
import { freeEditTexts } from '../texts/free-motion.ts';
import { coordinateOf } from './coordinates.ts';
import { driverPath, motionPath } from './driver-starts.ts';
import { drawnValue, redrawn, suggestedCoordinate } from './drivers.ts';
import { degreesOfFreedom } from './freedom.ts';
import { FREE_DURATION, readyToMove } from './inertia.ts';
import { namesOf } from './mentions.ts';
import { freeName } from './naming.ts';

/** Adds a free coordinate that the other drivers do not determine, at rest where it is drawn. */
function withFreeCoordinate(draft: Draft): Draft {
  const entry = suggestedCoordinate(draft, '', ['pin', 'slider', 'angle', 'point'], 'coordinate');
  const coordinate = coordinateOf(draft, entry);
  const id = freeName(namesOf(draft.project, 'driver'), coordinate.type === 'angle' ? 'swing' : 'slide', true);
  const motion = { type: 'free', start: drawnValue(draft, coordinate) };
  return redrawn(draft, setAt(draft.project, driverPath(id), { ...entry, motion }));
}

/** Leaves every undriven degree of freedom to the forces. A crank that is there keeps turning. */
export function letItMove(before: Draft): Project {
  const missing = degreesOfFreedom(before) - driverCount(before.linkage);
  if (missing < 1) refuse(freeEditTexts.nothingLoose);
  const timed = withLoadsAgainstTime(toTimed(before.project));
  const { drivers, duration = FREE_DURATION } = timed.linkage ?? {};
  let draft = redrawn(before, withInputs(timed, { drivers, duration }));
  for (let added = 0; added < missing; added++) draft = withFreeCoordinate(draft);
  return revised(draft, readyToMove(draft.project)).project;
}

/** Starts every free coordinate at rest in an equilibrium. The numbers replace any expressions. */
export function startAtEquilibrium(draft: Draft, { positions, placements }: StaticEquilibrium): Project {
  const { drivers, links } = draft.linkage;
  const project = drivers.reduce((changed, driver, i) => {
    if (!isFree(driver)) return changed;
    const start = significant(Number(positions[i].toFixed(9)) + 0, 10);
    return setAt(changed, motionPath(driver.id), { type: 'free', start });
  }, draft.project);
  const moved = links.map(({ id }, link) => [id, placements[link]] as const);
  return revised(draft, project, moved).project;
}
