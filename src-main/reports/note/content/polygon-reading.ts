import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { groupKindName } from '../../../../shared/basics/i18n/texts/group-kinds.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import type {
  Image,
  MotionPolygon,
  Relation,
  Term,
} from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { numbersOf } from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { jointsOfGroup } from '../../../../shared/presentation/content/linkage/group-class.ts';
import { isWheel } from '../../../../shared/presentation/content/note/method.ts';
import { jointPoint, type Joint, type Slider } from '../../../../shared/project/model/linkage.ts';
import { readingSteps as texts } from '../../../texts/note-polygons.ts';
import { motionSteps } from '../../../texts/note.ts';
import { math, pointName, values, working, type Equation } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';
import type { Paper } from './paper.ts';
import { DrawnPolygon, type Side } from './polygon-points.ts';
import { rollingSteps } from './rolling-steps.ts';

/** Builds one polygon group by group as it is drawn by hand, and reads each unknown off it. */
class PolygonReader extends DrawnPolygon {
  /** The terms that the velocities, or the rate of a guide that is solved already, give beforehand. */
  private givenSteps(loop: readonly Relation[], sought: readonly Relation[]): CalculationStep[] {
    const laidOff = (relation: Relation, role: Term['role']): Equation[] =>
      relation.terms
        .filter((term) => term.role === role)
        .map((term) => this.side(relation, term))
        .map(({ size, segment }) => this.paper.laidOff(size, segment));
    const turning = loop.filter(({ slider }) => !slider);
    const parts = (relations: readonly Relation[], role: Term['role']): Equation[] =>
      relations.flatMap((relation) => [...this.knownParts(relation, role), ...laidOff(relation, role)]);
    const directions = joined(
      turning.map(({ point, base }) => motionSteps.fromTo({ from: pointName(point.name), to: pointName(base.name) })),
    );
    const guided = turning
      .filter((relation) => !sought.includes(relation))
      .flatMap((relation) => [
        working(this.unknownComponent(relation), math`abs(${this.rate(relation.link)}) * ${this.arm(relation)}`),
        ...laidOff(relation, this.polygon.kind === 'velocity' ? 'relative' : 'tangential'),
      ]);
    const absent = loop.flatMap(({ link, terms }) =>
      terms.filter(({ role }) => role === 'coriolis' && this.translates(link)),
    );
    const normal = turning.length > 1 ? motionSteps.normalParts : motionSteps.normalPart;
    return [
      ...steps(normal({ directions }), parts(turning, 'normal')),
      ...steps(
        motionSteps.coriolisParts,
        parts(
          loop.filter(({ link }) => !this.translates(link)),
          'coriolis',
        ),
      ),
      ...steps(texts.noCoriolis, [values(...absent.map((term) => this.term(term).size))]),
      ...steps(texts.guided, guided),
    ];
  }

  private soughtSide(relation: Relation): Side {
    const { point, base, terms, slider, link } = relation;
    const side = this.side(relation, terms.find(({ role }) => role === 'sliding') ?? terms[terms.length - 1]);
    const direction = slider
      ? texts.alongGuide({ link: this.instant.numberOf(link) })
      : texts.across({ link: pointName(base.name) + pointName(point.name) });
    return { ...side, direction };
  }

  /** Where the lines of the unknown vectors meet, or else only how they lie. */
  private construction(sides: readonly Side[]): Text {
    const lines = sides.map(({ size, direction = '' }) => texts.lies({ vector: size.symbol, direction }));
    const ends = sides.map(({ from, to }) => [from, to]);
    const shared = sides.length === 2 ? ends[0].filter((end) => ends[1].includes(end) && end !== this.pole) : [];
    if (shared.length !== 1) return texts.closed({ lines: joined(lines, '; ') });
    const [first, second] = sides.map(({ direction = '' }, i) =>
      texts.line({ through: ends[i].find((end) => end !== shared[0]) ?? '', direction }),
    );
    return texts.meeting({ first, second, point: shared[0] });
  }

  /** A slider on the frame has no relation: its point's own vector lies along the guide. */
  private fixedSide({ point, second }: Slider, loop: readonly Relation[]): (Side & { image: Image })[] {
    const own = this.imagesOf(second);
    const inLoop = own.find((image) => loop.some((relation) => [relation.point, relation.base].includes(image)));
    const image = inLoop ?? own.find(({ name }) => name === point);
    return image ? [{ ...this.absolute(image), image, direction: texts.alongFixedGuide }] : [];
  }

  private dyadSteps(stage: number, joints: readonly Joint[], links: readonly number[]): CalculationStep[] {
    const relations = this.relationsOf(stage);
    const carried = relations.filter(({ slider, link }) => !slider && !links.includes(link));
    const isOwn = ({ point }: Relation): boolean =>
      point.role === 'guide' || joints.some((joint) => jointPoint(joint) === point.name);
    const loop = relations.filter(
      (relation) =>
        relation.slider ||
        (links.includes(relation.link) &&
          isOwn(relation) &&
          !this.translates(relation.link) &&
          this.arm(relation).value > 0),
    );
    const sliders = joints.filter((joint) => joint.type === 'slider');
    const solved = new Set(this.instant.order.filter((link) => !links.includes(link)));
    const guided = this.sharedRates(sliders, solved);
    const sought = loop.filter(({ slider, link }) => slider || !solved.has(link));
    const fixed = sliders.filter(({ first }) => first === 0).flatMap((slider) => this.fixedSide(slider, loop));
    const before = carried.flatMap(({ point, link }) => this.pointSteps(point, link));
    const unknown = [...sought.map((relation) => this.soughtSide(relation)), ...fixed];
    const reached = [
      ...new Set([...loop.flatMap(({ point, base }) => [point, base]), ...fixed.map(({ image }) => image)]),
    ];
    const absolute = reached.filter((image) => !this.found.has(image) && !fixed.some((side) => side.image === image));
    for (const image of reached) this.found.add(image);
    const leading = sought.filter(
      ({ slider, link }, i) => !slider && !sought.slice(0, i).some((other) => !other.slider && other.link === link),
    );
    const remarks = fixed.map(({ image }) => texts.fixedGuide[this.polygon.kind]({ point: image.name }));
    const sums = loop.map((relation) => this.vectorSum(relation));
    return [
      ...before,
      ...guided,
      ...steps(joined([...remarks, sums.length > 1 ? motionSteps.vectorSums : texts.vectorSum], ' '), sums),
      ...this.givenSteps(loop, sought),
      ...steps(
        this.construction(unknown),
        this.reading([...unknown, ...absolute.map((image) => this.absolute(image))]),
      ),
      ...this.rateSteps(leading),
      ...this.sharedRates(sliders, new Set([...solved, ...leading.map(({ link }) => link)])),
    ];
  }

  /** The two links of a slider turn together. Each link whose rate follows from that is added to those that are solved. */
  private sharedRates(sliders: readonly Slider[], solved: Set<number>): CalculationStep[] {
    const joint = sliders.find(({ first, second }) => solved.has(first) !== solved.has(second));
    if (!joint) return [];
    const [guide, link] = solved.has(joint.first) ? [joint.first, joint.second] : [joint.second, joint.first];
    const numbers = { link: this.instant.numberOf(link), guide: this.instant.numberOf(guide) };
    solved.add(link);
    return [
      ...steps(texts.together(numbers), [!this.translates(link) && working(this.rate(link), this.rate(guide))]),
      ...this.sharedRates(sliders, solved),
    ];
  }

  groupSteps(stage: number): CalculationStep[] {
    const { instant } = this;
    const group = instant.structure.groups[stage - 1];
    const joints = jointsOfGroup(instant.linkage, group);
    const links = instant.order.filter((link) => link > 0 && this.stageOfLink(link) === stage);
    const numbers = numbersOf(instant, links);
    const [opening, solution] = isWheel(group)
      ? [texts.wheel({ link: numbers }), rollingSteps(instant, joints, [this.polygon.kind])]
      : [motionSteps.group({ links: numbers, kind: groupKindName(group.kind) }), this.dyadSteps(stage, joints, links)];
    return [...solution, ...this.otherPoints(links)].map((step, i) =>
      i > 0 ? step : { ...step, text: joined([opening, step.text], ' ') },
    );
  }
}

/** The construction of a velocity or acceleration polygon, at the scale that it has on its sheet. */
export function polygonReading(instant: Instant, polygon: MotionPolygon, paper: Paper): CalculationStep[] {
  const reader = new PolygonReader(instant, polygon, paper);
  return [...reader.driverSteps(), ...instant.structure.groups.flatMap((_, group) => reader.groupSteps(group + 1))];
}
