import { expect, test } from 'vitest';
import { RPM } from '../../../shared/basics/units/rpm.ts';
import { MOTORS_4A } from '../../../shared/project/data/motors-4a.ts';
import { klossOf, motorTorque } from '../../../shared/project/model/motor-torque.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { brake, rotor, warningCodes } from '../../support/drives.js';

/** A shaft at 100 rpm that takes this many watts. */
const taking = (power, motor, transmission) =>
  rotor(1, 100 * RPM, brake(-power / (100 * RPM)), { motor: { type: 'catalogue', ...motor }, transmission });
const chosen = (...given) => analyseProject(taking(...given)).drive.motor;

test('the catalogue has its 176 motors, 7 of them doubtful', () => {
  expect(new Set(MOTORS_4A.map(({ name }) => name)).size).toBe(176);
  expect(MOTORS_4A.filter(({ doubtful }) => doubtful)).toHaveLength(7);
});

test.each([
  [3299, {}, {}, '4A100L4'],
  [3299, {}, { efficiency: 0.8 }, '4A112M4'],
  [3299, { reserve: 0.25 }, {}, '4A112M4'],
  [3299, { synchronousSpeed: 3000 * RPM }, {}, '4A100S2'],
  [3299, {}, { ratio: 9.6 }, '4A112MB6'],
  [20000, { housing: 'protected' }, { ratio: 7.3 }, '4AH200M8'],
])('%i W with %j through %j takes %s', (power, motor, transmission, name) => {
  expect(chosen(power, motor, transmission).motor.name).toBe(name);
});

test('gives the margin, and the ratio where that is left free', () => {
  const { fit, ratio } = chosen(3200);
  expect(fit.margin).toBeCloseTo(0.25, 9);
  expect(ratio).toBeCloseTo(14.3, 12);
});

test('chooses from the user’s own list', () => {
  const list = [5000, 4000, 2000].map((power) => ({ name: `M${power}`, power, speed: 150 }));
  expect(chosen(3000, { list }).motor).toMatchObject({ name: 'M4000', synchronousSpeed: expect.closeTo(1500 * RPM) });
});

test('a gear train gives the ratio and its inertia', () => {
  const gears = { box: { type: 'pair', module: 0.002, teeth: [20, 60] } };
  const { drive, summary } = analyseProject({ ...taking(1000, {}, { train: 'box' }), gears });
  expect(drive.motor.ratio).toBeCloseTo(3, 12);
  expect(drive.settings.transmission.inertia).toBeCloseTo(9 * summary['gear.box.reducedInertia'], 12);
});

test.each([
  ['doubtful-motor', 10000, {}, {}],
  ['motor-overload', 3299, { name: '4A100S4' }, {}],
  ['motor-speed', 3299, {}, { ratio: 12 }],
  ['no-motor', 1e6, {}, {}],
  ['no-motor', -500, {}, {}],
])('warns of %s at %i W', (code, ...given) => expect(warningCodes(analyseProject(taking(...given)))).toEqual([code]));

test('Kloss’s curve passes through the rated, breakdown and synchronous points, and generates above them', () => {
  const motor = { type: 'induction', power: 3000, speed: 150, synchronousSpeed: 157, breakdownRatio: 2.4 };
  const torque = motorTorque(motor);
  expect(torque(150)).toBeCloseTo(20, 10);
  expect(torque(157)).toBe(0);
  expect(torque(164)).toBeCloseTo(-20, 10);
  expect(torque(157 * (1 - klossOf(motor).breakdownSlip))).toBeCloseTo(48, 10);
  const corrected = motorTorque({ ...motor, startingRatio: 2 });
  expect([corrected(0), corrected(150)]).toEqual([expect.closeTo(40, 10), expect.closeTo(20, 10)]);
});
