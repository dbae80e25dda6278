import { expect, test } from 'vitest';
import { KEY_CHART_SERIES, orderedCharts } from '../../../../shared/presentation/content/linkage/key-charts.ts';
import { tonesByLink } from '../../../../shared/presentation/drawing/mechanism/view.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { fourBar } from '../../../support/drafts.js';
import { exampleProject } from '../../../support/linkages.js';

const solved = (project) => analyseProject(project, { steps: 36, series: KEY_CHART_SERIES });
const idsOf = (project) => orderedCharts(solved(project)).map(({ id }) => id);

test('the output’s motion, the driving torque and the largest reaction come first', () => {
  const analysis = solved(exampleProject('six-bar-press'));
  const [output, torque, reaction] = orderedCharts(analysis).map(({ curves }) => curves[0].y);
  expect([output.key, torque.key]).toEqual([`joint.${analysis.structure.output.joint}.slide`, 'driver.torque']);
  const forces = analysis.linkage.joints.flatMap(({ id }) => [...analysis.series[`joint.${id}.force`]]);
  expect(Math.max(...reaction.values)).toBe(Math.max(...forces));
});

test('where impacts leave no finite peak, the reaction that is largest between them is charted', () => {
  const { curves } = orderedCharts(solved(exampleProject('door-closer'))).find(({ id }) => id === 'largest-reaction');
  expect(curves[0].y.key).toBe('joint.C.force');
});

test('a cylinder whose pins bear more than any joint has the largest reaction', () => {
  const analysis = solved(exampleProject('scissor-lift'));
  const { curves } = orderedCharts(analysis).find(({ id }) => id === 'largest-reaction');
  expect(curves[0].y.key).toBe(`driver.${analysis.linkage.drivers[0].id}.effort`);
});

test('a free motion shows its coordinates before the largest reaction', () => {
  const ids = idsOf(exampleProject('door-closer'));
  expect(ids.slice(0, ids.indexOf('largest-reaction'))).toContain('driver-positions');
});

test('a mechanism without loads does not lead with charts of zeros', () => {
  expect(idsOf(fourBar().project).slice(0, 2)).toEqual(['output-motion', 'coordinates']);
});

test('the warp driver keeps its six published charts first', () => {
  expect(idsOf(exampleProject('warp-driver')).slice(0, 6)).toEqual([
    ...['coordinates', 'rotation.angle', 'rotation.angularVelocity', 'rotation.angularAcceleration'],
    ...['velocities', 'accelerations'],
  ]);
});

test('a curve has the colour of its link', () => {
  const analysis = solved(fourBar().project);
  const tones = new Map(orderedCharts(analysis).flatMap(({ curves }) => curves.map(({ y, tone }) => [y.key, tone])));
  const [, crank, coupler, rocker] = tonesByLink(analysis.linkage);
  expect(['driver.torque', 'point.C.x', 'link.link3.angle'].map((key) => tones.get(key))).toEqual([
    crank,
    coupler,
    rocker,
  ]);
});
