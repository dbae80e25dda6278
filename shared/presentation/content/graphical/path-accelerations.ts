import { add, boxAround, norm, scaled, subtract, type Vector } from '../../../basics/geometry.ts';
import { polygonTexts } from '../../../basics/i18n/texts/graphical.ts';
import { pointOn } from '../../../project/model/linkage.ts';
import { centreOf, EMPTY_BOX, heightOf, widthOf } from '../../drawing/bounds.ts';
import { labelled } from '../../drawing/labels.ts';
import { arrow, brokenLine, spot } from '../../drawing/marks.ts';
import { roundScale } from '../../drawing/scale.ts';
import type { Figure } from '../blocks.ts';
import { instantOf } from './instant.ts';
import type { Positions } from './positions.ts';
import { LENGTH_SCALE, type SchemeCycle } from './scheme-figures.ts';

/** The longest vector is at most this share of the path's longer side. */
const LONGEST = 0.4;

/** A point's path with its acceleration at each numbered position. A vector's id is its position's number. */
export function pathAccelerationFigures(
  { analysis, numbered }: Positions,
  { paths }: SchemeCycle,
  point: string,
): Figure[] {
  const path = paths?.find((traced) => traced.point === point)?.path ?? [];
  const vectors = numbered.flatMap((sample, number) => {
    const instant = instantOf(analysis, sample);
    return (instant?.linkage.links ?? [])
      .flatMap((one, link) => {
        const local = pointOn(one, point);
        const at = local && instant?.place(link, local);
        return at && instant ? [{ number, at, value: instant.acceleration(link, at) }] : [];
      })
      .filter(({ value }) => Number.isFinite(norm(value)))
      .slice(0, 1);
  });
  const box = boxAround(path.filter(([x]) => Number.isFinite(x)));
  const largest = Math.max(0, ...vectors.map(({ value }) => norm(value)));
  if (!box || largest === 0) return [];
  const metresPerUnit = (LONGEST * Math.max(widthOf(box), heightOf(box))) / largest;
  const tips = vectors.map(({ at, value }) => add(at, scaled(value, metresPerUnit)));
  const vectorScale: NonNullable<Figure['vectors']>['scaleAt'] = (scale, display) =>
    roundScale(scale / metresPerUnit, 'acceleration', display);
  return [
    {
      type: 'figure',
      id: `path-accelerations.${point}`,
      title: polygonTexts.alongPath({ point }),
      measures: LENGTH_SCALE,
      vectors: { quantity: 'acceleration', symbol: 'μ_{a}', scaleAt: vectorScale },
      extent: boxAround([[box.left, box.bottom], [box.right, box.top], ...tips]) ?? EMPTY_BOX,
      size: 1.2,
      family: 'path-accelerations',
      draw(scale, display, enlargement = 1) {
        const perMillimetre = enlargement * vectorScale(scale / enlargement, display);
        const onPaper = (world: Vector): Vector => scaled(world, 1 / scale);
        const arrows = vectors.flatMap(({ number, at, value }) => [
          ...arrow(onPaper(at), add(onPaper(at), scaled(value, 1 / perMillimetre)), {
            layer: 'vectors',
            tone: 1,
            id: String(number),
          }),
          spot(onPaper(at), { layer: 'positions' }),
        ]);
        const tags = vectors.map(({ number, at }) => ({
          text: String(number),
          near: onPaper(at),
          toward: subtract(at, centreOf(box)),
          layer: 'text',
        }));
        return labelled([...brokenLine(path.map(onPaper), { layer: 'paths' }), ...arrows], tags);
      },
    },
  ];
}
