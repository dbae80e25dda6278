import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { greatest, least } from '../../../shared/results/statistics.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { brake, refusal, rotor, warningCodes, withValues } from '../../support/drives.js';
import { exampleProject, readCase } from '../../support/linkages.js';

const idle = exampleProject('flat-twin-idle');
const summaryOf = (project, options) => analyse(project, options).summary;

test('the idling flat twin needs the reference flywheel, whatever the steps', () => {
  const { summary } = readCase('boxer-idle.expected');
  const [coarse, fine] = [1, 777].map((steps) => summaryOf(readCase('boxer-idle'), { steps }));
  expect(coarse['drive.flywheelInertia']).toBeCloseTo(summary['drive.flywheelInertia'], 5);
  expect(coarse).toEqual(fine);
  expect(summaryOf(idle)['drive.flywheelInertia']).toBeCloseTo(coarse['drive.flywheelInertia'], 9);
});

test('the flat twin’s reduced torque, work and power are those of its force table', () => {
  const { drive } = analyseProject(exampleProject('flat-twin'), { travels: [30, 60, 90, 120, 150] });
  expect([...drive.energy.torque].map((torque) => +torque.toFixed(1))).toEqual([511.6, 566.2, 304, 131.8, 49.3]);
  expect(drive.energy.cycleWork).toBeCloseTo(1345, 0);
  expect(drive.energy.shaftPower).toBeCloseTo((-0.8 * drive.energy.cycleWork * 4500) / 120, 6);
});

test('the flat twin’s reactions and torque at 120° are the exact ones of the course project', () => {
  const { series } = analyse(exampleProject('flat-twin'), { travels: [120] });
  const forces = ['A', 'C', 'O', 'right', 'left'].map((joint) => Math.round(series[`joint.${joint}.force`][0]));
  expect(forces).toEqual([8925, 4569, 4518, 1760, 721]);
  expect(series['driver.torque'][0]).toBeCloseTo(-287.7, 1);
});

test('the slider-crank’s true mean power is 3.299 kW, and a motor must give more', () => {
  const summary = summaryOf({ ...readCase('slider-crank'), drive: { transmission: { efficiency: 0.8 } } });
  expect(summary['drive.meanPower']).toBeCloseTo(3299, 0);
  expect(summary['drive.shaftPower']).toBeCloseTo(summary['drive.meanPower'] / 0.8, 9);
});

test('a constant inertia needs ΔW / (δω²), less what it has', () => {
  const blow = brake({ travel: [0, 90, 90, 360], value: [-400, -400, 0, 0] });
  const needed = (inertia) => summaryOf(rotor(inertia, 10, blow, { fluctuation: 0.05 }))['drive.flywheelInertia'];
  expect(needed(2)).toBeCloseTo((300 * Math.PI) / 2 / (0.05 * 100) - 2, 7);
  expect(needed(100)).toBe(0);
});

test('with friction and either sense, the flywheel keeps δ by a balance of energy over the series', () => {
  const property = fc.property(
    fc.constantFrom('shaper', 'six-bar-press'),
    fc.double({ min: 0.01, max: 0.3, noNaN: true }),
    fc.constantFrom(9, -6),
    (id, fluctuation, speed) => {
      const project = withValues(exampleProject(id), { 'linkage.driver.speed': speed, drive: { fluctuation } });
      const { series, summary } = analyse(project, { steps: 3600 });
      const torques = series['driver.reducedTorque'].map(
        (torque, i) => Math.sign(speed) * (torque - series['driver.frictionTorque'][i]),
      );
      let work = 0;
      const excess = torques.map(
        (torque, i) => (work += i && (torque + torques[i - 1]) * 0.05 * DEGREE - summary['drive.cycleWork'] / 3600),
      );
      const inertias = series['driver.reducedInertia'].map((inertia) => inertia + summary['drive.flywheelInertia']);
      const top = Math.abs(speed) * (1 + fluctuation / 2);
      const start = least(inertias.map((inertia, i) => (inertia * top ** 2) / 2 - excess[i]));
      const speeds = inertias.map((inertia, i) => Math.sqrt((2 * (start + excess[i])) / inertia));
      expect((greatest(speeds) - least(speeds)) / Math.abs(speed) / fluctuation).toBeCloseTo(1, 3);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 6 });
});

test.each([
  [{}, 1],
  [{ shape: 'rim', ratio: 3 }, 3],
  [{ shape: 'rim', diameter: 0.5, boreRatio: 0.6, density: 7200 }, 1],
])('the wheel has the inertia that it is sized for: %j', (flywheel, ratio) => {
  const { need, wheel } = analyseProject(
    withValues(idle, { 'drive.flywheel': flywheel, 'drive.transmission': { inertia: 0.1 } }),
  ).drive;
  const [outer, inner] = [wheel.diameter / 2, wheel.bore / 2];
  expect(wheel.mass).toBeCloseTo((flywheel.density ?? 7850) * Math.PI * (outer ** 2 - inner ** 2) * wheel.width, 9);
  expect(((wheel.mass * (outer ** 2 + inner ** 2)) / 2) * ratio ** 2 + 0.1).toBeCloseTo(need.inertia, 12);
  expect(wheel.rimSpeed).toBeCloseTo(((700 * Math.PI) / 30) * 1.04 * ratio * outer, 9);
});

test('a rim that runs too fast earns a warning', () => {
  expect(warningCodes(analyse(withValues(idle, { 'drive.flywheel.diameter': 3 })))).toContain('rim-speed');
  expect(warningCodes(analyse(withValues(idle, { 'drive.flywheel.diameter': 0.01 })))).toContain('flywheel-width');
});

test('a plain analysis does no drive work, and a linkage that cannot turn has none', () => {
  expect(analyseProject(exampleProject('warp-driver')).drive).toBeUndefined();
  expect(analyseProject(idle).drive.motion).toBeUndefined();
  const stuck = analyseProject(withValues(idle, { 'parameters.l': 0.03 }), { series: ['driver.work'] });
  expect(stuck.summary['drive.flywheelInertia']).toBeNaN();
  expect(stuck.series['driver.work'].every(Number.isNaN)).toBe(true);
});

test.each([
  [{ fluctuation: 0 }, 'drive.fluctuation: Must be greater than zero'],
  [{ fluctuation: 5 }, 'drive.fluctuation: Must be less than 2'],
  [{ transmission: { efficiency: 80 } }, 'drive.transmission.efficiency: Must be at most 1'],
  [{ transmission: { train: 'box' } }, 'drive.transmission.train: '],
  [{ flywheel: { boreRatio: 1 } }, 'drive.flywheel.boreRatio: Must be less than 1'],
  [{ flywheel: { shaft: 'motor', ratio: 2 } }, 'drive.flywheel.ratio: Specify either'],
  [
    { motor: { type: 'catalogue', name: '4A100S5' } },
    'drive.motor.name: The list has no motor "4A100S5". Did you mean',
  ],
  [{ motor: { type: 'induction', power: 1000, speed: 1450 } }, 'Speeds in the file are in rad/s'],
  [{ motor: { type: 'induction', power: 1, speed: 160, synchronousSpeed: 157 } }, 'below the synchronous speed'],
])('refuses %j', (drive, message) => expect(refusal(rotor(1, 1, {}, drive))).toContain(message));
