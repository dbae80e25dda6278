import { describe, expect, test } from 'vitest';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { mean } from '../../../shared/results/statistics.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { exampleProject, fourBar, sliderCrank } from '../../support/linkages.js';
import { rowsWith } from '../../support/mechanics.js';

const FORCE = 100;
const loaded = (guide, more) =>
  sliderCrank(1, 2, {
    guide,
    loads: { work: { type: 'force', link: 'ram', point: 'B', direction: 0, magnitude: FORCE } },
    ...more,
  });
/** The rod leans by β, with sin β = (r/l)·sin φ, and the guide jams against a resisting force once f·tan β ≥ 1. */
const jamAngle = (friction) => Math.asin(2 / Math.hypot(1, friction)) / DEGREE;

describe('a slider-crank’s guide', () => {
  test.each([3, 2, 1.74, Math.sqrt(3) + 1e-8])(
    'with friction %d jams where the closed form says, whatever the steps',
    (friction) => {
      const { problems } = analyse(loaded({ friction }, { start: 7 }), { steps: 3 });
      const [from, to] = [jamAngle(friction), 180 - jamAngle(friction)];
      expect(problems).toMatchObject([
        { code: 'jammed', from: expect.closeTo(from, 3), to: expect.closeTo(to, 3), links: ['ram', 'rod'] },
      ]);
    },
  );

  test('with a little less friction does not jam', () =>
    expect(analyse(loaded({ friction: Math.sqrt(3) - 1e-6 })).problems).toEqual([]));

  test('has the closed form’s force right up to the jam, and the one that grows from the frictionless on the way back', () => {
    const travels = [10, ...[1e-1, 1e-3, 1e-5].map((gap) => jamAngle(3) - gap), 200, 270];
    const { series } = analyse(loaded({ friction: 3 }), { travels });
    travels.forEach((travel, row) => {
      const lean = Math.asin(Math.sin(travel * DEGREE) / 2);
      expect((series['joint.B.force'][row] * (Math.cos(lean) - 3 * Math.sin(lean))) / FORCE).toBeCloseTo(1, 7);
    });
  });

  test('keeps the motion in a jam, and gives no forces and no work', () => {
    const { series, summary } = analyse(loaded({ friction: 3 }));
    expect(series['point.B.x'][90]).toBeCloseTo(Math.sqrt(3), 12);
    for (const name of ['driver.torque', 'driver.power', 'driver.frictionTorque', 'joint.O.force'])
      expect(series[name][90]).toBeNaN();
    expect(summary['drive.cycleWork']).toBeNaN();
  });

  test('has no friction at a dead centre', () => {
    const project = loaded({ friction: 0.3 }, { gravity: [0, -10] });
    project.linkage.links.ram.mass = 2;
    const { series } = analyse(project);
    expect([series['joint.guide.fx'][180], series['joint.guide.fy'][180]]).toEqual([
      expect.closeTo(0, 12),
      expect.closeTo(20, 9),
    ]);
  });

  test('jams for only as long as a short pulse of load resists', () => {
    const project = loaded({ friction: 3 });
    project.linkage.loads.work.magnitude = {
      travel: [0, 91, 91.02, 91.04, 360],
      value: [-FORCE, -FORCE, FORCE, -FORCE, -FORCE],
    };
    const [jam] = analyse(project, { steps: 5 }).problems;
    expect([jam.from, jam.to]).toEqual([expect.closeTo(91.01, 3), expect.closeTo(91.03, 3)]);
  });

  test('on a short pad jams like a drawer, once 2·f·arm ≥ length', () => {
    const drawer = (length) => {
      const project = loaded({ friction: 0.25, length });
      project.linkage.links.ram.points = { B: [0, 0.4], P: [0, 0] };
      Object.assign(project.linkage.joints.guide, { point: 'P', through: [0, -0.4] });
      project.linkage.loads.work.point = 'P';
      return analyse(project).problems.map(({ code }) => code);
    };
    expect([drawer(0.199), drawer(0.201)]).toEqual([['jammed'], []]);
  });
});

test('pins jam a rocker once the coupler’s line of force touches its friction circle', () => {
  const project = fourBar(1, 2.4, 2.65, 4, { loads: { brake: { type: 'torque', link: 'rocker', magnitude: -5 } } });
  Object.assign(project.linkage.joints.C, { friction: 0.5, radius: 2 });
  const { problems } = analyse(project);
  const { series } = analyse(project, { travels: [problems[0].from], series: ['joint.B.transmissionAngle'] });
  expect(2.65 * Math.sin(series['joint.B.transmissionAngle'][0] * DEGREE)).toBeCloseTo(1, 5);
});

describe('the press', () => {
  const press = exampleProject('six-bar-press');
  const series = ['driver.*', 'joint.*', 'load.*'];
  const results = analyse(press, { steps: 3600, series });

  test('has, as its ideal forces, those of the same press without friction', () => {
    const smooth = analyse(withParameters(press, { fPin: 0, fPivot: 0, fGuide: 0 }), { steps: 36 }).series;
    smooth['driver.torque'].forEach((torque, row) => {
      const at = (name) => results.series[name][100 * row];
      expect([at('driver.idealTorque'), at('driver.torque') - at('driver.frictionTorque')]).toEqual([
        expect.closeTo(torque, 8),
        expect.closeTo(torque, 8),
      ]);
      expect(at('joint.D.idealForce')).toBeCloseTo(smooth['joint.D.force'][row], 7);
    });
  });

  test('has work and efficiency that match its sampled power', () => {
    const workOf = (name) => (mean(results.series[name]) * 2 * Math.PI) / 12;
    const { summary } = results;
    expect(-summary['drive.cycleWork'] / workOf('driver.power')).toBeCloseTo(1, 3);
    expect(summary['joint.guide.frictionWork'] / workOf('joint.guide.frictionPower')).toBeCloseTo(1, 4);
    expect(summary['friction.cycleEfficiency']).toBeCloseTo(
      (15000 * summary['output.stroke']) / -summary['drive.cycleWork'],
      6,
    );
  });

  test('under one force has k above 1 while it resists and below 1 while it drives, whatever its size', () => {
    const [light, heavy] = [10, 1e6].map(
      (F) => analyse(withParameters(exampleProject('six-bar-press-constant-force'), { F }), { series }).series,
    );
    expect(rowsWith(light['driver.frictionFactor'])).toHaveLength(361);
    light['driver.frictionFactor'].forEach((k, row) => {
      expect(k > 1).toBe(light['load.work.power'][row] < 0);
      expect(heavy['driver.frictionFactor'][row] / k).toBeCloseTo(1, 9);
      expect(heavy['load.work.frictionFactor'][row] / k).toBeCloseTo(1, 9);
      expect(light['driver.efficiency'][row]).toBeCloseTo(k > 1 ? 1 / k : Math.max(0, k), 12);
    });
  });

  test('under several loads has the estimate ΣMᵢkᵢ/ΣMᵢ, which is exact while they act along one line in one sense', () => {
    const project = exampleProject('six-bar-press-constant-force');
    const { work } = project.linkage.loads;
    const under = (loads) =>
      analyse(
        { ...project, linkage: { ...project.linkage, loads } },
        { steps: 12, series: ['driver.friction*', 'driver.idealTorque'] },
      ).series;
    const twist = { type: 'torque', link: 'rocker', magnitude: 300 };
    const [alike, mixed, ...alone] = [
      { work, more: { ...work, magnitude: 700 } },
      { work, twist },
      { work },
      { twist },
    ].map(under);
    const total = (name, row) => alone[0][name][row] + alone[1][name][row];
    for (const row of [1, 2, 4, 5, 8, 10]) {
      expect(alike['driver.frictionEstimate'][row]).toBeCloseTo(alike['driver.frictionFactor'][row], 9);
      expect(mixed['driver.frictionEstimate'][row]).toBeCloseTo(
        total('driver.torque', row) / total('driver.idealTorque', row),
        9,
      );
    }
  });
});
