import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { wrapDegrees } from '../../../shared/basics/geometry.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { analyse, parseProject } from '../../../src-main/index.ts';
import { fourBar, projectOf } from '../../support/linkages.js';
import { studied } from '../../support/studies.js';

const synthesise = (entry) => studied(projectOf(), entry);
const share = (min, max) => fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const holds = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 20 });

/** The mechanism as it is saved and opened again; it must run with no dead zone. */
function analysed({ project }, options) {
  const results = analyse(parseProject(patchText('', project)), { forces: false, ...options });
  expect(results.problems).toEqual([]);
  return results;
}

/** From dense samples, without the solver's own summary. */
function strokeAndRatio(result, name) {
  const values = analysed(result, { steps: 7200 }).series[name];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const steps = Math.abs(values.indexOf(high) - values.indexOf(low));
  return [high - low, Math.max(steps, 7200 - steps) / Math.min(steps, 7200 - steps)];
}

describe.each([
  ['crank-rocker', 'link.rocker.angle', share(15, 110), 1.8, (swing) => ({ swing, rocker: 0.3 })],
  ['slider-crank', 'point.B.x', share(1e-3, 50), 2.6, (stroke) => ({ stroke })],
  ['slotted-lever', 'point.D.x', share(1e-3, 50), 6, (stroke) => ({ stroke })],
])('a %s', (type, output, strokes, mostRatio, inputs) => {
  it('has the stroke and the time ratio that were asked', () => {
    holds(strokes, share(type === 'slotted-lever' ? 1.05 : 1, mostRatio), (stroke, timeRatio) => {
      const result = synthesise({ type, timeRatio, ...inputs(stroke) });
      const [span, ratio] = strokeAndRatio(result, output);
      expect(span / stroke).toBeCloseTo(1, 5);
      expect(ratio / timeRatio).toBeCloseTo(1, 2);
      for (const { asked, achieved } of result.checks) expect(achieved / asked).toBeCloseTo(1, 6);
    });
  });
});

describe('a quick return', () => {
  it('has a better transmission angle than with any other coupler', () => {
    const entry = { type: 'crank-rocker', swing: 45, timeRatio: 1.2, rocker: 1 };
    const best = synthesise(entry);
    for (const factor of [0.8, 0.97, 1.03, 1.2]) {
      const coupler = factor * best.project.parameters.l2.value;
      expect(synthesise({ ...entry, coupler }).transmissionAngle).toBeLessThan(best.transmissionAngle);
    }
  });

  it.each([
    [{ type: 'slider-crank', stroke: 1, timeRatio: 3.5 }, /timeRatio: No mechanism of this type/],
    [{ type: 'slider-crank', stroke: 1, timeRatio: 1.5, rod: 9 }, /rod: With this length/],
    [{ type: 'slotted-lever', stroke: 1, timeRatio: 1 }, /must be greater than 1/],
    [{ type: 'slotted-lever', stroke: 1, timeRatio: 2, frame: 1 }, /frame: The block would leave/],
    [{ type: 'crank-rocker', swing: 40, timeRatio: 0.5, rocker: 1 }, /timeRatio: Must be at least 1/],
  ])('refuses %j', (entry, message) => expect(() => synthesise(entry)).toThrow(message));
});

/** Where a known four-bar's coupler and rocker are at a crank angle, on the assembly above or below. */
function placeOf(lengths, start, side = 1) {
  const { series } = analyse(fourBar(...lengths, { start, near: { B: [lengths[3], 100 * side] } }), { travels: [0] });
  const [x, y, angle, rocker] = ['point.A.x', 'point.A.y', 'link.coupler.angle', 'link.rocker.angle'].map(
    (name) => series[name][0],
  );
  return { pose: { x, y, angle }, rocker };
}

const CRANK_ROCKER = [1, 3, 2.5, 3];
const posesOf = (lengths, angles, sides = []) => angles.map((angle, i) => placeOf(lengths, angle, sides[i]).pose);
const lengthsOf = ({ project }) => ['l1', 'l2', 'l3'].map((name) => project.parameters[name].value);
const near = (values) => values.map((value) => expect.closeTo(value, 8));

describe('a four-bar through three positions', () => {
  const pins = [
    [0, 0],
    [3, 0],
  ];

  it.each([
    { pins },
    { pins: pins.toReversed() },
    {
      pivots: [
        [0, 0],
        [3, 0],
      ],
    },
  ])('is the one that they came from, given %j', (sides) => {
    const result = synthesise({ type: 'three-positions', positions: posesOf(CRANK_ROCKER, [200, 110, 10]), ...sides });
    expect(lengthsOf(result)).toEqual(near([1, 3, 2.5]));
    expect(result.project.parameters.omega.value).toBeLessThan(0);
  });

  it('passes through any positions in their order, or is refused for a named defect', () => {
    const [point, pose] = [
      fc.tuple(share(-2, 2), share(-2, 2)),
      fc.record({ x: share(-1, 1), y: share(-1, 1), angle: share(-60, 60) }),
    ];
    let made = 0;
    const property = fc.property(fc.tuple(pose, pose, pose), fc.tuple(point, point), (positions, pins) => {
      const outcome = attempt(() => synthesise({ type: 'three-positions', positions, pins }));
      if (!outcome.ok) return void expect(outcome.faults[0].text.en).toMatch(/defect|collinear|zero or infinite/);
      made++;
      analysed(outcome.value);
      for (const { asked, achieved } of outcome.value.checks) expect(achieved).toBeCloseTo(asked, 5);
      const { 'point.P.x': x, 'driver.angle': angles } = outcome.value.positions;
      expect([...x]).toEqual(positions.map((position) => expect.closeTo(position.x, 5)));
      expect(Math.abs(angles[1] - angles[0])).toBeLessThan(Math.abs(angles[2] - angles[0]));
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
    expect(made).toBeGreaterThan(15);
  });

  it.each([
    [/Branch defect: position 2/, { positions: posesOf(CRANK_ROCKER, [10, 110, 200], [1, -1, 1]) }],
    [/Order defect/, { positions: posesOf(CRANK_ROCKER, [10, 110, 200]), direction: 'clockwise' }],
    [/collinear/, { positions: [0, 1, 2].map((x) => ({ x, y: 0, angle: 0 })) }],
    [/either "pins"/, { positions: posesOf(CRANK_ROCKER, [10, 110, 200]), pivots: pins }],
  ])('is refused with %s', (message, entry) => {
    expect(() => synthesise({ type: 'three-positions', pins, ...entry })).toThrow(message);
  });
});

describe('a function generator', () => {
  const generator = (input, output) => synthesise({ type: 'function-generator', input, output, frame: 3 });
  const outputs = (lengths, input, sides = []) => input.map((angle, i) => placeOf(lengths, angle, sides[i]).rocker);

  it('is the four-bar that its angles came from, whichever way its links point', () => {
    const input = [30, 80, 140];
    const output = outputs(CRANK_ROCKER, input);
    expect(lengthsOf(generator(input, output))).toEqual(near([1, 3, 2.5]));
    const turned = (angles) => angles.map((angle) => angle + 180);
    const { series } = analysed(generator(turned(input), turned(output)), { travels: [0, 50, 110] });
    expect(Array.from(series['link.rocker.angle'], (angle, i) => wrapDegrees(angle - output[i] - 180))).toEqual(
      near([0, 0, 0]),
    );
  });

  it('rocks between the positions where the crank cannot turn fully', () => {
    const result = generator([60, 45, 30], outputs([2.5, 1, 2, 3], [60, 45, 30]));
    expect(result.project.linkage.cycle).toBe(30);
    analysed(result);
  });

  it('is refused for each defect', () => {
    expect(() => generator([30, 140, 80], [1, 2, 3])).toThrow(/Order defect/);
    expect(() => generator([30, 80, 140], outputs(CRANK_ROCKER, [30, 80, 140], [1, 1, -1]))).toThrow(/position 3/);
    expect(() => generator([-40, 30, 60], outputs([2.5, 1, 2, 3], [-40, 30, 60], [-1, 1, 1]))).toThrow(/Branch defect/);
    expect(() => generator([30, 60, 90], [30, 60, 90])).toThrow(/zero or infinite/);
  });
});
