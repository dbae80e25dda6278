import { distance, dot, scaled, subtract, unitVector, type Vector } from '../../../basics/geometry.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { pointsOf } from '../../../kinematics/pose.ts';
import { jointPoint, pivotOf } from '../../../project/model/linkage.ts';
import { centreOf } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch, type Tag } from '../../drawing/labels.ts';
import { poseAt } from '../../drawing/mechanism/pose.ts';
import { sketchScheme } from '../../drawing/mechanism/scheme.ts';
import { slidersOf } from '../../drawing/mechanism/sweep.ts';
import { SIZES } from '../../drawing/text.ts';
import type { Figure } from '../blocks.ts';
import type { Instant } from './instant.ts';
import type { Positions } from './positions.ts';
import { LENGTH_SCALE, type SchemeCycle } from './scheme-figures.ts';

/** Positions of a point that are nearer than this are numbered together, mm. */
const SAME_PLACE = 1.5;

/** A point whose positions are numbered: about a centre, or else on both sides of its guide. */
interface Numbered {
  point: string;
  centre?: Vector;
  /** The direction of a fixed guide, degrees. */
  guide?: number;
  /** A crank's further pins may share the first one's circle, so their numbers stand inside it, with their letter. */
  isFurther?: boolean;
  /** A block is drawn round it. */
  hasBlock?: boolean;
}

/** Every pin of the crank, every slider on the frame, and the output's point that moves most. */
function numberedPoints(
  { linkage, structure, order }: Instant,
  places: readonly Map<string, Vector>[],
  middle: Vector,
): Numbered[] {
  const reach = (name: string): number =>
    Math.max(...places.map((all) => distance(all.get(name) ?? [0, 0], places[0].get(name) ?? [0, 0])));
  const moves = (name: string): boolean => reach(name) > 1e-9 * linkage.size;
  const isJoint = (name: string): boolean => linkage.joints.some((joint) => jointPoint(joint) === name);
  const ofLink = (link: number, count?: number): Numbered[] => {
    const moving = linkage.links[link].points.map(({ name }) => name).filter(moves);
    const chosen = moving.some(isJoint) ? moving.filter(isJoint).slice(0, count) : moving.slice(0, 1);
    return chosen.map((point, i) => ({
      point,
      centre: pivotOf(linkage, link) ?? middle,
      isFurther: i > 0,
      hasBlock: slidersOf(linkage).some((slider) => slider.point === point),
    }));
  };
  const sliders = slidersOf(linkage)
    .filter(({ first, point }) => first === 0 && moves(point))
    .map(({ point, angle }) => ({ point, guide: angle }));
  const output = linkage.links.findIndex(({ id }) => id === structure.output?.link);
  const all: Numbered[] = [
    ...ofLink(order[1]),
    ...sliders,
    ...ofLink(output < 0 ? order[order.length - 1] : output, 1),
  ];
  return all.filter(({ point }, i) => all.findIndex((other) => other.point === point) === i);
}

interface PositionMark {
  name: string;
  at: Vector;
}

/** A slider's numbers stand on one side of its guide on the way out, and on the other on the way back. */
function numberTags(
  marks: readonly PositionMark[],
  count: number,
  { point, guide, isFurther, hasBlock }: Numbered,
  centre: Vector,
): Tag[] {
  const tags: Tag[] = [];
  marks.forEach(({ name, at }, i) => {
    const isBack =
      guide !== undefined &&
      i < count &&
      dot(subtract(marks[(i + 1) % count].at, marks[(i + count - 1) % count].at), unitVector(guide)) > 0;
    const toward =
      guide === undefined ? scaled(subtract(at, centre), isFurther ? -1 : 1) : unitVector(guide + (isBack ? -90 : 90));
    const same = tags.find((tag) => distance(tag.near, at) < SAME_PLACE && dot(tag.toward ?? toward, toward) > 0);
    const gap = guide === undefined && !hasBlock ? 1.8 : isBack ? 6.5 : 5;
    if (same) same.text += `,${name}`;
    else tags.push({ text: name, near: at, toward, gap, layer: 'text', size: SIZES.normal, tone: 'accent' });
  });
  return isFurther ? tags.map((tag) => ({ ...tag, text: `${tag.text} (${point})`, size: SIZES.small })) : tags;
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
  return {
    type: 'figure',
    id: 'positions',
    title: schemeTexts.positions({ count: numbered.length }),
    measures: LENGTH_SCALE,
    extent: sweep.extent,
    size: 3.3,
    draw(scale, { language }) {
      const onPaper = (world: Vector = [NaN, NaN]): Vector => scaled(world, 1 / scale);
      const light = poses.map((pose, i): Sketch => {
        const { shapes } = sketchScheme(linkage, pose, { scale, sweep, light: true });
        return {
          shapes: i < numbered.length ? shapes : shapes.map((shape) => ({ ...shape, dash: 'dashed' })),
          tags: [],
        };
      });
      const tags = numberedPoints(heavy, places, centreOf(sweep.extent)).flatMap((one) => {
        const marks = places.map((all, i) => ({ name: names[i], at: onPaper(all.get(one.point)) }));
        return numberTags(marks, numbered.length, one, onPaper(one.centre));
      });
      // The links' own numbers are left to the structural scheme, so that every number here is a position's.
      const scheme = sketchScheme(linkage, heavy.pose, { scale, sweep, paths, loads: false, language });
      return finished(merged([...light, { shapes: [], tags }, scheme]));
    },
  };
}
