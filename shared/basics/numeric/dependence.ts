import { addMultiple, dot } from './vectors.ts';

/** A row that is a combination of others. */
export interface Dependence {
  row: number;
  /** The rows that take part in that combination, itself included. */
  involved: number[];
}

/** Of the largest coefficient of a combination: a row with less takes no part in it. */
const NO_PART = 1e-3;

/**
 * Splits the rows of a matrix into an orthonormal basis and the rows that depend on it, by the Gram–Schmidt process with
 * the longest remainder, times its row's priority, first. A remainder shorter than `tolerance` counts as zero.
 */
export function analyseRows(
  matrix: Float64Array,
  columns: number,
  tolerance: number,
  priorities: readonly number[],
): { basis: Float64Array[]; dependent: Dependence[] } {
  const count = matrix.length / columns;
  let waiting = Array.from({ length: count }, (_, row) => {
    const remainder = matrix.slice(row * columns, (row + 1) * columns);
    const combination = new Float64Array(count).fill(1, row, row + 1);
    return { row, remainder, combination, square: dot(remainder, remainder) };
  });
  const basis: Float64Array[] = [];
  while (waiting.length > 0) {
    const merit = ({ row, square }: (typeof waiting)[0]): number =>
      square > tolerance * tolerance ? square * priorities[row] ** 2 : 0;
    const longest = waiting.reduce((best, each) => (merit(each) > merit(best) ? each : best));
    if (merit(longest) === 0) break;
    waiting = waiting.filter((each) => each !== longest);
    for (const each of waiting) {
      const multiple = dot(each.remainder, longest.remainder) / longest.square;
      addMultiple(each.remainder, -multiple, longest.remainder);
      addMultiple(each.combination, -multiple, longest.combination);
      each.square = dot(each.remainder, each.remainder);
    }
    basis.push(longest.remainder.map((value) => value / Math.sqrt(longest.square)));
  }
  const dependent = waiting.map(({ row, combination }) => {
    const largest = combination.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return { row, involved: [...combination.keys()].filter((i) => Math.abs(combination[i]) > NO_PART * largest) };
  });
  return { basis, dependent };
}

/** Takes from a vector its parts along an orthonormal basis. */
export function removeParts(vector: Float64Array, basis: readonly Float64Array[]): Float64Array {
  for (const unit of basis) addMultiple(vector, -dot(vector, unit), unit);
  return vector;
}
