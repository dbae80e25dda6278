import { describe, expect, it } from 'vitest';
import { draftOf } from '../../../shared/edit/draft.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { cylinderBetween, jointAt } from '../../../src-renderer/edit/coordinates.ts';
import { toCrank, toTimed, withLoadsAgainstTime } from '../../../shared/edit/crank.ts';
import { suggestedCrank } from '../../../src-renderer/edit/cranks.ts';
import { canDrivePoint, drivePoint } from '../../../src-renderer/edit/drive-point.ts';
import { addCam } from '../../../src-renderer/edit/joints/cam.ts';
import { addSpring } from '../../../src-renderer/edit/new-load.ts';
import { addSupport } from '../../../src-renderer/edit/draw.ts';
import { addDriver, setCoordinate, setMotionType, suggestedCoordinate } from '../../../src-renderer/edit/drivers.ts';
import { keepingDurationMatched } from '../../../src-renderer/edit/duration.ts';
import { setReturn, withReturnFollowing } from '../../../src-renderer/edit/motion.ts';
import { mobilityAdvice } from '../../../src-renderer/editor/canvas/mobility-advice.ts';
import { crank, EMPTY, fourBar, link, near, spot } from '../../support/drafts.js';
import { exampleText } from '../../support/files.js';

const example = (id) => parseProject(exampleText(id));
const arm = (end = [0.4, 0]) => link(addSupport(draftOf(EMPTY), { at: [0, 0] }), 'O', end);
const withCylinder = (draft, from, to) => addDriver(...cylinderBetween(draft, spot(draft, from), spot(draft, to)));
/** A 3-4-5 triangle, so the cylinder is 0.5 m long as drawn and 0.7 m at its limit. */
const door = () => withCylinder(arm(), 'A', [0, -0.3]);
const fiveBar = () =>
  link(link(link(addSupport(crank([0, 0.15]), { at: [0.3, 0] }), 'A', [0.15, 0.3]), 'O2', [0.3, 0.15]), 'B', 'C');
const motionOf = (project, id = 'cylinder') => project.linkage.drivers[id].motion;
const SEGMENTS = ['linkage', 'drivers', 'cylinder', 'motion', 'segments'];

function solved(project) {
  const { problems, series } = analyse(project, { steps: 24 });
  expect(problems).toEqual([]);
  return Object.fromEntries(Object.entries(series).map(([name, values]) => [name, [...values]]));
}

describe('adding a driver', () => {
  it('puts a cylinder’s barrel on the frame, and moves it from its drawn length to short of its limit and back', () => {
    const { project } = door();
    expect(project.linkage.drivers.cylinder).toMatchObject({ links: ['frame', 'link1'], points: ['O2', 'A'] });
    const length = solved(project)['driver.cylinder.position'];
    expect([length[0], length[24]]).toEqual(near([0.5, 0.5]));
    expect(length[12]).toBeGreaterThan(0.6);
    expect(length[12]).toBeLessThan(0.68);
  });

  it('makes a lone pin on the frame a single crank, in place of a cylinder', () => {
    const { linkage } = addDriver(door(), { joint: 'O' }).project;
    expect(linkage.driver).toMatchObject({ joint: 'O', start: 0 });
    expect([linkage.drivers, linkage.duration]).toEqual([undefined, undefined]);
  });

  it('replaces the crank of a four-bar by a motor on a moving pin', () => {
    const { project } = addDriver(fourBar(), { joint: 'A' });
    expect(project.linkage.driver).toBeUndefined();
    expect(Object.values(project.linkage.drivers)).toMatchObject([{ joint: 'A' }]);
    expect(solved(project)['point.B.x'][0]).toBeCloseTo(0.4, 7);
  });

  it('keeps the crank of a five-bar beside a second motor, and refuses a third', () => {
    const draft = addDriver(fiveBar(), { joint: 'O2' });
    expect(Object.values(draft.project.linkage.drivers)).toMatchObject([{ joint: 'O' }, { joint: 'O2' }]);
    expect(solved(draft.project)['point.B.y'][0]).toBeCloseTo(0.3, 7);
    expect(() => addDriver(draft, { joint: 'A' })).toThrow('Every degree of freedom already has a driver');
    expect(() => addDriver(draft, { joint: 'O2' })).toThrow('already has a driver');
  });

  it('refuses a cylinder within one link', () => {
    expect(() => withCylinder(arm(), 'O', 'A')).toThrow('Both ends are on one link');
  });

  it('takes a click on a link for its ground pivot, and one on a free end for no joint', () => {
    const { linkage } = fourBar();
    const clicked = [{ link: 'link3' }, { point: 'A' }, { point: 'C' }].map((place) => jointAt(linkage, place));
    expect(clicked).toEqual(['O2', 'A', undefined]);
  });
});

describe('changing a driver', () => {
  it('starts another coordinate from the drawn pose', () => {
    const series = solved(setCoordinate(door(), 'cylinder', { link: 'link1' }));
    expect([series['point.A.x'][0], series['driver.cylinder.position'][0]]).toEqual(near([0.4, 0]));
  });

  it.each([
    [[0.4, 0], 90],
    [[0, 0.4], 0],
  ])('suggests an actuator with leverage on an arm to %j', (end, direction) => {
    const draft = draftOf(toTimed(crank(end).project));
    expect(suggestedCoordinate(draft, 'motor', ['point'], 'actuator')).toEqual({
      link: 'link1',
      point: 'A',
      direction,
    });
  });

  it.each(['formula', 'table'])('keeps the ends of a there-and-back motion as a %s, and as segments again', (type) => {
    const { project } = door();
    const ends = (of) => [0, 12, 24].map((row) => solved(of)['driver.cylinder.position'][row]);
    const converted = setMotionType(project, 'cylinder', type);
    expect(motionOf(converted).type).toBe(type);
    expect(ends(converted)).toEqual(near(ends(project), 5));
    expect(ends(setMotionType(converted, 'cylinder', 'segments'))).toEqual(near(ends(project), 5));
  });

  it.each(['segments', 'formula', 'table'])('gives a crank a motion of type %s that makes the same turn', (type) => {
    const angle = solved(setMotionType(fourBar().project, 'motor', type))['driver.motor.position'];
    expect([angle[0], angle[24]]).toEqual(near([90, 450], 2));
  });

  it('makes the return and the total duration follow the move', () => {
    const edit = keepingDurationMatched((before) =>
      withReturnFollowing(before, setAt(before, [...SEGMENTS, 0], { duration: 3, move: 0.1 }), 'cylinder'),
    );
    const project = edit(door().project);
    expect(motionOf(project).segments[1]).toEqual({ duration: 3, move: -0.1 });
    expect(project.linkage.duration).toBe(6);
    const oneWay = keepingDurationMatched((before) => setReturn(before, 'cylinder', false))(project);
    expect([motionOf(oneWay).segments.length, oneWay.linkage.duration]).toEqual([1, 3]);
    expect(setReturn(oneWay, 'cylinder', true).linkage.drivers).toEqual(project.linkage.drivers);
  });

  it('leaves a duration that the user has chosen, and keeps one of whole turns', () => {
    const slower = keepingDurationMatched((project) => setAt(project, [...SEGMENTS, 0, 'duration'], 3));
    expect(slower(setAt(door().project, ['linkage', 'duration'], 10)).linkage.duration).toBe(10);
    const speed = ['linkage', 'drivers', 'motor', 'motion', 'speed'];
    const faster = keepingDurationMatched((project) => setAt(project, speed, Math.PI));
    expect(faster(toTimed(setAt(crank().project, ['linkage', 'cycle'], 720))).linkage.duration).toBeCloseTo(4, 9);
  });
});

describe('converting between driver and drivers', () => {
  it.each(['slider-crank', 'six-bar-press', 'shaper', 'warp-driver-thread'])('keeps the torque of %s', (id) => {
    const project = example(id);
    const torque = solved(project)['driver.torque'];
    const timed = toTimed(project);
    for (const each of [timed, withLoadsAgainstTime(timed)]) {
      expect(solved(each)['driver.motor.effort']).toEqual(near(torque, 4));
    }
    expect(solved(toCrank(timed))['driver.torque']).toEqual(near(torque, 6));
  });

  it('renames the results that charts name, and back', () => {
    const charts = [{ series: ['driver.torque', 'point.A.x'], against: 'driver.angle' }];
    const project = { ...crank().project, charts };
    expect(toTimed(project).charts).toEqual([
      { series: ['driver.motor.effort', 'point.A.x'], against: 'driver.motor.position' },
    ]);
    expect(toCrank(toTimed(project))).toEqual(project);
  });

  it.each([
    ['excavator', 'several drivers'],
    ['tipper', 'ground pivot'],
    ['bonnet', 'separate actuator'],
  ])('says why %s cannot have a single crank', (id, reason) => {
    expect(() => toCrank(example(id))).toThrow(reason);
  });
});

it.each([
  [{ mobility: 3, loose: ['a'], locked: [] }, 1, 'Add 2 drivers'],
  [{ mobility: 2, loose: ['a'], locked: [] }, 1, 'Add a driver'],
  [{ mobility: 1, loose: [], locked: ['a'] }, 2, 'one driver too many'],
  [{ mobility: 2, loose: ['a'], locked: ['b'] }, 2, 'Move a driver'],
])('the status line advises on %j with %i drivers', (diagnosis, drivers, words) => {
  expect(mobilityAdvice(diagnosis, drivers).en).toContain(words);
});

describe('the first driver', () => {
  const pivots = (...places) => places.reduce((draft, at) => addSupport(draft, { at }), draftOf(EMPTY));
  const rockerFirst = () => link(link(link(pivots([0.4, 0], [0, 0]), 'O', [0.4, 0.3]), 'A', [0, 0.1]), 'O2', 'B');

  it('is offered on the link that can turn fully, whichever was drawn first', () => {
    expect(suggestedCrank(rockerFirst())).toBe('link3');
  });

  it('is offered on the first of several parallel cranks, although they pass change points', () => {
    const bar = link(link(pivots([0, 0], [0.4, 0], [0.2, 0]), 'O', [0, 0.1]), 'A', [0.4, 0.1], [0.2, 0.1]);
    expect(suggestedCrank(link(link(bar, 'B', 'O2'), 'C', 'O3'))).toBe('link1');
  });

  it('is offered on a camshaft, whose follower is the rocker and not the coupler', () => {
    const linkage = rockerFirst();
    const draft = addCam(linkage, { at: [0.3, 0.3] }, spot(linkage, 'A'));
    expect(suggestedCrank(draft)).toBe('camshaft1');
    expect(draft.project.linkage.joints.cam1.links).toEqual(['camshaft1', 'link1']);
  });

  it('swings a lid within the stroke of its gas spring', () => {
    const lid = addSpring(arm([0.3, 0]), { at: [0.05, -0.2] }, spot(arm([0.3, 0]), 'A'), 'gas-spring');
    const { project } = addDriver(lid, { joint: 'O' });
    // The spring is fully extended, at 400 mm, when the lid is at 26.9°.
    const [{ move }] = motionOf(project, 'motor').segments;
    expect(move).toBeGreaterThan(13);
    expect(move).toBeLessThan(26.9);
    expect(analyse(project, { steps: 24 }).warnings).toEqual([]);
  });
});

it('gives a five-bar’s tool point a straight move, and finds the torques of its motors', () => {
  const draft = addDriver(fiveBar(), { joint: 'O2' });
  expect(['O', 'A', 'B'].map((point) => canDrivePoint(draft, point))).toEqual([false, false, true]);
  const project = drivePoint(draft, 'B');
  expect(canDrivePoint(draftOf(project), 'B')).toBe(false);
  const load = { type: 'force', link: 'link2', point: 'B', direction: -90, magnitude: 100 };
  const series = solved(setAt(project, ['linkage', 'loads', 'weight'], load));
  const [x, y] = ['x', 'y'].map((axis) => series[`point.B.${axis}`]);
  expect([x[0], y[0], x[24], y[24]]).toEqual(near([0.15, 0.3, 0.15, 0.3]));
  expect(Math.abs(x[12] - x[0])).toBeGreaterThan(0.005);
  expect((x[4] - x[0]) * (y[12] - y[0])).toBeCloseTo((y[4] - y[0]) * (x[12] - x[0]), 10);
  // Each coupler is at 45°, so it pushes the top of its upright crank outwards with 50 N.
  expect([series['driver.x.effort'][0], series['driver.y.effort'][0]]).toEqual(near([-7.5, 7.5], 5));
});
