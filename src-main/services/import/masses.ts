import { add, distance, scaled, type Vector } from '../../../shared/basics/geometry.ts';
import { solidOn } from '../../../shared/project/model/body.ts';
import type { DrawnMass, DrawnPoint } from './drawn.ts';

/** The masses of a link's parts as one, by the parallel axis theorem. Massless parts count equally towards the centre. */
export function combinedMass(parts: readonly DrawnMass[]): DrawnMass {
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const shareOf = (part: DrawnMass): number => (mass > 0 ? part.mass / mass : 1 / parts.length);
  const centre = parts.reduce<Vector>((sum, part) => add(sum, scaled(part.centre, shareOf(part))), [0, 0]);
  const inertia = parts.reduce((sum, part) => sum + part.inertia + part.mass * distance(part.centre, centre) ** 2, 0);
  return { mass, centre, inertia };
}

/** A uniform plate over the convex hull of some points, or a slender bar if they are collinear. */
export function uniformMass(mass: number, points: readonly DrawnPoint[]): DrawnMass {
  const corners = points.map(({ at }) => ({ name: '', at }));
  const { centre, gyrationSquared } = solidOn('plate', {}, corners);
  return { mass, centre, inertia: mass * gyrationSquared };
}
