import { DEGREE, unitVector } from '../geometry.ts';

export interface MathFunction {
  /** The number of arguments; `several` means one or more. */
  count: 1 | 2 | 'several';
  apply: (...values: number[]) => number;
}

const ofOne = (apply: (value: number) => number): MathFunction => ({ count: 1, apply });

/** The functions that an expression may call. Angles are in degrees. */
export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ['sqrt', ofOne(Math.sqrt)],
  ['abs', ofOne(Math.abs)],
  ['sign', ofOne(Math.sign)],
  ['exp', ofOne(Math.exp)],
  ['ln', ofOne(Math.log)],
  ['log10', ofOne(Math.log10)],
  ['round', ofOne(Math.round)],
  ['floor', ofOne(Math.floor)],
  ['ceil', ofOne(Math.ceil)],
  ['sin', ofOne((angle) => unitVector(angle)[1])],
  ['cos', ofOne((angle) => unitVector(angle)[0])],
  ['tan', ofOne((angle) => unitVector(angle)[1] / unitVector(angle)[0])],
  ['asin', ofOne((value) => Math.asin(value) / DEGREE)],
  ['acos', ofOne((value) => Math.acos(value) / DEGREE)],
  ['atan', ofOne((value) => Math.atan(value) / DEGREE)],
  ['atan2', { count: 2, apply: (y, x) => Math.atan2(y, x) / DEGREE }],
  ['hypot', { count: 'several', apply: Math.hypot }],
  ['min', { count: 'several', apply: Math.min }],
  ['max', { count: 'several', apply: Math.max }],
]);
