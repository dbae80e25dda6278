import { describe, expect, test } from 'vitest';
import { verbatim } from '../../../../shared/basics/i18n/text.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { angleFacts } from '../../../../shared/presentation/content/linkage/angles.ts';
import { seriesCharts } from '../../../../shared/presentation/content/linkage/charts.ts';
import { hodograph } from '../../../../shared/presentation/content/linkage/hodographs.ts';
import { ownChartBlocks } from '../../../../shared/presentation/content/linkage/own-charts.ts';
import { rangeOf } from '../../../../shared/presentation/drawing/chart/axes.ts';
import { drawChart } from '../../../../shared/presentation/drawing/chart/chart.ts';
import { withParameters } from '../../../../shared/project/parameters.ts';
import { existing, peak } from '../../../../shared/results/statistics.ts';
import { scalesOf } from '../../../../src-main/reports/excel/chart-axes.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { INSET, plotOf } from '../../../../src-renderer/common/blocks/chart-plot.ts';
import { exampleProject } from '../../../support/linkages.js';

const display = { language: 'en', units: SI };
const solved = (id, values = {}) => analyseProject(withParameters(exampleProject(id), values));
const chartOf = (analysis, name) => seriesCharts(analysis, { id: 'it', title: verbatim('it'), names: [name] })[0];
const rangeUp = ({ y, curves }) => rangeOf(y, [curves[0].y.values], display);

describe('an axis', () => {
  test('shows a parallelogram’s angular acceleration as zero, and not its rounding', () => {
    const chart = chartOf(solved('parallelogram'), 'link.coupler.epsilon');
    expect(rangeUp(chart)).toEqual([expect.closeTo(-1, 6), expect.closeTo(1, 6)]);
    expect(scalesOf(chart, display)[1]).toEqual({ min: -1, max: 1, step: 1 });
  });

  test('shows a very small torque as it shows a usual one', () => {
    const [usual, small] = [1000, 1e-15].map((F) => rangeUp(chartOf(solved('slider-crank', { F }), 'driver.torque')));
    expect(small.map((end) => end * 1e18)).toEqual(usual.map((end) => expect.closeTo(end, 6)));
  });

  test('of a hodograph is cut off at a jam, and not otherwise', () => {
    expect(hodograph(solved('six-bar-press'), 'O', 'world').x.max).toBeUndefined();
    const { x, curves } = hodograph(solved('six-bar-press', { fGuide: 3 }), 'O', 'world');
    expect(x.max).toBeLessThan(peak(existing(curves[0].x.values)) / 10);
  });

  test('of a clockwise driver’s angle falls to the right, on paper as in the window', () => {
    const chart = chartOf(solved('slider-crank'), 'point.A.y');
    const { drawing } = drawChart(chart, { width: 160, height: 90, display });
    const xOf = (text) => drawing.find((shape) => shape.text === text && shape.anchor === 'middle').at[0];
    expect(xOf('90')).toBeLessThan(xOf('-90'));
    const { points } = drawing.find(({ id }) => id === 'point.A.y');
    expect(points.reduce((a, b) => (a[1] > b[1] ? a : b))[0]).toBeCloseTo(xOf('90'), 6);
    const pixels = plotOf(chart, display, { width: 400, height: 200 }).ticks.x;
    expect(pixels.map(({ at }) => at)).toEqual(pixels.map(({ at }) => at).toSorted((a, b) => b - a));
  });

  test('in the window makes room for long numbers, and only for those', () => {
    const leftFor = (F) =>
      plotOf(chartOf(solved('slider-crank', { F }), 'joint.O.force'), display, { width: 300, height: 200 }).left;
    expect(leftFor(4e4)).toBe(INSET.left);
    expect(leftFor(4e8)).toBeGreaterThanOrEqual(INSET.left + 3 * 7);
  });
});

test('a user’s chart of two units is two charts, each called by its series', () => {
  const charts = ownChartBlocks(solved('slider-crank'), { series: ['driver.torque', 'driver.power'] }, 0);
  expect(charts.map(({ title }) => title.en)).toEqual(['Driving torque', 'Driving power']);
});

test.each([
  ['six-bar-press', ['B', 'E']],
  ['triad', ['D', 'F']],
  ['tetrad', ['D', 'E']],
])('in %s the limit on the pressure angle holds at %j, in the warnings as in the figures', (id, pins) => {
  const project = exampleProject(id);
  project.linkage.limits = { pressureAngle: 5 };
  const analysis = analyseProject(project, { series: ['joint.*.pressureAngle'] });
  const judged = angleFacts(analysis)[0].facts.filter(({ verdict }) => verdict);
  expect(judged.map(({ label }) => label.en.at(-1))).toEqual(pins);
  const { 'driver.angle': angles } = analysis.series;
  const warned = (pin, angle) =>
    analysis.problems.some(({ message, from, to }) => message.includes(`"${pin}"`) && angle >= from && angle <= to);
  for (const pin of pins) {
    const past = Array.from(analysis.series[`joint.${pin}.pressureAngle`], (angle) => angle > 5);
    expect(Array.from(angles, (angle) => warned(pin, angle))).toEqual(past);
  }
  expect(analysis.problems.filter(({ message }) => !pins.some((pin) => message.includes(`"${pin}"`)))).toEqual([]);
});
