import type { Box, Vector } from '../../../basics/geometry.ts';
import { formatNumber } from '../../../basics/i18n/number.ts';
import { layoutTexts } from '../../../basics/i18n/texts/sheets.ts';
import { shown, type Display } from '../../../basics/units/display.ts';
import { drawnOf, type Chart } from '../../content/blocks.ts';
import { arrow, label } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { SIZES } from '../text.ts';

/** Arrows that would be nearer than this are drawn as one, mm. */
const SPACING = 3;

interface Peak {
  /** mm along the plot. */
  at: number;
  value: number;
  isUnbounded: boolean;
}

/** The furthest point of each stretch on which a curve is above the plot (side 1) or below it (−1), furthest first. */
function peaksOf(chart: Chart, place: (x: number, y: number) => Vector, plot: Box, side: number): Peak[] {
  const peaks: Peak[] = [];
  for (const curve of chart.curves.filter(({ style }) => style !== 'guide')) {
    const { x, y } = drawnOf(curve);
    const isUnbounded = Math.abs(curve.y.extremes?.[side > 0 ? 'max' : 'min'] ?? 0) === Infinity;
    let peak: Peak | undefined;
    for (let i = 0; i < y.values.length; i++) {
      const [at, height] = place(x.values[i], y.values[i]);
      const isOut = (side > 0 ? height - plot.top : -height) > 0.01 && at >= -1e-6 && at <= plot.right + 1e-6;
      const here = { at, value: y.values[i], isUnbounded };
      if (!isOut) peak = undefined;
      else if (!peak) peaks.push((peak = here));
      else if (side * here.value > side * peak.value) Object.assign(peak, here);
    }
  }
  return peaks.sort((a, b) => side * (b.value - a.value));
}

/** An arrow at the edge wherever a curve is cut off, and the furthest value on each side if the axis asks for it. */
export function markCutPeaks(
  chart: Chart,
  place: (x: number, y: number) => Vector,
  plot: Box,
  display: Display,
): Shape[] {
  if (chart.square || (chart.y.min === undefined && chart.y.max === undefined)) return [];
  return [1, -1].flatMap((side) => {
    const peaks = peaksOf(chart, place, plot, side);
    const edge = side > 0 ? plot.top : 0;
    const spaced = new Map(peaks.toReversed().map(({ at }) => [Math.round(at / SPACING), at]));
    const arrows = [...spaced.values()].flatMap((at) => arrow([at, edge - 4 * side], [at, edge], { layer: 'curves' }));
    if (peaks.length === 0 || !chart.y.namesPeaks) return arrows;
    const [{ at, value }] = peaks;
    const peak = formatNumber(shown(value, chart.y.quantity, display), display.language, 4);
    const words = peaks.some(({ isUnbounded }) => isUnbounded) ? layoutTexts.unbounded : layoutTexts.cutOff({ peak });
    const anchor = at < plot.right / 2 ? 'start' : 'end';
    const style = { layer: 'text', size: SIZES.small, anchor, id: `${chart.id}.${side > 0 ? 'max' : 'min'}` } as const;
    return [
      ...arrows,
      label([at + (anchor === 'start' ? 2 : -2), side > 0 ? edge - 3.4 : 1.4], words[display.language], style),
    ];
  });
}
