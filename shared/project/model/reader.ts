import { evaluate, type Scope } from '../../basics/expression/evaluate.ts';
import { InputError, refuse, type OutOfRange, type Path } from '../../basics/fault.ts';
import type { Vector } from '../../basics/geometry.ts';
import type { Text } from '../../basics/i18n/text.ts';
import { valueTexts } from '../../basics/i18n/texts/project.ts';
import { LIMITS } from '../../basics/limits.ts';
import type { Real, RealPair } from '../schema/common.ts';

type Key = string | number;

/** Evaluates the values at one path in a project. Every fault names the key that caused it. */
export class Reader {
  constructor(
    readonly scope: Scope,
    readonly path: Path = [],
  ) {}

  at(...keys: Key[]): Reader {
    return new Reader(this.scope, [...this.path, ...keys]);
  }

  refuse(text: Text, ...keys: Key[]): never {
    return refuse(text, [...this.path, ...keys]);
  }

  private outOfRange(key: Key, rule: OutOfRange['rule'], value: number, limit = 0): never {
    const text = valueTexts[rule]({ value, limit });
    throw new InputError([{ text, path: [...this.path, key], range: { rule, value, limit } }]);
  }

  /** Runs work that throws faults without a path, and gives them this key's path. */
  blaming<T>(key: Key, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof InputError) this.refuse(error.faults[0].text, key);
      throw error;
    }
  }

  number(key: Key, real: Real): number {
    const value = Number.isFinite(real) ? (real as number) : this.blaming(key, () => evaluate(real, this.scope));
    if (Math.abs(value) > LIMITS.magnitude) this.outOfRange(key, 'tooLarge', value, LIMITS.magnitude);
    return value;
  }

  positive(key: Key, real: Real): number {
    const value = this.number(key, real);
    return value > 0 ? value : this.outOfRange(key, 'positive', value);
  }

  notNegative(key: Key, real: Real): number {
    const value = this.number(key, real);
    return value >= 0 ? value : this.outOfRange(key, 'notNegative', value);
  }

  notZero(key: Key, real: Real): number {
    return this.number(key, real) || this.refuse(valueTexts.notZero, key);
  }

  /** Both limits are inclusive. */
  between(key: Key, real: Real, minimum: number, maximum: number): number {
    const value = this.number(key, real);
    if (value < minimum) this.outOfRange(key, 'atLeast', value, minimum);
    if (value > maximum) this.outOfRange(key, 'atMost', value, maximum);
    return value;
  }

  whole(key: Key, real: Real, minimum: number, maximum: number): number {
    const value = this.between(key, real, minimum, maximum);
    return Number.isInteger(value) ? value : this.refuse(valueTexts.whole({ value }), key);
  }

  vector(key: Key, [x, y]: RealPair): Vector {
    const inner = this.at(key);
    return [inner.number(0, x), inner.number(1, y)];
  }

  list(key: Key, reals: readonly Real[]): number[] {
    const inner = this.at(key);
    return reals.map((real, i) => inner.number(i, real));
  }

  /** Reads each entry of a record of the user's names, in the file's order. */
  each<Entry, T>(
    key: Key,
    record: Readonly<Record<string, Entry>> | undefined,
    read: (entry: Entry, reader: Reader, id: string) => T,
  ): T[] {
    return Object.entries(record ?? {}).map(([id, entry]) => read(entry, this.at(key, id), id));
  }

  limitCount(key: Key, record: object | undefined, limit: number): void {
    const count = Object.keys(record ?? {}).length;
    if (count > limit) this.refuse(valueTexts.tooMany({ count, limit }), key);
  }
}
