import {
  boxAround,
  unitVector,
  distance,
  perpendicular,
  scaled,
  subtract,
  type Box,
  type Vector,
} from '../../../basics/geometry.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { movingPoints } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { sampleCount } from '../../../results/timeline.ts';
import { EMPTY_BOX } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch, type Tag } from '../../drawing/labels.ts';
import { between } from '../../drawing/marks.ts';
import { gravityArrow } from '../../drawing/mechanism/gravity.ts';
import { pathOf } from '../../drawing/mechanism/pose.ts';
import { sketchScheme } from '../../drawing/mechanism/scheme.ts';
import { slidersOf, sweepOf, type Sweep } from '../../drawing/mechanism/sweep.ts';
import type { SchemeOptions } from '../../drawing/mechanism/view.ts';
import { reachOfJoints, slidesOver } from '../../drawing/mechanism/tracks.ts';
import { SIZES } from '../../drawing/text.ts';
import type { Figure, Table } from '../blocks.ts';
import { itemTables } from '../linkage/columns.ts';
import { groupDescription } from '../linkage/group-class.ts';
import { isDriven, type Instant } from './instant.ts';
import { periodOf } from './positions.ts';

export const LENGTH_SCALE = { quantity: 'length', symbol: 'μ_{l}' } as const;

/** `2–3`. */
export const numbersOf = (instant: Instant, links: readonly number[]): string =>
  links.map((link) => instant.numberOf(link)).join('–');

/** The link's own points and those that slide on it, in the world. */
function placesOf(instant: Instant, link: number): Vector[] {
  const riders = slidersOf(instant.linkage).filter(({ first }) => first === link);
  return [
    ...instant.linkage.links[link].points.map(({ at }) => instant.place(link, at)),
    ...riders.map(({ second, onSecond }) => instant.place(second, onSecond)),
  ];
}

/** The lines from a link's first point to its others, on paper. */
export function barsOf(instant: Instant, link: number, scale: number): [Vector, Vector][] {
  const [first, ...others] = placesOf(instant, link).map((place) => scaled(place, 1 / scale));
  return others.map((other) => [first, other]);
}

export function extentOfLinks(instant: Instant, links: readonly number[], more: readonly Vector[] = []): Box {
  const { linkage, pose } = instant;
  const joints = reachOfJoints(linkage, slidesOver(linkage, [pose]), pose, links);
  return boxAround([...links.flatMap((link) => placesOf(instant, link)), ...joints, ...more]) ?? EMPTY_BOX;
}

/** A link's number beside a clear part of its longest side, or at a corner of its block. */
export function numberTags(instant: Instant, links: readonly number[], scale: number): Tag[] {
  return links.flatMap((link) => {
    const [first, ...others] = placesOf(instant, link).map((place) => scaled(place, 1 / scale));
    if (!first) return [];
    const busy = [first, ...others, scaled(instant.place(link, instant.linkage.links[link].centre), 1 / scale)];
    const [far = first] = others.toSorted((a, b) => distance(b, first) - distance(a, first));
    const style = { text: String(instant.numberOf(link)), layer: 'text', size: SIZES.normal, bold: true };
    if (distance(first, far) > 1) {
      const clear = (place: Vector): number => Math.min(...busy.map((other) => distance(other, place)));
      const [near] = [0.62, 0.35, 0.8, 0.2]
        .map((share) => between(first, far, share))
        .sort((a, b) => clear(b) - clear(a));
      return [{ ...style, near, toward: perpendicular(subtract(far, first)) }];
    }
    return [{ ...style, near: first, toward: unitVector(instant.ofLink(link, 'angle') + 35), gap: 6.2 }];
  });
}

/** Some links alone, with their numbers. `over` is drawn on them, and its tags are placed before the numbers. */
export function sketchLinks(
  instant: Instant,
  links: readonly number[],
  scale: number,
  options: Partial<SchemeOptions>,
  over: Sketch = merged([]),
): Sketch {
  const bare = { scale, only: links, loads: false, driver: false, centres: false };
  const scheme = sketchScheme(instant.linkage, instant.pose, { ...bare, ...options });
  return merged([scheme, over, { shapes: [], tags: numberTags(instant, links.filter(Boolean), scale) }]);
}

/** What every figure of the whole mechanism takes from the whole cycle. */
export interface SchemeCycle {
  sweep: Sweep;
  paths: SchemeOptions['paths'];
}

/** Paths are drawn through about this many samples. */
const PATH_POINTS = 720;

export function cycleOf({ linkage, series }: Analysis): SchemeCycle | undefined {
  if (!linkage || !isDriven(linkage)) return undefined;
  const period = periodOf(linkage);
  const last = Math.ceil(((sampleCount(series) - 1) * period) / linkage.cycle);
  const stride = Math.ceil(last / (PATH_POINTS * Math.ceil(period / 360)));
  const paths = movingPoints(linkage).map(({ name }) => ({
    point: name,
    path: pathOf(series, name).filter((_, sample) => (sample < last && sample % stride === 0) || sample === last),
  }));
  return { sweep: sweepOf(linkage, series), paths };
}

/** The whole mechanism with its paths, its loads, gravity and its links' numbers. */
export function schemeFigure(instant: Instant, { sweep, paths }: SchemeCycle, title = schemeTexts.scheme): Figure {
  const whole = { sweep, paths, only: undefined, loads: true, driver: true, centres: true };
  return {
    type: 'figure',
    id: 'scheme',
    title,
    measures: LENGTH_SCALE,
    extent: sweep.extent,
    size: 1.8,
    draw: (scale, { language }) =>
      finished(
        sketchLinks(
          instant,
          instant.order,
          scale,
          { ...whole, language },
          gravityArrow(instant.linkage, sweep.extent, scale),
        ),
      ),
  };
}

/** The links with their numbers, and the pairs with their letters. */
export function structuralFigure(instant: Instant): Figure {
  const options = { only: undefined, driver: true };
  return {
    type: 'figure',
    id: 'structural-scheme',
    title: schemeTexts.structuralScheme,
    extent: extentOfLinks(instant, instant.order),
    size: 0.45 * Math.sqrt(instant.order.length),
    family: 'groups',
    draw: (scale, { language }) => finished(sketchLinks(instant, instant.order, scale, { ...options, language })),
  };
}

/** The driver and each Assur group alone, in the order in which they are joined. */
export function groupFigures(instant: Instant): Figure[] {
  const { linkage, structure, order } = instant;
  const parts = structure.groups.map((group, i) => {
    const links = order.filter((link) => group.links.includes(linkage.links[link].id));
    const facts = { links: numbersOf(instant, links), description: groupDescription(linkage, group) };
    return { id: `group-${i + 1}`, links, title: schemeTexts.group(facts) };
  });
  const crank = { id: 'driver', links: [order[1]], title: schemeTexts.driver({ link: 1 }) };
  return [...(linkage.driver ? [crank] : []), ...parts].map(({ id, links, title }) => ({
    type: 'figure',
    id,
    title,
    extent: extentOfLinks(instant, links),
    ...(id === crank.id ? { size: 0.25 } : { size: 0.6 * links.length ** 0.7, family: 'groups' }),
    set: 'groups',
    draw: (scale, { language }) =>
      finished(sketchLinks(instant, links, scale, { only: [0, ...links], driver: id === crank.id, language })),
  }));
}

/** Which link has which number. */
export function numberTables(instant: Instant): Table[] {
  const all = instant.linkage.links.map((link, index) => ({ ...link, number: instant.numberOf(index) }));
  const links = all.slice(1).sort((a, b) => a.number - b.number);
  return itemTables('link-numbers', schemeTexts.links, links, [
    { key: 'number', label: schemeTexts.number, text: ({ number }) => number },
    { key: 'link', label: schemeTexts.link, text: ({ label }) => label },
    { key: 'mass', label: inputTexts.mass, quantity: 'mass', value: ({ mass }) => mass },
    { key: 'inertia', label: inputTexts.inertia, quantity: 'inertia', value: ({ inertia }) => inertia },
  ]);
}
