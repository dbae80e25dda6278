import { describe, expect, test } from 'vitest';
import { DEGREE, rotated } from '../../../shared/basics/geometry.ts';
import { describeSeries, seriesNames } from '../../../shared/results/series.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { exampleProject, fourBar, sliderCrank } from '../../support/linkages.js';

const rowOf = (project, travel) => {
  const { series } = analyse(project, { travels: [travel], series: ['point.*', 'link.*', 'joint.*'] });
  return (name) => series[name][0];
};

describe('derived series', () => {
  test('are left out until they are asked for, and a wrong name is answered', () => {
    const project = exampleProject('shaper');
    const derivedIn = (series) =>
      Object.keys(analyse(project, { steps: 1, series }).series).filter((name) => describeSeries(name).derived);
    expect(derivedIn([])).toEqual([]);
    expect(derivedIn(['joint.slot*.coriolis', 'point.A.x'])).toEqual(['joint.slot.coriolis', 'joint.slot2.coriolis']);
    expect(() => derivedIn(['point.A.sped'])).toThrow(/Did you mean "point.A.speed"/);
  });

  test('cover every name in the catalogue', () => {
    const { series, linkage, structure } = analyseProject(exampleProject('shaper'), { steps: 12, series: ['*'] });
    for (const name of seriesNames(linkage, structure).filter((each) => !describeSeries(each).ofDrive)) {
      expect(series[name].some(Number.isFinite), name).toBe(true);
    }
  });

  test.each([5, -5])('give the crank pin its circle at speed %d', (speed) => {
    const at = rowOf(sliderCrank(2, 6, { speed }), 33);
    const found = [
      'speed',
      'acceleration',
      'tangential',
      'normal',
      'curvature',
      'frenetTangential',
      'frenetNormal',
    ].map((field) => at(`point.A.${field}`));
    expect(found).toEqual([10, 50, 0, 50, Math.sign(speed) / 2, 0, 50].map((value) => expect.closeTo(value, 10)));
  });

  test('give a slider’s acceleration in the crank pin’s axes, and no tangent where it rests', () => {
    const project = sliderCrank(2, 6, { speed: 5 });
    const at = rowOf(project, 30);
    expect(at('point.B.frenetTangential')).toBeCloseTo(-at('point.B.ax') / 2, 10);
    expect(at('point.B.frenetNormal')).toBeCloseTo(-at('point.B.ax') * Math.cos(30 * DEGREE), 10);
    expect(at('point.B.ddx') * 25).toBeCloseTo(at('point.B.ax'), 10);
    expect(rowOf(project, 0)('point.B.tangential')).toBeNaN();
  });

  test('split the acceleration in a slotted lever into carried, sliding and Coriolis parts', () => {
    const at = rowOf(exampleProject('shaper'), 50);
    const inLever = (x, y) => rotated([at(x), at(y)], -at('link.lever.angle'));
    const [s, omega] = [at('joint.slot.slide'), at('link.lever.omega')];
    expect(s).toBeCloseTo(Math.hypot(at('point.A.x'), at('point.A.y') + 0.35), 12);
    expect(inLever('point.A.vx', 'point.A.vy')[0]).toBeCloseTo(at('joint.slot.slideVelocity'), 12);
    const parts = [
      at('joint.slot.slideAcceleration') - omega ** 2 * s,
      at('link.lever.epsilon') * s + at('joint.slot.coriolis'),
    ];
    expect(inLever('point.A.ax', 'point.A.ay')).toEqual(parts.map((part) => expect.closeTo(part, 10)));
    expect(inLever('joint.slot.fx', 'joint.slot.fy')).toEqual([
      expect.closeTo(at('joint.slot.firstFx'), 9),
      expect.closeTo(at('joint.slot.firstFy'), 9),
    ]);
  });

  test('give a massless rod’s lean as the pressure angle, and its complement as the transmission angle', () => {
    const at = rowOf(exampleProject('slider-crank'), 90);
    expect(at('joint.B.pressureAngle')).toBeCloseTo(Math.asin(0.35) / DEGREE, 10);
    expect(at('joint.B.transmissionAngle')).toBeCloseTo(Math.acos(0.35) / DEGREE, 10);
  });
});

test('angles past their limits are warned of, exactly where they are', () => {
  const project = exampleProject('slider-crank');
  project.linkage.limits = { pressureAngle: 15, transmissionAngle: 70 };
  const travelAt = (lean) => Math.asin(Math.sin(lean * DEGREE) / 0.35) / DEGREE;
  const wanted = [
    ['pressure-angle', travelAt(15), 180 - travelAt(15)],
    ['transmission-angle', travelAt(20), 180 - travelAt(20)],
    ['transmission-angle', 180 + travelAt(20), 360 - travelAt(20)],
  ];
  expect(analyse(project).problems).toMatchObject(
    wanted.map(([code, from, to]) => ({ code, from: expect.closeTo(180 - from, 3), to: expect.closeTo(180 - to, 3) })),
  );
});

describe('extreme positions', () => {
  test('of an offset slider-crank are where crank and rod are in line', () => {
    const { summary } = analyse(sliderCrank(1, 3, { guide: { through: [0, 0.8] } }), { steps: 2 });
    const [stretched, folded] = [Math.asin(0.8 / 4) / DEGREE, 180 + Math.asin(0.8 / 2) / DEGREE];
    expect(summary).toMatchObject({
      'output.stroke': expect.closeTo(Math.sqrt(16 - 0.64) - Math.sqrt(4 - 0.64), 12),
      'output.firstExtreme': expect.closeTo(stretched, 8),
      'output.secondExtreme': expect.closeTo(folded, 8),
      'output.timeRatio': expect.closeTo((folded - stretched) / (360 - folded + stretched), 9),
    });
  });

  test('of a rocker follow from the law of cosines', () => {
    const angleAtC = (reach) => Math.acos((2.5 ** 2 + 3.2 ** 2 - reach ** 2) / (2 * 2.5 * 3.2)) / DEGREE;
    expect(analyse(fourBar(1, 3, 2.5, 3.2)).summary['output.swing']).toBeCloseTo(angleAtC(4) - angleAtC(2), 10);
  });

  test('give the Whitworth its time ratio of 2, and a drag link none', () => {
    expect(analyse(exampleProject('whitworth')).summary['output.timeRatio']).toBeCloseTo(2, 8);
    expect(
      Object.keys(analyse(exampleProject('drag-link')).summary).filter((name) => name.startsWith('output')),
    ).toEqual([]);
  });
});
