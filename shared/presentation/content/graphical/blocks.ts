import { polygonTexts } from '../../../basics/i18n/texts/graphical.ts';
import { heightOf, widthOf } from '../../drawing/bounds.ts';
import type { Block, Figure } from '../blocks.ts';
import { sideBySide } from '../sheets/compose.ts';
import { forcePolygonFigures, freeBodyFigure, idOfBody } from './force-figures.ts';
import { balancingFacts, bodyTables, leverTables, powerBalanceTables } from './force-tables.ts';
import { freeBodies, type FreeBody } from './free-body.ts';
import type { Instant } from './instant.ts';
import { leverOf } from './lever.ts';
import { leverFigure } from './lever-figure.ts';
import { motionPolygon, type MotionKind } from './motion-polygon.ts';
import { motionPolygonFigure } from './motion-polygon-figure.ts';

export const MOTION_KINDS: readonly MotionKind[] = ['velocity', 'acceleration'];

/** The velocity and acceleration polygons at one position, leaving out one that is only its pole. */
export function polygonFigures(instant: Instant): Figure[] {
  return MOTION_KINDS.flatMap((kind) => {
    const polygon = !instant.lacks(kind) && motionPolygon(instant, kind);
    return polygon ? [motionPolygonFigure(polygon, `${kind}-polygon`, polygonTexts[kind])] : [];
  });
}

/** A free body with its polygon and its table beside it: in a row, or one above the other if the body is tall. */
function bodyBlocks(instant: Instant, body: FreeBody): Block[] {
  const figure = freeBodyFigure(instant, body);
  const beside: Block[][] = [forcePolygonFigures(instant, body), bodyTables(instant, body)];
  const isTall = body.group !== undefined && heightOf(figure.extent) > widthOf(figure.extent);
  return sideBySide(idOfBody(body), [[figure], ...(isTall ? [beside.flat()] : beside)]);
}

/**
 * The force analysis at one position, group by group. It is checked by Zhukovsky's lever for a crank, and otherwise by
 * the balance of power. There is none if the position has no forces.
 */
export function forceBlocks(instant: Instant): Block[] {
  const bodies = freeBodies(instant);
  const velocities = motionPolygon(instant, 'velocity');
  if (bodies.length === 0 || !velocities) return [];
  const groups = bodies.flatMap((body) => bodyBlocks(instant, body));
  if (!instant.linkage.driver) return [...groups, ...powerBalanceTables(instant)];
  const lever = leverOf(instant);
  return [
    ...groups,
    ...sideBySide('lever', [
      [leverFigure(instant, velocities, lever)],
      [...leverTables(lever), ...balancingFacts(instant, bodies[bodies.length - 1], lever)],
    ]),
  ];
}
