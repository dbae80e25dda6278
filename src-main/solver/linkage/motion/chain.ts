import { own } from '../../../../shared/basics/names.ts';
import { Body } from '../../../../shared/kinematics/body.ts';
import { isLowerPair, otherLink, type LowerPair, type GearJoint } from '../../../../shared/project/model/linkage.ts';
import type { DyadJoints } from '../dyads/dyad.ts';
import { PRP } from '../dyads/prp.ts';
import { RPP } from '../dyads/rpp.ts';
import { RPR } from '../dyads/rpr.ts';
import { RRP } from '../dyads/rrp.ts';
import { RRR } from '../dyads/rrr.ts';
import { kindOf } from '../structure/classify.ts';
import type { LinkagePlan } from '../structure/plan.ts';
import type { Group } from '../structure/split.ts';
import { attachmentOf } from './attachment.ts';
import { Crank, type DriverAngle } from './crank.ts';
import type { GroupSolver } from './group-solver.ts';
import { Hints } from './hints.ts';
import { newtonGroupOf } from './newton-group.ts';

/** The groups that have a closed form, by their kind. Any other is solved by Newton's method. */
const DYADS: Record<string, new (joints: DyadJoints, size: number) => GroupSolver> = { RRR, RRP, RPR, PRP, RPP };

/** The links of a linkage, and the solvers that place them one group after another. */
export class Chain {
  /** In the order of `linkage.links`. */
  readonly bodies: Body[];
  readonly hints: Hints[];
  /** In the order of `plan.groups`. */
  readonly groups: GroupSolver[];
  readonly shaft: DriverAngle = { angle: 0 };
  /** By link, for the driven link and those geared to it. */
  readonly cranks: (Crank | undefined)[];
  private readonly driven: Crank;

  constructor(readonly plan: LinkagePlan) {
    const { linkage, driver } = plan;
    this.bodies = linkage.links.map(() => new Body());
    this.hints = this.bodies.map((body, link) => new Hints(linkage, link, body));
    this.driven = new Crank(
      attachmentOf(linkage.joints[driver.joint] as LowerPair, driver.link, this.bodies),
      this.shaft,
    );
    this.cranks = this.bodies.map((_, link) => (link === driver.link ? this.driven : undefined));
    this.groups = plan.groups.map((group) => this.solverFor(group));
  }

  /** Turns the driven link to a travel, in degrees from the start. */
  turnTo(travel: number): void {
    this.shaft.angle = this.plan.driver.start + this.plan.direction * travel;
    this.driven.solve();
  }

  /** Solves the groups from index `from` up to `to`. Returns the index of the first that fails, or `to`. */
  solveGroups(from: number, to: number): number {
    let index = from;
    while (index < to && this.groups[index].solve()) index++;
    return index;
  }

  private solverFor(group: Group): GroupSolver {
    const { bodies } = this;
    const { size } = this.plan.linkage;
    const { links } = group;
    const kind = kindOf(group);
    const pairs = group.joints.filter(isLowerPair);
    const [, mesh] = group.joints;
    if (kind === 'RG' && mesh.type === 'gear') return this.gearedCrank(links[0], pairs[0], mesh);
    const Dyad = own(DYADS, kind);
    if (!Dyad) return newtonGroupOf(this.plan.linkage, group, bodies);
    const [a, inner, b] = [links[0], links[0], links[1]].map((link, i) => attachmentOf(pairs[i], link, bodies));
    return new Dyad({ a, inner, b }, size);
  }

  private gearedCrank(link: number, pivot: LowerPair, mesh: GearJoint): Crank {
    const mate = this.cranks[otherLink(mesh, link)] ?? this.driven;
    const [ratio, phase] = mesh.second === link ? [mesh.ratio, mesh.phase] : [1 / mesh.ratio, -mesh.phase / mesh.ratio];
    const crank = new Crank(
      attachmentOf(pivot, link, this.bodies),
      this.shaft,
      ratio * mate.ratio,
      phase + ratio * mate.phase,
    );
    this.cranks[link] = crank;
    return crank;
  }
}
