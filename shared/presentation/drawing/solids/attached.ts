import { circleOf, readPolylines, subdivided, type ArcPolyline } from '../../../basics/arc-polyline.ts';
import { distance } from '../../../basics/geometry.ts';
import { quoted, quotedList, type Text } from '../../../basics/i18n/text.ts';
import { attachedOutlineWarnings } from '../../../basics/i18n/texts/underlay.ts';
import type { Link } from '../../../project/model/linkage.ts';
import { circle, line, type Pen } from '../marks.ts';
import { CUT, HOLE } from './context.ts';
import { distanceToLine, encloses, type Contour } from './contour.ts';
import type { Opening } from './openings.ts';

/** A drawn hole is a pin's own if their centres are this near, mm. It is then centred on the pin exactly. */
const CONCENTRIC = 0.01;

export function shapeOfPolyline(polyline: ArcPolyline, pen: Pen): Contour {
  const round = circleOf(polyline);
  if (round) return circle(round.centre, round.radius, pen);
  const { vertices, closed } = subdivided(polyline);
  const points = vertices.map(({ at }) => at);
  return { ...line(points, pen), closed, bulges: vertices.map(({ bulge }) => bulge) };
}

/** The outline that is attached to a link, in millimetres and in the link's own axes. */
export const attachedShapes = ({ outline }: Link, pen: Pen): Contour[] =>
  outline === undefined ? [] : readPolylines(outline).map((polyline) => shapeOfPolyline(polyline, pen));

export const isClosedContour = (contour: Contour): boolean => contour.type === 'circle' || contour.closed === true;

export const liesInside = (outer: Contour, inner: Contour): boolean =>
  inner.type === 'circle'
    ? encloses(outer, inner)
    : inner.points.every((centre) => encloses(outer, { centre, radius: 0 }));

const covers = (contour: Contour, { middle }: Opening, radius = 0): boolean =>
  middle.every((centre) => encloses(contour, { centre, radius }));

/** Whether an opening would break into a drawn hole. */
const meets = (hole: Contour, { middle, halfWidth }: Opening): boolean =>
  hole.type === 'circle'
    ? distanceToLine(hole.centre, middle) < hole.radius + halfWidth
    : hole.points.some((at) => distanceToLine(at, middle) < halfWidth) ||
      middle.some(
        (centre) =>
          encloses(hole, { centre, radius: 0 }) || distanceToLine(centre, [...hole.points, hole.points[0]]) < halfWidth,
      );

/**
 * The plate that a link's attached outline gives. Its own holes are kept, and any opening that it lacks is added. There
 * is none, and a warning says why, if the outline cannot be cut or does not fit the link's pins.
 */
export function attachedPlate(
  link: Link,
  openings: readonly Opening[],
  warnings: Text[],
): { outline: Contour; details: Contour[] } | undefined {
  if (link.outline === undefined) return undefined;
  const name = quoted(link.label);
  const [edge, ...drawn] = attachedShapes(link, HOLE);
  if (!isClosedContour(edge) || !drawn.every((hole) => isClosedContour(hole) && liesInside(edge, hole))) {
    warnings.push(attachedOutlineWarnings.open({ link: name }));
    return undefined;
  }
  const added: Contour[] = [];
  const misfits = openings.filter((opening) => {
    const { middle, halfWidth, contours } = opening;
    const isPin = middle.length === 1;
    const own = drawn.findIndex((hole) =>
      hole.type === 'circle' ? isPin && distance(hole.centre, middle[0]) <= CONCENTRIC : covers(hole, opening),
    );
    const hole = drawn[own] as Contour | undefined;
    if (hole?.type === 'circle') drawn[own] = { ...hole, centre: middle[0], id: contours[0].id };
    if (hole) return false;
    const hasRoom = covers(edge, opening, halfWidth) && !drawn.some((other) => meets(other, opening));
    if (hasRoom) added.push(...contours);
    return !hasRoom;
  });
  const [points, joints] = [true, false].map((isPin) =>
    misfits.filter(({ middle }) => isPin === (middle.length === 1)).map((opening) => opening.name),
  );
  if (points.length > 0) {
    warnings.push(attachedOutlineWarnings.misfit({ link: name, points: quotedList(points) }));
    return undefined;
  }
  if (joints.length > 0) warnings.push(attachedOutlineWarnings.noTrack({ link: name, joints: quotedList(joints) }));
  return { outline: { ...edge, ...CUT }, details: [...drawn, ...added] };
}
