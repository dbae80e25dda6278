import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { Wrench } from '../../../../shared/kinematics/wrench.ts';
import type { LoadedBody } from './loaded-body.ts';
import type { Reaction } from './reaction.ts';

/** A joint by which a link, and all the links that hang on it, hang on the rest. */
interface TreeJoint {
  reaction: Reaction;
  carried: LoadedBody[];
  /** −1 if the carried links are on the joint's second side, else 1. */
  side: number;
  /** The reaction that the known forces alone would need. */
  known: Wrench;
}

/** A cut joint that has one of its links among those that a tree joint carries, and so adds to its reaction. */
interface Influence {
  tree: Reaction;
  cut: Reaction;
  /** 1 or −1. */
  sign: number;
  /** In the matrix, the place of the coefficient of the cut joint's first unknown. */
  entry: number;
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
  private readonly influences: Influence[];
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
    const unknowns = cuts.flatMap((cut) => cut.holds.map(() => cut));
    this.cuts = cuts.map((reaction) => ({ reaction, column: unknowns.indexOf(reaction) }));
    this.influences = this.treeJoints.flatMap(({ reaction: tree, side, carried }, row) =>
      this.cuts.flatMap(({ reaction: cut, column }) => {
        const sign = side * (Number(carried.includes(cut.second)) - Number(carried.includes(cut.first)));
        return sign === 0 ? [] : [{ tree, cut, sign, entry: row * links.length + column }];
      }),
    );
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
    const { treeJoints, cuts, influences, values } = this;
    const { matrix } = this.system;
    for (let row = 0; row < treeJoints.length; row++) {
      const { free, total } = treeJoints[row].reaction;
      const { fx, fy, couple } = treeJoints[row].known;
      total.set(fx, fy, couple);
      values[row] = -(free.fx * fx + free.fy * fy + free.couple * couple);
    }
    if (influences.length < treeJoints.length * cuts.length) for (let i = 0; i < matrix.length; i++) matrix[i] = 0;
    for (let i = 0; i < influences.length; i++) {
      const { tree, cut, sign, entry } = influences[i];
      // The tree joint's free motion, carried to the cut joint's point, gives the influence coefficients.
      const turn = sign * tree.free.couple;
      const alongX = sign * tree.free.fx - turn * (cut.point.y - tree.point.y);
      const alongY = sign * tree.free.fy + turn * (cut.point.x - tree.point.x);
      const { holds, units } = cut;
      for (let k = 0; k < holds.length; k++) {
        const unit = units[holds[k]];
        matrix[entry + k] = alongX * unit.fx + alongY * unit.fy + turn * unit.couple;
      }
    }
    this.determinant = this.system.solveOnce(values);
    for (let i = 0; i < cuts.length; i++) cuts[i].reaction.compose(values, cuts[i].column);
    for (let i = 0; i < influences.length; i++) {
      const { tree, cut, sign } = influences[i];
      const { fx, fy, couple } = cut.total;
      const { total, point } = tree;
      total.fx += sign * fx;
      total.fy += sign * fy;
      total.couple += sign * (couple + (cut.point.x - point.x) * fy - (cut.point.y - point.y) * fx);
    }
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
