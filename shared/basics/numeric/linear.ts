/** A small dense system A·x = b, factored in place so that the loop over positions allocates nothing. */
export class LinearSystem {
  /** Row by row. `factor` overwrites it. */
  readonly matrix: Float64Array;
  private readonly swaps: Int32Array;

  constructor(readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.swaps = new Int32Array(size);
  }

  /** LU with partial pivoting. Returns the determinant; if that is 0 or NaN, `solve` gives nothing useful. */
  factor(): number {
    const { matrix: a, size: n, swaps } = this;
    let determinant = 1;
    for (let k = 0; k < n; k++) {
      let best = k;
      let largest = Math.abs(a[k * n + k]);
      for (let row = k + 1; row < n; row++) {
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
      for (let row = k + 1; row < n; row++) {
        if (a[row * n + k] === 0) continue;
        const multiple = (a[row * n + k] *= inverse);
        for (let column = k + 1; column < n; column++) a[row * n + column] -= multiple * a[k * n + column];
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

  /** Replaces b by x and returns the determinant, in one call. One or two equations go by Cramer's rule, and leave no factors. */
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
    const determinant = this.factor();
    if (determinant !== 0) this.solve(b);
    return determinant;
  }

  /** Replaces b by x. */
  solve(b: Float64Array): void {
    const { matrix: a, size: n, swaps } = this;
    for (let k = 0; k < n; k++) {
      const value = b[swaps[k]];
      b[swaps[k]] = b[k];
      b[k] = value;
      if (value !== 0) for (let row = k + 1; row < n; row++) b[row] -= a[row * n + k] * value;
    }
    for (let row = n - 1; row >= 0; row--) {
      let sum = b[row];
      for (let column = row + 1; column < n; column++) sum -= a[row * n + column] * b[column];
      b[row] = sum * a[row * n + row];
    }
  }
}
