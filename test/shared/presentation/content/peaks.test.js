import { describe, expect, it } from 'vitest';
import { drawnOf } from '../../../../shared/presentation/content/blocks.ts';
import { energyCharts } from '../../../../shared/presentation/content/drive/energy.ts';
import { forceCharts } from '../../../../shared/presentation/content/linkage/forces.ts';
import { hodograph } from '../../../../shared/presentation/content/linkage/hodographs.ts';
import { headlineFacts, peakReactionFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { existing, greatest, peak } from '../../../../shared/results/statistics.ts';
import { planSheets } from '../../../../src-main/reports/excel/plan.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { faultProject } from '../../../support/hard-linkages.js';
import { exampleProject, fourBar } from '../../../support/linkages.js';

const chartOf = (analysis, id) => forceCharts(analysis).find((chart) => chart.id === id);

describe('a narrow peak', () => {
  it.each([
    ['punch', 360],
    ['punch', 12],
    ['near-parallelogram', 360],
  ])('of the %s is drawn at %i steps, which its cursor keeps to', (name, steps) => {
    const analysis = analyseProject(faultProject(name), { steps });
    const curve = chartOf(analysis, 'reactions').curves.find(({ y }) => y.key === 'joint.B.force');
    const { x, y } = drawnOf(curve);
    expect(greatest(y.values) / analysis.summary['joint.B.peakForce']).toBeCloseTo(1, 6);
    expect([...x.values]).toEqual([...x.values].sort((a, b) => a - b));
    expect(curve.y.values).toHaveLength(steps + 1);

    const loop = drawnOf(hodograph(analysis, 'B', 'world').curves[0]);
    const longest = greatest(loop.x.values.map((fx, i) => Math.hypot(fx, loop.y.values[i])));
    expect(longest / analysis.summary['joint.B.peakForce']).toBeCloseTo(1, 6);
  });

  it('is in the cells that a workbook’s chart reads', () => {
    const analysis = analyseProject(faultProject('punch'));
    const chart = chartOf(analysis, 'torque');
    const [page, data] = planSheets([{ id: 'forces', title: chart.title, blocks: [chart] }], 'en');
    expect(data.table.columns[1]).toBe(page.blocks[0].curves[0].y);
    expect(peak(data.table.columns[1].values)).toBeCloseTo(analysis.summary['driver.peakTorque'], 3);
  });

  it('is drawn on the drive’s charts too', () => {
    const analysis = analyseProject(faultProject('punch'));
    const [chart] = energyCharts(analysis, analysis.drive);
    expect(peak(drawnOf(chart.curves[0]).y.values) / analysis.summary['driver.peakTorque']).toBeCloseTo(1, 2);
  });

  it('adds nothing to a smooth curve', () => {
    expect(analyseProject(exampleProject('warp-driver')).betweenSteps).toBeUndefined();
  });
});

describe('a figure says where it comes from', () => {
  const punch = faultProject('punch');
  const factsOver = (cycle) =>
    headlineFacts(analyseProject({ ...punch, linkage: { ...punch.linkage, cycle } }))[0].facts;

  it('a peak gives its angle', () => {
    expect(factsOver(360)[1].note.en).toMatch(/^at 321\.\d+°$/);
  });

  it('every figure of part of a turn gives that range', () => {
    for (const { note } of factsOver(270)) expect(note.en).toMatch(/0° to 270° only|range ends/);
  });

  it('a peak that the range cuts off is marked', () => {
    expect(factsOver(321.2)[1]).toMatchObject({
      verdict: 'warning',
      note: { en: expect.stringContaining('larger beyond') },
    });
  });
});

describe('an unbounded force', () => {
  const analysis = analyseProject(faultProject('double-rocker'));

  it('is called so', () => {
    for (const fact of peakReactionFacts(analysis)[0].facts) {
      expect(fact).toMatchObject({ value: { en: 'Unbounded' }, note: { en: 'at a limit position' }, verdict: 'bad' });
    }
  });

  it('does not flatten its chart', () => {
    const { y, curves } = chartOf(analysis, 'reactions');
    expect(y.max).toBeLessThan(2 * greatest(existing(curves[0].y.values)));
  });
});

it('rounding errors are shown as zeros', () => {
  const project = fourBar(0.05, 0.2, 0.05, 0.2, { start: 60.5, speed: 10, near: { B: [0.225, 0.043] } });
  Object.assign(project.linkage.links.coupler, { mass: 1, centre: [0.1, 0], inertia: 0.0033 });
  const analysis = analyseProject(project);
  expect(peak(analysis.series['driver.torque'])).toBe(0);
  const { facts } = headlineFacts(analysis)[0];
  expect(facts.filter(({ quantity }) => quantity === 'torque').map(({ value }) => value)).toEqual([0, 0]);
  // At the dead centres of a slider-crank.
  const { series } = analyseProject(exampleProject('slider-crank'));
  expect([series['driver.torque'][180], series['point.B.vx'][180]]).toEqual([0, 0]);
});
