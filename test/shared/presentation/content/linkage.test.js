import { describe, expect, test } from 'vitest';
import { verbatim } from '../../../../shared/basics/i18n/text.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { angleCharts, angleFacts, anglesTopic } from '../../../../shared/presentation/content/linkage/angles.ts';
import { seriesCharts } from '../../../../shared/presentation/content/linkage/charts.ts';
import { forceCharts } from '../../../../shared/presentation/content/linkage/forces.ts';
import { frictionTopic } from '../../../../shared/presentation/content/linkage/friction.ts';
import { hodograph, hodographSeries } from '../../../../shared/presentation/content/linkage/hodographs.ts';
import { motionCharts } from '../../../../shared/presentation/content/linkage/motion.ts';
import { headlineFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { tableText } from '../../../../shared/presentation/content/present.ts';
import { withParameters } from '../../../../shared/project/parameters.ts';
import { parseProject } from '../../../../shared/project/parse.ts';
import { mean } from '../../../../shared/results/statistics.ts';
import { WORKBOOK_TOPICS } from '../../../../src-main/reports/sections.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleText } from '../../../support/files.js';

const project = (id, values = {}) => withParameters(parseProject(exampleText(id)), values);
const ids = (blocks) => blocks.map(({ id }) => id);
const figures = (analysis) => Object.fromEntries(headlineFacts(analysis)[0].facts.map((fact) => [fact.label.en, fact]));

test('the default charts are split by unit', () => {
  const analysis = analyseProject(project('warp-driver'));
  expect(ids([...motionCharts(analysis), ...forceCharts(analysis)])).toEqual([
    ...['coordinates', 'rotation.angle', 'rotation.angularVelocity', 'rotation.angularAcceleration', 'velocities'],
    ...['accelerations', 'reaction-components', 'reaction-components.2', 'reactions', 'torque', 'power'],
  ]);
});

test('many series are shared among charts of at most six curves, each point’s together', () => {
  const analysis = analyseProject(project('jansen-leg'), { steps: 12 });
  const names = Object.keys(analysis.series).filter((name) => /^point\..*\.v[xy]$/.test(name));
  const charts = seriesCharts(analysis, { id: 'v', title: verbatim('V'), names: [...names, 'no.such.series'] });
  expect(charts.flatMap(({ curves }) => curves.map(({ y }) => y.key))).toEqual(names);
  for (const { curves, title } of charts) {
    expect([2, 4, 6]).toContain(curves.length);
    expect(title.en).toBe(`V (${[...new Set(curves.map(({ y }) => y.part.id))].join(', ')})`);
  }
});

test('the slider-crank’s headline figures are the published ones', () => {
  const found = figures(analyseProject(project('slider-crank')));
  expect(Object.values(found)[0].value).toBeCloseTo(0.2, 12);
  expect(found['Mean power'].value).toBeCloseTo(3299, 0);
});

test('the means and the peaks do not depend on the steps', () => {
  const found = figures(analyseProject(project('slider-crank'), { steps: 8 }));
  expect(found['Mean power'].value).toBeCloseTo((3956 * 0.2 * 26.2) / (2 * Math.PI), 4);
  expect(found['Peak torque'].value).toBe(figures(analyseProject(project('slider-crank')))['Peak torque'].value);
  expect(figures(analyseProject(project('warp-driver')))['Mean torque'].value).toBe(0);
});

test.each(['six-bar-press', 'slider-crank'])('over part of a turn, the means of %s are those of a fine table', (id) => {
  const whole = project(id);
  const part = { ...whole, linkage: { ...whole.linkage, cycle: 100 } };
  const [found, { series }] = [figures(analyseProject(part)), analyseProject(part, { steps: 20_000 })];
  expect(found['Mean torque'].value / mean(series['driver.torque'])).toBeCloseTo(1, 3);
  expect(found['Mean power'].value / mean(series['driver.power'])).toBeCloseTo(1, 3);
});

test('a dead zone is a band, and spoils the means even if no step falls in it', () => {
  const analysis = analyseProject(project('warp-driver', { l1: 0.25 }), { steps: 3 });
  const [{ from, to }] = analysis.problems;
  expect([...analysis.series['driver.torque']].every(Number.isFinite)).toBe(true);
  expect(motionCharts(analysis)[0].bands).toMatchObject([{ from, to }]);
  expect(figures(analysis)['Mean torque']).toMatchObject({ value: NaN, verdict: 'warning' });
  expect(figures(analysis)['Peak torque']).toMatchObject({ value: { en: 'Unbounded' }, verdict: 'bad' });
});

test('friction has a section only where there is some', () => {
  const blocks = (id) => frictionTopic.blocks(analyseProject(project(id), { steps: 36, series: frictionTopic.series }));
  expect(blocks('warp-driver')).toEqual([]);
  expect(ids(blocks('six-bar-press'))).toEqual(
    expect.arrayContaining(['friction-torque', 'friction-factor', 'efficiency', 'friction-losses']),
  );
});

test('an angle’s limit is drawn and judged', () => {
  const warp = project('warp-driver');
  const analysis = analyseProject(
    { ...warp, linkage: { ...warp.linkage, limits: { transmissionAngle: 60 } } },
    { series: anglesTopic.series },
  );
  // The law of cosines, with the crank pointing at the rocker's pivot.
  const diagonal = Math.hypot(0.265, 0.081) - 0.078;
  const least = (Math.acos((0.27 ** 2 + 0.248 ** 2 - diagonal ** 2) / (2 * 0.27 * 0.248)) * 180) / Math.PI;
  expect(angleFacts(analysis)[0].facts.at(-1)).toMatchObject({ value: expect.closeTo(least, 2), verdict: 'warning' });
  expect(angleCharts(analysis)[1].curves.at(-1)).toMatchObject({ style: 'guide', y: { values: [60, 60] } });
});

test('in a massless rod’s own axes, the hodograph lies along the rod', () => {
  const { curves } = hodograph(
    analyseProject(project('slider-crank'), { series: hodographSeries('second') }),
    'A',
    'second',
  );
  expect(Math.max(...curves[0].x.values)).toBeCloseTo(4223.1, 1);
  expect(Math.max(...curves[0].y.values.map(Math.abs))).toBeLessThan(1e-8);
});

test('a column shows five digits, fewer if they are exact, and rounding errors as zero', () => {
  const columns = [
    [0.123456, -1.5],
    [0.5, 2],
    [1e-17, NaN],
  ].map((values) => ({ quantity: 'length', values }));
  expect(tableText({ columns }, { language: 'uk', units: SI })).toEqual([
    ['0,1235', '-1,5000'],
    ['0,5', '2,0'],
    ['0', '—'],
  ]);
});

describe.each(['shaper', 'triad', 'scotch-yoke'])('%s', (id) => {
  test('each topic asks for every series that it would show, and its charts keep to one unit', () => {
    const everything = analyseProject(project(id), { steps: 12, series: ['*'] });
    const keysOf = (blocks) =>
      blocks.map((block) => [
        block.id,
        ...(block.columns ?? block.curves?.map(({ y }) => y) ?? []).map(({ key }) => key),
      ]);
    for (const topic of WORKBOOK_TOPICS) {
      const blocks = topic.blocks(analyseProject(project(id), { steps: 12, series: topic.series }));
      expect(keysOf(blocks)).toEqual(keysOf(topic.blocks(everything)));
      for (const { y, curves = [] } of blocks)
        expect(curves.every((curve) => curve.y.quantity === y.quantity)).toBe(true);
    }
  });
});
