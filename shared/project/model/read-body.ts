import { bodyFaults } from '../../basics/i18n/texts/bodies.ts';
import { DENSITIES } from '../data/materials.ts';
import type { Real } from '../schema/common.ts';
import type { BodyEntry, LinkEntry } from '../schema/linkage.ts';
import {
  BODY_DIMENSIONS,
  solidOn,
  type BodyDimension,
  type BodyDimensions,
  type LinkBody,
  type NamedPoint,
} from './body.ts';
import type { Link } from './linkage.ts';
import type { Reader } from './reader.ts';

/** The dimensions without which a shape has no volume, and which the link's points cannot supply. */
export const SECTION_DIMENSIONS = {
  bar: ['width', 'thickness'],
  rod: ['diameter'],
  tube: ['diameter', 'wall'],
  plate: ['thickness'],
  disc: ['thickness'],
} as const;

/** The dimension that gives a shape its size where the link's points do not. */
export const EXTENT_DIMENSION = {
  bar: 'length',
  rod: 'length',
  tube: 'length',
  plate: 'margin',
  disc: 'diameter',
} as const;

export const writtenDimensions = (entry: BodyEntry): Partial<Record<BodyDimension, Real>> => entry;

function readDimensions(entry: BodyEntry, reader: Reader): BodyDimensions {
  const given: BodyDimensions = {};
  for (const key of BODY_DIMENSIONS[entry.shape]) {
    const real = writtenDimensions(entry)[key];
    if (real !== undefined) given[key] = key === 'margin' ? reader.notNegative(key, real) : reader.positive(key, real);
  }
  if (2 * (given.wall ?? 0) > (given.diameter ?? Infinity)) reader.refuse(bodyFaults.thickWall, 'wall');
  return given;
}

function readBody(entry: BodyEntry, reader: Reader, points: readonly NamedPoint[], pivot?: NamedPoint): LinkBody {
  const { shape, material } = entry;
  const given = readDimensions(entry, reader);
  const solid = solidOn(shape, given, points, pivot);
  if (material && entry.density !== undefined) reader.refuse(bodyFaults.materialAndDensity, 'density');
  const density =
    entry.density === undefined ? material && DENSITIES[material] : reader.positive('density', entry.density);
  if (density === undefined) return solid;
  const missing = SECTION_DIMENSIONS[shape].find((key) => given[key] === undefined);
  if (missing) reader.refuse(bodyFaults.missingDimension, missing);
  if (solid.volume === 0) reader.refuse(bodyFaults.noVolume[EXTENT_DIMENSION[shape]], EXTENT_DIMENSION[shape]);
  return { ...solid, material, density };
}

/**
 * A link's mass, centre and inertia, without its counterweight. What the link does not give follows from its body.
 * `reader` points to the link, and `pivot` is its point on the frame.
 */
export function readMassProperties(
  entry: LinkEntry,
  reader: Reader,
  points: readonly NamedPoint[],
  pivot?: NamedPoint,
): Pick<Link, 'mass' | 'centre' | 'inertia' | 'body'> {
  const body = entry.body && readBody(entry.body, reader.at('body'), points, pivot);
  if (body && (body.density === undefined) === (entry.mass === undefined)) {
    reader.refuse(entry.mass === undefined ? bodyFaults.noMass : bodyFaults.massAndMaterial, 'mass');
  }
  const mass = reader.notNegative('mass', entry.mass ?? (body?.density ?? 0) * (body?.volume ?? 0));
  return {
    mass,
    centre: entry.centre ? reader.vector('centre', entry.centre) : (body?.centre ?? [0, 0]),
    inertia: reader.notNegative('inertia', entry.inertia ?? mass * (body?.gyrationSquared ?? 0)),
    ...(body && { body }),
  };
}
