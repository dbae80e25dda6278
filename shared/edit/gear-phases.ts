import { wrapDegrees } from '../basics/geometry.ts';
import { significant } from '../basics/numeric/rounding.ts';
import { setAt } from './values.ts';
import { guessPlacements } from '../kinematics/placing.ts';
import { isHinted, type Linkage } from '../project/model/linkage.ts';
import type { Project } from '../project/schema/project.ts';
import { valueAt } from '../project/shape.ts';

/**
 * Gears on the frame count a single crank's angle as its start is written, but with `drivers` each angle starts within half
 * a turn. This shifts their phases so that no wheel moves in the conversion. `linkage` is the form with the crank.
 */
export function withWheelsKept(project: Project, linkage: Linkage, into: 'driver' | 'drivers'): Project {
  const { driver, joints } = linkage;
  const guess = guessPlacements(linkage);
  const angles = new Map(driver && [[driver.link, driver.start]]);
  let changed = project;
  for (const [link, angle] of angles) {
    for (const joint of joints) {
      if (joint.type !== 'gear' || joint.carrier !== 0) continue;
      const { id, first, second, ratio, phase } = joint;
      if (![first, second].includes(link) || (angles.has(first) && angles.has(second))) continue;
      // A driven first wheel has several angles to choose from, and with `drivers` its hints make that choice.
      const hint = isHinted(linkage, first) ? wrapDegrees(guess[first].angle) : 0;
      const chosen = into === 'driver' ? 360 * Math.round((angle - phase - ratio * hint) / 360) : 0;
      const ofFirst = link === first ? angle : (angle - phase - chosen) / ratio;
      const turns = ratio * (ofFirst - wrapDegrees(ofFirst));
      const shift = into === 'drivers' ? turns : link === first ? -turns : chosen;
      if (into === 'drivers' && link === second) {
        changed = setAt(changed, ['linkage', 'nearAngles', linkage.links[first].id], significant(wrapDegrees(ofFirst)));
      }
      angles.set(first, ofFirst).set(second, phase + (into === 'driver' ? shift : 0) + ratio * ofFirst);
      if (shift === 0) continue;
      const path = ['linkage', 'joints', id, 'phase'];
      const written = valueAt(project, path);
      changed = setAt(
        changed,
        path,
        typeof written === 'string' ? `${written}+(${significant(shift)})` : significant(phase + shift),
      );
    }
  }
  return changed;
}
