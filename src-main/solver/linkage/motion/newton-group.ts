import { add, scaled, type Vector } from '../../../../shared/basics/geometry.ts';
import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { Anchor, type Body } from '../../../../shared/kinematics/body.ts';
import { ClosureEquations } from '../../../../shared/kinematics/closure.ts';
import type { KinematicConstraint } from '../../../../shared/kinematics/constraint.ts';
import { constraintOf } from '../../../../shared/kinematics/joints/kinds.ts';
import { guessPlacements } from '../../../../shared/kinematics/placing.ts';
import {
  isLowerPair,
  jointOn,
  touches,
  type Linkage,
  type LowerPair,
} from '../../../../shared/project/model/linkage.ts';
import type { Group } from '../structure/split.ts';
import { findAssemblies, type AssemblySearch } from './assembly-search.ts';
import { GroupSolver, TOUCH, type Assembly } from './group-solver.ts';

const NEWTON_STEPS = 30;
/** Residuals, in model sizes. */
const CLOSED = 1e-13;
const NEARLY_CLOSED = 1e-10;

/**
 * Any group, from its constraint rows alone: Newton's method from a predicted pose, and exact rates from the Jacobian.
 * The dyads and the cranks are closed-form cases of it.
 */
class NewtonGroup extends GroupSolver {
  override readonly iterates = true;
  override readonly marginIsSineSquared = false;
  private readonly system: LinearSystem;
  /** A right-hand side, and then its solution. */
  private readonly values: Float64Array;

  constructor(
    private readonly closure: ClosureEquations,
    private readonly search: AssemblySearch,
  ) {
    super(closure.centres.map(({ body }) => body));
    this.system = new LinearSystem(closure.rows.length);
    this.values = new Float64Array(closure.rows.length);
  }

  solve(): boolean {
    const { closure, system } = this;
    let previous = Infinity;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const residual = closure.evaluate();
      const sign = Math.sign(this.factor());
      // Far from the origin, rounding stops the residual above CLOSED.
      if (residual < CLOSED || (residual < NEARLY_CLOSED && residual > previous / 2)) {
        this.margin = sign === 0 ? 0 : system.leastPivot() ** 2;
        if (this.margin <= TOUCH) system.matrix.fill(NaN);
        this.solveFirstRates();
        this.solveSecondRates();
        return sign === this.sign || this.margin <= TOUCH;
      }
      if (sign === 0 || !(residual < previous || step === 1)) break;
      previous = residual;
      system.solve(closure.residuals);
      closure.move(closure.residuals, -1);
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
    const { system, values: column } = this;
    const { matrix, size } = system;
    this.closure.evaluate();
    this.closure.writeJacobian(matrix);
    const squares = (j: number): number => {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += matrix[i * size + j] ** 2;
      return sum;
    };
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

  override assemblies(): Assembly[] {
    return findAssemblies(this.closure, this.search, () => {
      this.sign = Math.sign(this.factor()) || 1;
      return this.solve() ? this.saved() : undefined;
    });
  }

  private factor(): number {
    this.closure.writeJacobian(this.system.matrix);
    return (this.determinant = this.system.factor());
  }

  /** Φ_q·q′ = −Φ_u, with the rates of the earlier links on the right. */
  private solveFirstRates(): void {
    const { values, bodies } = this;
    const { constraints, centres, size } = this.closure;
    for (let i = 0; i < bodies.length; i++) bodies[i].stop();
    for (let i = 0, at = 0; i < constraints.length; i++) {
      const { first: a, second: b, rows } = constraints[i];
      for (let k = 0; k < rows.length; k++) {
        const { first, second, rateTerm } = rows[k];
        const ofFirst = first.fx * a.vx + first.fy * a.vy + first.couple * a.omega;
        values[at++] = -(rateTerm + ofFirst + second.fx * b.vx + second.fy * b.vy + second.couple * b.omega);
      }
    }
    this.system.solve(values);
    for (let i = 0; i < centres.length; i++) {
      const { x, y, body } = centres[i];
      body.omega = values[3 * i + 2] / size;
      body.vx = values[3 * i] + body.omega * (y - body.y);
      body.vy = values[3 * i + 1] - body.omega * (x - body.x);
    }
  }

  /** The same Jacobian gives q″. */
  private solveSecondRates(): void {
    const { values } = this;
    const { constraints, centres, size } = this.closure;
    for (let i = 0, at = 0; i < constraints.length; i++) {
      constraints[i].evaluateAccelerationTerms();
      const { first: a, second: b, rows } = constraints[i];
      for (let k = 0; k < rows.length; k++) {
        const { first, second, accelerationTerm } = rows[k];
        const ofFirst = first.fx * a.ax + first.fy * a.ay + first.couple * a.epsilon;
        values[at++] = -(accelerationTerm + ofFirst + second.fx * b.ax + second.fy * b.ay + second.couple * b.epsilon);
      }
    }
    this.system.solve(values);
    for (let i = 0; i < centres.length; i++) {
      const { x, y, body } = centres[i];
      body.epsilon = values[3 * i + 2] / size;
      body.ax = values[3 * i] + body.epsilon * (y - body.y);
      body.ay = values[3 * i + 1] - body.epsilon * (x - body.x);
    }
  }
}

/** The middle of a link's joints. Turning it about this point keeps the Jacobian well scaled, wherever its origin lies. */
function centreOf(link: number, joints: readonly LowerPair[]): Vector {
  const points = joints.filter((joint) => touches(joint, link)).map((joint) => jointOn(joint, link));
  return scaled(points.reduce(add, [0, 0]), 1 / (points.length || 1));
}

/** `more` adds rows to those of the group's joints, such as a driver's. */
export function newtonGroupOf(
  linkage: Linkage,
  { links, joints }: Group,
  bodies: readonly Body[],
  more: readonly KinematicConstraint[] = [],
): GroupSolver {
  const { size } = linkage;
  const pairs = joints.filter(isLowerPair);
  const closure = new ClosureEquations(
    [...joints.map((joint) => constraintOf(joint, bodies, size)), ...more],
    links.map((link) => bodies[link]),
    size,
    links.map((link) => centreOf(link, pairs)),
  );
  const supports = pairs.flatMap((joint) =>
    [joint.first, joint.second]
      .filter((link) => !links.includes(link))
      .map((link) => new Anchor(bodies[link], jointOn(joint, link))),
  );
  const guess = (): void => {
    const placements = guessPlacements(linkage);
    for (const link of links) bodies[link].place(placements[link]);
  };
  return new NewtonGroup(closure, { guess, supports });
}
