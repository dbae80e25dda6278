import { subtract } from '../../../../shared/basics/geometry.ts';
import { joined, quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { groupKindName } from '../../../../shared/basics/i18n/texts/group-kinds.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import type {
  Image,
  MotionPolygon,
  Relation,
  Term,
} from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { numbersOf } from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { isCurved, isGuided, type Guided } from '../../../../shared/presentation/content/graphical/track-motion.ts';
import { isOverConstrained, jointsOfGroup } from '../../../../shared/presentation/content/linkage/group-class.ts';
import { hasCarrier } from '../../../../shared/project/model/joints.ts';
import { isLowerPair } from '../../../../shared/project/model/linkage.ts';
import { jointSteps } from '../../../texts/note-joints.ts';
import { motionSteps as texts } from '../../../texts/note.ts';
import { byComponents, magnitude } from './components.ts';
import { known, math, snapped, sum, values, working, type Equation } from './formula.ts';
import { paragraph, steps, type CalculationStep } from './items.ts';
import { PolygonPlan } from './polygon-plan.ts';
import { rollingSteps } from './rolling-steps.ts';

/** What a reader must know of a joint's track to draw the polygon. */
function guidance(joint: Guided): Text[] {
  const { label, point } = joint;
  if (joint.type === 'cam') return [jointSteps.pitchCurve({ point })];
  if (joint.first !== 0) return [];
  return [joint.type === 'slot' ? jointSteps.fixedTrack({ point, joint: quoted(label) }) : texts.fixedGuide({ point })];
}

/** Writes out one polygon in components, from the driver through each group to the other points. */
class PolygonWriter extends PolygonPlan {
  private knownSteps(relations: Relation[]): CalculationStep[] {
    const directions = relations
      .filter(({ slider }) => !slider)
      .map(({ point, base }) => texts.fromTo({ from: point.name, to: base.name }));
    const parts = (role: Term['role']): Equation[] => relations.flatMap((one) => this.knownParts(one, role));
    return [
      ...steps(texts.normalParts({ directions: joined(directions) }), parts('normal')),
      ...steps(texts.coriolisParts, parts('coriolis')),
      ...steps(jointSteps.bendParts, parts('bend')),
    ];
  }

  /** The directions of the unknown vectors, for only those kinds that this group has. */
  private closing(unknown: Relation[]): Text {
    const { kind } = this.polygon;
    const directions = unknown.map((relation) => {
      const guide = this.guideOf(relation);
      if (!guide) return texts.turning[kind];
      return isCurved(guide) ? jointSteps.alongCurve[kind] : texts.sliding[kind];
    });
    return joined([...new Set(directions), texts.closing], ' ');
  }

  /** Each relation after one that gives its base, if that is not known yet. */
  private inOrder(relations: Relation[]): Relation[] {
    const ordered = new Set<Relation>();
    const visit = (relation: Relation, path: Relation[]): void => {
      const giver = relations.find(({ point }) => point === relation.base && !this.found.has(point));
      if (giver && !path.includes(giver)) visit(giver, [...path, relation]);
      ordered.add(relation);
    };
    for (const relation of relations) visit(relation, []);
    return [...ordered];
  }

  private pointSums(relations: Relation[]): Equation[] {
    return this.inOrder(relations).flatMap(({ point, base, terms }) => {
      if (this.found.has(point) || point.role === 'fixed') return [];
      this.found.add(point);
      const parts = [...(base.role === 'fixed' ? [] : [this.point(base)]), ...terms.map((term) => this.term(term))];
      const result = this.point(point);
      return parts.length > 1
        ? byComponents(result, (axis) => sum(parts.map(({ along }) => along[axis])))
        : [magnitude(result)];
    });
  }

  driverSteps(): CalculationStep[] {
    const omega = this.rate(this.instant.order[1], 'velocity');
    const equations = this.relationsOf(0).flatMap((relation) => {
      const [{ size, along }, arm] = [this.point(relation.point), this.arm(relation)];
      this.found.add(relation.point);
      return [
        working(size, this.polygon.kind === 'velocity' ? math`abs(${omega}) * ${arm}` : math`${omega}^2 * ${arm}`),
        values(...along),
      ];
    });
    return steps(texts.driver[this.polygon.kind], [values(omega), ...equations]);
  }

  groupSteps(stage: number): CalculationStep[] {
    const { instant } = this;
    const group = instant.structure.groups[stage - 1];
    const joints = jointsOfGroup(instant.linkage, group);
    const links = instant.order.filter((link) => link > 0 && this.stageOfLink(link) === stage);
    const relations = this.relationsOf(stage);
    const rolls = joints.some(hasCarrier);
    const hasHigherPair = !joints.every(isLowerPair);
    const isSolvedTogether = isOverConstrained(instant.linkage, group) || (hasHigherPair && links.length > 1);
    const leading = rolls || isSolvedTogether ? [] : this.leading(relations, stage);
    const unknown = relations.filter((relation) => relation.slider || leading.includes(relation));
    // The point under a roller or a block is known beforehand if its link has been solved already.
    const carried = relations.filter((relation) => !relation.slider && this.stageOfLink(relation.link) < stage);
    const following = relations.filter((relation) => !unknown.includes(relation) && !carried.includes(relation));
    const opening = [
      texts.group({ links: numbersOf(instant, links), kind: groupKindName(group.kind) }),
      ...joints.filter(isGuided).flatMap(guidance),
    ];
    const given = isSolvedTogether ? links.map((link) => this.rate(link)) : [];
    const sums = relations.map((relation) => this.vectorSum(relation));
    const byRate = (relation: Relation): Equation =>
      working(this.unknownComponent(relation), math`abs(${this.rate(relation.link)}) * ${this.arm(relation)}`);
    return [
      sums.length > 0
        ? { ...paragraph(joined([...opening, texts.vectorSums], ' ')), equations: sums }
        : paragraph(joined(opening, ' ')),
      ...steps(jointSteps.noConstruction, [values(...given)]),
      ...rollingSteps(instant, joints, [this.polygon.kind]),
      ...steps(jointSteps.carried[this.polygon.kind], carried.map(byRate)),
      ...this.knownSteps(relations),
      ...steps(this.closing(unknown), [values(...unknown.map((relation) => this.unknownComponent(relation)))]),
      ...this.rateSteps(leading),
      ...steps(texts.following[this.polygon.kind], following.map(byRate)),
      ...steps(texts.points[this.polygon.kind], this.pointSums(relations)),
    ];
  }

  /** v = v₀ + ω × r, and a = a₀ − ω²·r + ε × r. */
  private carried(point: Image, base: Image, link: number): Equation[] {
    const [result, from] = [this.point(point), this.point(base)];
    const [omega, epsilon] = [this.rate(link, 'velocity'), this.rate(link, 'acceleration')];
    if (omega.value === 0 && epsilon.value === 0) return [working(result.size, from.size)];
    if (base.role === 'fixed') {
      const arm = this.arm({ point, base });
      return [
        working(
          result.size,
          this.polygon.kind === 'velocity'
            ? math`abs(${omega}) * ${arm}`
            : math`${arm} * sqrt(${omega}^4 + ${epsilon}^2)`,
        ),
      ];
    }
    const [x, y] = subtract(point.place, base.place).map((offset, axis) =>
      known(`${'xy'[axis]}_{${point.name}${base.name}}`, snapped(offset, this.instant.linkage.size), 'length'),
    );
    const [x0, y0] = from.along;
    const formulas =
      this.polygon.kind === 'velocity'
        ? [math`${x0} - ${omega} * ${y}`, math`${y0} + ${omega} * ${x}`]
        : [math`${x0} - ${omega}^2 * ${x} - ${epsilon} * ${y}`, math`${y0} - ${omega}^2 * ${y} + ${epsilon} * ${x}`];
    return byComponents(result, (axis) => formulas[axis]);
  }

  remainingSteps(): CalculationStep[] {
    const equations = this.polygon.figures.flatMap(({ link, images }) =>
      images.flatMap((point, i) => {
        if (this.found.has(point) || point.role === 'fixed') return [];
        this.found.add(point);
        return i === 0 ? [magnitude(this.point(point))] : this.carried(point, images[0], link);
      }),
    );
    return steps(texts.otherPoints, equations);
  }
}

/** The steps that build a velocity or acceleration polygon. */
export function polygonSteps(instant: Instant, polygon: MotionPolygon): CalculationStep[] {
  const writer = new PolygonWriter(instant, polygon);
  return [
    ...writer.driverSteps(),
    ...instant.structure.groups.flatMap((_, group) => writer.groupSteps(group + 1)),
    ...writer.remainingSteps(),
  ];
}
