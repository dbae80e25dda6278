import { angleOf, distance, subtract, unitVector, type Vector } from '../../../basics/geometry.ts';
import type { CoordinateOf } from '../../../project/model/coordinate.ts';
import { jointOn, type Stop } from '../../../project/model/linkage.ts';
import { merged, type Sketch } from '../labels.ts';
import { ground, polar, polygon } from '../marks.ts';
import type { Part } from '../shapes.ts';
import { pinOf } from './drivers.ts';
import { middleOf } from './loads.ts';
import { BLOCK, PIN_RADIUS } from './symbols.ts';
import type { MechanismProjection } from './view.ts';

/* Sizes are in millimetres, whatever the scale. */
const WEDGE = { length: 2.6, halfWidth: 1.5 };
const HALF_BASE = 2.6;
const MIN_RADIUS = 11;
/** Half the width of a link's line. */
const CLEAR_OF_LINK = 0.4;
/** A stop on an angle stands at this multiple of the distance from the pin to the link's middle. */
const ALONG_LINK = 1.4;

/** Where a part touches a stop, and the direction in which it is then blocked, in degrees. */
interface Face {
  at: Vector;
  angle: number;
}

/** The stop is fixed to the first link and meets the second, unless the second is the frame. */
function rotaryFace(view: MechanismProjection, angle: CoordinateOf<'angle'>, limit: number, direction: number): Face {
  const { first, second } = angle;
  const [link, sign] = second === 0 ? [first, -1] : [second, 1];
  const [pin, middle] = [pinOf(view, angle), middleOf(view, link)];
  const pivot = pin ? view.at(link, jointOn(pin, link)) : middle;
  const reach = distance(pivot, middle);
  const remaining = limit - (view.angle(second) - view.angle(first));
  const arm = (reach > 1e-6 ? angleOf(subtract(middle, pivot)) : view.angle(link)) + sign * remaining;
  const blocked = arm + 90 * sign * direction;
  const touched = polar(pivot, Math.max(MIN_RADIUS, ALONG_LINK * reach), arm);
  return { at: polar(touched, CLEAR_OF_LINK, blocked), angle: blocked };
}

/** `direction` is 1 at a maximum and −1 at a minimum. */
function faceOf(view: MechanismProjection, { coordinate }: Stop, limit: number, direction: number): Face {
  if (coordinate.type === 'angle') return rotaryFace(view, coordinate, limit, direction);
  const { first, second, onFirst, onSecond } = coordinate;
  const [from, to] = [view.at(first, onFirst), view.at(second, onSecond)];
  const along = coordinate.type === 'slide' ? view.angle(first) + coordinate.angle : angleOf(subtract(to, from));
  const [dx, dy] = unitVector(along);
  const remaining = limit / view.options.scale - ((to[0] - from[0]) * dx + (to[1] - from[1]) * dy);
  const gap = coordinate.type === 'slide' && coordinate.joint !== undefined ? BLOCK.halfLength : PIN_RADIUS;
  return { at: polar(to, remaining + direction * gap, along), angle: along + (direction > 0 ? 0 : 180) };
}

/** A wedge on a hatched base at each limit of a stop. */
export function stopSymbol(view: MechanismProjection, stop: Stop): Sketch {
  const part: Part = { type: 'stop', id: stop.id };
  const pen = view.pen('frame', part);
  const ends = [stop.min, stop.max].flatMap((limit, end): Sketch[] => {
    if (limit === undefined) return [];
    const { at, angle } = faceOf(view, stop, limit, end === 0 ? -1 : 1);
    const base = polar(at, WEDGE.length, angle);
    const beside = (offset: number): Vector => polar(base, offset, angle + 90);
    const shapes = [
      polygon([at, beside(WEDGE.halfWidth), beside(-WEDGE.halfWidth)], { ...pen, fill: pen.tone }),
      ...ground(beside(-HALF_BASE), beside(HALF_BASE), pen),
    ];
    const place = { near: base, toward: unitVector(angle), gap: 3 };
    return [
      {
        shapes,
        tags: [
          {
            ...place,
            text: stop.label[view.options.language ?? 'en'],
            plain: true,
            layer: 'text',
            tone: pen.tone,
            part,
          },
        ],
      },
    ];
  });
  const { shapes, tags } = merged(ends);
  return { shapes, tags: tags.slice(0, 1) };
}
