import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { LinkageEntry, LinkEntry } from '../../../shared/project/schema/linkage.ts';
import type { LoadEntry } from '../../../shared/project/schema/loads.ts';
import type { DrawnForce, DrawnLink, DrawnPoint } from './drawn.ts';
import { writtenAngle, type Layout } from './layout.ts';
import { combinedMass } from './masses.ts';
import { Names } from './names.ts';

function massKeys(layout: Layout, link: DrawnLink): Pick<LinkEntry, 'mass' | 'centre' | 'inertia'> {
  const { mass, centre, inertia } = combinedMass(link.masses ?? []);
  return {
    ...(mass > 0 && { mass: significant(mass), centre: layout.on(link, centre) }),
    ...(inertia > 1e-20 * mass * layout.size ** 2 && { inertia: significant(inertia) }),
  };
}

const positions = (layout: Layout, link: DrawnLink, points: Iterable<DrawnPoint>): LinkEntry['points'] =>
  Object.fromEntries([...points].map((point) => [layout.pointId(point), layout.on(link, point.at)]));

/** The links, with the drawn pose as the initial guess. */
export function writeLinks(layout: Layout): Pick<LinkageEntry, 'links' | 'near' | 'nearAngles'> {
  const { frame, links, wheels } = layout.drawn;
  const entryOf = (link: DrawnLink): LinkEntry => ({
    points: positions(layout, link, link.points),
    ...(link !== frame && massKeys(layout, link)),
    ...(link.name && link.name !== layout.linkId(link) && { label: link.name }),
  });
  const moving = new Set(links.flatMap(({ points }) => points));
  for (const point of frame.points) moving.delete(point);
  const angled = links.filter((link) => link.points.length < 2 || wheels.some((pair) => pair.links.includes(link)));
  const angles = angled.map((link) => [layout.linkId(link), writtenAngle(layout.angleOf(link))]);
  return {
    links: Object.fromEntries([frame, ...links].map((link) => [layout.linkId(link), entryOf(link)])),
    near: positions(layout, frame, moving),
    ...(angles.length > 0 && { nearAngles: Object.fromEntries(angles) }),
  };
}

/** `points` holds the point at which each force acts. */
export function writeLoads(layout: Layout, points: ReadonlyMap<DrawnForce, DrawnPoint>): Record<string, LoadEntry> {
  const names = new Names();
  const loads = [...points].map(([{ name, link, direction, magnitude, turnsWithLink }, point]): [string, LoadEntry] => [
    names.like(name) ?? names.from('force'),
    {
      type: 'force',
      link: layout.linkId(link),
      point: layout.pointId(point),
      direction: writtenAngle(direction - (turnsWithLink ? layout.angleOf(link) : 0)),
      ...(turnsWithLink && { axes: 'link' }),
      magnitude: significant(magnitude),
    },
  ]);
  return Object.fromEntries(loads);
}
