import { expect, test } from 'vitest';
import { settingsSchema } from '../../../../shared/api/settings.ts';
import { DIMENSIONS } from '../../../../shared/basics/units/dimensions.ts';
import { UNIT_SETS, unitOf, unitSetOf } from '../../../../shared/basics/units/quantities.ts';
import { fitNumber } from '../../../../src-renderer/common/fields/fit-number.ts';

test.each([
  ['force', 4.448222],
  ['mass', 0.4535924],
  ['torque', 0.1129848],
  ['energy', 0.1129848],
  ['inertia', 2.926397e-4],
  ['density', 27679.9],
  ['linearDensity', 17.85797],
  ['stiffness', 175.1268],
  ['pressure', 6894.757],
  ['power', 745.6999],
])('the inch-pound unit of %s is %d in SI', (quantity, size) => {
  expect(unitOf(quantity, UNIT_SETS['inch-pound']).size / size).toBeCloseTo(1, 6);
});

test('the inch-pound set has no metric unit', () => {
  for (const quantity of Object.keys(DIMENSIONS)) {
    expect(unitOf(quantity, UNIT_SETS['inch-pound']).symbol.en).not.toMatch(/\b(mm?|kg|N|Pa|J|W)\b/);
  }
});

test('settings from the first release keep velocities in their unit of length', () => {
  const saved = { language: 'en', theme: 'dark', units: { length: 'mm', force: 'N', speed: 'rpm' } };
  const { units } = settingsSchema.parse(saved);
  expect(unitOf('velocity', units).symbol.en).toBe('mm/s');
  expect(unitSetOf(units)).toBeUndefined();
});

test.each([
  [4.724912e-6, 15, '4.72491e-6', true, 1],
  [4.724912e-6, 12, '4.72e-6', true, 1],
  [4.724912e-6, 8, '4.725e-6', false, 1],
  [0.0000472491, 12, '4.72e-5', true, 1],
  [123456.7, 7, '123457', false, 1],
  [123456.7, 3, '123457', false, 0.5],
])('%d in a field of %d characters is %s', (value, width, text, unitFits, scale) => {
  const room = { width, unitWidth: 5, widthOf: ({ length }) => length };
  expect(fitNumber(value, 6, 'en', room)).toEqual({ text, unitFits, scale });
});
