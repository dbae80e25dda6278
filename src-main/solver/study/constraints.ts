import { studyFaults } from '../../../shared/basics/i18n/texts/study-faults.ts';
import type { Reader } from '../../../shared/project/model/reader.ts';
import type { ConstraintEntry } from '../../../shared/project/schema/studies.ts';
import type { Constraint } from '../../../shared/results/studies.ts';

/** An equality holds within this fraction of its value. */
const EQUAL = 1e-6;

/** `present` is the measure's value for the current design. */
export function readConstraint(entry: ConstraintEntry, reader: Reader, measure: number, present: number): Constraint {
  if (entry.keep) {
    return Number.isNaN(present)
      ? reader.refuse(studyFaults.nothingToKeep, 'keep')
      : { measure, min: present, max: present };
  }
  if (entry.min === undefined && entry.max === undefined) reader.refuse(studyFaults.noLimit);
  const min = entry.min === undefined ? -Infinity : reader.number('min', entry.min);
  const max = entry.max === undefined ? Infinity : reader.between('max', entry.max, min, Infinity);
  return { measure, min, max };
}

/** The violation of each finite limit, relative to the limit, or to the current value if the limit is zero. */
export function excessOf(
  constraints: readonly Constraint[],
  measures: ArrayLike<number>,
  present: readonly number[],
): number[] {
  return constraints.flatMap(({ measure, min, max }) => {
    const over = (limit: number, side: number): number[] => {
      const size = Math.abs(limit) || Math.abs(present[measure]) || 1;
      return Number.isFinite(limit) ? [(side * (measures[measure] - limit)) / size - (min === max ? EQUAL : 0)] : [];
    };
    return [...over(min, -1), ...over(max, 1)];
  });
}

/** The violation of the singularity margin, which is a lower limit unless it is zero. */
export const marginExcess = (limit: number, margin: number): number[] =>
  limit > 0 ? [1 - Math.min(margin, 90) / limit] : [];
