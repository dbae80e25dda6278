import { seededRandom } from '../../../../shared/random.ts';
import { LinearSystem } from '../../numeric/linear.ts';
import { BODY_VALUES } from './body.ts';
import type { Closure } from './closure.ts';
import { GroupSolver, TOUCH, type Assembly } from './group-solver.ts';

const NEWTON_STEPS = 30;
const SEARCH_STEPS = 60;
const STARTS_PER_LINK = 16;
const SEARCH_SEED = 1;
/** These three are parts of the model's size. */
const CLOSED = 1e-13;
const NEARLY_CLOSED = 1e-10;
const SAME_ASSEMBLY = 1e-5;

/** A group of class III or above: Newton's method from a predicted pose, and exact rates from its Jacobian. */
export class HigherGroup extends GroupSolver {
  override readonly iterates = true;

  /** `guesses` each put the links in a likely pose, from which to search for an assembly. */
  constructor(
    private readonly closure: Closure,
    private readonly guesses: readonly (() => void)[],
  ) {
    super(closure.hubs.map((hub) => hub.body));
  }

  solve(): boolean {
    const { closure } = this;
    let previous = Infinity;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const error = closure.measurePoses() / closure.size;
      const sign = Math.sign((this.determinant = closure.system.factor()));
      // Far from the origin, rounding stops the error above CLOSED.
      if (error < CLOSED || (error < NEARLY_CLOSED && error > previous / 2)) {
        this.margin = sign === 0 ? 0 : closure.system.leastPivot() ** 2;
        if (this.margin <= TOUCH) closure.system.matrix.fill(NaN);
        closure.solveRates();
        return sign === this.sign || this.margin <= TOUCH;
      }
      if (sign === 0 || !(error < previous || step === 1)) break;
      previous = error;
      closure.system.solve(closure.errors);
      closure.correctPoses(closure.errors);
    }
    this.margin = -1;
    return false;
  }

  /**
   * The norm of the inverse Jacobian says how much the group magnifies forces. This is the sine of the transmission
   * angle at which an RRR dyad, √3/‖J⁻¹‖, magnifies them as much. Each link's rotation is weighted like its translation,
   * so that the result does not depend on the size of the link.
   */
  override regularity(): number {
    const { system, errors: column } = this.closure;
    const { matrix, size } = system;
    this.closure.measurePoses();
    const squares = (j: number): number => column.reduce((sum, _, i) => sum + matrix[i * size + j] ** 2, 0);
    for (let j = 0; j < size; j += 3) {
      const weight = Math.sqrt((squares(j) + squares(j + 1)) / 2 / squares(j + 2));
      for (let i = 0; i < size; i++) matrix[i * size + j + 2] *= weight;
    }
    if (!system.factor()) return 0;
    let norm2 = 0;
    for (let j = 0; j < size; j++) {
      column.fill(0)[j] = 1;
      system.solve(column);
      for (let i = 0; i < size; i++) norm2 += column[i] * column[i];
    }
    return Math.sqrt(3 / norm2);
  }

  /** Searches from the guesses and from seeded random poses. The default is the assembly whose links are turned least. */
  override assemblies(): Assembly[] {
    const random = seededRandom(SEARCH_SEED);
    const scattered = Array.from({ length: STARTS_PER_LINK * this.bodies.length }, () => () => this.scatter(random));
    const found: Assembly[] = [];
    for (const start of [...this.guesses, ...scattered]) {
      start();
      if (!this.search()) continue;
      this.closure.measurePoses();
      this.sign = Math.sign(this.closure.system.factor()) || 1;
      const assembly = this.solve() && this.saved();
      if (assembly && !found.some((other) => this.same(assembly, other))) found.push(assembly);
    }
    const unturned = ({ values }: Assembly): number =>
      this.bodies.reduce((sum, _, i) => sum + values[i * BODY_VALUES + 2], 0);
    return found.sort((a, b) => unturned(b) - unturned(a));
  }

  private same(a: Assembly, b: Assembly): boolean {
    const scales = [this.closure.size, this.closure.size, 1, 1];
    return this.bodies.every((_, i) =>
      scales.every(
        (scale, k) => Math.abs(a.values[i * BODY_VALUES + k] - b.values[i * BODY_VALUES + k]) < SAME_ASSEMBLY * scale,
      ),
    );
  }

  /** Turns each link at random, and puts it by one of the group's outer joints. */
  private scatter(random: () => number): void {
    const { hubs, constraints } = this.closure;
    const outer = constraints.flatMap(({ own, other, ownPlace, otherPlace }) =>
      ownPlace < 0 ? [own] : otherPlace < 0 ? [other] : [],
    );
    for (const hub of hubs) {
      hub.body.cos = 1;
      hub.body.sin = 0;
      hub.body.turn(2 * Math.PI * random());
      hub.pinTo(outer[Math.floor(random() * outer.length)].follow());
    }
  }

  /** Damped least squares, (JᵀJ + λI)·step = Jᵀe, with λ falling with the error: unlike Newton's, it converges from afar. */
  private search(): boolean {
    const { closure } = this;
    const { matrix: jacobian, size: n } = closure.system;
    const normal = new LinearSystem(n);
    const step = new Float64Array(n);
    for (let count = 0, earlier = Infinity; count < SEARCH_STEPS; count++) {
      const error = closure.measurePoses() / closure.size;
      if (error < NEARLY_CLOSED) return true;
      if (count % 10 === 0) {
        if (!(error < 0.9 * earlier)) return false;
        earlier = error;
      }
      normal.matrix.fill(0);
      step.fill(0);
      for (let k = 0; k < n; k++) {
        normal.matrix[k * n + k] += 0.05 * error ** 1.5;
        for (let i = 0; i < n; i++) {
          const entry = jacobian[k * n + i];
          if (entry === 0) continue;
          step[i] += entry * closure.errors[k];
          for (let j = 0; j < n; j++) normal.matrix[i * n + j] += entry * jacobian[k * n + j];
        }
      }
      if (normal.factor() === 0) return false;
      normal.solve(step);
      closure.correctPoses(step);
    }
    return false;
  }
}
