/** A small dense system A·x = b, factored in place so that the loop over positions allocates nothing. */
export class LinearSystem {
  /** Row by row. `factor` overwrites it. */
  readonly matrix: Float64Array;
  /** Whether `solveOnce` overwrites the matrix too. */
  readonly overwritesMatrix: boolean;
  private readonly swaps: Int32Array;
  /** The columns in which the pivot's row is not zero. Those of a linkage's equations are few. */
  private readonly filled: Int32Array;

  /** With more `rows` than unknowns, the equations must agree, and pivoting picks those to solve. */
  constructor(
    readonly size: number,
    private readonly rows = size,
  ) {
    this.matrix = new Float64Array(rows * size);
    this.overwritesMatrix = size === 3 || size > 4;
    this.swaps = new Int32Array(size);
    this.filled = new Int32Array(size);
  }

  /** LU with partial pivoting. Returns the determinant; if that is 0 or NaN, `solve` gives nothing useful. */
  factor(): number {
    const { matrix: a, size: n, rows, swaps, filled } = this;
    let determinant = 1;
    for (let k = 0; k < n; k++) {
      let best = k;
      let largest = Math.abs(a[k * n + k]);
      for (let row = k + 1; row < rows; row++) {
        const entry = Math.abs(a[row * n + k]);
        if (entry > largest) {
          largest = entry;
          best = row;
        }
      }
      if (largest === 0) return 0;
      swaps[k] = best;
      if (best !== k) {
        determinant = -determinant;
        for (let column = k; column < n; column++) {
          const held = a[k * n + column];
          a[k * n + column] = a[best * n + column];
          a[best * n + column] = held;
        }
      }
      determinant *= a[k * n + k];
      const inverse = 1 / a[k * n + k];
      a[k * n + k] = inverse;
      const top = k * n;
      let count = 0;
      for (let column = k + 1; column < n; column++) if (a[top + column] !== 0) filled[count++] = column;
      for (let row = top + n; row < a.length; row += n) {
        if (a[row + k] === 0) continue;
        const multiple = (a[row + k] *= inverse);
        for (let i = 0; i < count; i++) a[row + filled[i]] -= multiple * a[top + filled[i]];
      }
    }
    return determinant;
  }

  /** The smallest pivot of the factors, which falls to zero as the matrix turns singular. */
  leastPivot(): number {
    let greatestInverse = 0;
    for (let k = 0; k < this.size; k++)
      greatestInverse = Math.max(greatestInverse, Math.abs(this.matrix[k * (this.size + 1)]));
    return 1 / greatestInverse;
  }

  /** Replaces b by x and returns the determinant, in one call. One, two or four equations go by Cramer's rule, and leave no factors. */
  solveOnce(b: Float64Array): number {
    const { matrix: a, size } = this;
    if (size === 1) {
      b[0] /= a[0];
      return a[0];
    }
    if (size === 2) {
      const determinant = a[0] * a[3] - a[1] * a[2];
      const first = (b[0] * a[3] - b[1] * a[1]) / determinant;
      b[1] = (b[1] * a[0] - b[0] * a[2]) / determinant;
      b[0] = first;
      return determinant;
    }
    if (size === 4) return solveFour(a, b);
    const determinant = this.factor();
    if (determinant !== 0) this.solve(b);
    return determinant;
  }

  /** Replaces b by x. */
  solve(b: Float64Array): void {
    const { matrix: a, size: n, rows, swaps } = this;
    for (let k = 0; k < n; k++) {
      const value = b[swaps[k]];
      b[swaps[k]] = b[k];
      b[k] = value;
      if (value !== 0) for (let row = k + 1; row < rows; row++) b[row] -= a[row * n + k] * value;
    }
    for (let row = n - 1; row >= 0; row--) {
      let sum = b[row];
      for (let column = row + 1; column < n; column++) sum -= a[row * n + column] * b[column];
      b[row] = sum * a[row * n + row];
    }
  }
}

/** Cramer's rule, from the 2 × 2 minors of the upper two rows (u) and of the lower two (l). Returns the determinant. */
function solveFour(a: Float64Array, b: Float64Array): number {
  const u01 = a[0] * a[5] - a[1] * a[4];
  const u02 = a[0] * a[6] - a[2] * a[4];
  const u03 = a[0] * a[7] - a[3] * a[4];
  const u12 = a[1] * a[6] - a[2] * a[5];
  const u13 = a[1] * a[7] - a[3] * a[5];
  const u23 = a[2] * a[7] - a[3] * a[6];
  const l01 = a[8] * a[13] - a[9] * a[12];
  const l02 = a[8] * a[14] - a[10] * a[12];
  const l03 = a[8] * a[15] - a[11] * a[12];
  const l12 = a[9] * a[14] - a[10] * a[13];
  const l13 = a[9] * a[15] - a[11] * a[13];
  const l23 = a[10] * a[15] - a[11] * a[14];
  // These are the minors of each column with b.
  const u0 = a[0] * b[1] - a[4] * b[0];
  const u1 = a[1] * b[1] - a[5] * b[0];
  const u2 = a[2] * b[1] - a[6] * b[0];
  const u3 = a[3] * b[1] - a[7] * b[0];
  const l0 = a[8] * b[3] - a[12] * b[2];
  const l1 = a[9] * b[3] - a[13] * b[2];
  const l2 = a[10] * b[3] - a[14] * b[2];
  const l3 = a[11] * b[3] - a[15] * b[2];
  const determinant = u01 * l23 - u02 * l13 + u03 * l12 + u12 * l03 - u13 * l02 + u23 * l01;
  const inverse = 1 / determinant;
  b[0] = (-u1 * l23 + u2 * l13 - u3 * l12 - u12 * l3 + u13 * l2 - u23 * l1) * inverse;
  b[1] = (u0 * l23 + u02 * l3 - u03 * l2 - u2 * l03 + u3 * l02 + u23 * l0) * inverse;
  b[2] = (-u01 * l3 - u0 * l13 + u03 * l1 + u1 * l03 - u13 * l0 - u3 * l01) * inverse;
  b[3] = (u01 * l2 - u02 * l1 + u0 * l12 + u12 * l0 - u1 * l02 + u2 * l01) * inverse;
  return determinant;
}
