import { cross, distance, norm, subtract } from '../../../../shared/basics/geometry.ts';
import { inEach, joined, verbatim, type Text } from '../../../../shared/basics/i18n/text.ts';
import { subscripted } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Action } from '../../../../shared/presentation/content/graphical/actions.ts';
import type { FreeBody, Split } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { jointOf, type LinkMoments } from '../../../../shared/presentation/content/graphical/moments.ts';
import { jointPoint } from '../../../../shared/project/model/linkage.ts';
import {
  asIndex,
  constant,
  identity,
  known,
  math,
  symbol,
  values,
  working,
  type Equation,
  type Known,
  type NoteFormula,
} from './formula.ts';
import type { Paper } from './paper.ts';

/** A term of a sum whose factors are all positive. */
export interface Signed {
  sign: number;
  formula: NoteFormula;
}

/** The moment of a force on its arm, or a couple, in the sense in which the free body shows it. */
export interface Moment {
  action: Action;
  sign: number;
  size: Known;
  /** On paper. A couple has none. */
  arm?: Known;
}

/** A fraction cannot break between lines, so a longer numerator is worked first, as the unknown force's moment. */
const MAX_TERMS_ABOVE_BAR = 3;

/** The positive terms come first. */
export function signedSum(terms: readonly Signed[]): NoteFormula {
  const [first, ...rest] = terms.toSorted((a, b) => b.sign - a.sign);
  if (!first) return constant(0);
  return rest.reduce(
    (total, { sign, formula }) => (sign > 0 ? math`${total} + ${formula}` : math`${total} - ${formula}`),
    first.sign > 0 ? first.formula : math`-${first.formula}`,
  );
}

export const forceOf = ({ label, force }: Action): Known => known(label, norm(force), 'force');

export const coupleOf = ({ coupleLabel, couple }: Action): Known =>
  known(joined(['|', coupleLabel, '|'], ''), Math.abs(couple), 'torque');

/** Rⁿ or Rτ. */
export function partOf({ action, normal, tangential }: Split, mark: 'n' | 'τ'): Known {
  const name: Text = inEach((language) => action.label[language].replace(/_|$/, (next) => `^{${mark}}${next}`));
  const size = norm(mark === 'n' ? normal : tangential);
  return known(name, size > 1e-9 * norm(action.force) ? size : 0, 'force');
}

/** The equations of moments of one free body, with the arms that its figure has. */
export class MomentWriter {
  constructor(
    private readonly instant: Instant,
    private readonly body: FreeBody,
    private readonly paper: Paper,
  ) {}

  /** A reaction within the group has one name on both of its links. */
  private named(action: Action): Action {
    return this.body.inner.find(({ id }) => action.kind === 'reaction' && id === action.id) ?? action;
  }

  termsOf({ actions, arms, about, point }: LinkMoments): Moment[] {
    const across = this.body.splits
      .filter((split) => actions.includes(split.action) && partOf(split, 'τ').value > 0)
      .map((split): Moment => {
        const { action, tangential } = split;
        const joint = jointOf(this.instant, action);
        const arm = this.paper.segment(`${(joint && jointPoint(joint)) ?? ''}${point}`, distance(action.at, about));
        return {
          action,
          sign: Math.sign(cross(subtract(action.at, about), tangential)),
          size: partOf(split, 'τ'),
          arm,
        };
      });
    const forces = arms.map(({ action, symbol: name, length, sign }): Moment => {
      const arm = this.paper.length(name, length, [`arm.${name}`]);
      return { action: this.named(action), sign, size: forceOf(this.named(action)), arm };
    });
    const couples = actions
      .filter(({ couple }) => couple !== 0)
      .map((action): Moment => ({
        action: this.named(action),
        sign: Math.sign(action.couple),
        size: coupleOf(this.named(action)),
      }));
    return [...across, ...forces, ...couples];
  }

  /** In newton metres. */
  inFull({ sign, size, arm }: Moment, factor = 1): Signed {
    return { sign: sign * factor, formula: arm ? math`${size} * ${arm} * ${this.paper.scale}` : size };
  }

  /** The arms as they are measured, and ΣM = … = 0. */
  balance({ point }: LinkMoments, terms: readonly Moment[], more: readonly Signed[] = []): Equation[] {
    const all = [...more, ...terms.map((term) => this.inFull(term))];
    return [
      values(...terms.flatMap(({ arm }) => arm ?? [])),
      identity(symbol(`ΣM_{${point}}`), signedSum(all), constant(0)),
    ];
  }

  /** The unknown force or couple from the other terms. A force may stand in two terms, of two equations that are added. */
  solved(unknown: readonly Moment[], others: readonly Moment[]): Equation[] {
    const [{ size, arm }] = unknown;
    const sense = Math.sign(unknown.reduce((total, term) => total + term.sign * (term.arm?.value ?? 1), 0));
    if (!arm) return [working(size, signedSum(others.map((term) => this.inFull(term, -sense))))];
    const onPaper = others.map((term) => ({
      sign: -sense * term.sign,
      formula: term.arm ? math`${term.size} * ${term.arm}` : math`${term.size} / ${this.paper.scale}`,
    }));
    const arms = signedSum(unknown.map((term) => ({ sign: sense * term.sign, formula: term.arm ?? arm })));
    if (others.length <= MAX_TERMS_ABOVE_BAR) return [working(size, math`${signedSum(onPaper)} / ${arms}`)];
    const span = unknown.reduce((total, term) => total + sense * term.sign * (term.arm?.value ?? 0), 0);
    const moment = known(
      subscripted('M', asIndex(verbatim(size.symbol))),
      size.value * span * this.paper.scale.value,
      'torque',
    );
    return [
      working(moment, signedSum(others.map((term) => this.inFull(term, -sense)))),
      working(size, math`${moment} / (${arms} * ${this.paper.scale})`),
    ];
  }
}
