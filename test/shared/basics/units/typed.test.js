import { expect, test } from 'vitest';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { readTyped } from '../../../../shared/basics/units/typed.ts';

const workshop = { length: 'mm', force: 'kN', speed: 'rpm' };
const scope = new Map([['l1', 0.1]]);

test.each([
  ['0,078', 'length', SI, 0.078],
  ['78 mm', 'length', SI, 0.078],
  ['78мм', 'length', SI, 0.078],
  ['2 in', 'length', workshop, 0.0508],
  ['78', 'length', workshop, 0.078],
  ['70+8', 'length', workshop, 0.078],
  ['1e-3', 'length', SI, 0.001],
  ['1.5', 'torque', workshop, 1500],
  ['3 N*m', 'torque', workshop, 3],
  ['l1/2', 'length', workshop, 'l1/2'],
  ['0,1/0,35', 'length', SI, '0.1/0.35'],
  ['5 %', 'number', SI, 0.05],
])('%s as a %s is stored rightly', (typed, quantity, units, stored) =>
  expect(readTyped(typed, quantity, units, scope)).toBe(stored),
);

test('a unit of another quantity is refused, with those that would do', () => {
  expect(() => readTyped('5 kg', 'length', SI, scope)).toThrow(
    /"kg" is not a valid unit for this value\. Use m, mm, in/,
  );
});
