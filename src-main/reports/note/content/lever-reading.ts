import { distance } from '../../../../shared/basics/geometry.ts';
import { indexedLike } from '../../../../shared/basics/i18n/notation.ts';
import { joined, text } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { FreeBody } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { endsOf, leverFigure } from '../../../../shared/presentation/content/graphical/lever-figure.ts';
import { leverOf, type Lever, type LeverTerm } from '../../../../shared/presentation/content/graphical/lever.ts';
import { jointOf } from '../../../../shared/presentation/content/graphical/moments.ts';
import { motionPolygon, type MotionPolygon } from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { slidingAt } from '../../../../shared/presentation/content/graphical/track-motion.ts';
import { leverSteps as texts } from '../../../texts/note-forces.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { BodyWriter } from './body-steps.ts';
import { cite } from './citations.ts';
import { asIndex, constant, known, math, snapped, values, working, type Equation, type Known } from './formula.ts';
import { sliderParts } from './friction-steps.ts';
import { steps, type NoteItem } from './items.ts';
import { coupleOf, forceOf, signedSum, type Signed } from './moment-steps.ts';
import { paperOf, type Paper } from './paper.ts';
import { linkRate } from './rolling-steps.ts';

const NEWTON_MILLIMETRE = text('N·mm', 'Н·мм');

/** A moment about the lever's pole, with the length that is measured for it. */
interface LeverMoment extends Signed {
  measured?: Known;
  /** How its force is found from a couple. */
  pair?: Equation;
}

/** A link's length, and that of its image, which is the arm of a couple's two forces. */
function spanOf(velocities: MotionPolygon, link: number, paper: Paper): { length: Known; image: Known } | undefined {
  const ends = endsOf(velocities, link);
  if (ends.length === 0) return undefined;
  const [base, far] = ends;
  const letters = ends.map(({ role, letter }) => (role === 'fixed' ? 'p' : letter)).join('');
  return {
    length: known(`l_{${base.name}${far.name}}`, distance(base.place, far.place), 'length'),
    image: paper.length(`(${letters})′`, distance(base.value, far.value)),
  };
}

function momentOf(instant: Instant, velocities: MotionPolygon, term: LeverTerm, paper: Paper): LeverMoment {
  const { action, of, label, rate, power } = term;
  const sign = Math.sign(power);
  if (of === 'force') {
    const measured = paper.length(subscripted('h', asIndex(label)), Math.abs(rate), [
      `arm.${action.kind}.${action.id}`,
    ]);
    return { sign, measured, formula: math`${forceOf(action)} * ${measured}` };
  }
  const [couple, span] = [coupleOf(action), spanOf(velocities, action.link, paper)];
  if (!span)
    return { sign, formula: math`${couple} * abs(${linkRate(instant, action.link, 'velocity')}) / ${paper.scale}` };
  const force = known(subscripted('F', asIndex(label)), couple.value / span.length.value, 'force');
  return {
    sign,
    measured: span.image,
    pair: working(force, math`${couple} / ${span.length}`),
    formula: math`${force} * ${span.image}`,
  };
}

/** The power that each joint's friction takes: its couple or its force times the relative speed. */
function lossesOf(
  instant: Instant,
  bodies: readonly FreeBody[],
  { friction }: Lever,
): { power: Known; equation: Equation }[] {
  return bodies
    .flatMap(({ held, inner }) => [...held, ...inner])
    .flatMap((action) => {
      const [joint, loss] = [jointOf(instant, action), friction.find((one) => one.joint === action.id)];
      if (!joint || !loss) return [];
      const power = known(indexedLike(texts.loss, action.label), -loss.power, 'power');
      if (joint.type === 'slider') {
        const under = joint.first === 0 ? '' : `${joint.point}${instant.numberOf(joint.first)}`;
        const speed = known(`v_{${joint.point}${under}}`, Math.abs(slidingAt(instant, joint).speed), 'velocity');
        return [{ power, equation: working(power, math`${sliderParts(instant, joint, action).friction} * ${speed}`) }];
      }
      const rates = [joint.second, joint.first]
        .map((link) => linkRate(instant, link, 'velocity'))
        .filter(({ value }) => value !== 0);
      const turning = rates.length > 1 ? math`${rates[0]} - ${rates[1]}` : (rates.at(0) ?? constant(0));
      return [{ power, equation: working(power, math`${coupleOf(action)} * abs(${turning})`) }];
    });
}

/** The balancing torque from the moments on Zhukovsky's lever; undefined if no sheet has the lever. */
export function leverReading(
  instant: Instant,
  bodies: readonly FreeBody[],
  scales: SheetScales | undefined,
): NoteItem[] | undefined {
  const [lever, velocities] = [leverOf(instant), motionPolygon(instant, 'velocity')];
  const paper = velocities && paperOf(leverFigure(instant, velocities, lever), scales);
  if (!paper) return undefined;
  const speed = Math.abs(lever.speed);
  const natural = ({ of }: LeverTerm): number => speed * (of === 'force' ? instant.linkage.size : 1);
  const moments = lever.terms
    .filter((term) => snapped(term.rate, natural(term)) !== 0)
    .map((term) => momentOf(instant, velocities, term, paper));
  const losses = lossesOf(instant, bodies, lever);
  const lost = known(
    joined(['Σ', texts.loss], ''),
    losses.reduce((total, { power }) => total + power.value, 0),
    'power',
  );
  const byGroups = new BodyWriter(instant, bodies[bodies.length - 1]).balancingTorque();
  const total = { ...known('ΣM_{p}', byGroups.value && lever.power / paper.scale.value), unit: NEWTON_MILLIMETRE };
  const torque = known(
    joined([SYMBOLS.balancingTorque, '^{', texts.mark, '}'], ''),
    byGroups.value && lever.torque,
    'torque',
  );
  const crank = spanOf(velocities, instant.order[1], paper);
  const unsigned = crank
    ? math`${total} * ${crank.length} / ${crank.image}`
    : math`${total} * ${paper.scale} / abs(${known('ω_{1}', lever.speed, 'angularVelocity')})`;
  const measured = [...moments.flatMap((moment) => moment.measured ?? []), ...(crank ? [crank.image] : [])];
  const difference = known(
    'Δ',
    snapped(Math.abs(byGroups.value - torque.value) / Math.abs(byGroups.value), 100),
    'percent',
  );
  return [
    ...steps(texts.method({ figure: cite(paper.figure) }), [values(paper.scale)]),
    paper.figure,
    ...steps(
      texts.pairs,
      moments.flatMap(({ pair }) => pair ?? []),
    ),
    ...steps(texts.arms, [
      values(...new Map(measured.map((length) => [JSON.stringify(length.symbol), length])).values()),
    ]),
    ...steps(texts.losses, [
      ...losses.map(({ equation }) => equation),
      losses.length > 0 && working(lost, signedSum(losses.map(({ power }) => ({ sign: 1, formula: power })))),
    ]),
    ...steps(texts.sum, [
      working(
        total,
        signedSum([...moments, ...(losses.length > 0 ? [{ sign: -1, formula: math`${lost} / ${paper.scale}` }] : [])]),
      ),
    ]),
    ...steps(texts.torque, [working(torque, lever.speed > 0 ? math`-${unsigned}` : unsigned)]),
    ...steps(texts.difference, [
      byGroups.value !== 0 && working(difference, math`abs(${byGroups} - ${torque}) / abs(${byGroups})`),
    ]),
  ];
}
