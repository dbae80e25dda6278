import { scaled, type Vector } from '../../basics/geometry.ts';
import type { Chart, ChartAssembly, Construction } from '../content/blocks.ts';
import { drawChart } from '../drawing/chart/chart.ts';
import type { ChartOptions, DrawnCharts } from '../drawing/chart/plot.ts';
import { drawProjection } from '../drawing/chart/projection.ts';
import { drawStack } from '../drawing/chart/stack.ts';
import { captioned, LEADING, magnified, panelOf, titleLines, type Panel, type PanelContext } from './panel.ts';

/** The set of the ordinary charts. */
export const CHARTS = 'charts';

/** A chart grows as this power of the zoom, for it gains less from room than a drawing does. */
const GROWTH = 0.6;

/** At zoom 1, a stack is this wide, and takes so much height for its caption and x axis, and for each chart, mm. */
const STACK = { width: 140, ends: 26, each: 36 } as const;

type Proportions = Omit<Construction, 'draw'>;

function panelWith(
  { id, title, set }: Pick<Chart, 'id' | 'title'> & { set?: string },
  { size, widest, tallest }: Proportions,
  draw: (options: ChartOptions) => DrawnCharts,
  { room, lettering, display, unscaled }: PanelContext,
): Panel {
  const words = title[display.language];
  return panelOf({
    id,
    set,
    stretch: 1,
    sizeAt(zoom) {
      const [width, height] = scaled(size, lettering * zoom ** GROWTH);
      return [Math.min(room[0], width), Math.min(room[1], height)];
    },
    parts(_, cell) {
      const [cellWidth, cellHeight] = scaled(cell, 1 / lettering);
      const width = Math.min(cellWidth, cellHeight * widest);
      const height = Math.min(cellHeight, width * tallest);
      const caption = (titleLines(words, width - 20).length + 1) * LEADING + 1;
      const toScale = unscaled ? undefined : lettering;
      const { drawing, scales, factors } = draw({ width, height: height - caption, display, toScale });
      const whole = captioned(drawing, words, unscaled ? [] : scales, width - 20);
      return [{ id, drawing: magnified(whole, lettering), scales: factors }];
    },
  });
}

export function chartPanel(chart: Chart, setting: PanelContext): Panel {
  const legend = Math.min(6, Math.max(0, chart.curves.length - 4)) * 2;
  const proportions: Proportions = chart.square
    ? { size: [100, 100 + legend], widest: 1.3, tallest: 1.3 }
    : { size: [118, 70 + legend], widest: 3, tallest: 0.9 };
  const set = chart.square ? 'square charts' : CHARTS;
  return panelWith({ ...chart, set }, proportions, (options) => drawChart(chart, options), setting);
}

/** A stack that is too tall for the page is continued in further panels. */
export function assemblyPanels(assembly: ChartAssembly, charts: readonly Chart[], setting: PanelContext): Panel[] {
  const { id, type, marks, construction } = assembly;
  if (construction) return [panelWith(assembly, construction, construction.draw, setting)];
  if (type === 'projection') {
    if (charts.length !== 3) return charts.map((chart) => chartPanel(chart, setting));
    const proportions: Proportions = { size: [200, 180], widest: 1.6, tallest: 1.2 };
    return [panelWith(assembly, proportions, (options) => drawProjection(charts, marks, options), setting)];
  }
  const legends = (some: readonly Chart[]): number => 5 * some.filter(({ curves }) => curves.length > 1).length;
  const fitting = Math.max(1, Math.floor((setting.room[1] / setting.lettering - STACK.ends) / (STACK.each + 5)));
  const count = Math.ceil(charts.length / Math.ceil(charts.length / fitting));
  return Array.from({ length: Math.ceil(charts.length / count) }, (_, part) => {
    const some = charts.slice(part * count, (part + 1) * count);
    const size: Vector = [STACK.width, STACK.ends + STACK.each * some.length + legends(some)];
    const named = part === 0 ? assembly : { ...assembly, id: `${id}.${part + 1}` };
    return panelWith(
      named,
      { size, widest: 3, tallest: 0.3 + 0.55 * some.length },
      (options) => drawStack(some, marks, options),
      setting,
    );
  });
}
