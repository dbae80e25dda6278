import { attempt } from '../../shared/basics/fault.ts';
import { norm } from '../../shared/basics/geometry.ts';
import { own } from '../../shared/basics/names.ts';
import { linkageOf, rounded, roundedPair } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { DENSITIES, type Material } from '../../shared/project/data/materials.ts';
import {
  assumedShape,
  BODY_DIMENSIONS,
  cornersOf,
  type BodyDimension,
  type BodyShape,
} from '../../shared/project/model/body.ts';
import { withoutCounterweight } from '../../shared/project/model/counterweight.ts';
import type { Link } from '../../shared/project/model/linkage.ts';
import { EXTENT_DIMENSION, SECTION_DIMENSIONS, writtenDimensions } from '../../shared/project/model/read-body.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { LinkEntry } from '../../shared/project/schema/linkage.ts';
import type { Project } from '../../shared/project/schema/project.ts';

/** The first value of each dimension, as a fraction of the largest link's extent. */
const TYPICAL: Record<BodyDimension, number> = {
  length: 0.2,
  width: 0.06,
  thickness: 0.02,
  diameter: 0.06,
  wall: 0.005,
  margin: 0.03,
};

const entryOf = (project: Project, id: string): LinkEntry => own(project.linkage?.links, id) ?? { points: {} };

/** Sets some keys of a link, or of its body; undefined removes one. */
const withKeys = (project: Project, within: readonly string[], values: object): Project =>
  Object.entries(values).reduce(
    (changed, [key, value]) => setAt(changed, ['linkage', 'links', ...within, key], value),
    project,
  );

/** A link in numbers, without its counterweight, and the linkage's size. Undefined while a value is bad. */
function evaluated(project: Project, id: string): { link: Link; size: number } | undefined {
  const outcome = attempt(() => linkageOf(project));
  const link = outcome.ok ? outcome.value.links.find((one) => one.id === id) : undefined;
  return link && outcome.ok ? { link: withoutCounterweight(link), size: outcome.value.size } : undefined;
}

/** The same, whatever is wrong with the link's mass or body. */
const geometryOf = (project: Project, id: string): ReturnType<typeof evaluated> =>
  evaluated(withKeys(project, [id], { mass: undefined, body: undefined }), id);

/** A link's mass, centre and inertia without its counterweight, to six digits. Undefined while a value is bad. */
export function massPropertiesOf(project: Project, id: string): Pick<Link, 'mass' | 'centre' | 'inertia'> | undefined {
  const { link, size = 1 } = evaluated(project, id) ?? {};
  return (
    link && {
      mass: rounded(link.mass, link.mass, 6),
      centre: roundedPair(link.centre, size, 6),
      inertia: rounded(link.inertia, link.inertia, 6),
    }
  );
}

/** What a link's first mass is taken to mean: a uniform bar or plate, or a mass at the link's only point. */
function assumedDistribution(project: Project, id: string): object {
  const written = Object.values(entryOf(project, id).points);
  const points = geometryOf(project, id)?.link.points;
  if (written.length > 1)
    return { body: { shape: points ? assumedShape(points) : written.length > 2 ? 'plate' : 'bar' } };
  return points?.every(({ at }) => norm(at) === 0) ? {} : { centre: written[0] };
}

/** Gives a link a total mass, in place of any material. Removing the mass removes a body that was only assumed. */
export function setMass(project: Project, id: string, mass: Real | undefined): Project {
  const { body, centre, mass: before } = entryOf(project, id);
  const changed = withKeys(project, [id], { mass });
  if (mass === undefined) {
    return body && Object.keys(body).length === 1 ? withKeys(changed, [id], { body: undefined }) : changed;
  }
  if (body) return withKeys(changed, [id, 'body'], { material: undefined, density: undefined });
  return before || centre ? changed : withKeys(changed, [id], assumedDistribution(project, id));
}

/** Gives a body with a density the dimensions that it needs to have a volume. */
function withNeededDimensions(project: Project, id: string): Project {
  const { body } = entryOf(project, id);
  if (!body || (body.material ?? body.density) === undefined) return project;
  const { link, size = 1 } = geometryOf(project, id) ?? {};
  const needsExtent = body.shape === 'plate' || cornersOf(link?.points ?? []).length < 2;
  const needed = [...SECTION_DIMENSIONS[body.shape], ...(needsExtent ? [EXTENT_DIMENSION[body.shape]] : [])];
  const typical = (key: BodyDimension): number => Number((size * TYPICAL[key]).toPrecision(1));
  const values = needed.map((key) => [key, writtenDimensions(body)[key] ?? typical(key)] as const);
  return withKeys(project, [id, 'body'], Object.fromEntries(values));
}

/**
 * Gives a link a body of this shape, which is of steel if the link has no mass yet. A first body replaces the link's
 * own centre and inertia. Without a shape, the body is removed and leaves its values as numbers.
 */
export function setShape(project: Project, id: string, shape: BodyShape | undefined): Project {
  const entry = entryOf(project, id);
  const { body, mass } = entry;
  if (!shape) return withKeys(project, [id], { ...massPropertiesOf(project, id), ...entry, body: undefined });
  if (!body) {
    const first = { mass: mass || undefined, centre: undefined, inertia: undefined };
    return withNeededDimensions(
      withKeys(project, [id], { ...first, body: mass ? { shape } : { shape, material: 'steel' } }),
      id,
    );
  }
  // A disc's diameter is not that of a cross-section.
  const dimensions = BODY_DIMENSIONS[shape].filter(
    (key) => key !== 'diameter' || ![shape, body.shape].includes('disc'),
  );
  const kept = Object.entries(body).filter(([key]) => ['material', 'density', ...dimensions].includes(key));
  return withNeededDimensions(withKeys(project, [id], { body: { shape, ...Object.fromEntries(kept) } }), id);
}

/** Where a body's mass comes from: a listed material, a density of its own, or the link's total mass. */
export type MassSource = Material | 'density' | 'mass';

export const massSourceOf = ({ body }: LinkEntry): MassSource =>
  body?.material ?? (body?.density === undefined ? 'mass' : 'density');

/** Changes where the mass of a link's body comes from. A density or a total mass starts at the present value. */
export function setMassSource(project: Project, id: string, source: MassSource): Project {
  const { body } = entryOf(project, id);
  if (!body) return project;
  if (source === 'mass') return setMass(project, id, massPropertiesOf(project, id)?.mass ?? 1);
  const values =
    source === 'density'
      ? { material: undefined, density: body.density ?? DENSITIES[body.material ?? 'steel'] }
      : { material: source, density: undefined };
  return withNeededDimensions(withKeys(withKeys(project, [id], { mass: undefined }), [id, 'body'], values), id);
}
