import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, dot, norm, subtract } from '../../../../shared/basics/geometry.ts';
import {
  cornersOfForces,
  freeBodies,
  momentAbout,
  torqueByGroups,
} from '../../../../shared/presentation/content/graphical/free-body.ts';
import { FORCE_SERIES, instantOf } from '../../../../shared/presentation/content/graphical/instant.ts';
import { leverOf } from '../../../../shared/presentation/content/graphical/lever.ts';
import { motionPolygon, stationsOf } from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { linkageAlone } from '../../../../shared/project/joint-parts.ts';
import { solvePositions } from '../../../../src-main/services/sheets/positions.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleIds } from '../../../support/files.js';
import { exampleProject, fourBar, sliderCrank } from '../../../support/linkages.js';
import { ATTACHMENTS, crankedJoint, randomJoint } from '../../../support/random-joints.js';
import { GROUPS, randomLinkage } from '../../../support/random-linkage.js';

function instantsOf(project, travels) {
  const analysis = analyseProject(linkageAlone(project), { travels, series: FORCE_SERIES });
  return travels.flatMap((_, sample) => instantOf(analysis, sample) ?? []);
}

function expectMotionToClose(instant) {
  for (const kind of ['velocity', 'acceleration']) {
    const { images, relations } = motionPolygon(instant, kind);
    const size = Math.max(...images.map(({ value }) => norm(value)), ...relations.flatMap(stationsOf).map(norm));
    for (const relation of relations) {
      expect(distance(stationsOf(relation).at(-1), relation.point.value)).toBeLessThanOrEqual(1e-8 * size);
    }
    for (const { name, value } of images.filter(({ role }) => role === 'joint' || role === 'other')) {
      expect(distance(value, instant.vector(`point.${name}.${kind[0]}`))).toBeLessThanOrEqual(1e-9 * size);
    }
  }
}

function expectForcesToBalance(instant) {
  const bodies = freeBodies(instant);
  const { size } = instant.linkage;
  const force = Math.max(
    ...bodies.flatMap(({ actions }) => actions.flatMap((one) => [norm(one.force), Math.abs(one.couple) / size])),
  );
  for (const { actions, torque = 0 } of bodies) {
    expect(norm(cornersOfForces(actions).at(-1))).toBeLessThanOrEqual(1e-7 * force);
    expect(Math.abs(momentAbout(actions[0].at, actions) + torque)).toBeLessThanOrEqual(1e-7 * force * size);
  }
  if (instant.linkage.drivers.length > 0) {
    const { terms, power } = leverOf(instant);
    expect(Math.abs(power)).toBeLessThanOrEqual(1e-7 * Math.max(...terms.map((term) => Math.abs(term.power))) + 1e-9);
    return;
  }
  for (const torque of [torqueByGroups(instant, bodies.at(-1)), leverOf(instant).torque]) {
    expect(Math.abs(torque - instant.value('driver.torque'))).toBeLessThanOrEqual(1e-7 * force * size);
  }
}

describe('every polygon closes, and the balancing torque agrees both ways or the powers balance', () => {
  test.each(exampleIds().filter((id) => exampleProject(id).linkage))('%s', (id) => {
    const project = exampleProject(id);
    const { duration = 360 } = analyseProject(project, { steps: 1, forces: false }).linkage;
    const travels = [17, 71, 133, 199, 251, 323].map((degrees) => (degrees * duration) / 360);
    const instants = instantsOf(project, travels);
    expect(instants.length).toBeGreaterThan(0);
    instants.forEach(expectMotionToClose);
    instants.forEach(expectForcesToBalance);
  });

  test.each(Object.keys(ATTACHMENTS))('a linkage with a higher pair: %s', (kind) => {
    const instants = [
      ...instantsOf(randomJoint(kind, 1, 0.05), [0.3, 1.4]),
      ...instantsOf(crankedJoint(kind, 2), [0, 7]),
      ...instantsOf(crankedJoint(kind, 3, 0.05), [0, 7]),
    ];
    expect(instants).toHaveLength(6);
    instants.forEach(expectMotionToClose);
    instants.forEach(expectForcesToBalance);
  });

  test('random chains of every kind of group, with friction', () => {
    const groups = fc.array(fc.constantFrom(...Object.keys(GROUPS)), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.nat(), groups, fc.constantFrom(0, 0.02), (seed, names, friction) => {
      const project = randomLinkage(seed, names, { friction });
      const [instant] = instantsOf({ ...project, linkage: { ...project.linkage, cycle: 1 } }, [0]);
      fc.pre(instant !== undefined && Number.isFinite(instant.value('driver.torque')));
      expectMotionToClose(instant);
      expectForcesToBalance(instant);
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });
});

test('the flat twin at 120° has its exact reactions and balancing torque', () => {
  const [instant] = instantsOf(exampleProject('flat-twin'), [120]);
  const bodies = freeBodies(instant);
  const actions = bodies.flatMap((body) => body.actions);
  for (const [links, exact] of Object.entries({ 12: 8925, 14: 4569, '01': 4518, '03': 1761, '05': 721 })) {
    expect(Math.abs(norm(actions.find(({ symbol }) => symbol === `R_{${links}}`).force) - exact)).toBeLessThan(1);
  }
  expect(leverOf(instant).torque).toBeCloseTo(-287.7, 1);
  const [{ action, normal, tangential }] = bodies[0].splits;
  const rod = subtract(bodies[0].inner[0].at, action.at);
  expect(dot(tangential, rod)).toBeCloseTo(0, 9);
  expect(norm(normal)).toBeCloseTo(Math.abs(dot(action.force, rod)) / 0.152, 6);
});

test('the Coriolis part is 2·ω·v, and lies across the slot', () => {
  const [instant] = instantsOf(exampleProject('shaper'), [40]);
  const [sliding, coriolis] = motionPolygon(instant, 'acceleration').relations.find(
    ({ slider }) => slider === 'slot',
  ).terms;
  const expected = 2 * instant.value('link.lever.omega') * instant.value('joint.slot.slideVelocity');
  expect(norm(coriolis.value)).toBeCloseTo(Math.abs(expected), 12);
  expect(dot(coriolis.value, sliding.value)).toBeCloseTo(0, 12);
});

describe('positions', () => {
  const positionsOf = (project, steps) => solvePositions(analyseProject(project, { steps }));
  const travelsOf = ({ numbered, travels }) => numbered.map((sample) => travels[sample]);
  const offset = sliderCrank(0.1, 0.35, { start: 33, guide: { through: [0, 0.08] } });

  test('start exactly at an extreme, and show the other one too', () => {
    const { analysis, numbered, extreme } = positionsOf(offset);
    expect(numbered).toHaveLength(12);
    for (const sample of [numbered[0], extreme]) expect(analysis.series['point.B.vx'][sample]).toBeCloseTo(0, 9);
  });

  test('do not depend on the steps', () => {
    const [few, many] = [7, 1000].map((steps) => travelsOf(positionsOf(offset, steps)));
    few.forEach((travel, i) => expect(travel).toBeCloseTo(many[i], 7));
  });

  test('follow the project’s count and its travel for forces', () => {
    const positions = positionsOf({ ...offset, sheets: { positions: 8, forceTravel: '100 + 0.5' } });
    expect(positions.numbered).toHaveLength(8);
    expect(positions.analysis.series['driver.angle'][positions.force]).toBeCloseTo(133.5, 9);
  });

  test('run from end to end of a limited stroke', () => {
    const project = { ...sliderCrank(0.1, 0.35, { cycle: 90 }), sheets: { positions: 4 } };
    expect(travelsOf(positionsOf(project))).toEqual([0, 30, 60, 90]);
  });

  test.each([4, 360])('lie where a driver that cannot turn fully can go, at %i steps', (steps) => {
    const { analysis, numbered } = positionsOf(fourBar(3, 2, 2.5, 4), steps);
    const angles = numbered.map((sample) => analysis.series['link.crank.angle'][sample]);
    expect(new Set(angles.filter(Number.isFinite)).size).toBe(12);
  });

  test.each([
    [{ positions: 0 }, /sheets\.positions.*at least 1/],
    [{ positions: 2.5 }, /sheets\.positions.*whole/],
    [{ positions: 1000 }, /sheets\.positions.*72/],
    [{ forceTravel: 400 }, /sheets\.forceTravel.*360/],
  ])('refuse %j', (sheets, message) => expect(() => positionsOf({ ...offset, sheets })).toThrow(message));
});
