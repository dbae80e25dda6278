import { toWorld, type Placement, type Vector } from '../basics/geometry.ts';
import type { Linkage } from '../project/model/linkage.ts';

/** Where each link is, in the order of `Linkage.links`. A link with no placement is not drawn. */
export type Pose = readonly (Placement | undefined)[];

/** Every named point of the placed links, in the world. */
export function pointsOf(linkage: Linkage, pose: Pose): Map<string, Vector> {
  const places = new Map<string, Vector>();
  linkage.links.forEach(({ points }, link) => {
    const placement = pose[link];
    if (!placement) return;
    for (const { name, at } of points) if (!places.has(name)) places.set(name, toWorld(placement, at));
  });
  return places;
}
