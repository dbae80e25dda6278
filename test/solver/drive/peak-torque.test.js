import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCure } from '../../../shared/edit/cure.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { motorFacts } from '../../../shared/presentation/content/drive/motor.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { rotor, warningCodes, withValues } from '../../support/drives.js';

const SAVED = parseProject(readFileSync(new URL('../../data/faults/motor-stalls.linkwright', import.meta.url), 'utf8'));
/** The crank's centre is stated where it lies by default, so that only the motor earns a warning. */
const STALLS = setAt(SAVED, ['linkage', 'links', 'link1', 'centre'], [0, 0]);

const integrated = (project) => analyseProject(project, { series: ['driver.trueSpeed'], steps: 4 });
const warningOf = ({ warnings }, code = 'motor-peak-torque') => warnings.find((warning) => warning.code === code);

function marginVerdict(analysis) {
  const [{ facts }] = motorFacts(analysis, analysis.drive);
  return facts.find(({ label }) => label.en === 'Power margin').verdict;
}

/** A 1 kW motor, whose breakdown torque is 15 N·m, turns a wheel against one pulse of torque in each turn. */
function pulsed(height, width, drive) {
  const magnitude = { travel: [0, 100, 101, 100 + width, 101 + width, 360], value: [0, 0, -height, -height, 0, 0] };
  const motor = { type: 'induction', power: 1000, speed: 146.67, inertia: 1e-4 };
  return rotor(0.01, 14.667, { pulse: { type: 'torque', link: 'wheel', magnitude } }, { motor, ...drive });
}

test('a motor chosen by its mean power is warned of, without the equation of motion being asked for', () => {
  const analysis = analyseProject(STALLS);
  expect(warningCodes(analyse(STALLS))).toEqual(['motor-peak-torque']);
  expect(warningOf(analysis).message).toMatch(/4AA63B4.* 8\.08 N·m.* 5\.69 N·m/);
  expect(analysis.drive.peakLoad.torque * analysis.drive.motor.ratio).toBeCloseTo(
    analysis.summary['driver.peakTorque'],
    6,
  );
  expect(analysis.summary['drive.motor.margin']).toBeCloseTo(0.27, 2);
  expect(marginVerdict(analysis)).toBe('warning');
});

test.each([
  ['from the catalogue', {}],
  ['with too small a flywheel', { 'drive.flywheel.inertia': 0.01 }],
  ['with a given ratio', { 'drive.transmission.ratio': 14.3 }],
  ['from its nameplate', { 'drive.motor': { type: 'induction', name: 'M1', power: 370, speed: 143, inertia: 1e-4 } }],
])('a flywheel and a larger motor each make a motor %s run', (_, values) => {
  const project = withValues(STALLS, values);
  expect(integrated(project).drive.motion.outcome).toBe('stall');
  const { cures } = warningOf(analyse(project));
  expect(cures.map(({ label }) => label.en)).toEqual([
    expect.stringMatching(/flywheel/),
    expect.stringMatching(/motor/),
  ]);
  for (const cure of cures) {
    const cured = integrated(applyCure(project, cure));
    expect(cured.drive.motion.outcome).toBe('steady');
    expect(warningOf(cured)).toBeUndefined();
  }
});

test('the cures of the six-bar leave no warning, and a green margin', () => {
  for (const cure of warningOf(analyse(STALLS)).cures) {
    const cured = integrated(applyCure(STALLS, cure));
    expect([cured.warnings, marginVerdict(cured)]).toEqual([[], 'good']);
  }
});

test('the warning is given exactly when the integrated motion stalls', () => {
  const outcomes = new Set();
  const property = fc.property(
    fc.integer({ min: 100, max: 900 }),
    fc.integer({ min: 5, max: 25 }),
    fc.integer({ min: -15, max: 8 }),
    (height, width, size) => {
      const project = pulsed(height, width, { flywheel: { inertia: 10 ** (size / 10) }, startSpeed: 15 });
      const { motion, peakLoad } = integrated(project).drive;
      expect(peakLoad.torque).toBeCloseTo(height / 10, 8);
      expect(!!warningOf(analyse(project))).toBe(motion.outcome === 'stall');
      outcomes.add(`${peakLoad.torque > peakLoad.breakdownTorque} ${motion.outcome}`);
    },
  );
  fc.assert(property, { seed: 13, numRuns: 40 });
  expect([...outcomes]).toEqual(expect.arrayContaining(['true stall', 'true steady', 'false steady']));
});

test('the maximum of a torque table counts as its breakdown torque', () => {
  const motor = { type: 'table', speed: [0, 14, 16], torque: [100, 100, 0] };
  const project = pulsed(600, 20, { motor, startSpeed: 15 });
  const { message, cures } = warningOf(analyse(project));
  expect(message).toMatch(/600 N·m.* 100 N·m/);
  expect(cures.map((cure) => integrated(applyCure(project, cure)).drive.motion.outcome)).toEqual(['steady']);
});

test.each([
  ['start-stall', pulsed(900, 20, { fluctuation: 0.05, motor: { type: 'catalogue' } })],
  ['fluctuation', pulsed(120, 60, { fluctuation: 0.01, flywheel: { inertia: 0.5 }, startSpeed: 15 })],
  ['motor-overload', pulsed(110, 250, { startSpeed: 15 })],
  ['motor-speed', pulsed(50, 60, { transmission: { ratio: 8 }, startSpeed: 15 })],
])('each cure of %s removes it', (code, project) => {
  const { cures } = warningOf(integrated(project), code);
  expect(cures.length).toBeGreaterThan(0);
  for (const cure of cures) {
    const cured = integrated(applyCure(project, cure));
    expect([cured.drive.motion.outcome, warningOf(cured, code)]).toEqual(['steady', undefined]);
  }
});
