import { add, distance, scaled, type Vector } from '../../basics/geometry.ts';
import type { Link } from './linkage.ts';

/** A point mass fixed to a link. */
export interface Counterweight {
  /** kg. */
  mass: number;
  /** In the link's axes, m. */
  at: Vector;
}

export const withoutCounterweight = ({ counterweight, ...link }: Link): Link => ({ ...link, ...counterweight?.bare });

/** The link with this counterweight in place of any other. J = J₁ + m₁·m₂·d² / (m₁ + m₂), about the common centre. */
export function withCounterweight(link: Link, { mass, at }: Counterweight): Link {
  const { mass: own, centre, inertia } = withoutCounterweight(link);
  const fraction = mass === 0 ? 0 : mass / (own + mass);
  return {
    ...link,
    mass: own + mass,
    centre: add(scaled(centre, 1 - fraction), scaled(at, fraction)),
    inertia: inertia + own * fraction * distance(centre, at) ** 2,
    counterweight: { mass, at, bare: { mass: own, centre, inertia } },
  };
}
