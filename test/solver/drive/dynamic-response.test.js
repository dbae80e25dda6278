import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { greatest, mean, peak } from '../../../shared/results/statistics.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { EquationOfMotion } from '../../../src-main/solver/drive/equation.ts';
import { Shaft } from '../../../src-main/solver/drive/shaft.ts';
import { analyseLinkage } from '../../../src-main/solver/linkage/analyse-linkage.ts';
import { brake, greatestGap, rotor, warningCodes, withDynamicResponse, withValues } from '../../support/drives.js';
import { exampleProject } from '../../support/linkages.js';

describe('under a constant balancing torque', () => {
  test('the computed flywheel gives the δ that was asked for', () => {
    const machines = fc.constantFrom(
      'flat-twin-idle',
      'flat-twin',
      'v-engine',
      'warp-driver-thread',
      'scotch-yoke',
      'jansen-leg',
    );
    const property = fc.property(
      machines,
      fc.double({ min: 0.002, max: 0.2, noNaN: true }),
      fc.boolean(),
      (id, fluctuation, reversed) => {
        const project = exampleProject(id);
        const joints = Object.entries(project.linkage.joints).map(([name, joint]) => [name, { ...joint, friction: 0 }]);
        const speed = `${reversed ? '-' : ''}(${project.linkage.driver.speed})`;
        const values = {
          drive: { fluctuation },
          'linkage.joints': Object.fromEntries(joints),
          'linkage.driver.speed': speed,
        };
        const { summary, linkage } = withDynamicResponse(withValues(project, values), { steps: 4 });
        fc.pre(summary['drive.flywheelInertia'] > 0);
        expect(summary['drive.motion.fluctuation'] / fluctuation).toBeCloseTo(1, 4);
        expect(summary['drive.motion.meanSpeed'] / Math.abs(linkage.driver.speed)).toBeCloseTo(1, 6);
      },
    );
    fc.assert(property, { seed: 11, numRuns: 10 });
  });

  test('friction changes it only a little, and the cycle still repeats', () => {
    const { summary, series } = withDynamicResponse({
      ...exampleProject('six-bar-press'),
      drive: { fluctuation: 0.05 },
    });
    expect(summary['drive.motion.fluctuation']).toBeCloseTo(0.05, 2);
    expect(series['driver.trueSpeed'][360] / series['driver.trueSpeed'][0]).toBeCloseTo(1, 6);
  });

  test('no value depends on the steps', () => {
    const [coarse, fine] = [6, 720].map((steps) => withDynamicResponse(exampleProject('flat-twin-idle'), { steps }));
    expect(coarse.summary).toEqual(fine.summary);
    expect(coarse.series['joint.A.trueForce'][1]).toBe(fine.series['joint.A.trueForce'][120]);
  });
});

test('a loss-free mechanism keeps its energy to 1e-8 over 100 turns', () => {
  const project = withValues(exampleProject('sprung-four-bar'), {
    'linkage.loads.damper': undefined,
    drive: undefined,
  });
  const travels = [0, 133];
  const { linkage, series } = analyseProject(project, { travels, series: ['link.*', 'load.*'] });
  const height = ({ id, centre }, row) =>
    series[`link.${id}.y`][row] + centre[0] * Math.sin(series[`link.${id}.angle`][row] * DEGREE);
  const energy = (row, speed) =>
    ((series['driver.reducedInertia'][row] + 0.02) * speed ** 2) / 2 +
    linkage.links.slice(1).reduce((sum, link) => sum + link.mass * 9.81 * height(link, row), 0) +
    1000 * series['load.spring.elongation'][row] ** 2 +
    10 * (series['load.coil.twist'][row] * DEGREE) ** 2;
  const equation = new EquationOfMotion(new Shaft(analyseLinkage(linkage, { steps: 1 }).forces), 0.02, Infinity);
  let run = { speed: 50 };
  for (let turn = 0; turn < 100; turn++) run = equation.run(run.speed, () => 0, 1e-12);
  const [halfSquare] = run.steps.find(({ to }) => to > 133).at(133);
  expect(Math.abs(energy(0, run.speed) / energy(0, 50) - 1)).toBeLessThan(1e-8);
  expect(Math.abs(energy(1, Math.sqrt(2 * halfSquare)) / energy(0, 50) - 1)).toBeLessThan(1e-8);
});

describe('under a motor', () => {
  const falling = { type: 'table', speed: [0, 100], torque: [10, 0], inertia: 0.1 };

  test.each([1, -1])('a wheel runs up along the exponential, turning in the sense %i', (direction) => {
    // 2 kg·m² in all, driven by 2·0.9·(10 − 0.1·2ω) against 3.6 N·m.
    const { summary, drive } = withDynamicResponse(
      rotor(1.6, 40 * direction, brake(-3.6 * direction), {
        motor: falling,
        transmission: { ratio: 2, efficiency: 0.9 },
      }),
    );
    const { time, speed } = drive.motion.startUp;
    expect(summary['drive.motion.meanSpeed']).toBeCloseTo(40, 3);
    expect(summary['drive.motion.startTime']).toBeCloseTo(Math.log(20) / 0.18, 2);
    expect(
      greatestGap(
        speed,
        time.map((t) => 40 * (1 - Math.exp(-0.18 * t))),
      ),
    ).toBeLessThan(1e-3);
  });

  test('an induction motor under its rated torque runs at its rated speed', () => {
    const motor = { type: 'catalogue', name: '4A355M4', startingRatio: 1.5 };
    const { summary, warnings } = withDynamicResponse(
      rotor(5, 155, brake(-315000 / ((1485 * Math.PI) / 30)), { motor, transmission: { ratio: 1 } }),
    );
    expect(summary['drive.motion.meanSpeed']).toBeCloseTo((1485 * Math.PI) / 30, 4);
    expect(warnings).toEqual([]);
  });

  test('the shaper’s acceleration, time and work agree with its speed', () => {
    const { series, drive, summary } = withDynamicResponse(exampleProject('shaper-drive'), { steps: 3600 });
    const [speed, time, acceleration] = ['Speed', 'Time', 'Acceleration'].map((name) => series[`driver.true${name}`]);
    for (const row of [400, 1000, 2500]) {
      expect((speed[row + 1] - speed[row - 1]) / (time[row + 1] - time[row - 1])).toBeCloseTo(acceleration[row], 3);
    }
    expect(mean(speed.map((value) => 1 / value)) * 2 * Math.PI).toBeCloseTo(summary['drive.motion.period'], 7);
    expect((mean(drive.motion.steady.torque) * 2 * Math.PI) / -summary['drive.cycleWork']).toBeCloseTo(1, 2);
    expect(drive.motion.startUp.outcome).toBe('steady');
  });

  test('the joint forces are those of the true speed and acceleration', () => {
    const masses = { 'linkage.links.wheel.mass': 3, 'linkage.links.wheel.centre': [0.1, 0] };
    const wheel = rotor(0.1, 20, brake({ travel: [0, 180, 360], value: [0, -8, 0] }), {
      motor: falling,
      transmission: { ratio: 3 },
    });
    const { series, summary } = withDynamicResponse(withValues(wheel, masses));
    const expected = series['driver.trueSpeed'].map(
      (speed, i) => 0.3 * Math.hypot(speed ** 2, series['driver.trueAcceleration'][i]),
    );
    expect(greatestGap(series['joint.O.trueForce'], expected)).toBeLessThan(1e-9);
    expect(summary['drive.motion.joint.O.peakForce'] / greatest(expected)).toBeCloseTo(1, 5);
  });

  test('an engine settles where its generator takes its work', () => {
    const { summary, warnings } = withDynamicResponse(
      withValues(exampleProject('diesel-generator'), { 'parameters.delta': 0.005 }),
    );
    const generatorTorque = (225 * summary['drive.motion.meanSpeed']) / ((4100 * Math.PI) / 30);
    expect((((generatorTorque * 2200) / 4100 / 0.97) * 2 * Math.PI) / summary['drive.cycleWork']).toBeCloseTo(1, 2);
    expect(warnings).toEqual([]);
  });
});

describe('a motion that is not steady is called by its name', () => {
  const constant = (torque, more) => ({ motor: { type: 'constant', torque }, ...more });

  test('a stall, with the place where the energy runs out', () => {
    const analysis = withDynamicResponse(rotor(2, 10, brake(-15), constant(5, { startSpeed: 10 })));
    expect(warningCodes(analysis)).toEqual(['stall']);
    expect(analysis.summary['drive.motion.startStallTravel']).toBeCloseTo(100 / 10 / DEGREE, 2);
    expect(analysis.summary).not.toHaveProperty(['drive.motion.fluctuation']);
    expect(peak(analysis.series['driver.trueSpeed'])).toBeNaN();
  });

  test('a motor loaded past its breakdown torque', () => {
    const analysis = withDynamicResponse(withValues(exampleProject('compressor'), { 'drive.motor.name': '4A132M2' }), {
      steps: 4,
    });
    expect(warningCodes(analysis)).toEqual(expect.arrayContaining(['motor-overload', 'stall']));
  });

  test('a machine that runs but cannot start', () => {
    const analysis = withDynamicResponse(withValues(exampleProject('compressor'), { 'drive.startSpeed': 0 }), {
      steps: 4,
    });
    expect(warningCodes(analysis)).toContain('start-stall');
    expect(analysis.drive.motion.outcome).toBe('steady');
  });

  test.each([
    ['runaway', rotor(2, 10, brake(-1), constant(5))],
    ['no-inertia', rotor(0, 10, brake(-1), constant(1))],
    ['not-periodic', withValues(rotor(1, 10, {}, { fluctuation: 0.1 }), { 'linkage.cycle': 200 })],
    ['fluctuation', withValues(exampleProject('flat-twin-idle'), { 'drive.flywheel.inertia': 0.2 })],
    ['stall', withValues(exampleProject('flat-twin-idle'), { 'drive.flywheel.inertia': 0.001, 'parameters.n': 300 })],
    [
      'start-crawl',
      rotor(0.5, 90, brake(-5), { motor: { type: 'table', speed: [0, 20, 80, 100], torque: [8, 2, 10, 0] } }),
    ],
    ['start-unfinished', rotor(1e6, 50, brake(-5), { motor: { type: 'table', speed: [0, 100], torque: [10, 0] } })],
  ])('%s', (code, project) => expect(warningCodes(withDynamicResponse(project, { steps: 4 }))).toEqual([code]));
});

test.each([
  'compressor',
  'diesel-generator',
  'opposed-piston-engine',
  'v-engine',
  'shaper-drive',
  'sprung-four-bar',
  'flat-twin',
])('the example %s runs steadily, with no warning about its drive', (id) => {
  const { drive, warnings } = withDynamicResponse(exampleProject(id), { steps: 4 });
  expect(drive.motion.outcome).toBe('steady');
  expect(warnings.filter(({ subject }) => subject === 'drive')).toEqual([]);
});

test('the opposed-piston engine’s teeth carry the second crank’s torque, and its inertia is twice one side’s', () => {
  const engine = withValues(exampleProject('opposed-piston-engine'), {
    'linkage.gravity': undefined,
    'parameters.jShaft': 0,
  });
  const { series } = analyse(engine, { travels: [40, 90] });
  expect(series['link.crank4.omega'][0]).toBeCloseTo(-series['link.crank.omega'][0], 9);
  expect(series['joint.mesh.force'][0] * Math.cos(20 * DEGREE) * 0.355).toBeCloseTo(
    Math.abs(series['driver.torque'][0]) / 2,
    6,
  );
  expect(series['driver.reducedInertia'][1]).toBeCloseTo(2 * (1.8 + 3.7) * 0.055 ** 2, 12);
});
