import { verbatim, type Filler } from '../../../../shared/basics/i18n/text.ts';
import { polygonTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { drawnOf, type Chart, type Column } from '../../../../shared/presentation/content/blocks.ts';
import { periodOf, type Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { seriesColumn, withPeaks } from '../../../../shared/presentation/content/linkage/columns.ts';
import { linkLabel } from '../../../../shared/presentation/content/linkage/structure.ts';
import { valueAt } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { sampleCount } from '../../../../shared/results/timeline.ts';

export const OUTPUT_SERIES = ['joint.*.slide', 'joint.*.slideVelocity', 'joint.*.slideAcceleration'];

/** Degrees. */
const ROUNDING = 1e-9;

const TITLES = [polygonTexts.displacement, polygonTexts.velocityGraph, polygonTexts.accelerationGraph];

/** The output's position and its two rates: along its guide if it slides, and otherwise its turning. */
function outputSeries({ linkage, structure }: Analysis): { link: string; names: string[]; symbols: Filler[] } {
  const link = structure.output?.link ?? structure.groups.at(-1)?.links.at(-1) ?? linkage?.links[1].id ?? '';
  const joint = linkage?.joints.find(({ id }) => id === structure.output?.joint);
  if (joint?.type === 'slider')
    return { link, names: OUTPUT_SERIES.map((name) => name.replace('*', () => joint.id)), symbols: ['Δs', 'v', 'a'] };
  return {
    link,
    names: ['angle', 'omega', 'epsilon'].map((field) => `link.${link}.${field}`),
    symbols: ['Δψ', 'ω', SYMBOLS.angularAcceleration],
  };
}

/** The output's motion over one period from position 0, with a dot at each numbered position. */
export function motionGraphs(analysis: Analysis, positions: Positions): Chart[] {
  const { linkage, series } = analysis;
  if (!linkage) return [];
  const { numbered, travels } = positions;
  const [period, steps] = [periodOf(linkage), sampleCount(series) - 1];
  const start = period % 360 === 0 ? travels[numbered[0]] : 0;
  const sinceStart = (travel: number): number => (travel < start ? travel - start + period : travel - start);
  const angle = seriesColumn(analysis, 'driver.angle');
  const axis = { label: polygonTexts.fromStart, quantity: 'angle' } as const;
  const { link, names, symbols } = outputSeries(analysis);
  return names.flatMap((name, order): Chart[] => {
    const column = seriesColumn(analysis, name);
    if (!angle || !column) return [];
    const { x, y } = drawnOf(withPeaks(analysis, { x: angle, y: column }));
    const travelOf = (sample: number): number => Math.abs(x.values[sample] - x.values[0]);
    const samples = Array.from(x.values, (_, sample) => sample)
      .filter((sample) => travelOf(sample) <= period + ROUNDING)
      .sort((a, b) => sinceStart(travelOf(a)) - sinceStart(travelOf(b)) || b - a);
    const symbol = verbatim(symbols[order]);
    const exact = numbered.map((sample) => valueAt(positions.analysis.series, name, sample));
    // Displacement counts from position 0, and an output that turns fully goes on where it left off.
    const turn = order === 0 ? column.values[Math.round((steps * period) / linkage.cycle)] - column.values[0] || 0 : 0;
    const shown = (value: number, travel: number): number =>
      order === 0 ? value - exact[0] + (travel < start ? turn : 0) : value;
    const curve = (key: string, at: number[], values: number[]): { x: Column; y: Column } => ({
      x: { ...axis, key: `${key}.travel`, values: at.map(sinceStart) },
      y: { ...column, symbol, key: `${key}.${name}`, values: values.map((value, i) => shown(value, at[i])) },
    });
    const whole = curve(
      'cycle',
      samples.map(travelOf),
      samples.map((sample) => y.values[sample]),
    );
    const dots = curve(
      'positions',
      numbered.map((sample) => travels[sample]),
      exact,
    );
    return [
      {
        type: 'chart',
        id: `output.${['displacement', 'velocity', 'acceleration'][order]}`,
        title: polygonTexts.graph({ quantity: TITLES[order], link: linkLabel(analysis, link) }),
        x: { ...axis, min: 0, max: period },
        y: { label: symbol, quantity: column.quantity },
        curves: [whole, { ...dots, style: 'points', tone: 'ink', label: polygonTexts.positionMarks }],
      },
    ];
  });
}
