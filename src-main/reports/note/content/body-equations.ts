import { norm } from '../../../../shared/basics/geometry.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Action } from '../../../../shared/presentation/content/graphical/actions.ts';
import type { FreeBody } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { jointOf, type LinkMoments } from '../../../../shared/presentation/content/graphical/moments.ts';
import { groupSteps as texts } from '../../../texts/note-forces.ts';
import { cite } from './citations.ts';
import {
  constant,
  identity,
  math,
  sum,
  values,
  vector,
  type Equation,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { steps, type CalculationStep } from './items.ts';
import { coupleOf, forceOf, MomentWriter, partOf } from './moment-steps.ts';
import type { Paper } from './paper.ts';

/** A force with the id of its side in the polygon. */
export interface Side {
  size: Known;
  shape: string;
}

export const sideOf = (action: Action): Side => ({ size: forceOf(action), shape: `${action.kind}.${action.id}` });

/** The two ways in which an unknown of a free body is found: by one link's moments, and by the force polygon. */
export class BodyEquations {
  protected readonly moments: MomentWriter;
  /** The known forces that the polygon has so far. */
  private readonly drawn = new Set<string>();

  constructor(
    protected readonly instant: Instant,
    protected readonly body: FreeBody,
    protected readonly links: readonly LinkMoments[],
    scheme: Paper,
    /** Absent if no force acts on the body. */
    private readonly polygon?: Paper,
  ) {
    this.moments = new MomentWriter(instant, body, scheme);
  }

  protected isPin(action: Action): boolean {
    return jointOf(this.instant, action)?.type === 'pin';
  }

  protected heldOn({ link }: LinkMoments): Action {
    return this.body.held.find((action) => action.link === link) ?? this.body.held[0];
  }

  private about({ link, point }: LinkMoments): { link: number; point: string } {
    return { link: this.instant.numberOf(link), point };
  }

  /** One link's moments give a force or a couple. If the equation has no term with it, it is zero. */
  protected byMoments(link: LinkMoments, action: Action, of: 'force' | 'couple', unknown: Known): CalculationStep[] {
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

  protected sliderCouple(link: LinkMoments, action: Action): CalculationStep[] {
    return this.byMoments(link, action, 'couple', coupleOf(action));
  }

  /** A split reaction stands in the polygon as its two parts, unless one of them is all of it. */
  protected partSide(action: Action, mark: 'n' | 'τ'): Side[] {
    return this.body.splits
      .filter((split) => split.action === action)
      .map((split) => {
        const isWhole = partOf(split, mark === 'n' ? 'τ' : 'n').value === 0;
        const shape = isWhole ? sideOf(action).shape : `part.${action.symbol.replace(/_|$/, `^{${mark}}$&`)}`;
        return { size: partOf(split, mark), shape };
      });
  }

  protected innerSide(): Side {
    const [inner] = this.body.inner;
    return { size: forceOf(inner), shape: `inner.${inner.id}` };
  }

  protected given(actions: readonly Action[]): Side[] {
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
  protected byPolygon(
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
}
