import { expect, test } from 'vitest';
import { ownChartIndex, ownChartsTopic } from '../../../../shared/presentation/content/linkage/own-charts.ts';
import { seriesFor } from '../../../../shared/presentation/content/topic.ts';
import { parseProject } from '../../../../shared/project/parse.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleText } from '../../../support/files.js';

function blocksOf(charts) {
  const project = { ...parseProject(exampleText('warp-driver')), charts };
  return ownChartsTopic.blocks(analyseProject(project, { series: seriesFor([ownChartsTopic], project) }));
}

test('a project without charts of its own has no such section', () => {
  expect(blocksOf(undefined)).toEqual([]);
});

test('derived series are solved, split by unit and tabled', () => {
  const [speeds, torque, table] = blocksOf([{ series: ['point.A.speed', 'driver.torque', 'point.B.vx'] }]);
  expect([speeds, torque].map(({ curves }) => curves.length)).toEqual([2, 1]);
  expect([speeds, torque].map(ownChartIndex)).toEqual([0, 0]);
  expect(speeds.curves[0].y.values[17]).toBeCloseTo(0.078 * 2.6, 12);
  expect(table.columns).toHaveLength(4);
});

test('a series against a like one is drawn to one scale', () => {
  const [path, timed] = blocksOf([
    { series: ['point.B.y'], against: 'point.B.x' },
    { series: ['point.B.y'], against: 'driver.time' },
  ]);
  expect([path.square, timed.square]).toEqual([true, false]);
  expect(timed.curves[0].x.values[360]).toBeCloseTo((2 * Math.PI) / 2.6, 12);
});

test('a series that does not exist is named, and the others are still drawn', () => {
  const [chart, warning] = blocksOf([{ series: ['point.B.sped', 'joint.A.slide', 'load.F.power', 'point.B.y'] }]);
  expect(chart.curves).toHaveLength(1);
  expect(warning.facts).toHaveLength(3);
  expect(warning.facts[0].value.en).toBe('There is no series "point.B.sped". Did you mean "point.B.speed"?');
});
