import { add, unitVector, distance, dot, scaled, subtract, type Vector } from '../../../shared/basics/geometry.ts';
import { carriersOf, rounded, worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { WorldPointer } from '../../common/viewport/pointer.ts';
import { guideAlong, type Spot } from '../../edit/draw.ts';
import { underlayPointNear } from '../../edit/underlays.ts';

/** Pixels. */
export const [POINT_REACH, LINE_REACH, ALIGN_REACH] = [11, 7, 4];

export type LinkageLayout = Pick<Draft, 'linkage' | 'placements'>;

/** Metres in a pixel. */
export const pixelSize = ({ view }: WorldPointer): number => view.scale / PIXELS_PER_MM;

/** The named point within reach of the pointer, the nearest if there are several. */
export function pointNear(
  layout: LinkageLayout,
  pointer: WorldPointer,
  except: readonly (string | undefined)[] = [],
): Spot | undefined {
  return [...worldPoints(layout)]
    .filter(([point, at]) => !except.includes(point) && distance(at, pointer.at) <= POINT_REACH * pixelSize(pointer))
    .map(([point, at]) => ({ point, at }))
    .toSorted((a, b) => distance(a.at, pointer.at) - distance(b.at, pointer.at))
    .at(0);
}

/** The end or the centre in a DXF underlay that is within reach of the pointer, unless Alt is held. */
export const underlayNear = (project: Project, pointer: WorldPointer): Vector | undefined =>
  pointer.event.altKey ? undefined : underlayPointNear(project, pointer.at, POINT_REACH * pixelSize(pointer));

/** The moving links that are drawn under the pointer, the topmost first. */
export function linksUnder({ event }: WorldPointer): string[] {
  return document
    .elementsFromPoint(event.clientX, event.clientY)
    .flatMap((shape) =>
      shape instanceof SVGElement && shape.dataset.partType === 'link' ? [shape.dataset.partId ?? ''] : [],
    )
    .filter((id) => id !== FRAME);
}

/** The moving links at a spot, the newest first. */
export function linksAt({ linkage }: LinkageLayout, spot: Spot | undefined): string[] {
  if (spot?.point === undefined) return spot?.link === undefined ? [] : [spot.link];
  return carriersOf(linkage, spot.point)
    .flatMap((i) => (i > 0 ? [linkage.links[i].id] : []))
    .reverse();
}

/** Each coordinate goes to that of a point that is nearly level with it, or else to the grid. A step of 0 is no grid. */
export function onGrid(pointer: WorldPointer, step: number, levels: readonly Vector[] = []): Vector {
  const pixel = pixelSize(pointer);
  const snapped = (axis: number): number => {
    const value = pointer.at[axis];
    if (step === 0) return rounded(value, pixel, 1);
    const level = levels.find((at) => Math.abs(at[axis] - value) <= ALIGN_REACH * pixel);
    return level?.[axis] ?? rounded(Math.round(value / step) * step, step);
  };
  return [snapped(0), snapped(1)];
}

/** A place on a link: on its nearest edge, a whole number of steps from that edge's start, if the pointer is by it. */
export function onLink(draft: Draft, link: string, pointer: WorldPointer, step: number): Vector | undefined {
  if (draft.linkage.links.find(({ id }) => id === link)?.points.length === 1) return undefined;
  const { through, angle } = guideAlong(draft, link, pointer.at, pointer.at);
  const along = dot(subtract(pointer.at, through), unitVector(angle));
  const at = (length: number): Vector => add(through, scaled(unitVector(angle), length));
  if (distance(at(along), pointer.at) > LINE_REACH * pixelSize(pointer)) return undefined;
  return at(step > 0 ? Math.round(along / step) * step : along);
}
