import { cross, norm, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { say, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import type {
  Image,
  MotionPolygon,
  Relation,
  Term,
} from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { otherLink, touches } from '../../../../shared/project/model/linkage.ts';
import { readingSteps as texts } from '../../../texts/note-polygons.ts';
import { cite } from './citations.ts';
import { known, math, pointName, snapped, values, working, type Equation, type Known } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';
import type { Paper } from './paper.ts';
import { PolygonPlan } from './polygon-plan.ts';

/** A vector of the polygon, between two lettered points. */
export interface Side {
  from: string;
  to: string;
  size: Known;
  segment: Known;
  /** How it lies, if that is all that is known of it beforehand. */
  direction?: Text;
}

/** A polygon on paper: its scale, its segments, and the points of solved links, which follow by similarity. */
export class DrawnPolygon extends PolygonPlan {
  protected readonly pole: string;
  private readonly measured = new Set<string>();

  constructor(
    instant: Instant,
    polygon: MotionPolygon,
    protected readonly paper: Paper,
  ) {
    super(instant, polygon);
    this.pole = polygon.kind === 'velocity' ? 'p' : 'π';
    for (const image of polygon.images) if (image.role === 'fixed') this.found.add(image);
  }

  private letter({ role, letter }: Image): string {
    return role === 'fixed' ? this.pole : letter;
  }

  private segment(from: string, to: string, value: Vector, shapes: string[]): Known {
    return this.paper.segment(from + to, snapped(norm(value), this.scale), shapes);
  }

  private between(from: Image, to: Image): Known {
    const shapes = [from, to].filter(({ role }) => role !== 'fixed').map(({ name }) => name);
    return this.segment(this.letter(from), this.letter(to), subtract(to.value, from.value), shapes);
  }

  protected absolute(image: Image): Side {
    const segment = this.segment(this.pole, image.letter, image.value, [image.name]);
    return { from: this.pole, to: image.letter, size: this.point(image).size, segment };
  }

  protected side(relation: Relation, term: Term): Side {
    const { point, base, terms } = relation;
    const from = terms[terms.indexOf(term) - 1]?.end ?? this.letter(base);
    const to = term.end ?? this.letter(point);
    const shapes = [
      base.role === 'fixed' && terms.length === 1 ? point.name : `${point.name}/${base.name}.${term.role}`,
    ];
    return { from, to, size: this.term(term).size, segment: this.segment(from, to, term.value, shapes) };
  }

  /** The segments as they are measured, and the values that they stand for. */
  protected reading(sides: readonly Side[]): Equation[] {
    return [
      values(...sides.map(({ segment }) => segment).filter((segment) => this.isNew(segment))),
      ...sides.map(({ size, segment }) => this.paper.read(size, segment)),
    ];
  }

  /** Two points of the link that are apart and whose images are known, to which any other point is similar. */
  private reference(link: number): [Image, Image] | undefined {
    const [base, ...others] = [...this.found].filter((image) => this.imagesOf(link).includes(image));
    const far = others.find((point) => this.arm({ point, base }).value > 0);
    return far && [base, far];
  }

  protected imagesOf(link: number): Image[] {
    return this.polygon.figures.find((figure) => figure.link === link)?.images ?? [];
  }

  /** Whether sliders alone join the link to the frame, so that it never turns. */
  protected translates(link: number, path: readonly number[] = []): boolean {
    const guides = this.instant.linkage.joints.filter((joint) => joint.type === 'slider' && touches(joint, link));
    const others = guides.map((joint) => otherLink(joint, link)).filter((other) => !path.includes(other));
    return link === 0 || others.some((other) => this.translates(other, [...path, link]));
  }

  /** Whether a segment has yet to be listed as measured, which it then is. */
  private isNew({ symbol }: Known): boolean {
    const name = say(symbol, 'en');
    return !this.measured.has(name) && !!this.measured.add(name);
  }

  private similarSteps(point: Image, [base, far]: [Image, Image]): CalculationStep[] {
    const [whole, length] = [this.between(base, far), this.arm({ point: far, base })];
    const share = (from: Image): Equation =>
      working(this.between(from, point), math`${whole} * ${this.arm({ point, base: from })} / ${length}`);
    const offset = cross(subtract(point.place, base.place), subtract(far.place, base.place));
    const isInLine = snapped(offset, this.instant.linkage.size ** 2) === 0;
    const names = {
      point: pointName(point.name),
      image: point.letter,
      link: pointName(base.name) + pointName(far.name),
      line: this.letter(base) + this.letter(far),
    };
    const { size, segment } = this.absolute(point);
    return steps((isInLine ? texts.inLine : texts.triangle)(names), [
      this.isNew(whole) && values(whole),
      share(base),
      !isInLine && share(far),
      this.paper.read(size, segment),
    ]);
  }

  /** For a link that has no two known points: from its rates, which are known. */
  private turnedSteps(point: Image, base: Image, link: number): CalculationStep[] {
    const [omega, epsilon] = [this.rate(link, 'velocity'), this.rate(link, 'acceleration')];
    const rate = this.polygon.kind === 'velocity' ? math`abs(${omega})` : math`sqrt(${omega}^4 + ${epsilon}^2)`;
    const { size, segment } = this.absolute(point);
    return steps(
      texts.turned[this.polygon.kind]({
        point: pointName(point.name),
        base: pointName(base.name),
        link: this.instant.numberOf(link),
      }),
      [
        working(this.between(base, point), math`${rate} * ${this.arm({ point, base })} / ${this.paper.scale}`),
        this.paper.read(size, segment),
      ],
    );
  }

  /** The image and the value of one more point of a link that is solved. */
  protected pointSteps(point: Image, link: number): CalculationStep[] {
    const found = this.imagesOf(link).filter((image) => this.found.has(image));
    if (this.found.has(point) || found.length === 0) return [];
    const reference = this.reference(link);
    this.found.add(point);
    const same = this.translates(link) ? found[0] : found.find((base) => this.arm({ point, base }).value === 0);
    if (!same) return reference ? this.similarSteps(point, reference) : this.turnedSteps(point, found[0], link);
    const names = { point: pointName(point.name), base: pointName(same.name), link: this.instant.numberOf(link) };
    return steps((this.translates(link) ? texts.translating : texts.coincident)(names), [
      working(this.point(point).size, this.point(same).size),
    ]);
  }

  /** The points of a guide under later blocks wait for those blocks' groups. */
  protected otherPoints(links: readonly number[]): CalculationStep[] {
    return links.flatMap((link) =>
      this.imagesOf(link).flatMap((point) => (point.role === 'guide' ? [] : this.pointSteps(point, link))),
    );
  }

  /** A speed that is a round number of revolutions per minute was given as such. */
  private speedEquations(omega: Known): Equation[] {
    const perMinute = (30 * omega.value) / Math.PI;
    if (Math.abs(perMinute - Math.round(perMinute)) > 1e-6) return [values(omega)];
    const speed = { ...known('n_{1}', perMinute), unit: texts.perMinute };
    return [values(speed), working(omega, math`pi * ${speed} / 30`)];
  }

  driverSteps(): CalculationStep[] {
    const [{ kind }, link, { paper }] = [this.polygon, this.instant.order[1], this];
    const omega = this.rate(link, 'velocity');
    const [base, ...others] = this.imagesOf(link);
    const apart = others.filter((point) => this.arm({ point, base }).value > 0);
    const pin = apart.find(({ role }) => role === 'joint') ?? apart.at(0);
    const figure = cite(paper.figure);
    if (!pin) return steps(texts.scaleAlone({ figure }), [values(omega, paper.scale)]);
    const [{ size, segment }, arm] = [this.absolute(pin), this.arm({ point: pin, base })];
    const names = { point: pointName(pin.name), base: pointName(base.name) };
    this.found.add(pin);
    this.isNew(segment);
    return [
      ...steps(texts.crankPin[kind](names), [
        ...(kind === 'velocity' ? this.speedEquations(omega) : [values(this.rate(link))]),
        working(size, kind === 'velocity' ? math`abs(${omega}) * ${arm}` : math`${omega}^2 * ${arm}`),
      ]),
      ...steps(texts.scale[kind]({ pole: this.pole, segment: segment.symbol, figure }), [
        values(segment),
        paper.chosen(size, segment),
      ]),
      ...this.otherPoints([link]),
    ];
  }
}
