import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { attempt, refuse, type Path } from '../../shared/basics/fault.ts';
import {
  add,
  angleOf,
  distance,
  dot,
  perpendicular,
  rotated,
  scaled,
  subtract,
  unitVector,
  wrapDegrees,
  type Vector,
} from '../../shared/basics/geometry.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { own } from '../../shared/basics/names.ts';
import { redimensioned, type Draft } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { pivotOf, type Linkage } from '../../shared/project/model/linkage.ts';
import { parameterValues } from '../../shared/project/model/scope.ts';
import { described, withParameters } from '../../shared/project/parameters.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { dimensionTexts } from '../texts/dimensions.ts';
import { editTexts } from '../texts/edit.ts';
import { panelTexts } from '../texts/editor.ts';
import { pointPath } from './draw.ts';
import { jointPath } from './joints/phase.ts';
import { isInLine, pairSizes, setDistance, type Reshaped } from './reshape.ts';
import { resize, rootParameters, type SizeChange } from './resize.ts';

/** A size of the linkage as it is dimensioned on paper. Its places and directions are in the axes of its link. */
export interface Dimension {
  /** Unique in its linkage. */
  id: string;
  /** A `side` joins two points of a moving link, and a `pivot` or a `bearing` leads from the frame's first point to another. */
  kind: 'side' | 'pivot' | 'bearing' | 'offset' | 'guide' | 'start';
  /** What a parameter for it is called, such as `AB`. */
  name: string;
  label: Text;
  quantity: 'length' | 'angle';
  value: number;
  link: number;
  /** The ends of a length. An angle has its vertex at `from`. */
  from: Vector;
  to: Vector;
  /** The direction in which an offset grows, degrees. */
  direction?: number;
  /** For a guide's angle: the point from which its offset is measured, and the path of the point that it runs through. */
  offset?: { from: Vector; path: Path };
  /** The names of its ends, if they are points. */
  points?: [string, string];
  /** The number, or the pair of coordinates, that it changes. */
  path: Path;
}

export const sideName = (from: string, to: string): string =>
  from.length + to.length > 2 ? `${from}–${to}` : from + to;

/** Each point is dimensioned from the first, and a point of a moving link that is off the line of the first two from the second as well. */
function pointDimensions(linkage: Linkage, link: number): Dimension[] {
  const { id, points } = linkage.links[link];
  return points.flatMap((to, i) => {
    const bases = link > 0 && i > 1 && !isInLine(linkage, link, to.at) ? 2 : Math.min(i, 1);
    return points.slice(0, bases).flatMap((from): Dimension[] => {
      const [side, value] = [sideName(from.name, to.name), distance(from.at, to.at)];
      if (value === 0) return [];
      const length: Dimension = {
        id: JSON.stringify([id, from.name, to.name]),
        kind: link === 0 ? 'pivot' : 'side',
        name: from.name + to.name,
        label: (link === 0 ? dimensionTexts.pivot : panelTexts.length)({ side }),
        quantity: 'length',
        ...{ value, link, from: from.at, to: to.at, points: [from.name, to.name], path: pointPath(id, to.name) },
      };
      if (link > 0) return [length];
      const bearing: Dimension = {
        ...length,
        id: `${length.id} angle`,
        kind: 'bearing',
        name: `angle${length.name}`,
        label: dimensionTexts.bearing({ side }),
        quantity: 'angle',
        value: wrapDegrees(angleOf(subtract(to.at, from.at))),
      };
      return [length, bearing];
    });
  });
}

/** The offset of each straight guide or slot from the crank's pivot or its link's first point, and its angle. */
function guideDimensions(linkage: Linkage): Dimension[] {
  return linkage.joints.flatMap((joint): Dimension[] => {
    const line = joint.type === 'slot' ? joint.track : joint;
    if ((joint.type !== 'slider' && joint.type !== 'slot') || !('angle' in line)) return [];
    const { id, first: link, onFirst, point } = joint;
    const crankPivot = link === 0 && linkage.driver ? pivotOf(linkage, linkage.driver.link) : undefined;
    const from = crankPivot ?? linkage.links[link].points.at(0)?.at ?? [0, 0];
    const normal = perpendicular(unitVector(line.angle));
    const across = dot(subtract(onFirst, from), normal);
    const to = add(from, scaled(normal, across));
    const offset: Dimension = {
      id: `${id} offset`,
      kind: 'offset',
      name: `offset${point}`,
      label: dimensionTexts.offset({ point }),
      quantity: 'length',
      direction: line.angle + (across < -1e-9 * linkage.size ? -90 : 90),
      ...{ value: Math.abs(across), link, from, to, path: jointPath(id, 'through') },
    };
    const angle: Dimension = {
      id: `${id} angle`,
      kind: 'guide',
      name: `angle${point}`,
      label: dimensionTexts.guide({ point }),
      offset: { from, path: offset.path },
      quantity: 'angle',
      ...{ value: line.angle, link, from: onFirst, to: onFirst, path: jointPath(id, 'angle') },
    };
    return [offset, angle];
  });
}

function startDimensions(linkage: Linkage): Dimension[] {
  const pivot = linkage.driver && pivotOf(linkage, linkage.driver.link);
  if (!linkage.driver || !pivot) return [];
  const place = { link: 0, from: pivot, to: pivot, path: ['linkage', 'driver', 'start'] };
  const names = { id: 'start', name: 'startAngle', label: panelTexts.startAngle };
  return [{ kind: 'start', quantity: 'angle', value: linkage.driver.start, ...names, ...place }];
}

/** The moving links' lengths in the order in which they were drawn, then the frame's, the guides' and the crank's angle. */
export const dimensionsOf = (linkage: Linkage): Dimension[] => [
  ...[...linkage.links.keys()].slice(1).flatMap((link) => pointDimensions(linkage, link)),
  ...pointDimensions(linkage, 0),
  ...guideDimensions(linkage),
  ...startDimensions(linkage),
];

/** What the project has at a dimension's path: one value, or two coordinates. */
export const writtenAt = (project: Project, { path }: Dimension): Real[] =>
  [(valueAt(project, path) ?? []) as Real | Real[]].flat();

/** The parameters on which a dimension rests. */
export const parametersUnder = (project: Project, dimension: Dimension): string[] => [
  ...new Set(
    writtenAt(project, dimension).flatMap((real) => (typeof real === 'string' ? rootParameters(project, real) : [])),
  ),
];

/** The parameter that is this dimension, if there is one: it has its value, and has its name or is all that is written. */
export function parameterOf(project: Project, dimension: Dimension): string | undefined {
  const written = writtenAt(project, dimension).filter((real) => real !== 0);
  return parametersUnder(project, dimension).find((name) => {
    const gap = Number(described(own(project.parameters, name) ?? NaN).value) - dimension.value;
    const stands = name.startsWith(stemOf(dimension)) || (written.length === 1 && written[0] === name);
    return stands && Math.abs(gap) <= 1e-7 * Math.max(Math.abs(dimension.value), 1e-3);
  });
}

/** A dimension's name without the characters that a parameter's name cannot have. */
export const stemOf = ({ name }: Dimension): string =>
  name.replace(/[^\p{L}\p{N}_]|π/gu, '').replace(/^(?=\p{N}|pi$|$)/u, 'L');

function sizesFor(project: Project, dimension: Dimension, value: number): SizeChange[] {
  const { kind, from, to, path, direction = 0 } = dimension;
  const at = (length: number, angle: number): Vector => add(from, scaled(unitVector(angle), length));
  if (kind === 'pivot') return pairSizes(path, at(value, angleOf(subtract(to, from))));
  if (kind === 'bearing') return pairSizes(path, at(distance(from, to), value));
  if (kind !== 'offset') return [{ path, value }];
  return pairSizes(path, add(placeAt(project, path), subtract(at(value, direction), to)));
}

/** The value of the pair of coordinates at a path. */
export function placeAt(project: Project, path: Path): Vector {
  const [[x, y], scope] = [(valueAt(project, path) ?? [0, 0]) as Real[], parameterValues(project)];
  return [evaluate(x, scope), evaluate(y, scope)];
}

/** Sets a side of a link. If it is the base of triangles, their other sides keep their lengths where they can. */
function setSide(draft: Draft, link: number, [from, to]: [string, string], length: number): Reshaped {
  const { id } = draft.linkage.links[link];
  const leaning = pointDimensions(draft.linkage, link).filter(
    (side) => side.points?.[0] === to && writtenAt(draft.project, side).every((real) => typeof real === 'number'),
  );
  return leaning.reduce(
    (done, { points, value }) => {
      const kept = attempt(() => setDistance(done.draft, id, to, points?.[1] ?? '', value));
      return kept.ok ? { ...done, draft: kept.value.draft } : done;
    },
    setDistance(draft, id, from, to, length),
  );
}

/** Moves a guide round the point from which its offset is measured, so that it keeps that offset at a new angle. */
function keepingOffset(project: Project, dimension: Dimension, angle: number, size: number): Project {
  const { offset, from: through, value } = dimension;
  if (!offset || distance(through, offset.from) === 0) return project;
  const written = [...writtenAt(project, dimension), ...writtenAt(project, { ...dimension, path: offset.path })];
  if (written.some((real) => typeof real === 'string')) return project;
  const moved = add(offset.from, rotated(subtract(through, offset.from), angle - value));
  return resize(setAt(project, offset.path, [...through]), pairSizes(offset.path, moved), size).project;
}

/** Gives a dimension a value, and keeps the assembly mode. */
export function setDimension(draft: Draft, dimension: Dimension, value: number): Reshaped {
  const { project, linkage } = draft;
  const { kind, link, points, path } = dimension;
  if ((kind === 'side' || kind === 'pivot') && !(value > 0)) refuse(editTexts.needsLength);
  const parameter = parameterOf(project, dimension);
  if (parameter !== undefined) {
    return { draft: redimensioned(draft, withParameters(project, { [parameter]: value })), locked: [], stopped: false };
  }
  if (kind === 'side' && points) return setSide(draft, link, points, value);
  const whole = kind === 'offset' && !valueAt(project, path) ? setAt(project, path, [0, 0]) : project;
  const resized = resize(
    keepingOffset(whole, dimension, value, linkage.size),
    sizesFor(project, dimension, value),
    linkage.size,
  );
  return { draft: redimensioned(draft, resized.project), locked: resized.locked, stopped: false };
}
