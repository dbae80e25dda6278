import { norm } from '../../../../shared/basics/geometry.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { reactionOn, type Action } from '../../../../shared/presentation/content/graphical/actions.ts';
import {
  forcePolygonFigures,
  freeBodyFigure,
} from '../../../../shared/presentation/content/graphical/force-figures.ts';
import type { FreeBody } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { jointOf, momentsOf, type LinkMoments } from '../../../../shared/presentation/content/graphical/moments.ts';
import { otherLink } from '../../../../shared/project/model/linkage.ts';
import { groupSteps as texts } from '../../../texts/note-forces.ts';
import { forceSteps, motionSteps } from '../../../texts/note.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { BodyWriter } from './body-steps.ts';
import { cite } from './citations.ts';
import {
  constant,
  identity,
  known,
  math,
  sum,
  values,
  vector,
  working,
  type Equation,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { frictionGiven, sliderResults } from './friction-steps.ts';
import { paragraph, steps, type CalculationStep, type NoteItem } from './items.ts';
import { coupleOf, forceOf, MomentWriter, partOf, signedSum, type Moment } from './moment-steps.ts';
import { paperOf, type Paper } from './paper.ts';

/** A force with the id of its side in the polygon. */
interface Side {
  size: Known;
  shape: string;
}

const sideOf = (action: Action): Side => ({ size: forceOf(action), shape: `${action.kind}.${action.id}` });

/** Solves a dyad, a wheel or the crank by its equations of moments and its force polygon, one unknown after another. */
class BodyReader {
  private readonly moments: MomentWriter;
  /** The known forces that the polygon has so far. */
  private readonly drawn = new Set<string>();

  constructor(
    private readonly instant: Instant,
    private readonly body: FreeBody,
    private readonly links: readonly LinkMoments[],
    scheme: Paper,
    /** Absent if no force acts on the body. */
    private readonly polygon?: Paper,
  ) {
    this.moments = new MomentWriter(instant, body, scheme);
  }

  private isPin(action: Action): boolean {
    return jointOf(this.instant, action)?.type === 'pin';
  }

  private heldOn({ link }: LinkMoments): Action {
    return this.body.held.find((action) => action.link === link) ?? this.body.held[0];
  }

  private about({ link, point }: LinkMoments): { link: number; point: string } {
    return { link: this.instant.numberOf(link), point };
  }

  /** One link's moments give a force or a couple. If the equation has no term with it, it is zero. */
  private byMoments(link: LinkMoments, action: Action, of: 'force' | 'couple', unknown: Known): CalculationStep[] {
    const terms = this.moments.termsOf(link);
    const own = terms.filter((term) => term.action === action && !!term.arm === (of === 'force'));
    const names = { ...this.about(link), unknown: unknown.symbol };
    if (own.length === 0)
      return steps(texts.noMoment(names), [
        ...(terms.length > 0 ? this.moments.balance(link, terms) : []),
        values(unknown),
      ]);
    return steps((of === 'force' ? texts.forceByMoments : texts.coupleByMoments)(names), [
      ...this.moments.balance(link, terms),
      ...this.moments.solved(
        own,
        terms.filter((term) => !own.includes(term)),
      ),
    ]);
  }

  private sliderCouple(link: LinkMoments, action: Action): CalculationStep[] {
    return this.byMoments(link, action, 'couple', coupleOf(action));
  }

  /** A split reaction stands in the polygon as its two parts, unless one of them is all of it. */
  private partSide(action: Action, mark: 'n' | 'τ'): Side[] {
    return this.body.splits
      .filter((split) => split.action === action)
      .map((split) => {
        const isWhole = partOf(split, mark === 'n' ? 'τ' : 'n').value === 0;
        const shape = isWhole ? sideOf(action).shape : `part.${action.symbol.replace(/_|$/, `^{${mark}}$&`)}`;
        return { size: partOf(split, mark), shape };
      });
  }

  private innerSide(): Side {
    const [inner] = this.body.inner;
    return { size: forceOf(inner), shape: `inner.${inner.id}` };
  }

  private given(actions: readonly Action[]): Side[] {
    return actions.filter((action) => !this.body.held.includes(action) && norm(action.force) > 0).map(sideOf);
  }

  /** ΣF = 0 for the whole body, or for one of its links, on which the inner reaction acts too. */
  private closure(link?: LinkMoments): Equation {
    const { actions, held, inner } = this.body;
    const own = actions.filter(
      (action) => (!link || action.link === link.link) && (held.includes(action) || norm(action.force) > 0),
    );
    const vectors = own.flatMap((action) => {
      const parts = (action === actions[0] ? (['n', 'τ'] as const) : (['τ', 'n'] as const)).flatMap((mark) =>
        this.partSide(action, mark),
      );
      return (parts.length > 0 && !link ? parts : [sideOf(action)]).map(({ size }) => vector(size.symbol));
    });
    const total: NoteFormula = sum(vectors);
    if (!link) return identity(total, constant(0));
    const between = vector(inner[0].label);
    return identity(
      inner[0].link === link.link ? math`${total} + ${between}` : math`${total} - ${between}`,
      constant(0),
    );
  }

  private segment(paper: Paper, { size, shape }: Side): Known {
    return paper.segment(size.symbol, size.value, [shape]);
  }

  /** The segments of the known forces. The largest of the first that are drawn sets the scale. */
  private layOff(paper: Paper, known: readonly Side[]): CalculationStep[] {
    const sides = known.filter(({ size, shape }) => size.value > 0 && !this.drawn.has(shape));
    const [largest] = this.drawn.size === 0 ? sides.toSorted((a, b) => b.size.value - a.size.value) : [];
    for (const { shape } of sides) this.drawn.add(shape);
    const others = sides
      .filter((side) => side !== largest)
      .map((side) => paper.laidOff(side.size, this.segment(paper, side)));
    if (!largest) return steps(texts.segments, others);
    const segment = this.segment(paper, largest);
    return [
      ...steps(texts.scale({ force: largest.size.symbol, figure: cite(paper.figure) }), [
        values(segment),
        paper.chosen(largest.size, segment),
      ]),
      ...steps(texts.otherSegments, others),
    ];
  }

  /** A vector equation, the known forces laid off, and the unknown ones read. */
  private byPolygon(
    link: LinkMoments | undefined,
    known: readonly Side[],
    closing: Text,
    unknown: readonly Side[],
  ): CalculationStep[] {
    const { polygon } = this;
    const opening = link
      ? texts.linkForces(this.about(link))
      : this.links.length > 1
        ? texts.groupForces
        : texts.linkForces(this.about(this.links[0]));
    if (!polygon) return steps(texts.noForces, [values(...unknown.map(({ size }) => size))]);
    const segments = unknown.map((side) => this.segment(polygon, side));
    const laidOff = this.layOff(polygon, known);
    for (const { shape } of this.drawn.size > 0 ? unknown : []) this.drawn.add(shape);
    return [
      ...steps(opening, [this.closure(link)]),
      ...laidOff,
      ...steps(joined([closing, texts.measure], ' '), [
        values(...segments),
        ...unknown.map(({ size }, i) => polygon.read(size, segments[i])),
      ]),
    ];
  }

  /** The line on which an unknown reaction lies. */
  private line(action: Action): Text {
    const [normal] = this.partSide(action, 'n');
    if (normal) return texts.alongLink({ force: normal.size.symbol, link: this.instant.numberOf(action.link) });
    const joint = jointOf(this.instant, action);
    return (joint?.type === 'slider' && joint.friction > 0 ? texts.inclined : texts.acrossGuide)({
      force: action.label,
    });
  }

  private meeting(first: Action, second: Action): Text {
    return texts.meeting({ first: this.line(first), second: this.line(second) });
  }

  /** RRR, RRP and PRP: the tangential parts, the group's polygon, its diagonal, and the couples in the sliders. */
  private aboutInnerPin(): CalculationStep[] {
    const { held, actions } = this.body;
    const tangential = held.flatMap((action) => this.partSide(action, 'τ'));
    const across = this.links.flatMap((link) =>
      this.partSide(this.heldOn(link), 'τ').flatMap(({ size }) =>
        this.byMoments(link, this.heldOn(link), 'force', size),
      ),
    );
    const unknown = held.flatMap((action) => [...this.partSide(action, 'n'), sideOf(action)]);
    return [
      ...across,
      ...this.byPolygon(undefined, [...tangential, ...this.given(actions)], this.meeting(held[0], held[1]), unknown),
      ...this.byPolygon(this.links[0], [], texts.diagonal({ force: this.body.inner[0].label }), [this.innerSide()]),
      ...this.links.flatMap((link) =>
        this.isPin(this.heldOn(link)) ? [] : this.sliderCouple(link, this.heldOn(link)),
      ),
    ];
  }

  private pinReaction(link: LinkMoments): CalculationStep[] {
    const held = this.heldOn(link);
    const known = [this.innerSide(), ...this.given(this.body.actions.filter((action) => action.link === link.link))];
    return this.byPolygon(link, known, texts.closingSide({ force: held.label }), [sideOf(held)]);
  }

  /** RPR: each link's moments about its pin hold the slider's force and couple. Their sum does not hold the couple. */
  private aboutOuterPins(): CalculationStep[] {
    const [inner] = this.body.inner;
    const terms = this.links.map((link) => this.moments.termsOf(link));
    const isForce = ({ action, arm }: Moment): boolean => action === inner && !!arm;
    const block = this.links.find((_, i) => !terms[i].some(isForce));
    const lever = this.links.find((link) => link !== block) ?? this.links[1];
    const added = (): CalculationStep[] => [
      ...steps(texts.added({ force: inner.label, couple: inner.coupleLabel }), [
        ...this.links.flatMap((link, i) => this.moments.balance(link, terms[i])),
        ...this.moments.solved(
          terms.flat().filter(isForce),
          terms.flat().filter(({ action }) => action !== inner),
        ),
      ]),
      ...this.sliderCouple(lever, inner),
    ];
    return [
      ...(block
        ? [...this.sliderCouple(block, inner), ...this.byMoments(lever, inner, 'force', forceOf(inner))]
        : added()),
      ...this.links.flatMap((link) => this.pinReaction(link)),
    ];
  }

  /** RPP: the polygon of the link between the sliders, that of the link on the pin, and then the two couples. */
  private betweenSliders(pinned: LinkMoments, yoke: LinkMoments): CalculationStep[] {
    const [[inner], guide] = [this.body.inner, this.heldOn(yoke)];
    const known = this.given(this.body.actions.filter(({ link }) => link === yoke.link));
    return [
      ...this.byPolygon(yoke, known, this.meeting(inner, guide), [this.innerSide(), sideOf(guide)]),
      ...this.pinReaction(pinned),
      ...this.sliderCouple(pinned, inner),
      ...this.sliderCouple(yoke, guide),
    ];
  }

  private crankTorque(link: LinkMoments): CalculationStep[] {
    const terms = this.moments.termsOf(link);
    const torque = new BodyWriter(this.instant, this.body).balancingTorque();
    const speed = known('ω_{1}', this.instant.ofLink(link.link, 'omega'), 'angularVelocity');
    const sense = motionSteps[torque.value === 0 ? 'zero' : torque.value > 0 ? 'counterClockwise' : 'clockwise'];
    const power = known('P', torque.value && this.instant.value('driver.power'), 'power');
    return [
      ...steps(forceSteps.driverMoments, [
        ...this.moments.balance(link, terms, [{ sign: 1, formula: torque }]),
        working(torque, signedSum(terms.map((term) => this.moments.inFull(term, -1)))),
      ]),
      ...steps(texts.power({ sense: sense({ rate: SYMBOLS.balancingTorque }) }), [
        working(power, math`${torque} * ${speed}`),
      ]),
    ];
  }

  /** The crank's torque or a wheel's tooth force, and then the reaction of its pivot. */
  private aboutPivot(link: LinkMoments): CalculationStep[] {
    const { held, actions } = this.body;
    const [pivot = held[0], mesh] = [
      held.find((action) => this.isPin(action)),
      held.find((action) => !this.isPin(action)),
    ];
    const known = [...(mesh ? [sideOf(mesh)] : []), ...this.given(actions)];
    return [
      ...(mesh ? this.byMoments(link, mesh, 'force', forceOf(mesh)) : this.crankTorque(link)),
      ...this.byPolygon(undefined, known, texts.closingSide({ force: pivot.label }), [sideOf(pivot)]),
    ];
  }

  steps(): CalculationStep[] {
    const { links } = this;
    if (links.length === 1) return this.aboutPivot(links[0]);
    if (this.isPin(this.body.inner[0])) return this.aboutInnerPin();
    const [pinned, yoke] = [true, false].map((wanted) =>
      links.find((link) => this.isPin(this.heldOn(link)) === wanted),
    );
    return pinned && yoke ? this.betweenSliders(pinned, yoke) : this.aboutOuterPins();
  }

  /** What is unknown of each reaction. */
  unknowns(): Text[] {
    return [...this.body.held, ...this.body.inner].flatMap((action) => {
      const [[normal], [tangential], joint] = [
        this.partSide(action, 'n'),
        this.partSide(action, 'τ'),
        jointOf(this.instant, action),
      ];
      const names = { force: action.label, link: this.instant.numberOf(action.link) };
      if (normal) return [texts.split({ ...names, normal: normal.size.symbol, tangential: tangential.size.symbol })];
      if (joint?.type === 'gear') return [texts.mesh(names)];
      return joint?.type === 'slider' ? [texts.slider({ line: this.line(action), couple: action.coupleLabel })] : [];
    });
  }
}

/** What the groups that are solved already exert on the body. */
function counterSteps(instant: Instant, { actions, held }: FreeBody): CalculationStep[] {
  const equations = actions.flatMap((action) => {
    const joint = jointOf(instant, action);
    if (!joint || held.includes(action)) return [];
    const opposite = reactionOn(instant, joint, otherLink(joint, action.link));
    return [
      working(forceOf(action), forceOf(opposite)),
      action.couple !== 0 && joint.type !== 'belt' && working(coupleOf(action), coupleOf(opposite)),
    ];
  });
  return steps(texts.opposite, equations);
}

/** The equilibrium of one body by the graphoanalytic method; undefined for a body that it does not solve. */
export function bodyReading(instant: Instant, body: FreeBody, scales: SheetScales | undefined): NoteItem[] | undefined {
  const [links, scheme] = [momentsOf(instant, body), paperOf(freeBodyFigure(instant, body), scales)];
  if (links.length === 0 || !scheme) return undefined;
  const polygon = paperOf(forcePolygonFigures(instant, body).at(0), scales);
  const reader = new BodyReader(instant, body, links, scheme, polygon);
  const opening = (links.length > 1 ? texts.group : texts.link)({ figure: cite(scheme.figure) });
  const unknowns = reader.unknowns();
  return [
    ...steps(opening, [values(scheme.scale)]),
    scheme.figure,
    ...(unknowns.length > 0 ? [paragraph(joined(unknowns, ' '))] : []),
    ...counterSteps(instant, body),
    ...frictionGiven(instant, body),
    ...reader.steps(),
    ...(polygon ? [polygon.figure] : []),
    ...sliderResults(instant, body),
  ];
}
