import { angleOf, subtract } from '../../../../shared/basics/geometry.ts';
import { worldPoints, type Draft } from '../../../../shared/edit/draft.ts';
import type { Spot } from '../../../edit/draw.ts';

/** Degrees, from the first spot to the second. */
export const directionOf = ([from, to]: readonly Spot[]): number => angleOf(subtract(to.at, from.at));

/** A link as a spot stands at its first point, from which a length and an angle are then measured. */
export function linkSpot(draft: Draft, link: string): Spot {
  const first = draft.linkage.links.find((one) => one.id === link)?.points.at(0);
  return { link, at: (first && worldPoints(draft).get(first.name)) ?? [0, 0] };
}
