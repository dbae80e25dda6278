import { describe, expect, test } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { doubleFourBar, free, uniformBar } from '../../support/free.js';
import { fourBar, pin, projectOf, slider, sliderCrank } from '../../support/linkages.js';
import { closureError, frictionIn, imbalance, stateAt } from '../../support/mechanics.js';
import { actuatorForces } from '../../support/random-drivers.js';
import { ATTACHMENTS, contactOf, randomJoint } from '../../support/random-joints.js';

const G = 9.81;
const gravity = [0, -G];
const faultOf = (project) => attempt(() => analyse(project)).faults?.[0].text.en;

function expectSeries({ series }, name, expected, tolerance = 1e-7) {
  series.time.forEach((time, row) => {
    expect(Math.abs(series[name][row] - expected(time)), `${name} at ${time} s`).toBeLessThan(tolerance);
  });
}

/** A uniform bar of 1 m and 2 kg on a pin. */
const pendulum = (start, duration, { joint, speed, ...more } = {}) =>
  projectOf({
    links: { frame: { points: { O: [0, 0] } }, bar: uniformBar('O', 'A', 1, 2) },
    joints: { O: pin('frame', 'bar', 'O', joint) },
    drivers: { swing: { joint: 'O', motion: free(start, speed) } },
    duration,
    gravity,
    ...more,
  });

/** A block of 2 kg on a guide through the origin. */
const block = (motion, duration, { guide, ...more } = {}) =>
  projectOf({
    links: { frame: { points: { S: [-5, 0] } }, block: { points: { B: [0, 0] }, mass: 2 } },
    joints: { guide: slider('frame', 'block', 'B', guide) },
    drivers: { x: { joint: 'guide', motion } },
    duration,
    ...more,
  });

const between = { links: ['frame', 'block'], points: ['S', 'B'] };
const spring = { type: 'spring', ...between, stiffness: 200, length: 5 };

/** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
function ellipticK(modulus) {
  let [a, b] = [1, Math.sqrt(1 - modulus ** 2)];
  for (let i = 0; i < 10; i++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

describe('a pendulum', () => {
  const smallSwing = Math.sqrt(1.5 * G);

  test.each([10, 90, 170])('that swings %s° has the period of the elliptic integral', (amplitude) => {
    const period = (4 * ellipticK(Math.sin((amplitude / 2) * DEGREE))) / smallSwing;
    const { series, summary, problems } = analyse(pendulum(amplitude - 90, 2.25 * period), { steps: 9 });
    expect(problems).toEqual([]);
    series['driver.swing.position'].forEach((angle, i) => {
      expect((angle + 90 - amplitude * Math.cos((i * Math.PI) / 2)) * DEGREE).toBeCloseTo(0, 6);
    });
    // At the bottom the pivot bears the weight and the centripetal force.
    expect(summary['joint.O.peakForce'] / (2 * G * (2.5 - 1.5 * Math.cos(amplitude * DEGREE)))).toBeCloseTo(1, 7);
    expect(summary['energy.maxError']).toBeLessThan(1e-7);
  });

  test('warns if its torsion spring does not count the whole turns of its start', () => {
    const warningsAt = (start, angle) => {
      const loads = { coil: { type: 'torsion-spring', links: ['frame', 'bar'], stiffness: 5, angle } };
      return analyse(pendulum(start, 0.1, { loads }), { steps: 1 }).warnings;
    };
    const [warning] = warningsAt(270, 0);
    expect(warning).toMatchObject({ code: 'spring-turns', subject: 'load.coil' });
    expect(warning.message).toMatch(/twist of [-−]90°.*makes it 270°/);
    expect(warningsAt(-90, -360)).toEqual([]);
  });

  test('has the nearest equilibrium, with its stability and its frequency', () => {
    const [hanging, upright] = [-20, 60].map((start) => analyse(pendulum(start, 0.1)));
    expect(hanging.free.equilibrium).toMatchObject({ stability: 'stable', positions: [expect.closeTo(-90, 7)] });
    expect(hanging.summary['motion.frequency1']).toBeCloseTo(smallSwing / (2 * Math.PI), 8);
    expect(upright.free.equilibrium).toMatchObject({
      stability: 'unstable',
      positions: [expect.closeTo(90, 7)],
      frequencies: [],
    });
    expect(analyse(pendulum(5, 1, { gravity: [0, 0] })).free.equilibrium).toMatchObject({
      stability: 'neutral',
      positions: [expect.closeTo(5, 9)],
    });
  });

  test('rests on a stop, and leaves it when a torque overcomes its weight', () => {
    const loads = { lift: { type: 'torque', link: 'bar', magnitude: { time: [0, 2, 3], value: [0, 0, 20] } } };
    const { series, summary, free } = analyse(pendulum(30, 3, { loads, stops: { shelf: { joint: 'O', min: 0 } } }), {
      steps: 300,
    });
    expect(summary['stop.shelf.firstSpeed']).toBeCloseTo(Math.sqrt(3 * G * 0.5), 7);
    expect(summary['stop.shelf.impacts']).toBe(1);
    expect(series['stop.shelf.effort'][150]).toBeCloseTo(G, 8);
    expect(series['driver.swing.position'][249]).toBeCloseTo(0, 7);
    expect(series['driver.swing.position'][252] * DEGREE).toBeCloseTo((30 * (2.52 - 2 - G / 20) ** 3) / 6, 8);
    expect(free.equilibrium).toMatchObject({
      stability: 'stable',
      stops: ['shelf'],
      positions: [expect.closeTo(0, 8)],
    });
    expect(summary['joint.O.peakForce']).toBeNaN();
    expect(summary['joint.O.peakForceBetweenImpacts']).toBeGreaterThan(G);
    expect(summary['energy.maxError']).toBeLessThan(1e-7);
  });

  test('with a rough pin sticks for good within the friction circle', () => {
    const { series, summary } = analyse(pendulum(-30, 6, { joint: { friction: 0.3, radius: 0.2 } }));
    expect(summary['motion.restTime']).toBeLessThan(6);
    expect(Math.abs(0.5 * Math.cos(series['driver.swing.position'][360] * DEGREE))).toBeLessThanOrEqual(0.06);
    expect(series['driver.swing.velocity'][360]).toBeCloseTo(0, 10);
  });

  test('has no equilibrium under a torque that its weight cannot hold', () => {
    const loads = { turn: { type: 'torque', link: 'bar', magnitude: 12 } };
    expect(analyse(pendulum(-40, 0.1, { loads })).free.equilibrium).toBeUndefined();
  });

  test('rebounds from a barrier in its spring’s table, however narrow that is', () => {
    const curve = { deflection: [-400, 100, 100.25, 100.5, 400], value: [0, 0, 500, 0, 0] };
    const loads = { detent: { type: 'torsion-spring', links: ['frame', 'bar'], curve } };
    const { series } = analyse(pendulum(0, 4, { speed: 1, gravity: [0, 0], loads }), { steps: 1 });
    expect(series['driver.swing.velocity'][1]).toBeCloseTo(-1, 6);
  });

  test('gives the same results for any steps', () => {
    const [few, many] = [3, 300].map((steps) => analyse(pendulum(40, 3), { steps }));
    expect(few.summary).toEqual(many.summary);
    expect(few.series['point.A.ax'][2]).toBe(many.series['point.A.ax'][200]);
  });
});

describe('a block', () => {
  test('on a spring and a damper is the damped oscillator', () => {
    const results = analyse(
      block(free(0.1), 3, { loads: { spring, damper: { type: 'damper', ...between, damping: 12 } } }),
    );
    const rate = Math.sqrt(91);
    expectSeries(
      results,
      'point.B.x',
      (t) => 0.1 * Math.exp(-3 * t) * (Math.cos(rate * t) + (3 / rate) * Math.sin(rate * t)),
      1e-8,
    );
    expect(results.series['energy.dissipated'][360]).toBeCloseTo(1, 6);
    expect(results.summary['motion.frequency1']).toBeCloseTo(10 / (2 * Math.PI), 7);
    expect(results.summary['motion.restTime']).toBeGreaterThan(2);
  });

  test.each([0.5, 0.2])(
    'sent up a slope with a friction coefficient of %s stops, and slides back only if it must',
    (friction) => {
      const [along, normal] = [G * Math.sin(20 * DEGREE), G * Math.cos(20 * DEGREE)];
      const [up, down] = [along + friction * normal, Math.max(0, along - friction * normal)];
      const results = analyse(block(free(0, 3), 2, { guide: { angle: 20, friction }, gravity }));
      const stop = 3 / up;
      expectSeries(
        results,
        'driver.x.position',
        (t) => (t < stop ? 3 * t - (up * t * t) / 2 : 4.5 / up - (down * (t - stop) ** 2) / 2),
        1e-9,
      );
      expect(results.summary['motion.restTime']).toEqual(down > 0 ? NaN : expect.closeTo(stop, 9));
      expect(results.series['joint.guide.force'][360]).toBeCloseTo(2 * Math.hypot(normal, along - down), 8);
    },
  );

  test('on a spring loses the same amplitude in each half swing to dry friction', () => {
    const { series, summary } = analyse(block(free(0.2), 3, { guide: { friction: 0.3 }, gravity, loads: { spring } }));
    const dead = (0.3 * 2 * G) / 200;
    expect(summary['motion.restTime']).toBeCloseTo((3 * Math.PI) / 10, 8);
    expect(series['point.B.x'][360]).toBeCloseTo(-(0.2 - 6 * dead), 8);
  });

  test('breaks away when a rising force overcomes friction, or a load that only resists', () => {
    const push = {
      type: 'force',
      link: 'block',
      point: 'B',
      direction: 0,
      magnitude: { time: [0, 2], value: [0, 20] },
    };
    const resist = { ...push, direction: 180, magnitude: 2 * G * 0.4, when: 'resisting' };
    for (const more of [{ guide: { friction: 0.4 }, gravity, loads: { push } }, { loads: { push, resist } }]) {
      const results = analyse(block(free(0), 2, more));
      expectSeries(results, 'point.B.x', (t) => (5 * Math.max(0, t - 0.08 * G) ** 3) / 6, 1e-8);
      expect(results.summary['energy.maxError']).toBeLessThan(1e-7);
    }
  });

  test.each([0, 0.5, 0.9])(
    'dropped with a restitution of %s bounces in a geometric series, and comes to rest',
    (restitution) => {
      const stops = { floor: { joint: 'guide', min: 0, restitution } };
      const { summary, free: results, series } = analyse(block(free(1), 10, { guide: { angle: 90 }, gravity, stops }));
      const fall = Math.sqrt(2 / G);
      expect([summary['stop.floor.firstTime'], summary['stop.floor.firstSpeed']]).toEqual([
        expect.closeTo(fall, 9),
        expect.closeTo(G * fall, 8),
      ]);
      results.impacts.slice(0, 8).forEach(({ speed }, i) => expect(speed).toBeCloseTo(G * fall * restitution ** i, 7));
      expect(summary['motion.restTime'] / ((fall * (1 + restitution)) / (1 - restitution))).toBeCloseTo(1, 5);
      expect(series['energy.dissipated'][360]).toBeCloseTo(2 * G, 6);
      expect(summary['driver.x.minPosition']).toBeCloseTo(0, 8);
    },
  );

  test('under an indicator diagram gains the diagram’s work', () => {
    const gas = { type: 'stroke', joint: 'guide', head: 'back', strokes: [{ position: [0, 1], value: [400, 0] }] };
    const { summary } = analyse(
      block(free(0), 0.2, { loads: { gas }, stops: { ends: { joint: 'guide', min: 0, max: 0.5 } } }),
    );
    expect(summary['stop.ends.firstSpeed']).toBeCloseTo(10, 7);
  });
});

describe('with a prescribed driver', () => {
  const cart = (motion, duration, more) =>
    projectOf({
      links: { frame: { points: {} }, cart: { points: { O: [0, 0] }, mass: 3 }, bar: uniformBar('O', 'A', 1, 2) },
      joints: { rail: slider('frame', 'cart', 'O'), O: pin('cart', 'bar', 'O') },
      drivers: { cart: { joint: 'rail', motion }, swing: { joint: 'O', motion: free(-90) } },
      duration,
      ...more,
    });

  test('a load swings to twice the angle of its apparent weight, and each link is balanced', () => {
    const project = cart({ type: 'formula', position: '2 * t^2' }, 2, { gravity });
    const { summary, series } = analyse(project, { steps: 10 });
    expect(summary['driver.swing.stroke']).toBeCloseTo((2 * Math.atan(4 / G)) / DEGREE, 6);
    expect(summary['energy.maxError']).toBeLessThan(1e-6);
    for (let row = 0; row <= 10; row++) {
      const state = stateAt(project, series, row);
      expect(imbalance(state, actuatorForces(state))).toBeLessThan(1e-9);
    }
  });

  test('a jump in the velocity keeps the free link’s angular momentum', () => {
    const segments = [{ duration: 1 }, { duration: 1, move: 0.4, law: 'constant-velocity' }];
    const { series } = analyse(cart({ type: 'segments', segments }, 1.5), { travels: [0.9, 1 + 1e-7] });
    expect([...series['driver.swing.velocity']]).toEqual([expect.closeTo(0, 9), expect.closeTo(-0.6, 6)]);
  });

  test('a stop that it runs into ends the results, or without a free coordinate gives a warning', () => {
    const stops = { buffer: { joint: 'rail', max: 1 } };
    const { problems, series } = analyse(cart({ type: 'speed', speed: 2 }, 1, { stops }));
    expect(problems).toMatchObject([{ code: 'incomplete', from: 0.5, to: 1 }]);
    expect([series['point.A.x'][90], series['driver.swing.position'][270]]).toEqual([expect.closeTo(0.5, 9), NaN]);
    const prescribed = block({ type: 'speed', speed: 2 }, 1, { stops: { buffer: { joint: 'guide', max: 1.5 } } });
    expect(analyse(prescribed).warnings[0].message).toContain('0.5 m past the stop');
  });
});

describe('a closed chain', () => {
  function withBars(project, drivers, more) {
    const { driver, links, ...linkage } = project.linkage;
    for (const [id, { points }] of Object.entries(links)) {
      const [[from], [to, [length] = []] = []] = Object.entries(points);
      if (id !== 'frame') links[id] = to ? uniformBar(from, to, length, 1) : { points, mass: 1 };
    }
    return projectOf({ ...linkage, links, drivers, duration: 2, gravity, ...more });
  }

  test('passes the dead centres of its free coordinate, and moves as it does on another', () => {
    const [start, near] = [Math.sqrt(0.4 ** 2 - 0.1 ** 2), { A: [0, 0.1], B: [0.4, 0] }];
    const [bySlide, byAngle] = [
      { joint: 'guide', motion: free(start, -2) },
      { joint: 'O', motion: free(90, 20) },
    ].map((driver) => analyse(withBars(sliderCrank(0.1, 0.4), { driver }, { near }), { steps: 20 }));
    expect(byAngle.series['link.crank.angle'][20]).toBeGreaterThan(1500);
    byAngle.series['link.crank.angle'].forEach((angle, row) =>
      expect(bySlide.series['link.crank.angle'][row]).toBeCloseTo(angle, 5),
    );
    expect([bySlide.problems, bySlide.warnings]).toEqual([[], []]);
  });

  test('keeps its energy through the singular positions of the double four-bar benchmark', () => {
    const { series, summary, problems } = analyse(doubleFourBar(), { steps: 1000 });
    const energyAt = (row) => 1.5 * series['link.crank0.omega'][row] ** 2 + 3.5 * G * series['point.A0.y'][row];
    series.time.forEach((_, row) => {
      expect(Math.abs(energyAt(row) - energyAt(0))).toBeLessThan(1e-5);
      for (const link of ['rod0', 'rod1']) expect(series[`link.${link}.angle`][row]).toBeCloseTo(0, 6);
    });
    const passes = Math.floor((180 - series['link.crank0.angle'][1000]) / 180);
    expect(problems.map(({ code }) => code)).toEqual(Array(passes).fill('singular'));
    expect(summary['joint.O0.peakForce']).toBeNaN();
  });

  test('with a redundant link swings as one pendulum', () => {
    const project = doubleFourBar();
    const { links, joints } = project.linkage;
    links.frame.points.O2 = [2, -0.5];
    links.rod0.points.A2 = [2, -0.5];
    delete links.rod1;
    delete joints.B0;
    joints.B1 = pin('rod0', 'crank2', 'A2');
    const { series, problems, warnings } = analyse(project, { steps: 50 });
    expect([problems, warnings.map(({ code }) => code)]).toEqual([[], ['indeterminate']]);
    series['link.crank2.omega'].forEach((omega, row) =>
      expect(omega ** 2 + 2.5 * G * (series['point.A0.y'][row] - 1)).toBeCloseTo(1, 6),
    );
  });

  test('with a belt in a redundant loop has the reactions of the same motion when it is prescribed', () => {
    const linkage = (motion) => {
      const project = withBars(fourBar(0.1, 0.4, 0.1, 0.4), { crank: { joint: 'O', motion } }, { duration: 0.2 });
      project.linkage.joints.belt = { type: 'belt', links: ['crank', 'rocker'], radii: [0.03, 0.03], preload: 5 };
      return project;
    };
    const found = analyse(linkage(free(40)), { steps: 1 }).series;
    const position = `40 + ${found['driver.crank.acceleration'][0] / DEGREE / 2} * t^2`;
    const expected = analyse(linkage({ type: 'formula', position }), { steps: 1 }).series;
    for (const id of ['O', 'B', 'belt'])
      expect(found[`joint.${id}.force`][0]).toBeCloseTo(expected[`joint.${id}.force`][0], 7);
  });

  test('follows a prescribed motion when that motion’s effort is replayed as a load', () => {
    const linkage = (motion, loads) =>
      withBars(fourBar(0.1, 0.35, 0.3, 0.4), { motor: { joint: 'O', motion } }, { duration: 0.5, loads });
    const { series } = analyse(linkage({ type: 'formula', position: '30 + 500*t + 300*t^2' }), { steps: 2000 });
    const magnitude = { time: [...series.time], value: [...series['driver.motor.effort']] };
    const replayed = analyse(linkage(free(30, 500 * DEGREE), { motor: { type: 'torque', link: 'crank', magnitude } }), {
      steps: 10,
    });
    expectSeries(replayed, 'driver.motor.position', (t) => 30 + 500 * t + 300 * t * t, 2e-3);
  });

  test('with friction in every pin obeys Coulomb’s law until it sticks', () => {
    const project = withBars(
      fourBar(0.1, 0.35, 0.3, 0.4),
      { crank: { joint: 'O', motion: free(60, 15) } },
      { duration: 3 },
    );
    for (const joint of Object.values(project.linkage.joints)) Object.assign(joint, { friction: 0.2, radius: 0.02 });
    const { series, summary, problems } = analyse(project, { steps: 60 });
    expect(problems).toEqual([]);
    expect(summary['motion.restTime']).toBeLessThan(2.9);
    expect(series['energy.dissipated'][60]).toBeCloseTo(summary['friction.work'], 6);
    series.time.forEach((time, row) => {
      const state = stateAt(project, series, row);
      expect(imbalance(state, [])).toBeLessThan(1e-9);
      Object.keys(project.linkage.joints).forEach((id, i) => {
        const { found, wanted } = frictionIn(state)[i];
        if (time < summary['motion.restTime']) expect(found).toBeCloseTo(wanted, 8);
        else expect(Math.abs(found)).toBeLessThanOrEqual(0.004 * state.value(`joint.${id}.force`) + 1e-9);
      });
    });
  });

  test.each(Object.keys(ATTACHMENTS))(
    'with a %s keeps its joints closed, its links balanced and its energy',
    (kind) => {
      for (const friction of [0, 0.05]) {
        const project = randomJoint(kind, 2, friction);
        Object.assign(project.linkage, { duration: 0.25, drivers: { crank: { joint: 'O', motion: free(0, 0.3) } } });
        const { series, summary, problems } = analyse(project, { steps: 4 });
        expect(problems).toEqual([]);
        expect(summary['energy.maxError']).toBeLessThan(1e-7);
        for (let row = 0; row <= 4; row++) {
          const state = stateAt(project, series, row);
          const ids = new Map(Object.entries(project.linkage.joints).map(([id, joint]) => [joint, id]));
          const placeOf = (joint) =>
            (['pin', 'slider'].includes(joint.type)
              ? state.point(joint.point)
              : contactOf(state, ids.get(joint), project.cams)
            ).at;
          expect(Math.max(closureError(state), Math.abs(contactOf(state, 'higher', project.cams).gap))).toBeLessThan(
            1e-10,
          );
          expect(imbalance(state, [], placeOf)).toBeLessThan(1e-8);
        }
      }
    },
  );
});

describe('a free motion that cannot be solved', () => {
  test('names the links without inertia', () => {
    const project = pendulum(0, 1);
    project.linkage.links.bar = { points: { O: [0, 0], A: [1, 0] } };
    expect(faultOf(project)).toMatch(/moves nothing that has inertia.*"bar"/);
  });

  test('is refused if it starts beyond a stop, or has an actuator', () => {
    expect(faultOf(pendulum(-10, 1, { stops: { shelf: { joint: 'O', min: 0 } } }))).toMatch(
      /is -10°, and the stop is at 0°/,
    );
    const project = pendulum(0, 1);
    project.linkage.drivers.swing.actuator = { link: 'bar' };
    expect(faultOf(project)).toMatch(/no actuator/);
  });

  test('keeps the results so far of a stiff problem', () => {
    const loads = { spring, damper: { type: 'damper', ...between, damping: 1e7 } };
    const fractions = [];
    const { problems, series } = analyse(block(free(0.1), 1, { loads }), {
      onProgress: (done) => fractions.push(done),
      summary: false,
    });
    expect(problems).toMatchObject([{ code: 'incomplete', message: expect.stringContaining('stiff') }]);
    expect([series['point.B.x'][1], series['point.B.x'][360]]).toEqual([expect.closeTo(0.1, 7), NaN]);
    expect(fractions.at(-1)).toBeGreaterThan(0.99);
  });
});
