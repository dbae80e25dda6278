import { describe, expect, it } from 'vitest';
import { DERIVATIVES, differentiate, withValues } from '../../../shared/basics/expression/derivatives.ts';
import { evaluate } from '../../../shared/basics/expression/evaluate.ts';
import { FUNCTIONS } from '../../../shared/basics/expression/functions.ts';
import { parseExpression } from '../../../shared/basics/expression/parse.ts';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { applyCure } from '../../../shared/edit/cure.ts';
import { LAWS } from '../../../shared/project/schema/cams.ts';
import { existing, greatest, least } from '../../../shared/results/statistics.ts';
import { analyse, parseProject } from '../../../src-main/index.ts';
import { bar, fourBar, pin, projectOf, slider } from '../../support/linkages.js';

const codes = ({ problems, warnings }) => [...problems, ...warnings].map(({ code }) => code);
const segments = (start, ...list) => ({
  type: 'segments',
  start,
  segments: list.map(([duration, move, law]) => ({ duration, move, law })),
});

/** A block of 2 kg on a level guide. */
const block = (motion, duration, more) =>
  projectOf({
    links: { frame: { points: {} }, block: { points: { P: [0, 0] }, mass: 2 } },
    joints: { guide: slider('frame', 'block', 'P', more) },
    drivers: { x: { joint: 'guide', motion } },
    duration,
    gravity: [0, -10],
  });

/** A lever of 10 kg with its centre and the rod's pin 0.4 m from the pivot, and a cylinder from 0.3 m below the pivot. */
const lever = (driver, duration, friction) =>
  projectOf({
    links: { frame: { points: { O: [0, 0], K: [0, -0.3] } }, arm: bar('O', 'L', 0.4, { mass: 10, centre: [0.4, 0] }) },
    joints: { O: pin('frame', 'arm', 'O', friction) },
    drivers: { lift: driver },
    duration,
    near: { L: [0.4, 0] },
    gravity: [0, -10],
  });
const CYLINDER = { links: ['frame', 'arm'], points: ['K', 'L'] };
const leverAngle = (length) => Math.asin((length ** 2 - 0.25) / 0.24) / DEGREE;

describe('a motion', () => {
  it('has the peaks of a trapezoidal profile and of an S-curve', () => {
    const [trapezoid, curve] = ['trapezoidal', 's-curve'].map(
      (law) => analyse(block(segments(0, [2, 3, law]), 2)).summary,
    );
    // With ramps of a quarter, v = 4h / 3T and a = 4v / T. Smoothing half of each ramp raises a by a third.
    expect(trapezoid['driver.x.peakSpeed']).toBeCloseTo(2, 9);
    expect(trapezoid['driver.x.peakEffort']).toBeCloseTo(8, 9);
    expect(trapezoid['driver.x.rmsEffort']).toBeCloseTo(8 * Math.SQRT1_2, 6);
    expect(trapezoid['driver.x.peakPower']).toBeCloseTo(16, 6);
    expect(curve['driver.x.peakEffort']).toBeCloseTo(32 / 3, 9);
    expect(curve['driver.x.stroke']).toBeCloseTo(3, 9);
  });

  it('gives the value after a jump in the acceleration, except at the end', () => {
    const { series } = analyse(block(segments(0, [0.1], [0.2, 0.01, 'parabolic']), 0.3), { steps: 3 });
    [0, 1, -1, -1].forEach((value, row) => expect(series['driver.x.acceleration'][row]).toBeCloseTo(value, 9));
  });

  it('repeats from where it ended, or else holds', () => {
    const motion = segments(1, [1, 0.5], [1]);
    const [held, repeated] = [false, true].map(
      (repeat) => analyse(block({ ...motion, repeat }, 6), { steps: 6 }).series,
    );
    [1, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5].forEach((x, row) => expect(held['point.P.x'][row]).toBeCloseTo(x, 12));
    [1, 1.5, 1.5, 2, 2, 2.5, 2.5].forEach((x, row) => expect(repeated['point.P.x'][row]).toBeCloseTo(x, 12));
  });

  it('through a table is the cubic spline, at rest at its ends or periodic', () => {
    const time = [0, 0.3, 0.4, 1];
    const cubic = analyse(block({ type: 'table', time, position: time.map((t) => 3 * t ** 2 - 2 * t ** 3) }, 1), {
      steps: 8,
    }).series;
    cubic.time.forEach((t, row) => expect(cubic['driver.x.acceleration'][row]).toBeCloseTo(6 - 12 * t, 10));
    const knots = Array.from({ length: 41 }, (_, i) => (i / 40) ** 1.1);
    const table = { type: 'table', time: knots, position: knots.map((t) => Math.sin(2 * Math.PI * t)), repeat: true };
    const { series, warnings } = analyse(block(table, 2), { steps: 10 });
    series.time.forEach((t, row) =>
      expect(series['driver.x.velocity'][row]).toBeCloseTo(2 * Math.PI * Math.cos(2 * Math.PI * t), 2),
    );
    expect(series['driver.x.acceleration'][10]).toBeCloseTo(series['driver.x.acceleration'][0], 9);
    expect(warnings).toEqual([]);
  });

  it.each([...FUNCTIONS])('as a formula has the exact derivatives of %s', (name, { count }) => {
    const source = `${name}(0.2 + t^2/3${count === 1 ? '' : ', 1/t - 2^t'})`;
    const at = (t) => evaluate(source, new Map([['t', t]]));
    const [value, first, second] = differentiate(withValues(parseExpression(source), 't', new Map()))(0.8);
    expect(DERIVATIVES).toHaveProperty(name);
    expect(value).toBeCloseTo(at(0.8), 12);
    expect(first).toBeCloseTo((at(0.80001) - at(0.79999)) / 2e-5, 6);
    expect(second).toBeCloseTo((at(0.8001) - 2 * at(0.8) + at(0.7999)) / 1e-8, 3);
  });

  it('warns where its velocity jumps, and offers a profile that does not', () => {
    const project = block(segments(0, [1], [1, 1, 'constant-velocity'], [1]), 3);
    const [warning] = analyse(project).warnings;
    expect(warning).toMatchObject({
      code: 'velocity-jump',
      subject: 'driver.x',
      message: expect.stringContaining('at 1; 2 s'),
    });
    expect(codes(analyse(applyCure(project, warning.cures[0])))).toEqual([]);
    const kinked = analyse(block({ type: 'formula', position: 'abs(t - 0.5)' }, 1), { steps: 2 });
    expect(kinked.warnings[0].message).toContain('at 0.5 s');
    expect([...kinked.series['driver.x.velocity']]).toEqual([-1, 1, 1]);
  });

  it('has the peak of the most violent among many nearly equal moves', () => {
    const moves = Array.from({ length: 400 }, (_, i) =>
      i === 333 ? [0.01, -1e-3, 'polynomial-345'] : [0.01, (-1) ** i * 0.918e-3],
    );
    expect(analyse(block(segments(0, ...moves), 4)).summary['driver.x.peakEffort']).toBeCloseTo(200 / Math.sqrt(3), 6);
  });

  it('shows a move that is far shorter than a step in its peaks', () => {
    const { summary } = analyse(block(segments(0, [50], [0.001, 1e-4], [0.001, -1e-4]), 100), { steps: 7 });
    expect(summary['driver.x.peakEffort']).toBeCloseTo(2 * 2 * Math.PI * 100, 5);
  });
});

describe('a cylinder', () => {
  it('that stands still is ordinary statics', () => {
    const { series, summary } = analyse(lever({ ...CYLINDER, motion: { type: 'speed', start: 0.5, speed: 0 } }, 1));
    expect(summary['driver.lift.peakEffort']).toBeCloseTo(100 / 0.6, 9);
    expect(series['joint.O.fx'][0]).toBeCloseTo(-(100 / 0.6) * 0.8, 9);
    expect(series['joint.O.fy'][0]).toBeCloseTo(0, 9);
  });

  it('reports the times that it cannot reach, and goes on in the same assembly', () => {
    const result = analyse(lever({ ...CYLINDER, motion: { type: 'formula', position: '0.5 + 0.4*sin(180*t)' } }, 1), {
      steps: 10,
    });
    expect(result.problems).toMatchObject([
      { code: 'no-assembly', from: expect.closeTo(1 / 6, 6), to: expect.closeTo(5 / 6, 6) },
    ]);
    expect(result.problems[0].message).toContain('"lift" at 700 mm');
    expect(existing(result.series['link.arm.angle'])).toHaveLength(4);
    expect(result.series['link.arm.angle'][9]).toBeCloseTo(result.series['link.arm.angle'][1], 9);
  });

  it.each(
    [...LAWS, 'trapezoidal', 'constant-velocity'].flatMap((law) => [
      [law, 0],
      [law, 0.5],
    ]),
  )('keeps its assembly when it reverses at a limit position under the %s law, after a dwell of %d s', (law, dwell) => {
    const motion = segments(0.5, [1, 0.2, law], ...(dwell ? [[dwell]] : []), [1, -0.2, law]);
    const { series, problems, summary } = analyse(lever({ ...CYLINDER, motion }, 2 + dwell), { steps: 20 });
    series['driver.lift.position'].forEach((length, row) => {
      expect(series['link.arm.angle'][row]).toBeCloseTo(length > 0.7 - 1e-12 ? 90 : leverAngle(length), 4);
    });
    expect(problems.map(({ code }) => code)).toEqual(['singular']);
    expect(summary['driver.lift.peakEffort']).toBeNaN();
  });

  it('may start at rest on a limit position', () => {
    const { series, problems } = analyse(lever({ ...CYLINDER, motion: segments(0.7, [1], [1, -0.2]) }, 2), {
      steps: 4,
    });
    expect(problems.map(({ code }) => code)).toEqual(['singular']);
    [90, 90, 90, leverAngle(0.6), 0].forEach((angle, row) =>
      expect(series['link.arm.angle'][row]).toBeCloseTo(angle, 4),
    );
  });

  it('that cannot reach its start is told the lengths that it can have', () => {
    const { problems } = analyse(lever({ ...CYLINDER, motion: segments(0.8, [1, 0.1]) }, 1));
    expect(problems[0].message).toContain('between 100 mm and 700 mm');
  });
});

describe('a separate actuator', () => {
  it('loses its leverage where its line passes through the pivot', () => {
    const turning = (move) => {
      const { linkage } = lever({ joint: 'O', actuator: CYLINDER, motion: segments(0, [1, move]) }, 1);
      return analyse(projectOf({ ...linkage, gravity: [1, -10] }));
    };
    expect(turning(180).problems).toMatchObject([{ code: 'singular', from: expect.closeTo(0.5, 6) }]);
    expect(turning(180).summary['driver.lift.peakEffort']).toBeNaN();
    expect(codes(turning(88))).toEqual(['near-singular']);
    expect(codes(turning(60))).toEqual([]);
    expect(turning(60).summary['driver.lift.stroke']).toBeCloseTo(
      Math.sqrt(0.25 + 0.24 * Math.sin(60 * DEGREE)) - 0.5,
      9,
    );
  });
});

describe('in a dwell, static friction allows', () => {
  const series = ['driver.*.holding*'];

  it('a range of torque about the frictionless one', () => {
    const project = lever({ joint: 'O', motion: segments(-30, [1, 30], [1]) }, 2, { friction: 0.2, radius: 0.05 });
    const found = analyse(project, { steps: 4, series }).series;
    expect(['holdingMin', 'effort', 'holdingMax'].map((field) => found[`driver.lift.${field}`][3])).toEqual(
      [39, 40, 41].map((x) => expect.closeTo(x, 9)),
    );
    expect(found['driver.lift.holdingMin'][1]).toBeNaN();
  });

  it('the forces that hold a block on a slope', () => {
    const found = analyse(block({ type: 'speed', start: 0, speed: 0 }, 1, { angle: 30, friction: 0.8 }), {
      series,
    }).series;
    expect(found['driver.x.holdingMin'][0]).toBeCloseTo(10 - 16 * Math.cos(30 * DEGREE), 9);
    expect(found['driver.x.holdingMax'][0]).toBeCloseTo(10 + 16 * Math.cos(30 * DEGREE), 9);
  });
});

it.each([
  [
    [
      [1, 60],
      [1, 60],
    ],
    60,
  ],
  [[[1, 60], [0.5], [1, 60]], 60],
  [[[2, 120]], 60],
  [
    [
      [1, 60],
      [1, -30],
    ],
    -30,
  ],
])('a parallelogram stays one when it pauses on its change point, or turns back there (%j)', (moves, end) => {
  const { driver, ...linkage } = fourBar(1, 3, 1, 3).linkage;
  const motion = segments(-60, ...moves);
  const duration = moves.reduce((total, [time]) => total + time, 0);
  const near = { B: [3.5, -0.87] };
  const { series, problems } = analyse(
    projectOf({ ...linkage, near, drivers: { crank: { joint: driver.joint, motion } }, duration }),
  );
  expect(problems.map(({ code }) => code)).toEqual(['singular']);
  expect(series['link.crank.angle'][360]).toBeCloseTo(end, 9);
  expect(greatest(series['link.coupler.angle']) - least(series['link.coupler.angle'])).toBeLessThan(1e-3);
});

it('a link that only three cylinders hold, and an unconnected lever beside it, are solved together', () => {
  const still = (start) => ({ type: 'speed', start, speed: 0 });
  const { linkage } = lever({ joint: 'O', motion: still(0) }, 1);
  Object.assign(linkage.links.frame.points, { A: [2, 0], B: [5, 0], C: [1, 1] });
  linkage.links.deck = bar('D', 'E', 3, { mass: 30, centre: [1, 0] });
  Object.assign(linkage.near, { D: [2, 1], E: [5, 1] });
  for (const points of ['AD', 'BE', 'CD'])
    linkage.drivers[points] = { links: ['frame', 'deck'], points: [...points], motion: still(1) };
  const { series } = analyse(projectOf(linkage), { steps: 1 });
  expect(['lift', 'AD', 'BE', 'CD'].map((id) => series[`driver.${id}.effort`][0])).toEqual(
    [40, 200, 100, 0].map((x) => expect.closeTo(x, 8)),
  );
});

describe('loads', () => {
  const loaded = (load, motion = segments(0, [1, 90])) => {
    const project = lever({ joint: 'O', motion }, 1);
    return analyse(
      { ...project, linkage: { ...project.linkage, gravity: [0, 0], loads: { load } } },
      { steps: 4, series: ['load.*'] },
    );
  };

  it('a force may turn with its link', () => {
    const { series } = loaded({ type: 'force', link: 'arm', point: 'L', direction: 90, axes: 'link', magnitude: 5 });
    expect([series['load.load.fx'][4], series['driver.lift.effort'][4]]).toEqual(
      [-5, -2].map((x) => expect.closeTo(x, 9)),
    );
  });

  it('a gas spring pushes harder as it is compressed, and has a limited stroke', () => {
    const spring = { type: 'gas-spring', ...CYLINDER, length: 0.7, stroke: 0.2, force: 100, progression: 1.4 };
    const result = loaded(spring);
    expect([0, 4].map((row) => result.series['load.load.tension'][row])).toEqual(
      [-140, -100].map((x) => expect.closeTo(x, 9)),
    );
    expect(codes(result)).toEqual([]);
    expect(codes(loaded({ ...spring, stroke: 0.15 }))).toEqual(['gas-spring-travel']);
  });

  it('a table against time takes the later row on a step, and holds its last value', () => {
    const magnitude = { time: [0, 0.25, 0.25, 0.5], value: [0, 0, 3, 7] };
    expect([...loaded({ type: 'torque', link: 'arm', magnitude }).series['load.load.couple']]).toEqual(
      [0, 3, 7, 7, 7].map((x) => expect.closeTo(x, 9)),
    );
  });
});

const MOTION = segments(0.5, [1, 0.1]);

it.each([
  [{ drivers: { lift: { joint: 'O', link: 'arm', motion: MOTION } } }, /do not describe one coordinate/],
  [{ drivers: { lift: { motion: MOTION } } }, /Say what is driven/],
  [{ drivers: { lift: { link: 'frame', motion: MOTION } } }, /frame cannot move/],
  [{ drivers: { lift: { links: ['frame', 'arm'], points: ['K', 'O'], motion: MOTION } } }, /attached at the pivot/],
  [{ drivers: { a: { joint: 'O', motion: MOTION }, b: { ...CYLINDER, motion: MOTION } } }, /Drivers: 2.*too many/],
  [
    { drivers: { lift: { joint: 'O', motion: { type: 'formula', position: 'floor(3*t)' } } } },
    /jumps from 0 to 1 at 0.333/,
  ],
  [{ drivers: { lift: { joint: 'O', motion: { type: 'formula', position: 'sqrt(t)' } } } }, /no finite value at 0 s/],
  [{ drivers: { lift: { joint: 'O', motion: { type: 'formula', position: 'w*t' } } } }, /"w"/],
  [{ drivers: { lift: { joint: 'O', motion: { type: 'table', time: [0, 1, 1], position: [0, 1, 2] } } } }, /Two rows/],
  [{ drivers: { lift: { joint: 'O', motion: { ...segments(0, [1e-6, 1]), repeat: true } } } }, /more than 20/],
  [{ drivers: { lift: { joint: 'O', motion: { type: 'speed', speed: 1e5 } } } }, /200 turns/],
  [{ duration: undefined }, /needs a "duration"/],
  [{ driver: { joint: 'O', speed: 1 } }, /either "driver"/],
  [{ loads: { m: { type: 'torque', link: 'arm', magnitude: { travel: [0, 360], value: [1, 2] } } } }, /against "time"/],
])('bad drivers are refused with their cause (%#)', (change, message) => {
  const { linkage } = lever({ ...CYLINDER, motion: MOTION }, 1);
  expect(() => analyse(parseProject(JSON.stringify(projectOf({ ...linkage, ...change }))))).toThrow(message);
});

describe('an arm of two links whose tip is prescribed', () => {
  const elbowHeights = (motion, duration) => {
    const tip = (direction, joint) => ({ link: 'fore', point: 'P', direction, actuator: { joint } });
    const { series, problems } = analyse(
      projectOf({
        links: { frame: { points: { O: [0, 0] } }, upper: bar('O', 'A', 0.5), fore: bar('A', 'P', 0.5) },
        joints: { O: pin('frame', 'upper', 'O'), A: pin('upper', 'fore', 'A') },
        drivers: { x: { ...tip(0, 'O'), motion }, y: { ...tip(90, 'A'), motion: { type: 'speed', speed: 0 } } },
        duration,
        near: { A: [0.3, 0.4] },
      }),
      { steps: 16 },
    );
    series['driver.x.position'].forEach((x, row) => {
      if (x > 1 + 1e-9) expect(series['point.A.y'][row]).toBeNaN();
      else expect(series['point.A.y'][row]).toBeCloseTo(Math.sqrt(Math.max(0, 1 - x * x)) / 2, 5);
    });
    return problems.map(({ code }) => code);
  };

  it.each(['cycloidal', 'harmonic', 'polynomial-4567'])(
    'keeps its elbow up at its full reach, and after it (%s)',
    (law) => {
      expect(elbowHeights(segments(0.6, [1, 0.4, law], [1, -0.4, law]), 2)).toEqual(['singular']);
      expect(elbowHeights(segments(0.6, [1, 0.4, law], [2], [1, -0.4, law]), 4)).toEqual(['singular']);
      expect(elbowHeights(segments(0.6, [1, 0.5, law], [1, -0.5, law]), 2)).toEqual(['no-assembly']);
      expect(elbowHeights(segments(1, [1, -0.4, law]), 2)).toEqual([expect.stringMatching('singular')]);
    },
  );
});
