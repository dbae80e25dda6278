import { distance, scaled, subtract, type Vector } from '../../../basics/geometry.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { pointsOf } from '../../../kinematics/pose.ts';
import { jointPoint, pivotOf } from '../../../project/model/linkage.ts';
import { centreOf } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch, type Tag } from '../../drawing/labels.ts';
import { poseAt } from '../../drawing/mechanism/pose.ts';
import { sketchScheme } from '../../drawing/mechanism/scheme.ts';
import { SIZES } from '../../drawing/text.ts';
import type { Figure } from '../blocks.ts';
import type { Instant } from './instant.ts';
import type { Positions } from './positions.ts';
import { LENGTH_SCALE, sketchLinks, type SchemeCycle } from './scheme-figures.ts';

/** Positions of a point that are nearer than this are numbered together, mm. */
const SAME_PLACE = 1.5;

/** Points whose positions are numbered: the driver's first joint, and the output's point that moves most. */
function numberedPoints({ linkage, structure, order }: Instant, places: readonly Map<string, Vector>[]): string[] {
  const reach = (name: string): number =>
    Math.max(...places.map((all) => distance(all.get(name) ?? [0, 0], places[0].get(name) ?? [0, 0])));
  const isJoint = (name: string): boolean => linkage.joints.some((joint) => jointPoint(joint) === name);
  const output =
    linkage.links.find(({ id }) => id === structure.output?.link) ?? linkage.links[order[order.length - 1]];
  const chosen = [linkage.links[order[1]], output].flatMap(({ points }) => {
    const moving = points.map(({ name }) => name).filter((name) => reach(name) > 1e-9 * linkage.size);
    return moving.find(isJoint) ?? moving.slice(0, 1);
  });
  return [...new Set(chosen)];
}

function numberTags(point: string, marks: readonly { name: string; at: Vector }[], centre: Vector): Tag[] {
  const places: { at: Vector; names: string[] }[] = [];
  for (const { name, at } of marks) {
    const same = places.find((place) => distance(place.at, at) < SAME_PLACE);
    if (same) same.names.push(name);
    else places.push({ at, names: [name] });
  }
  return places.map(({ at, names }) => {
    const text = `${point}_{${names.length > 4 ? `${names.slice(0, 3).join(',')}…` : names.join(',')}}`;
    return {
      text,
      near: at,
      toward: subtract(at, centre),
      gap: 1.5,
      layer: 'text',
      size: SIZES.normal,
      tone: 'accent',
    };
  });
}

/** The numbered positions in thin lines, the one of `heavy` in heavy ones, and the other extreme dashed and primed. */
export function positionsFigure(positions: Positions, heavy: Instant, { sweep, paths }: SchemeCycle): Figure {
  const { analysis, numbered, extreme, travels } = positions;
  const { linkage } = heavy;
  const samples = extreme === undefined ? numbered : [...numbered, extreme];
  const poses = samples.map((sample) => poseAt(linkage, analysis.series, sample));
  const places = poses.map((pose) => pointsOf(linkage, pose));
  const before = (sample: number): number => {
    const gaps = numbered.map((other) => (travels[sample] - travels[other] + 36_000) % 360);
    return gaps.indexOf(Math.min(...gaps));
  };
  const names = samples.map((sample, i) => (i < numbered.length ? String(i) : `${before(sample)}′`));
  const centres = [pivotOf(linkage, heavy.order[1]), centreOf(sweep.extent)];
  return {
    type: 'figure',
    id: 'positions',
    title: schemeTexts.positions({ count: numbered.length }),
    measures: LENGTH_SCALE,
    extent: sweep.extent,
    size: 3.3,
    draw(scale) {
      const onPaper = (world: Vector = [NaN, NaN]): Vector => scaled(world, 1 / scale);
      const light = poses.map((pose, i): Sketch => {
        const { shapes } = sketchScheme(linkage, pose, { scale, sweep, light: true });
        return {
          shapes: i < numbered.length ? shapes : shapes.map((shape) => ({ ...shape, dash: 'dashed' })),
          tags: [],
        };
      });
      const tags = numberedPoints(heavy, places).flatMap((point, n) => {
        const marks = places.map((all, i) => ({ name: names[i], at: onPaper(all.get(point)) }));
        return numberTags(point, marks, onPaper(centres[n]));
      });
      const whole = { sweep, paths, only: undefined, driver: true, centres: true };
      return finished(merged([...light, sketchLinks(heavy, heavy.order, scale, whole, { shapes: [], tags })]));
    },
  };
}
