import type { Vector } from '../../shared/basics/geometry.ts';
import type { Block, Chart } from '../../shared/presentation/content/blocks.ts';
import { designUnder } from '../../shared/presentation/content/studies/heat-map.ts';
import { familyOf, slicesOf } from '../../shared/presentation/content/studies/sweep.ts';
import { existing, least, range } from '../../shared/results/statistics.ts';
import type { SweepResult } from '../../shared/results/studies.ts';

const indexOfLeast = (values: readonly number[]): number => values.indexOf(least(existing(values)));

/** Distances are taken as on the screen, where each axis spans its curves. */
function nearestCurve({ curves, square }: Chart, [px, py]: Vector): number {
  const spanOf = (axis: 'x' | 'y'): number =>
    (!square && range(existing(curves.flatMap((curve) => Array.from(curve[axis].values))))) || 1;
  const [width, height] = [spanOf('x'), spanOf('y')];
  const distances = curves.map(({ x, y }) =>
    least(existing(Array.from(x.values, (value, i) => Math.hypot((value - px) / width, (y.values[i] - py) / height)))),
  );
  return indexOfLeast(distances);
}

/** The number of the design that a click in one of a sweep's blocks points at: at a row, or at a place in stored values. */
export function designPicked(result: SweepResult, block: Block, at: Vector | number): number | undefined {
  if (typeof at === 'number') return at;
  if (block.type !== 'chart') return designUnder(result, at);
  const { axes } = result;
  const along = indexOfLeast(axes[0].map((value) => Math.abs(value - at[0])));
  if (block.id.endsWith('.slices')) return along * axes[1].length + slicesOf(result)[nearestCurve(block, at)];
  return /\.measure\.\d+$/.test(block.id) ? along : familyOf(result)[nearestCurve(block, at)];
}
