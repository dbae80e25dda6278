import { describe, expect, test } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { bar, exampleProject, fourBar, pin, projectOf, readCase, slider, sliderCrank } from '../../support/linkages.js';

function refusal(project, change) {
  change(project.linkage);
  const [{ text, links }] = attempt(() => analyse(project)).faults;
  return { message: text.en, links };
}

const sound = () => fourBar(1, 3, 2.5, 3.2);

describe('a linkage is refused, with the links at fault, if it', () => {
  test('lacks a joint', () => {
    expect(refusal(sound(), ({ joints }) => delete joints.C)).toEqual({
      message: expect.stringMatching(
        /degrees of freedom is 3 \(3·3 − 2·3\), but must be 1.*under-constrained.*"coupler", "rocker"/,
      ),
      links: ['coupler', 'rocker'],
    });
  });

  test('has a plate on three parallel guides', () => {
    const onGuides = ({ links, joints }) => {
      for (const [link, point] of Object.entries({ rod: 'B', upper: 'D', lower: 'F' })) {
        joints[point] = slider(link, 'plate', point, { through: links[link].points[point] });
        Reflect.deleteProperty(links[link].points, point);
      }
    };
    expect(refusal(readCase('triad'), onGuides)).toEqual({
      message: 'The guides "B", "D" and "F" are parallel, so the link "plate" is free to slide.',
      links: ['plate'],
    });
  });

  test('has a link of a higher group with its pins at one place', () => {
    expect(refusal(readCase('triad'), ({ links: { upper } }) => (upper.points.D = upper.points.E))).toEqual({
      message: 'The pins "D" and "E" of the link "upper" coincide, so its angle is undetermined.',
      links: ['upper'],
    });
  });

  test('is a structure', () => {
    const { message, links } = refusal(sound(), ({ links: all, joints }) => {
      all.brace = bar('O', 'B', 3);
      Object.assign(joints, { O2: pin('frame', 'brace', 'O'), B2: pin('rocker', 'brace', 'B') });
    });
    expect(message).toMatch(/degrees of freedom is 0.*over-constrained/);
    expect(links).toEqual(['crank', 'coupler', 'rocker', 'brace']);
  });

  test('counts to 1, but is locked in one part and loose in another', () => {
    const { message } = refusal(sound(), ({ links, joints }) => {
      Object.assign(links.frame.points, { P: [5, 0], Q: [6, 0] });
      Object.assign(links, { bolted: bar('P', 'Q', 1.002), pendulum: bar('B', 'W', 1) });
      Object.assign(joints, {
        P: pin('frame', 'bolted', 'P'),
        Q: pin('frame', 'bolted', 'Q'),
        B2: pin('rocker', 'pendulum', 'B'),
      });
    });
    expect(message).toMatch(
      /gives one degree of freedom.*under-constrained[^.]*: "pendulum"\. These links are over-constrained[^.]*: "bolted"\..* by 2 mm/,
    );
  });

  test('has two links pinned to each other twice, at distances that differ', () => {
    const { message } = refusal(sound(), ({ links, joints }) => {
      links.coupler.points.D = [1, 0];
      Object.assign(links, { patch: bar('A', 'D', 1.1), pendulum: bar('B', 'W', 1) });
      Object.assign(joints, {
        A2: pin('coupler', 'patch', 'A'),
        D: pin('coupler', 'patch', 'D'),
        B2: pin('rocker', 'pendulum', 'B'),
      });
    });
    expect(message).toMatch(/over-constrained[^.]*: "coupler", "patch"\./);
  });

  test('has a dyad of three sliders', () => {
    const { message } = refusal(sliderCrank(1, 3), ({ joints }) => {
      Object.assign(joints, { A: slider('crank', 'rod', 'A'), B: slider('rod', 'ram', 'B', { angle: 30 }) });
    });
    expect(message).toMatch(/sliders of .* close a loop/);
  });

  test.each([
    ['has no driver', (linkage) => delete linkage.driver, /^There is no driver/],
    [
      'has a link of no length',
      ({ links }) => (links.coupler.points.B = [0, 0]),
      /pins "A" and "B" of the link "coupler" coincide/,
    ],
    [
      'uses one name for two places',
      ({ links }) => (links.crank.points.B = [2, 0]),
      /point "B" is on both "crank" and "coupler"/,
    ],
  ])('%s', (_, change, message) => expect(refusal(sound(), change).message).toMatch(message));
});

test('the order of the file changes nothing', () => {
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());
  for (const name of ['boxer-engine', 'shaper', 'triad']) {
    const project = readCase(name);
    delete project.linkage.near;
    const { links, joints } = project.linkage;
    const other = { ...project, linkage: { ...project.linkage, links: reversed(links), joints: reversed(joints) } };
    const [a, b] = [project, other].map((each) => analyse(each, { steps: 12 }));
    expect(b.structure).toEqual(a.structure);
    a.series['joint.A.force'].forEach((force, row) => expect(b.series['joint.A.force'][row]).toBeCloseTo(force, 7));
  }
});

test.each([
  [
    'shaper',
    [
      ['RPR', 2, 2, ['lever', 'block']],
      ['PRP', 2, 2, ['block2', 'ram']],
    ],
  ],
  ['scotch-yoke', [['RPP', 2, 2, ['block', 'yoke']]]],
  ['triad', [['RRRRRR', 3, 3, ['lower', 'plate', 'rod', 'upper']]]],
])('%s has its groups', (id, groups) => {
  const { structure } = analyse(exampleProject(id), { steps: 1 });
  expect(structure.mobility).toBe(1);
  expect(structure.groups.map((group) => [group.kind, group.class, group.order, group.links])).toEqual(groups);
});

test.each([
  ['crank-rocker', [1, 3, 2.5, 3.2]],
  ['double-crank', [3, 2.5, 3.2, 1]],
  ['double-rocker', [3, 1, 2.5, 3.2]],
  ['rocker-crank', [2.5, 3, 1, 3.2]],
  ['triple-rocker', [3, 3, 2.5, 4]],
  ['parallelogram', [0.1, 0.3, 0.1, 0.3]],
  ['kite', [1, 1, 3, 3]],
  ['change-point', [0.1, 0.4, 0.2, 0.3]],
])('a %s is named', (type, lengths) =>
  expect(analyse(fourBar(...lengths, { start: 60 }), { steps: 1 }).structure.grashof).toBe(type),
);

describe('a geared crank', () => {
  const geared = (mesh) =>
    projectOf({
      links: {
        frame: bar('O', 'C', 3),
        pinion: bar('O', 'A', 1, { inertia: 0.5 }),
        wheel: bar('C', 'B', 1, { inertia: 8 }),
      },
      joints: { O: pin('frame', 'pinion', 'O'), C: pin('frame', 'wheel', 'C'), mesh: { type: 'gear', ...mesh } },
      driver: { joint: 'O', speed: 2 },
      loads: { brake: { type: 'torque', link: 'wheel', magnitude: 10 } },
    });

  test.each([
    [{ links: ['pinion', 'wheel'], ratio: -0.5, phase: 30 }, 1],
    [{ links: ['wheel', 'pinion'], ratio: -2, phase: 60 }, -1],
  ])('follows its ratio, and its teeth press along the line of action', (mesh, side) => {
    const { series, structure } = analyse(geared(mesh), { steps: 4 });
    expect(structure).toMatchObject({ mobility: 1, higherPairs: 1, groups: [{ kind: 'RG' }] });
    expect([...series['link.wheel.angle']]).toEqual([30, -15, -60, -105, -150]);
    expect(series['driver.torque'][1]).toBeCloseTo(5, 12);
    expect(series['driver.reducedInertia'][1]).toBeCloseTo(2.5, 12);
    expect(series['joint.mesh.fy'][1]).toBeCloseTo(5 * side, 12);
    expect(series['joint.mesh.fx'][1]).toBeCloseTo(5 * side * Math.tan(Math.PI / 9), 12);
  });

  test('presses a ring outwards', () => {
    const { series } = analyse(geared({ links: ['pinion', 'wheel'], ratio: 0.5 }), { steps: 4 });
    expect(series['joint.mesh.fx'][1]).toBeCloseTo((-10 / 6) * Math.tan(Math.PI / 9), 12);
    expect(series['driver.torque'][1]).toBeCloseTo(-5, 12);
  });
});
