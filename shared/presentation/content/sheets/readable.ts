import { spanOf } from '../../../results/statistics.ts';
import { NOISE } from '../../drawing/chart/axes.ts';
import { drawnOf, type Block, type Chart, type Curve } from '../blocks.ts';

/** A spike takes less than this share of the x axis. */
const NARROW = 0.025;

/** It flattens a chart if it makes the range more than this many times that of the rest. */
const FLATTENING = 5;

const resultsOf = ({ curves }: Chart): Curve[] => curves.filter(({ style }) => style !== 'guide');

/** Whether the chart has values, and all of them are zero but for rounding. */
function isAllZero(chart: Chart): boolean {
  const noise = chart.y.noise ?? NOISE;
  const spans = resultsOf(chart)
    .map((curve) => spanOf(drawnOf(curve).y.values))
    .filter(([low, high]) => low <= high);
  return !chart.square && spans.length > 0 && spans.flat().every((end) => Math.abs(end) <= noise);
}

/** The range that a curve keeps but for a narrow share of the x axis at each end of that range. */
function usualSpan(curve: Curve): readonly number[] {
  const { x, y } = drawnOf(curve);
  if (curve.style === 'points') return spanOf(y.values);
  const points = Array.from(y.values, (value, i) => {
    const [before, after] = [i - 1, i + 1].map((other) => Math.abs(x.values[other] - x.values[i]) || 0);
    return { value, width: before + after };
  })
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
  const narrow = NARROW * points.reduce((sum, { width }) => sum + width, 0);
  return [points, points.toReversed()].map((ordered) => {
    let passed = 0;
    return ordered.find(({ width }) => (passed += width) > narrow)?.value ?? NaN;
  });
}

/** Limits the y axis where a spike would flatten everything else. A chart that has its own limits keeps them. */
function withoutSpikes(chart: Chart): Chart {
  const { y, square } = chart;
  if (square || y.max !== undefined) return chart;
  const curves = resultsOf(chart);
  const [lowest, highest] = spanOf(curves.flatMap((curve) => spanOf(drawnOf(curve).y.values)).filter(Number.isFinite));
  const [low, high] = spanOf(curves.flatMap(usualSpan).filter(Number.isFinite));
  const usual = high - low;
  // Where the rest is constant, the spike is all that there is to see.
  const varies = usual > Math.max(y.noise ?? NOISE, 1e-6 * (highest - lowest));
  if (!varies || highest - lowest <= FLATTENING * usual) return chart;
  const min = y.min ?? (lowest < low - usual ? low - usual : undefined);
  return { ...chart, y: { ...y, min, max: highest > high + usual ? high + usual : undefined, namesPeaks: true } };
}

/** Leaves out the charts that are zero throughout, and cuts off the spikes of the others. A projection or a construction stays whole. */
export const readableCharts = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block): Block[] => {
    if (block.type !== 'chart' || block.assembly?.type === 'projection' || block.assembly?.construction) return [block];
    return isAllZero(block) ? [] : [withoutSpikes(block)];
  });
