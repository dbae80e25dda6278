import { DEGREE, type Vector } from '../../../basics/geometry.ts';
import { spanOf } from '../../../results/statistics.ts';
import type { Chart, Mark } from '../../content/blocks.ts';
import { widthOf } from '../bounds.ts';
import { MARGINS, valuesOf, type ChartOptions, type DrawnCharts } from '../chart/plot.ts';
import { drawStack } from '../chart/stack.ts';
import { labelled } from '../labels.ts';
import { dimension, line, spot, type Pen } from '../marks.ts';
import { lengthStatement } from '../scale.ts';
import type { Shape } from '../shapes.ts';

/** A graph and its integral by an angle, with the integral's exact value at each mark. */
export interface Integration {
  charts: readonly [integrand: Chart, integral: Chart];
  marks: readonly Mark[];
  integrals: readonly number[];
}

/** The pole distance is kept between these, in mm and as a fraction of the graphs' length. */
const [SHORTEST_POLE, LONGEST_POLE] = [20, 0.45];
const MAX_TRIALS = 12;

const RAY: Pen = { layer: 'construction', weight: 'thin', tone: 'muted' };
const STEP: Pen = { layer: 'construction', weight: 'thin' };

/** H = μ_A / (μ_M μ_φ), in millimetres, from each chart's scale factors. */
export const poleDistance = ([angle, integrand]: Vector, [, integral]: Vector): number =>
  integral / (integrand * angle * DEGREE);

/** The ordinates of a chart's curves, with zero among them and a margin. */
function ordinatesOf(chart: Chart): Vector {
  const [low, high] = spanOf([0, ...valuesOf(chart, 'y').flatMap(spanOf)]);
  return [low < 0 ? low - 0.04 * (high - low) : 0, high > 0 ? high + 0.04 * (high - low) : 0];
}

/** The stack, with one of its graphs flattened if the pole would otherwise lie too near or beyond the room. */
function fittedStack({ charts, marks }: Integration, options: ChartOptions): DrawnCharts & { pole: number } {
  const ranges = charts.map(ordinatesOf);
  const [integrand, integral] = ranges.map(([low, high]) => high - low);
  const share = Math.min(LONGEST_POLE, integral / (integrand * marks[marks.length - 1].value * DEGREE));
  const margins = MARGINS.left + MARGINS.right;
  const room = options.width - margins;
  const width = Math.min(room - 1.3 * SHORTEST_POLE, room / (1 + share)) + margins;
  const stretch = [1, 1];
  for (let trial = 1; ; trial++) {
    const limited = charts.map((chart, i) => {
      const [min, max] = ranges[i].map((end) => end * stretch[i]);
      return { ...chart, y: { ...chart.y, min, max } };
    });
    const drawn = drawStack(limited, marks, { ...options, width, numbersRight: true });
    const pole = poleDistance(drawn.factors[charts[0].id], drawn.factors[charts[1].id]) / (options.toScale ?? 1);
    const isFar = pole > room - widthOf(drawn.plots[charts[0].id].box) + 1;
    if (trial === MAX_TRIALS || (!isFar && pole >= SHORTEST_POLE)) return { ...drawn, pole };
    stretch[isFar ? 0 : 1] *= 1.2;
  }
}

/**
 * Graphical integration by chords. Each interval's mean ordinate is carried to the axis and joined to the pole P, and
 * the integral's chord over that interval is parallel to that ray.
 */
export function drawIntegration(integration: Integration, options: ChartOptions): DrawnCharts {
  const { charts, marks, integrals } = integration;
  const { pole: distance, ...stack } = fittedStack(integration, options);
  const [upper, lower] = charts.map(({ id }) => stack.plots[id]);
  const origin = upper.place(0, 0);
  const pole: Vector = [origin[0] - distance, origin[1]];
  const points = marks.map(({ value }, i) => lower.place(value, integrals[i]));
  const intervals = marks.slice(1).flatMap(({ value: to }, i): Shape[] => {
    const from = marks[i].value;
    const mean = (integrals[i + 1] - integrals[i]) / ((to - from) * DEGREE);
    const [onAxis, start, end] = [0, from, to].map((angle) => upper.place(angle, mean));
    return [
      line([onAxis, start], { ...RAY, tone: 'faint' }),
      line([start, end], STEP),
      line([pole, onAxis], { ...RAY, id: `ray.${i}` }),
      line([points[i], points[i + 1]], { ...STEP, id: `chord.${i}` }),
    ];
  });
  const { toScale, display } = options;
  const name = toScale ? lengthStatement('H', distance * toScale, display) : 'H';
  const level = upper.box.bottom - 3;
  const end = points[points.length - 1];
  const drawing = [
    ...intervals.filter(({ tone }) => tone === 'faint'),
    ...stack.drawing,
    ...intervals.filter(({ tone }) => tone !== 'faint'),
    line([pole, origin], { ...STEP, id: 'pole' }),
    line([pole, [pole[0], level]], RAY),
    ...dimension([pole[0], level], [origin[0], level], 0, name, { layer: 'dimensions' }),
    line([[end[0], lower.place(0, 0)[1]], end], { layer: 'construction', weight: 'heavy', id: 'ordinate' }),
    ...[pole, ...points].map((point) => spot(point, STEP, 0.5)),
  ];
  const middle: Vector = [end[0], (end[1] + lower.place(0, 0)[1]) / 2];
  const tags = [
    { layer: 'text', text: 'P', near: pole, toward: [0, 1] as const },
    { layer: 'text', text: 'y', near: middle, toward: [-1, 0] as const },
  ];
  return { ...stack, drawing: labelled(drawing, tags) };
}
