import { distance, norm } from '../../../../shared/basics/geometry.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import type {
  Image,
  MotionPolygon,
  Relation,
  Term,
} from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { isGuided, slidingAt, type Guided } from '../../../../shared/presentation/content/graphical/track-motion.ts';
import { jointPoint, travelSpeed } from '../../../../shared/project/model/linkage.ts';
import { motionSteps as texts } from '../../../texts/note.ts';
import { resolved, type Resolved } from './components.ts';
import { identity, known, math, snapped, sum, values, vector, working, type Equation, type Known } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';
import { linkRate } from './rolling-steps.ts';

const LETTERS = { velocity: 'v', acceleration: 'a' } as const;

/** The order in which a polygon is solved, and what both methods write alike. */
export class PolygonPlan {
  protected readonly scale: number;
  /** The points whose values have been given. */
  protected readonly found = new Set<Image>();

  constructor(
    protected readonly instant: Instant,
    protected readonly polygon: MotionPolygon,
  ) {
    this.scale = Math.max(...polygon.images.map(({ value }) => norm(value)));
  }

  protected point({ name, value }: Image): Resolved {
    return resolved(`${LETTERS[this.polygon.kind]}_{${name}}`, value, this.polygon.kind, this.scale);
  }

  protected term({ symbol, value }: Term): Resolved {
    return resolved(symbol, value, this.polygon.kind, this.scale);
  }

  protected rate(link: number, kind = this.polygon.kind): Known {
    return linkRate(this.instant, link, kind);
  }

  protected arm({ point, base }: Pick<Relation, 'point' | 'base'>): Known {
    return known(
      `l_{${base.name}${point.name}}`,
      snapped(distance(point.place, base.place), this.instant.linkage.size),
      'length',
    );
  }

  /** The driver's link has stage 0, and each group's links the next. */
  protected stageOfLink(link: number): number {
    return (
      1 + this.instant.structure.groups.findIndex(({ links }) => links.includes(this.instant.linkage.links[link].id))
    );
  }

  /** The point of a guide under a block is found together with the block's sliding, whose relation follows it. */
  protected stageOf(relation: Relation): number {
    const { relations } = this.polygon;
    const { slider } = relation.point.role === 'guide' ? relations[relations.indexOf(relation) + 1] : relation;
    const joint = this.instant.linkage.joints.find(({ id }) => id === slider);
    return Math.max(...(joint ? [joint.first, joint.second] : [relation.link]).map((link) => this.stageOfLink(link)));
  }

  protected relationsOf(stage: number): Relation[] {
    return this.polygon.relations.filter((relation) => this.stageOf(relation) === stage);
  }

  /** The slider, the slot or the cam along which a relation's point moves. */
  protected guideOf({ slider }: Relation): Guided | undefined {
    return this.instant.linkage.joints.filter(isGuided).find(({ id }) => id === slider);
  }

  /** The components that the velocities already determine: a = ω²·l, a = 2|ω·v| and a = v²/ρ. */
  protected knownParts(relation: Relation, role: Term['role']): Equation[] {
    const { instant } = this;
    const [omega, guide] = [this.rate(relation.link, 'velocity'), this.guideOf(relation)];
    return relation.terms.flatMap((term) => {
      if (term.role !== role) return [];
      const { size } = this.term(term);
      if (!guide) return [working(size, math`${omega}^2 * ${this.arm(relation)}`)];
      const { speed: sliding, curvature } = slidingAt(instant, guide);
      const speed = known(
        `v_{${relation.point.name}${relation.base.name}}`,
        snapped(Math.abs(sliding), Math.abs(travelSpeed(instant.linkage)) * instant.linkage.size),
        'velocity',
      );
      if (role === 'coriolis') return [working(size, math`2 * abs(${omega}) * ${speed}`)];
      const radius = known('ρ', 1 / Math.abs(curvature), 'length');
      return [size.value === 0 ? values(size) : working(size, math`${speed}^2 / ${radius}`)];
    });
  }

  /** The unknown component, which comes from the link's rotation or the block's sliding. */
  protected unknownComponent({ terms }: Relation): Known {
    return this.term(terms.find(({ role }) => role === 'sliding') ?? terms[terms.length - 1]).size;
  }

  /** For each link of the group, the relation that gives its rate: the one to a joint of the group itself. */
  protected leading(relations: Relation[], stage: number): Relation[] {
    const { joints } = this.instant.structure.groups[stage - 1];
    const isOwn = ({ point }: Relation): boolean =>
      point.role === 'guide' ||
      this.instant.linkage.joints.some((joint) => jointPoint(joint) === point.name && joints.includes(joint.id));
    const turning = relations.filter(
      (relation) =>
        !relation.slider &&
        this.stageOfLink(relation.link) === stage &&
        this.arm(relation).value > 0 &&
        isOwn(relation),
    );
    return turning.filter(({ link }, i) => turning.findIndex((other) => other.link === link) === i);
  }

  protected direction(link: number): Text {
    const { symbol, value } = this.rate(link);
    return (value === 0 ? texts.zero : value > 0 ? texts.counterClockwise : texts.clockwise)({ rate: symbol });
  }

  protected vectorSum({ point, base, terms }: Relation): Equation {
    const parts = [this.point(base).size.symbol, ...terms.map(({ symbol }) => symbol)];
    return identity(vector(this.point(point).size.symbol), sum(parts.map(vector)));
  }

  /** |ω| = v/l, and its sense. */
  protected rateSteps(leading: readonly Relation[]): CalculationStep[] {
    const rates = leading.map((relation) => {
      const rate = this.rate(relation.link);
      return working(
        { ...rate, symbol: joined(['|', rate.symbol, '|'], ''), value: Math.abs(rate.value) },
        math`${this.unknownComponent(relation)} / ${this.arm(relation)}`,
      );
    });
    return steps(
      texts.rates[this.polygon.kind]({ senses: joined(leading.map(({ link }) => this.direction(link))) }),
      rates,
    );
  }
}
