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
import { BodyEquations, sideOf } from './body-equations.ts';
import { BodyWriter } from './body-steps.ts';
import { cite } from './citations.ts';
import { known, math, values, working } from './formula.ts';
import { frictionGiven, sliderResults } from './friction-steps.ts';
import { paragraph, steps, type CalculationStep, type NoteItem } from './items.ts';
import { coupleOf, forceOf, signedSum, type Moment } from './moment-steps.ts';
import { paperOf } from './paper.ts';

/** Solves a dyad, a wheel or the crank in the order that its kind needs, one unknown after another. */
class BodyReader extends BodyEquations {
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
