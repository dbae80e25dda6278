import { expect, test } from 'vitest';
import { evaluate } from '../../../../shared/basics/expression/evaluate.ts';

const scope = new Map([
  ['x', 3],
  ['довжина', 2],
  ['__proto__', 5],
]);

test.each([
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2*3^2', 18],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['2^-x^2', 2 ** -9],
  ['--x', 3],
  ['1-2-3', -4],
  ['8/4/2', 1],
  ['sin(30)', 0.5],
  ['cos(90)', 0],
  ['atan2(1,1)', 45],
  ['sqrt(abs(-16))', 4],
  ['4500*pi/30', 150 * Math.PI],
  ['max(1,2,x)', 3],
  ['0,078', 0.078],
  ['sqrt(0,25)*2,5', 1.25],
  ['1 500,5', 1500.5],
  ['1,234.5', 1234.5],
  ['−1e-3', -0.001],
  ['довжина·__proto__', 10],
])('%s is %d', (source, value) => expect(evaluate(source, scope)).toBeCloseTo(value, 12));

test.each([
  ['', /empty/],
  ['2*', /not a number or an expression/],
  ['(1', /not a number/],
  ['1 2', /not a number/],
  ['x > 1', /not a number/],
  ['"a"', /not a number/],
  ['X', /no parameter "X"\. Did you mean "x"/],
  ['constructor', /no parameter/],
  ['sqr(1)', /Did you mean "sqrt"/],
  ['sin()', /takes 1/],
  ['1/0', /no finite value/],
  ['sqrt(-1)', /no finite value/],
  ['tan(90)', /no finite value/],
  ['1,234', /could mean 1\.234 or 1234/],
])('%j is refused', (source, message) => expect(() => evaluate(source, scope)).toThrow(message));
