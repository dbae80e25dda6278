import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { Wrench } from '../../../../shared/kinematics/wrench.ts';
import type { LoadedBody } from './loaded-body.ts';
import { type Reaction } from './reaction.ts';

/** A joint by which a link, and all the links that hang on it, hang on the rest. */
interface TreeJoint {
  reaction: Reaction;
  carried: LoadedBody[];
  /** −1 if the carried links are on the joint's second side, else 1. */
  side: number;
  /** The reaction that the known forces alone would need. */
  known: Wrench;
}

/** What one unknown adds to one joint's reaction. */
class InfluenceCoefficient extends Wrench {
  constructor(
    readonly reaction: Reaction,
    /** The cut joint, and its component that is unknown. */
    readonly cut: Reaction,
    readonly unit: Wrench,
    readonly column: number,
    /** 1, −1 or 0. */
    readonly sign: number,
  ) {
    super();
  }
}

/** Hangs each link on an earlier link, or else on one that already hangs, by a joint that holds two components. */
function spanningTree(links: readonly LoadedBody[], reactions: readonly Reaction[]): TreeJoint[] {
  const treeJoints = new Map<LoadedBody, TreeJoint>();
  while (treeJoints.size < links.length) {
    const held = new Set(treeJoints.keys());
    const isHeld = (link: LoadedBody): boolean => held.has(link) || !links.includes(link);
    for (const reaction of reactions) {
      const [parent, child] = isHeld(reaction.first)
        ? [reaction.first, reaction.second]
        : [reaction.second, reaction.first];
      if (reaction.holds.length < 2 || !isHeld(parent) || isHeld(child) || treeJoints.has(child)) continue;
      for (const { carried } of treeJoints.values()) if (carried.includes(parent)) carried.push(child);
      treeJoints.set(child, {
        reaction,
        carried: [child],
        side: child === reaction.second ? -1 : 1,
        known: new Wrench(),
      });
    }
    if (treeJoints.size === held.size) throw new Error('A link is held only by joints with one constraint each.');
  }
  return [...treeJoints.values()];
}

/**
 * The equilibrium of one group, as it is solved by hand. The joints that close its loops are cut, and their components
 * are the unknowns. Each other joint carries a branch of links, whose forces must have no part along the way in which
 * that joint moves: one equation for each link, so two for a dyad. What is left of those forces is the joint's reaction.
 */
export class GroupForces {
  /** Of the last `balance`. */
  determinant = 0;
  private readonly treeJoints: TreeJoint[];
  /** Each cut joint, with the place of its first unknown. */
  private readonly cuts: { reaction: Reaction; column: number }[];
  /** Row by row, as in the matrix. */
  private readonly coefficients: InfluenceCoefficient[];
  /** The joints with earlier links: each such link, and 1 or −1 as the reaction acts on it. */
  private readonly outer: { reaction: Reaction; earlier: LoadedBody; sign: number }[];
  private readonly system: LinearSystem;
  private readonly values: Float64Array;

  constructor(
    readonly links: readonly LoadedBody[],
    readonly reactions: readonly Reaction[],
  ) {
    this.treeJoints = spanningTree(links, reactions);
    const cuts = reactions.filter((reaction) => !this.treeJoints.some((treeJoint) => treeJoint.reaction === reaction));
    const unknowns = cuts.flatMap((cut) => cut.holds.map((i) => ({ cut, unit: cut.units[i] })));
    const ofTreeJoint = ({ reaction, side, carried }: TreeJoint): InfluenceCoefficient[] =>
      unknowns.map(({ cut, unit }, column) => {
        const sign = Number(carried.includes(cut.second)) - Number(carried.includes(cut.first));
        return new InfluenceCoefficient(reaction, cut, unit, column, sign && side * sign);
      });
    this.coefficients = this.treeJoints.flatMap(ofTreeJoint);
    this.cuts = cuts.map((reaction) => ({ reaction, column: unknowns.findIndex(({ cut }) => cut === reaction) }));
    this.outer = reactions.flatMap((reaction) => {
      if (!links.includes(reaction.first)) return [{ reaction, earlier: reaction.first, sign: -1 }];
      return links.includes(reaction.second) ? [] : [{ reaction, earlier: reaction.second, sign: 1 }];
    });
    this.system = new LinearSystem(links.length);
    this.values = new Float64Array(links.length);
  }

  /** Takes the present position and the forces now on the links, and leaves the joints without tilt. */
  prepare(): void {
    const { reactions, treeJoints } = this;
    for (let i = 0; i < reactions.length; i++) reactions[i].update();
    for (let i = 0; i < treeJoints.length; i++) {
      const { reaction, carried, side, known } = treeJoints[i];
      const { x, y } = reaction.point;
      let sumX = 0;
      let sumY = 0;
      let sumMoment = 0;
      for (let k = 0; k < carried.length; k++) {
        const { fx, fy, moment, body } = carried[k];
        sumX += fx;
        sumY += fy;
        sumMoment += moment + (body.x - x) * fy - (body.y - y) * fx;
      }
      known.set(side * sumX, side * sumY, side * sumMoment);
    }
  }

  /** Finds the reactions for the joints' present tilts. False if they are unbounded or indeterminate. */
  balance(): boolean {
    const { treeJoints, cuts, coefficients, values } = this;
    const { matrix } = this.system;
    for (let row = 0; row < treeJoints.length; row++) {
      const { free, total } = treeJoints[row].reaction;
      const { fx, fy, couple } = treeJoints[row].known;
      total.set(fx, fy, couple);
      values[row] = -(free.fx * fx + free.fy * fy + free.couple * couple);
    }
    for (let i = 0; i < coefficients.length; i++) {
      const { reaction, cut, unit, sign } = coefficients[i];
      const { point, free } = reaction;
      const fx = sign * unit.fx;
      const fy = sign * unit.fy;
      const couple = sign * unit.couple + (cut.point.x - point.x) * fy - (cut.point.y - point.y) * fx;
      coefficients[i].set(fx, fy, couple);
      matrix[i] = free.fx * fx + free.fy * fy + free.couple * couple;
    }
    this.determinant = this.system.solveOnce(values);
    for (let i = 0; i < coefficients.length; i++) {
      const { reaction, column, fx, fy, couple } = coefficients[i];
      const { total } = reaction;
      const amount = values[column];
      total.set(total.fx + amount * fx, total.fy + amount * fy, total.couple + amount * couple);
    }
    for (let i = 0; i < cuts.length; i++) cuts[i].reaction.compose(values, cuts[i].column);
    for (let row = 0; row < treeJoints.length; row++) treeJoints[row].reaction.dropRounding();
    return this.determinant !== 0 && Number.isFinite(values[0]);
  }

  /** Adds the outer joints' reactions to the forces on the earlier links. */
  passOn(): void {
    const { outer } = this;
    for (let i = 0; i < outer.length; i++) {
      const { reaction, earlier, sign } = outer[i];
      const { point, total } = reaction;
      earlier.add(point.x, point.y, sign * total.fx, sign * total.fy, sign * total.couple);
    }
  }
}
