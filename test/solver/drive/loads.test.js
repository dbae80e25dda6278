import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { greatest, least, peak, range } from '../../../shared/results/statistics.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { greatestGap, refusal, rotor, withValues } from '../../support/drives.js';
import { exampleProject, fourBar, readCase, sliderCrank } from '../../support/linkages.js';

const solve = (project, options) => analyse(project, { series: ['load.*'], ...options });
const level = (force) => ({ position: [0, 1], value: [force, force] });
const ram = (load, more) =>
  sliderCrank(0.1, 0.4, {
    near: { B: [0.5, 0] },
    loads: { gas: { type: 'stroke', joint: 'guide', ...load } },
    ...more,
  });

describe('a force against travel', () => {
  test('with a phase, equals the table written out for the second cylinder', () => {
    const [ours, written] = [exampleProject('flat-twin'), readCase('boxer-engine')].map(
      (project) => solve(project).series,
    );
    expect(greatestGap(ours['load.gas5.fx'], written['load.gas5.fx'])).toBeLessThan(1e-9);
  });

  test('is the same curve begun later, for any phase, steps included', () => {
    const magnitude = { travel: [0, 100, 100, 250, 360], value: [5, 9, -2, 4, 1] };
    const couples = (phase, travels) =>
      solve(rotor(1, 1, { m: { type: 'torque', link: 'wheel', magnitude, phase } }), { travels }).series[
        'load.m.couple'
      ];
    const travels = [0.25, 50.25, 99.75, 100.25, 300.25, 359.75];
    const property = fc.property(fc.oneof(fc.integer({ min: -800, max: 800 }), fc.constantFrom(260, 110)), (phase) => {
      const later = travels.map((travel) => (travel + phase + 1080) % 360);
      expect(greatestGap(couples(phase, later), couples(0, travels))).toBeLessThan(1e-9);
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });

  test('is a pressure where a bore is given', () => {
    const gas = { type: 'force', link: 'ram', point: 'B', direction: 180, magnitude: 1e6, bore: 0.1, scale: 2 };
    expect(solve(sliderCrank(0.1, 0.4, { loads: { gas } })).series['load.gas.fx'][7]).toBeCloseTo(-15707.963, 3);
  });
});

describe('a force by stroke', () => {
  const loop = [
    { position: [0, 0.25, 1], value: [1000, 1000, 100] },
    { position: [0, 0.5, 1], value: [400, 0, 0] },
  ];
  const area = 0.25 * 1000 + 0.75 * 550 - 0.5 * 200;

  test.each([
    ['as it is', {}, {}],
    ['clockwise', {}, { speed: -3 }],
    ['from mid-stroke', {}, { start: 77 }],
    ['from the far dead centre', {}, { start: 180 }],
    ['with the head at the other end', { head: 'back' }, { start: 20 }],
  ])('does the work that its diagram encloses, %s', (_, load, more) => {
    expect(solve(ram({ strokes: loop, ...load }, more)).summary['drive.cycleWork']).toBeCloseTo(0.2 * area, 6);
  });

  test('measures an offset slider from its true dead centre', () => {
    const stroke = Math.sqrt(0.5 ** 2 - 0.08 ** 2) - Math.sqrt(0.3 ** 2 - 0.08 ** 2);
    const { summary } = solve(ram({ strokes: loop }, { guide: { through: [0, 0.08] } }));
    expect(summary['drive.cycleWork']).toBeCloseTo(stroke * area, 6);
  });

  test('takes lengths, and misses no narrow blow', () => {
    const blow = { position: [0, 0.1, 0.1, 0.1001, 0.1001, 0.2], value: [0, 0, -1e6, -1e6, 0, 0] };
    const { summary } = solve(ram({ strokes: [blow, level(0)], measure: 'length' }), { steps: 4 });
    expect(summary['drive.cycleWork']).toBeCloseTo(-100, 5);
  });

  test.each([
    [0, 0, [1, 2, 3, 4]],
    [0, 360, [3, 4, 1, 2]],
    [0, 700, [1, 2, 3, 4]],
    [100, 250, [3, 4, 1, 2]],
    [100, 620, [1, 2, 3, 4]],
  ])('runs through four strokes from a start at %i° with phase %i°', (start, phase, order) => {
    const travels = [120, 300, 480, 660].map((angle) => angle - start);
    const { series } = solve(ram({ strokes: [1, 2, 3, 4].map(level), phase }, { cycle: 720, start }), { travels });
    expect([...series['load.gas.thrust']]).toEqual(order);
  });

  test('pushes back on a moving guide', () => {
    const loads = { cylinder: { type: 'stroke', joint: 'slot', strokes: [level(500), level(0)] } };
    const smooth = { 'linkage.loads': loads, 'parameters.fPin': 0, 'parameters.fSlot': 0, 'parameters.fGuide': 0 };
    const shaper = withValues(exampleProject('shaper'), smooth);
    const { series, summary } = solve(shaper);
    expect(summary['drive.cycleWork']).toBeCloseTo(500 * 0.24, 5);
    const unloaded = solve(withValues(shaper, { 'linkage.loads': undefined })).series['driver.power'];
    expect(
      greatestGap(
        series['driver.power'],
        unloaded.map((power, i) => power - series['load.cylinder.power'][i]),
      ),
    ).toBeLessThan(1e-8);
  });

  test('works up to a dead zone', () => {
    const { series, problems } = solve(withValues(ram({ strokes: loop }), { 'linkage.links.rod.points.B': [0.08, 0] }));
    expect(problems[0].code).toBe('no-assembly');
    expect(series['load.gas.thrust'][5]).toBeCloseTo(1000, 9);
  });

  test.each([
    [{ strokes: [1, 2, 3, 4].map(level) }, /gas\.strokes: There are curves for 4 strokes, but the slider makes 2/],
    [{ strokes: [1, 2, 3].map(level) }, /gas\.strokes: There are 3 curves/],
    [{ strokes: [{ position: [0, 50], value: [1, 1] }] }, /strokes\[0\]\.position\[1\]: A position must be a fraction/],
    [{ strokes: [level(1)], joint: 'A' }, /gas\.joint: There is no slider joint "A"/],
  ])('is refused with its place and cause: %#', (load, message) => expect(refusal(ram(load))).toMatch(message));
});

describe('springs and dampers', () => {
  const tied = (load) => fourBar(0.1, 0.35, 0.25, 0.3, { speed: -4, loads: { it: load } });
  const ends = { links: ['crank', 'rocker'], points: ['A', 'C'] };
  const travels = [49.999, 50, 50.001];
  const byTravel = (values) => (values[2] - values[0]) / (-0.002 * DEGREE);

  test('a spring asks for the torque that its energy’s slope gives', () => {
    const { series, summary } = solve(tied({ type: 'spring', ...ends, length: 0.25, stiffness: 900 }), { travels });
    const lengths = series['point.A.x'].map((x, i) => Math.hypot(x - 0.3, series['point.A.y'][i]));
    expect(series['driver.torque'][1]).toBeCloseTo(byTravel(lengths.map((length) => 450 * (length - 0.25) ** 2)), 6);
    expect(series['load.it.elongation'][1]).toBeCloseTo(lengths[1] - 0.25, 12);
    expect(summary['drive.cycleWork']).toBe(0);
  });

  test('so does a torsion spring between two moving links', () => {
    const { series } = solve(tied({ type: 'torsion-spring', links: ['coupler', 'rocker'], angle: 10, stiffness: 7 }), {
      travels,
    });
    const twists = series['link.rocker.angle'].map((angle, i) => angle - series['link.coupler.angle'][i] - 10);
    expect(series['driver.torque'][1]).toBeCloseTo(byTravel(twists.map((twist) => 3.5 * (twist * DEGREE) ** 2)), 6);
  });

  test('a damper takes c·v², and a torsion damper c·ω²', () => {
    const damper = { type: 'damper', links: ['frame', 'ram'], points: ['O', 'B'], damping: 40 };
    const { series } = solve(sliderCrank(0.1, 0.4, { speed: -5, loads: { damper } }));
    expect(
      greatestGap(
        series['driver.power'],
        series['point.B.vx'].map((v) => 40 * v * v),
      ),
    ).toBeLessThan(1e-10);
    const drag = { type: 'torsion-damper', links: ['wheel', 'frame'], damping: 2 };
    expect(solve(rotor(1, 3, { drag })).series['driver.power'][9]).toBeCloseTo(18, 12);
  });

  test('a curve may only pull, and goes on past its last row', () => {
    const curve = { deflection: [-0.01, 0, 0.01], value: [0, 0, 9] };
    const { series } = solve(tied({ type: 'spring', ...ends, length: 0.25, curve }));
    const expected = series['load.it.elongation'].map((elongation) => Math.max(0, 900 * elongation));
    expect(greatestGap(series['load.it.tension'], expected)).toBeLessThan(1e-10);
  });

  test.each([
    [{ ...ends }, /Specify either "stiffness" or "curve"/],
    [{ ...ends, stiffness: -1 }, /it\.stiffness: Cannot be negative/],
    [{ links: ['crank', 'coupler'], points: ['A', 'A'], stiffness: 1 }, /it\.points: The two ends must be different/],
    [
      { links: ['crank', 'rocker'], points: ['A', 'Q'], stiffness: 1 },
      /it\.points\[1\]: The link "rocker" has no point "Q"/,
    ],
  ])('are refused with their place and cause: %#', (load, message) => {
    expect(refusal(tied({ type: 'spring', length: 1, ...load }))).toMatch(message);
  });
});

describe('the warp thread', () => {
  const loom = exampleProject('warp-driver-thread');

  test('is as long as its two branches, and pulls along both', () => {
    const { series } = solve(loom, { travels: [147.5] });
    const [x, y] = [series['point.B.x'][0], series['point.B.y'][0]];
    const branches = [-0.45 - 0.0015 - x, 0.75 - x].map((dx) => [dx, Math.hypot(dx, 0.247 - y)]);
    const elongation = branches[0][1] + branches[1][1] - 1.2;
    const tension = 300 + 40000 * elongation;
    expect(series['load.warp.elongation'][0]).toBeCloseTo(elongation, 12);
    expect(series['load.warp.lift'][0]).toBeCloseTo(y - 0.247, 12);
    expect(series['load.warp.fx'][0]).toBeCloseTo(
      tension * (branches[0][0] / branches[0][1] + branches[1][0] / branches[1][1]),
      8,
    );
    expect(series['load.warp.fy'][0]).toBeCloseTo(tension * (0.247 - y) * (1 / branches[0][1] + 1 / branches[1][1]), 8);
  });

  test('reports exact extremes, whatever the steps', () => {
    const { series } = solve(loom, { steps: 7200 });
    const { summary } = solve(loom, { steps: 5 });
    expect(summary['load.warp.liftRange']).toBeCloseTo(range(series['point.B.y']), 7);
    expect(summary['load.warp.maxLift']).toBeCloseTo(peak(series['load.warp.lift']), 7);
    expect(summary['load.warp.maxTension']).toBeCloseTo(greatest(series['load.warp.tension']), 3);
  });

  test('never pushes', () => {
    const { series, summary } = solve(withValues(loom, { 'linkage.loads.warp.length': 1.21 }));
    expect([least(series['load.warp.tension']), summary['load.warp.minTension']]).toEqual([0, 0]);
    expect(greatest(series['load.warp.tension'])).toBeGreaterThan(100);
  });
});
