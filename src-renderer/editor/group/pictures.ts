import type { Box, Vector } from '../../../shared/basics/geometry.ts';
import { line, polar, type Pen } from '../../../shared/presentation/drawing/marks.ts';
import { block, pin } from '../../../shared/presentation/drawing/mechanism/symbols.ts';
import type { Drawing, Shape } from '../../../shared/presentation/drawing/shapes.ts';
import type { DyadKind } from '../../edit/dyads.ts';

/** The part of the plane that each picture fills, mm. */
export const PICTURE_BOX: Box = { left: -3, bottom: -5, right: 37, top: 24 };

const JOINT: Pen = { layer: 'joints' };
const [FIRST, SECOND]: Pen[] = [0, 1].map((tone) => ({ layer: 'links', weight: 'heavy', tone }));

/** A guide that belongs to the links before the group. */
const guide = (through: Vector, angle: number, reach = 10): Shape =>
  line([polar(through, -reach, angle), polar(through, reach, angle)], { ...JOINT, tone: 'muted', dash: 'dashed' });

const pins = (...places: Vector[]): Shape[] => places.map((at) => pin(at, JOINT));
const bar = (pen: Pen, ...places: Vector[]): Shape => line(places, pen);

/** The five dyads as textbooks draw them, each link in a colour of its own. */
export const DYAD_PICTURES: Record<DyadKind, Drawing> = {
  RRR: [bar(FIRST, [3, 1], [15, 19]), bar(SECOND, [15, 19], [31, 1]), ...pins([3, 1], [15, 19], [31, 1])],
  RRP: [guide([24, 1], 0, 11), ...block([24, 1], 0, SECOND), bar(FIRST, [3, 19], [24, 1]), ...pins([3, 19], [24, 1])],
  RPR: [bar(SECOND, [3, -1], [32, 20.75]), ...block([21, 12.5], 36.87, FIRST), ...pins([3, -1], [21, 12.5])],
  PRP: [
    guide([5, 7], 65),
    guide([27, 1], 0, 9),
    bar(FIRST, [5, 7], [20, 18]),
    bar(SECOND, [20, 18], [27, 1]),
    ...block([5, 7], 65, FIRST),
    ...block([27, 1], 0, SECOND),
    ...pins([20, 18]),
  ],
  RPP: [
    guide([24, 0], 0, 12),
    bar(SECOND, [8, 22], [8, 0], [24, 0]),
    ...block([24, 0], 0, SECOND),
    ...block([8, 12], 90, FIRST),
    ...pins([8, 12]),
  ],
};
