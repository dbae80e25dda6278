import { mappedPolyline, readPolylines, writePolylines } from '../../shared/basics/arc-polyline.ts';
import { refuse, type Path } from '../../shared/basics/fault.ts';
import {
  add,
  angleOf,
  distance,
  scaled,
  subtract,
  toLocal,
  toWorld,
  wrapDegrees,
  type Placement,
  type Vector,
} from '../../shared/basics/geometry.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { posesById, revised, rounded, worldPoints, type Draft } from '../../shared/edit/draft.ts';
import { removeAt, setAt } from '../../shared/edit/values.ts';
import { isClosed, placedAt } from '../../shared/kinematics/placing.ts';
import { valuesIn } from '../../shared/project/form.ts';
import { hasPoint, type Joint } from '../../shared/project/model/joints.ts';
import type { Link, Linkage } from '../../shared/project/model/linkage.ts';
import { parameterValues } from '../../shared/project/model/scope.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { arrangeTexts } from '../texts/arrange.ts';
import { placeAt } from './dimensions.ts';
import { pointPath } from './draw.ts';
import { jointPath } from './joints/phase.ts';
import { pairSizes, resizedInPose } from './reshape.ts';
import type { SizeChange } from './resize.ts';

/** A change of the plane that keeps shapes: a mirror image and a scaling about one place, and then a shift. */
export interface Similarity {
  about?: Vector;
  /** `x` swaps left and right, and `y` top and bottom. */
  mirror?: 'x' | 'y';
  factor?: number;
  shift?: Vector;
}

/** What a similarity does to places, directions and lengths. */
interface Mapping {
  place: (at: Vector) => Vector;
  angle: (degrees: number) => number;
  factor: number;
  mirrors: boolean;
  /** Which of the x and the y coordinates changes its sign. */
  reversed: [boolean, boolean];
}

function mappingOf({ about = [0, 0], mirror, factor = 1, shift = [0, 0] }: Similarity): Mapping {
  return {
    place(at) {
      const [x, y] = scaled(subtract(at, about), factor);
      return add(add(about, shift), [mirror === 'x' ? -x : x, mirror === 'y' ? -y : y]);
    },
    angle: (degrees) => (mirror ? wrapDegrees((mirror === 'x' ? 180 : 0) - degrees) : degrees),
    factor,
    mirrors: mirror !== undefined,
    reversed: [mirror === 'x', mirror === 'y'],
  };
}

/** A size that is its old value, or the negative of it if `reversed`, plus a constant, unless it is being scaled. */
type MappedSize = SizeChange & { reversed?: boolean };

/** Moving or mirroring changes no parameter: a formula is negated, and a constant is added to it. */
function withFormulasShifted(project: Project, sizes: readonly MappedSize[], size: number): Project {
  const scope = parameterValues(project);
  return sizes.reduce((changed, { path, value, reversed }) => {
    const written = valueAt(project, path);
    if (typeof written !== 'string' || reversed === undefined) return changed;
    if (Math.abs(evaluate(written, scope) - value) < 1e-9 * size) return changed;
    // The constant of an earlier move is replaced, and a second mirror image cancels the first.
    const core = written.replace(/ [+-] [\d.]+$/, '');
    const inner = /^-\(([^()]*)\)$/.exec(core)?.[1];
    const signed = reversed ? (inner ?? `-(${core})`) : core;
    const rest = rounded(value - evaluate(signed, scope), size);
    return setAt(changed, path, rest === 0 ? signed : `${signed} ${rest < 0 ? '-' : '+'} ${Math.abs(rest)}`);
  }, project);
}

/** The moving links all of whose points are among these. */
export const linksWithin = ({ links }: Linkage, points: readonly string[]): number[] =>
  [...links.keys()].filter((i) => i > 0 && links[i].points.every(({ name }) => points.includes(name)));

/** The places that are written inside a value of the project: pairs of lengths, other than a guide's ends. */
const placesIn = (project: Project, path: Path): Path[] =>
  valuesIn(project).flatMap((visit) => {
    const isPlace = visit.form.kind === 'tuple' && visit.form.quantity === 'length' && visit.path.at(-1) !== 'ends';
    return isPlace && path.every((key, i) => key === visit.path[i]) ? [visit.path] : [];
  });

const mappedPlaces = (project: Project, path: Path, { place, reversed }: Mapping): MappedSize[] =>
  placesIn(project, path).flatMap((at) =>
    pairSizes(at, place(placeAt(project, at))).map((size, axis) => ({ ...size, reversed: reversed[axis] })),
  );

/** A guide or a slot, mapped in the axes of the link that carries it. */
function trackSizes(project: Project, id: string, mapping: Mapping): MappedSize[] {
  const scope = parameterValues(project);
  const mapped = (change: (value: number) => number, keys: Path): SizeChange[] => {
    const path = ['linkage', 'joints', id, ...keys];
    const real = valueAt(project, path) as Real | undefined;
    return real === undefined ? [] : [{ path, value: change(evaluate(real, scope)) }];
  };
  const [from, to] = [0, 1].map((i) => mapped((value) => value, ['arc', i]).at(0)?.value);
  // A mirrored arc still runs counter-clockwise, and so starts at the image of its end.
  const arc =
    mapping.mirrors && from !== undefined && to !== undefined ? [0, to - from].map((by) => mapping.angle(to) + by) : [];
  return [
    ...mappedPlaces(project, ['linkage', 'joints', id], mapping),
    ...mapped(mapping.angle, ['angle']).map((size) => ({ ...size, reversed: mapping.mirrors })),
    ...[['radius'], ['ends', 0], ['ends', 1]].flatMap((keys) => mapped((value) => value * mapping.factor, keys)),
    ...arc.map((value, i) => ({ path: [...jointPath(id, 'arc'), i], value })),
  ];
}

/** A straight guide with its defaults written out, so that they can change. */
function withLineWritten(project: Project, joint: Joint): Project {
  const isLine = joint.type === 'slider' || (joint.type === 'slot' && joint.track.shape === 'line');
  const defaults = isLine ? Object.entries({ through: [0, 0], angle: 0 }) : [];
  return defaults.reduce(
    (next, [key, value]) => setAt(next, jointPath(joint.id, key), valueAt(next, jointPath(joint.id, key)) ?? value),
    project,
  );
}

/** A link's own axes are only mirrored and scaled about their origin, so the mapping holds in millimetres too. */
function withOutlineMapped(project: Project, { id, outline }: Link, { place, mirrors }: Mapping): Project {
  if (outline === undefined) return project;
  const lines = readPolylines(outline).map((line) => mappedPolyline(line, place, mirrors));
  return setAt(project, ['linkage', 'links', id, 'outline'], writePolylines(lines));
}

/** A link of which only some points move is laid along its first two points again. */
function stretched({ points }: Linkage['links'][number], was: Placement, world: (name: string) => Vector): Placement {
  const [first, second] = points;
  const angle = angleOf(subtract(world(second.name), world(first.name))) - angleOf(subtract(second.at, first.at));
  return placedAt(first.at, world(first.name), was.angle + wrapDegrees(angle - was.angle));
}

/**
 * Moves, mirrors or scales some points at the start position. A link that has only these points goes with them, with
 * its guides and its centre of mass, and a link that has other points too is stretched.
 */
export function arranged(draft: Draft, points: readonly string[], similarity: Similarity): Draft {
  const { linkage, placements } = draft;
  const inWorld = mappingOf(similarity);
  if (!(inWorld.factor > 0)) refuse(arrangeTexts.badFactor);
  const inLink = mappingOf({ factor: inWorld.factor, mirror: similarity.mirror && 'y' });
  const whole = linksWithin(linkage, points);
  const reshapes = inWorld.mirrors || inWorld.factor !== 1;
  const rigid = linkage.joints.find(
    ({ type, first, second }) =>
      ['belt', 'rack', 'cam'].includes(type) && (whole.includes(first) || whole.includes(second)),
  );
  if (reshapes && rigid) refuse(arrangeTexts.rigidJoint({ joint: quoted(rigid.id) }));

  const targets = new Map(
    [...worldPoints(draft)].map(([name, at]) => [name, points.includes(name) ? inWorld.place(at) : at]),
  );
  const target = (name: string): Vector => targets.get(name) ?? [0, 0];
  const tracks = linkage.joints.filter(
    (joint) =>
      (joint.type === 'slider' || joint.type === 'slot') &&
      (joint.first === 0 ? hasPoint(joint) && points.includes(joint.point) : whole.includes(joint.first)),
  );
  const outlined = (reshapes ? whole : []).reduce(
    (next, i) => withOutlineMapped(next, linkage.links[i], inLink),
    draft.project,
  );
  const project = tracks.reduce(withLineWritten, outlined);
  const sizes = tracks.flatMap(({ id, first }) => trackSizes(project, id, first === 0 ? inWorld : inLink));
  const moved = linkage.links.map((link, i): Placement => {
    const was = placements[i];
    if (whole.includes(i)) {
      if (reshapes) sizes.push(...mappedPlaces(project, ['linkage', 'links', link.id], inLink));
      return { origin: inWorld.place(was.origin), angle: inWorld.angle(was.angle) };
    }
    if (i === 0) {
      const pivots = link.points.filter(({ name }) => points.includes(name));
      sizes.push(...pivots.flatMap(({ name }) => mappedPlaces(project, pointPath(link.id, name), inWorld)));
    }
    if (i === 0 || !link.points.some(({ name }) => points.includes(name))) return was;
    const placement = stretched(link, was, target);
    for (const { name } of link.points)
      sizes.push(...pairSizes(pointPath(link.id, name), toLocal(placement, target(name))));
    return placement;
  });
  const shifted = inWorld.factor === 1 ? withFormulasShifted(project, sizes, linkage.size) : project;
  // An initial guess that is a formula would not follow by itself.
  const unhinted = [
    ...points.map((name) => ['linkage', 'near', name]),
    ...whole.map((i) => ['linkage', 'nearAngles', linkage.links[i].id]),
  ].reduce(
    (next, path) => (JSON.stringify(valueAt(next, path) ?? 0).includes('"') ? removeAt(next, path) : next),
    shifted,
  );
  const resized = resizedInPose({ ...draft, project: unhinted }, placements, moved, sizes);
  const next = revised(draft, resized.project, posesById({ linkage, placements: moved }));
  const arrived = next.linkage.links.every((link, i) =>
    link.points.every(
      ({ name, at }) => distance(toWorld(next.placements[i], at), target(name)) < 1e-4 * next.linkage.size,
    ),
  );
  if (!arrived && isClosed(linkage, placements)) refuse(arrangeTexts.cannotFollow);
  return next;
}
