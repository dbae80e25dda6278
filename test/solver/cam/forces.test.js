import { expect, it } from 'vitest';
import { cam, riseAndReturn } from '../../support/cams-and-gears.js';

const least = (values) => values.reduce((a, b) => Math.min(a, b));
const valve = (more) => ({
  follower: 'roller',
  maxPressureAngle: 30,
  segments: riseAndReturn(0.025),
  mass: 2,
  speed: 100,
  ...more,
});

it.each([[{}], [{ preload: 0 }], [{ preload: 900 }], [{ rate: 20_000 }], [{ margin: 1.5 }]])(
  'finds the least spring from %j',
  (spring) => {
    const { fine, forces, codes } = cam(valve({ spring, load: 50 }));
    const spare = fine.lift.map(
      (lift, i) =>
        forces.preload + forces.rate * lift + 50 + (spring.margin ?? 1.3) * 2 * 100 ** 2 * fine.acceleration[i],
    );
    expect(least(spare)).toBeGreaterThan(-1e-6);
    expect(least(spare)).toBeLessThan(1e-3 * forces.inertiaForce);
    expect(forces.margin).toBeCloseTo(spring.margin ?? 1.3, 8);
    expect(codes).toEqual([]);
  },
);

it('loses contact just at the lift-off speed', () => {
  const spring = { preload: 400, rate: 50_000 };
  const { liftOffSpeed } = cam(valve({ spring })).forces;
  const [below, above] = [0.998, 1.002].map((share) => cam(valve({ spring, speed: share * liftOffSpeed })));
  expect(least(below.fine.contactForce)).toBeGreaterThan(0);
  expect(least(above.fine.contactForce)).toBeLessThan(0);
  expect([below.codes, above.codes]).toEqual([['weak-spring'], ['lift-off']]);
});

it('lifts off at any speed without a spring', () => {
  expect(cam(valve({ spring: { preload: 0, rate: 0 } })).forces.liftOffSpeed).toBe(0);
});

it.each([
  ['roller', { offset: 0.006 }],
  ['rocker', { follower: 'rocker', armLength: 0.1, segments: riseAndReturn(15), rotation: 'clockwise' }],
  ['flat face', { follower: 'flat', maxPressureAngle: undefined, minCurvatureRadius: 0.01 }],
])('balances the torque of a %s with its energy and with the moment of its contact force', (_, more) => {
  const { curves, forces, cam: model } = cam(valve({ ...more, load: 30 }), { steps: 3600 });
  const { lift, velocity, workingX: x, workingY: y } = curves;
  const energy = (i) =>
    (forces.preload + 30) * lift[i] + (forces.rate * lift[i] ** 2) / 2 + (2 * (100 * velocity[i]) ** 2) / 2;
  for (const i of [200, 600, 1300, 1600]) {
    expect(curves.torque[i] / ((energy(i + 1) - energy(i - 1)) / ((2 * Math.PI) / 1800))).toBeCloseTo(1, 3);
    const [dx, dy] = [x[i + 1] - x[i - 1], y[i + 1] - y[i - 1]];
    const arm = (x[i] * dx + y[i] * dy) / Math.hypot(dx, dy);
    expect((curves.contactForce[i] * arm) / curves.torque[i], `direction ${model.direction}`).toBeCloseTo(1, 3);
  }
  expect(forces.maxTorque / -least(curves.torque.map((torque) => -Math.abs(torque)))).toBeCloseTo(1, 4);
});
