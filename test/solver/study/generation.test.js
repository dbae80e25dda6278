import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../shared/basics/numeric/random.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { galleryWarning } from '../../../shared/presentation/content/studies/gallery.ts';
import { MECHANISM_KINDS } from '../../../shared/results/synthesis.ts';
import { analyse, parseProject } from '../../../src-main/index.ts';
import { burmesterDyads } from '../../../src-main/solver/study/generation/burmester.ts';
import { galleryOf } from '../../../src-main/solver/study/generation/gallery.ts';
import { readProblem } from '../../../src-main/solver/study/generation/problem.ts';
import { partsOf, searchPart } from '../../../src-main/solver/study/generation/search.ts';
import { couplerPose, randomCouplerCurve, randomCrankRocker, tracedErrors } from '../../support/coupler-curves.js';

/** The first parts of a search, on this thread. */
function search(request, parts = 2) {
  const problem = readProblem({ kinds: ['four-bar'], ...request });
  const found = partsOf(problem).flatMap((part) => (part.index < parts ? searchPart(part) : []));
  const designs = galleryOf(found, problem.kinds.length);
  expect(designs.length).toBeGreaterThan(0);
  return { designs, targetSize: problem.size };
}

const points = (seed, options) => (({ x, y }) => ({ x, y }))(randomCouplerCurve(seed, options));
const valuesOf = ({ project }, names) => names.map((name) => project.parameters[name].value);
const circle = (count, place) => {
  const rows = Array.from({ length: count }, (_, i) => place((2 * Math.PI * i) / count));
  return { x: rows.map(([x]) => x), y: rows.map(([, y]) => y) };
};
/** A foot's path: flat below, and arched above. */
const FOOT = circle(20, (t) => [0.1 * Math.cos(t), Math.max(0, 0.06 * Math.sin(t))]);

/** Solves a design as its saved file would be, and compares that with what the search says about it. */
function expectSound(design, target) {
  const project = parseProject(patchText('', design.project));
  const { problems, series } = analyse(project, {
    steps: 1440,
    series: ['point.*.x', 'point.*.y', 'joint.*.transmissionAngle'],
  });
  expect(problems).toEqual([]);
  const angles = Object.keys(series).filter((name) => name.endsWith('.transmissionAngle'));
  expect(Math.min(...angles.flatMap((name) => [...series[name]]))).toBeCloseTo(design.transmissionAngle, 1);
  expect(tracedErrors(series, target).rms).toBeLessThan(design.error + 2e-5 * design.size);

  const passed = analyse(project, { travels: design.travel }).series;
  const misses = target.x.map((x, i) => Math.hypot(passed['point.P.x'][i] - x, passed['point.P.y'][i] - target.y[i]));
  expect(Math.hypot(...misses) / Math.sqrt(misses.length)).toBeLessThan(1.05 * design.error + 1e-7);
  expect(design.travel).toEqual(design.travel.toSorted((a, b) => a - b));
  return { series, passed };
}

describe('a search for a path', { timeout: 120_000 }, () => {
  it('finds the four-bar that drew a curve, and its cognate', () => {
    const { x, y, lengths } = randomCouplerCurve(1);
    const { designs, targetSize } = search({ x, y });
    const exact = designs.filter(({ error }) => error < 1e-8 * targetSize);
    expect(exact).toHaveLength(2);
    expect(exact.map((design) => valuesOf(design, ['OA', 'AB', 'CB']))).toContainEqual(
      lengths.map((length) => expect.closeTo(length, 6)),
    );
    for (const design of designs) expectSound(design, { x, y });
    expect(designs.every(({ fullTurn, project }) => fullTurn && !project.linkage.cycle)).toBe(true);
  });

  it('starts and ends the cycle at the ends of an open path', () => {
    const target = points(2, { open: true });
    const { designs, targetSize } = search({ ...target, open: true }, 1);
    const { series } = expectSound(designs[0], target);
    for (const end of [0, -1]) {
      const miss = Math.hypot(
        series['point.P.x'].at(end) - target.x.at(end),
        series['point.P.y'].at(end) - target.y.at(end),
      );
      expect(miss).toBeLessThan(2e-3 * targetSize);
    }
  });

  it.each([false, true])('keeps the timing (open: %s)', (open) => {
    const { x, y, travel } = randomCouplerCurve(3, { open, count: 12 });
    const { designs, targetSize } = search({ x, y, travel, open });
    expect(designs[0].travel).toEqual(travel);
    expect(designs[0].error).toBeLessThan(1e-6 * targetSize);
    expectSound(designs[0], { x, y });
  });

  it.each(MECHANISM_KINDS)('makes a working %s within all the limits', (kind) => {
    const region = { left: -0.3, bottom: 0.1, right: 0.3, top: 0.4 };
    const limits = { region, size: 0.45, linkRatio: 8, transmissionAngle: 30 };
    const { designs, targetSize } = search({ ...FOOT, kinds: [kind], limits }, 1);
    expect(designs[0].error).toBeLessThan(0.05 * targetSize);
    for (const design of designs) {
      const { series } = expectSound(design, FOOT);
      expect(design.transmissionAngle).toBeGreaterThanOrEqual(30);
      const { frame, ...moving } = design.project.linkage.links;
      const pivots = Object.keys(frame.points).map((name) => [name, valuesOf(design, [`x${name}`, `y${name}`])]);
      for (const [, [x, y]] of pivots) expect([Math.abs(x) <= 0.3, y >= 0.1, y <= 0.4]).toEqual([true, true, true]);
      const at = (name) =>
        Object.fromEntries(pivots)[name] ?? [series[`point.${name}.x`][0], series[`point.${name}.y`][0]];
      const lengths = [frame, ...Object.values(moving)].flatMap((link) => {
        const places = Object.keys(link.points).map(at);
        return places.flatMap(([x, y]) => places.map((other) => Math.hypot(other[0] - x, other[1] - y)));
      });
      expect(Math.max(...lengths)).toBeCloseTo(design.size, 9);
      expect(design.size).toBeLessThanOrEqual(0.45);
      expect(design.size / design.project.parameters.OA.value).toBeLessThanOrEqual(8);
    }
  });

  it('stays near a line between a few points of it, with a crank that turns fully', () => {
    const line = { x: [0, 0.03, 0.07, 0.1], y: [0, 0, 0, 0] };
    for (const design of search({ ...line, open: true, limits: { fullTurn: true } }, 1).designs) {
      const { series } = expectSound(design, line);
      expect(design.project.linkage.cycle).toBeUndefined();
      const stroke = [...series['point.P.y']].slice(0, Math.floor(4 * design.travel.at(-1)));
      expect(Math.max(...stroke.map(Math.abs))).toBeLessThan(0.004);
    }
  });

  it('takes many points, some of them repeated', () => {
    const { x, y } = points(4, { count: 150 });
    const target = { x: [x[0], ...x, x[0]], y: [y[0], ...y, y[0]] };
    const { designs, targetSize } = search(target, 1);
    expect(designs[0].error).toBeLessThan(1e-3 * targetSize);
    expectSound(designs[0], target);
  });

  it('warns when no design comes near', () => {
    const star = circle(10, (t) => [Math.cos(t), Math.sin(t)].map((value) => value * (1 + 0.5 * Math.cos(5 * t))));
    expect(galleryWarning(search(star, 1)).en).toMatch(/^Every design misses a point by at least \d+%/);
  });

  it.each([
    [{ x: [0, 1, 1], y: [0, 1, 1] }, ['x'], /at least 3 different points/],
    [{ x: [0, 1, 2], y: [0, 1] }, ['y'], /2/],
    [{ x: [0, 1, 2], y: [0, 1, 0], travel: [0, 90, 90] }, ['travel', 2], /point 3/],
    [{ x: [0, 1, 2], y: [0, 1, 0], travel: [0, 90, 400] }, ['travel', 2], /360/],
    [{ ...FOOT, limits: { region: { left: 1, right: 0, bottom: 0, top: 1 } } }, ['limits', 'region'], /positive width/],
    [{ x: [0, 1e20, 0], y: [0, 0, 1] }, ['x'], /Check the units/],
    [{ ...FOOT, kinds: [] }, ['kinds'], /at least one kind/],
  ])('refuses a bad request (%#)', (request, path, message) => {
    const faults = [{ path, text: expect.objectContaining({ en: expect.stringMatching(message) }) }];
    expect(() => readProblem(request)).toThrow(
      expect.objectContaining({ faults: faults.map((fault) => expect.objectContaining(fault)) }),
    );
  });
});

describe('body guidance', { timeout: 120_000 }, () => {
  it('finds both sides of a four-bar among the Burmester dyads of five of its poses', () => {
    const random = seededRandom(5);
    for (let i = 0; i < 30; i++) {
      const bar = randomCrankRocker(random);
      const poses = [0, 1, 2, 3.5, 5]
        .map((angle) => couplerPose(bar, angle))
        .map(({ x, y, turn }) => ({ origin: [x, y], angle: (turn * 180) / Math.PI }));
      const dyads = burmesterDyads(poses, random);
      const near = (vector) => vector.map((value) => expect.closeTo(value, 3));
      const [px, py] = bar.point;
      expect(dyads.length).toBeLessThanOrEqual(4);
      expect(dyads).toContainEqual({ pin: near([-px, -py]), pivot: near([0, 0]) });
      expect(dyads).toContainEqual({ pin: near([bar.coupler - px, -py]), pivot: near([bar.frame, 0]) });
    }
  });

  function angleErrors(design, poses) {
    const { passed } = expectSound(design, poses);
    return poses.angle.map((wanted, i) => {
      const [dx, dy] = ['x', 'y'].map((axis) => passed[`point.Q.${axis}`][i] - passed[`point.P.${axis}`][i]);
      return Math.abs((((Math.atan2(dy, dx) * 180) / Math.PI - wanted + 900) % 360) - 180);
    });
  }

  it.each([4, 5])('passes %i poses exactly and in order', (count) => {
    const { x, y, angle } = randomCouplerCurve(6, { open: true, count });
    const gallery = search({ x, y, angle }, 1);
    expect(gallery.designs[0].maxError).toBeLessThan(1e-9);
    expect(Math.max(...angleErrors(gallery.designs[0], { x, y, angle }))).toBeLessThan(1e-6);
    expect(galleryWarning(gallery)).toBeUndefined();
  });

  it('fits more poses at least as well as the four-bar whose poses were disturbed', () => {
    const { x, y, angle } = randomCouplerCurve(7, { open: true, count: 9 });
    const poses = { x, y, angle: angle.map((value, i) => value + (i % 2 ? 0.2 : -0.2)) };
    const { designs, targetSize } = search(poses);
    const errors = angleErrors(designs[0], poses);
    expect(Math.max(...errors)).toBeCloseTo(designs[0].maxAngleError, 6);
    const asLength = (degrees) => (degrees * Math.PI * targetSize) / 360;
    expect(Math.hypot(designs[0].error, asLength(Math.hypot(...errors) / 3))).toBeLessThan(asLength(0.2));
  });
});
