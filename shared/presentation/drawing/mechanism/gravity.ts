import { add, norm, scaled, type Box, type Vector } from '../../../basics/geometry.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Sketch } from '../labels.ts';
import { arrow } from '../marks.ts';

/** mm. */
const LENGTH = 10;
/** From the mechanism's extent to the middle of the arrow, mm. It clears the supports and the points' names. */
const GAP = 14;

/** The arrow of gravity, beside the top left corner of the mechanism's extent. A linkage with no weight has none. */
export function gravityArrow({ gravity, links }: Linkage, extent: Box, scale: number): Sketch {
  if (norm(gravity) === 0 || !links.slice(1).some(({ mass }) => mass > 0)) return { shapes: [], tags: [] };
  const middle: Vector = [extent.left / scale - GAP, extent.top / scale - LENGTH / 2];
  const [from, to] = [-0.5, 0.5].map((share) => add(middle, scaled(gravity, (share * LENGTH) / norm(gravity))));
  return {
    shapes: arrow(from, to, { layer: 'loads', weight: 'medium', id: 'gravity' }),
    tags: [{ text: 'g', near: middle, toward: [-gravity[1], gravity[0]], layer: 'text' }],
  };
}
