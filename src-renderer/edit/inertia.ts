import { significant } from '../../shared/basics/numeric/rounding.ts';
import { linkageOf } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { prescribedDrivers } from '../../shared/project/model/linkage.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { hasGravity, switchGravity } from './gravity.ts';
import { setMass } from './mass.ts';

/** A link's provisional mass: in kilograms if no link has one, and otherwise as a fraction of the lightest link's. */
const [FIRST_MASS, OF_LIGHTEST] = [1, 0.1];
/** A wheel's provisional radius of gyration, in model sizes. */
const GYRATION = 0.2;

/** Gives a mass to each link without inertia, and a moment of inertia to each link of one point that can spin. */
function withInertia(project: Project): Project {
  const { links, joints, size } = linkageOf(project);
  const masses = links.slice(1).flatMap(({ mass }) => (mass > 0 ? [mass] : []));
  const provisional = masses.length > 0 ? significant(OF_LIGHTEST * Math.min(...masses), 1) : FIRST_MASS;
  return links.reduce((changed, { id, mass, inertia, points }, link) => {
    if (link === 0 || inertia > 0) return changed;
    const weighted = mass > 0 ? changed : setMass(changed, id, provisional);
    const slides = joints.some(({ type, first, second }) => type === 'slider' && [first, second].includes(link));
    if (points.length > 1 || slides) return weighted;
    const spin = significant((mass || provisional) * (GYRATION * size) ** 2, 2);
    return setAt(weighted, ['linkage', 'links', id, 'inertia'], spin);
  }, project);
}

/** Seconds for which a new free motion is analysed. */
export const FREE_DURATION = 3;

/** Gives a linkage with free coordinates what it lacks to move: inertia, and gravity if nothing else would move it. */
export function readyToMove(project: Project): Project {
  const linkage = linkageOf(project);
  const isMoved =
    hasGravity(project) ||
    linkage.loads.length + prescribedDrivers(linkage).length > 0 ||
    linkage.drivers.some(({ motion }) => motion.type === 'free' && motion.speed !== 0);
  return withInertia(isMoved ? project : switchGravity(project, true));
}
