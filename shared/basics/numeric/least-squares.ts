/** Some equations at one point. Each has the same number of entries in the Jacobian, `width`, stored row by row. */
export interface Equations {
  residuals: ArrayLike<number>;
  width: number;
  /** The unknown of each entry, or −1 where an equation has fewer. */
  unknowns: ArrayLike<number>;
  gradients: ArrayLike<number>;
}

/** Equations that each depend on every unknown, from the columns of their Jacobian. */
export function denseEquations(residuals: ArrayLike<number>, columns: readonly ArrayLike<number>[]): Equations {
  const width = columns.length;
  const unknowns = Int32Array.from({ length: residuals.length * width }, (_, entry) => entry % width);
  const gradients = Float64Array.from(unknowns, (unknown, entry) => columns[unknown][Math.floor(entry / width)]);
  return { residuals, width, unknowns, gradients };
}

export function residualNorm({ residuals }: Pick<Equations, 'residuals'>): number {
  let sum = 0;
  for (let i = 0; i < residuals.length; i++) sum += residuals[i] * residuals[i];
  return Math.sqrt(sum);
}

/** (JᵀJ + λI)·Δ = −Jᵀr, solved by Cholesky's LLᵀ within the profile of JᵀJ. */
export class NormalEquations {
  /** For each unknown, the first that shares an equation with it. Entry (i, j) is kept at `offsets[i] + j`. */
  private readonly firsts: Int32Array;
  private readonly offsets: Int32Array;
  private readonly matrix: Float64Array;
  private readonly factor: Float64Array;
  private readonly rightSide: Float64Array;
  /** About how many multiplications one solution takes. */
  readonly work: number = 0;

  /** Only the pattern of the equations is read here. */
  constructor({ unknowns, width }: Equations, count: number) {
    const firsts = (this.firsts = Int32Array.from({ length: count }, (_, i) => i));
    for (let row = 0; row < unknowns.length; row += width) {
      let first = count;
      for (let k = row; k < row + width; k++) if (unknowns[k] >= 0) first = Math.min(first, unknowns[k]);
      for (let k = row; k < row + width; k++)
        if (unknowns[k] >= 0) firsts[unknowns[k]] = Math.min(firsts[unknowns[k]], first);
    }
    let length = 0;
    this.offsets = firsts.map((first, i) => (length += i - first + 1) - i - 1);
    this.matrix = new Float64Array(length);
    this.factor = new Float64Array(length);
    this.rightSide = new Float64Array(count);
    this.work = firsts.reduce((sum, first, i) => sum + (i - first) ** 2 / 2, 0);
  }

  /** The largest entry of JᵀJ, which lies on its diagonal. */
  get scale(): number {
    return this.offsets.reduce((largest, offset, i) => Math.max(largest, this.matrix[offset + i]), 0);
  }

  fill({ residuals, width, unknowns, gradients }: Equations): void {
    const { matrix, rightSide, offsets } = this;
    matrix.fill(0);
    rightSide.fill(0);
    for (let row = 0, start = 0; row < residuals.length; row++, start += width) {
      for (let k = start; k < start + width; k++) {
        const i = unknowns[k];
        if (i < 0 || gradients[k] === 0) continue;
        rightSide[i] -= gradients[k] * residuals[row];
        for (let l = start; l < start + width; l++) {
          if (unknowns[l] >= 0 && unknowns[l] <= i) matrix[offsets[i] + unknowns[l]] += gradients[k] * gradients[l];
        }
      }
    }
  }

  /** Writes Δ into `step`. */
  solve(damping: number, step: Float64Array): void {
    const { matrix, factor, firsts, offsets } = this;
    for (let i = 0; i < step.length; i++) {
      const row = offsets[i];
      let value = this.rightSide[i];
      for (let j = firsts[i]; j <= i; j++) {
        const other = offsets[j];
        let sum = matrix[row + j];
        for (let k = Math.max(firsts[i], firsts[j]); k < j; k++) sum -= factor[row + k] * factor[other + k];
        if (j < i) value -= (factor[row + j] = sum / factor[other + j]) * step[j];
        else factor[row + i] = Math.sqrt(Math.max(sum, 0) + damping);
      }
      step[i] = value / factor[row + i];
    }
    for (let i = step.length - 1; i >= 0; i--) {
      step[i] /= factor[offsets[i] + i];
      for (let j = firsts[i]; j < i; j++) step[j] -= factor[offsets[i] + j] * step[i];
    }
  }
}

export interface LeastSquaresOptions {
  /** No unknown moves further than this in one step, so the search stays with the solution that it starts near. */
  longestStep: number;
  /** The search ends when a full step changes the residual by less than this fraction of it. */
  stalled?: number;
  /** And when the residual is below this. */
  tolerance?: number;
  /** The first λ. */
  damping?: number;
}

const MOST_STEPS = 80;
const [MINIMUM_DAMPING, DAMPING_AFTER_FAILURE, MAXIMUM_DAMPING] = [1e-12, 1e-4, 1e3];
/** About how many multiplications one search may take. It bounds the wait for the largest and most tangled linkage. */
const MOST_WORK = 3e7;

/**
 * The unknowns nearest zero that fit the equations best, by the Levenberg–Marquardt method. There may be too few
 * equations or too many. `equationsAt` may return the same arrays each time.
 */
export function leastSquares(
  equationsAt: (unknowns: Float64Array) => Equations,
  count: number,
  { longestStep, stalled = 1e-7, tolerance = 1e-13, damping = MINIMUM_DAMPING }: LeastSquaresOptions,
): Float64Array {
  let [best, tried] = [new Float64Array(count), new Float64Array(count)];
  const step = new Float64Array(count);
  const first = equationsAt(best);
  const normal = new NormalEquations(first, count);
  normal.fill(first);
  let residual = residualNorm(first);
  const steps = Math.min(MOST_STEPS, MOST_WORK / (normal.work + 1000 * first.residuals.length));
  for (let done = 0; done < steps && residual > tolerance && damping < MAXIMUM_DAMPING; done++) {
    normal.solve(damping, step);
    let longest = longestStep;
    for (let i = 0; i < count; i++) longest = Math.max(longest, Math.abs(step[i]));
    for (let i = 0; i < count; i++) tried[i] = best[i] + (longestStep / longest) * step[i];
    const equations = equationsAt(tried);
    const gain = 1 - residualNorm(equations) / residual;
    if (gain > 0) {
      [best, tried] = [tried, best];
      residual = residualNorm(equations);
      normal.fill(equations);
    }
    if (Math.abs(gain) < stalled && longest === longestStep) break;
    damping = gain > 0 ? Math.max(MINIMUM_DAMPING, damping / 10) : Math.max(DAMPING_AFTER_FAILURE, damping * 10);
  }
  return best;
}
