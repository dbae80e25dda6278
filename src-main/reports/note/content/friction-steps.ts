import { cross, DEGREE, dot, norm } from '../../../../shared/basics/geometry.ts';
import { indexedLike } from '../../../../shared/basics/i18n/notation.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Action } from '../../../../shared/presentation/content/graphical/actions.ts';
import type { FreeBody } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { jointOf } from '../../../../shared/presentation/content/graphical/moments.ts';
import { slidingAt } from '../../../../shared/presentation/content/graphical/track-motion.ts';
import { rubs } from '../../../../shared/presentation/content/linkage/forces.ts';
import type { Pin, Slider } from '../../../../shared/project/model/joints.ts';
import { jointSymbol, loadSymbol } from '../../../../shared/results/symbols.ts';
import { frictionSteps as texts } from '../../../texts/note-forces.ts';
import { knownSeries } from './components.ts';
import { asIndex, known, math, snapped, sum, values, working, type Equation, type Known } from './formula.ts';
import { paragraph, steps, type CalculationStep } from './items.ts';
import { coupleOf, forceOf } from './moment-steps.ts';

const pinCouple = ({ friction, radius }: Pin, couple: Known, force: Known): Equation =>
  working(couple, math`${known('f', friction)} * ${known('r', radius, 'length')} * ${force}`);

/** A slider's reaction across and along its guide, and the angle between it and the normal. */
export function sliderParts(
  instant: Instant,
  joint: Slider,
  action: Action,
): Record<'normal' | 'friction' | 'angle', Known> {
  const [{ along }, size] = [slidingAt(instant, joint), norm(action.force)];
  const [normal, friction] = [cross, dot].map((product) => snapped(Math.abs(product(along, action.force)), size));
  return {
    normal: known(indexedLike('N', action.label), normal, 'force'),
    friction: known(indexedLike(texts.force, action.label), friction, 'force'),
    angle: known(indexedLike('φ', action.label), Math.atan2(friction, normal) / DEGREE, 'angle'),
  };
}

/** A slider of some length bears on its two ends, on opposite sides if its couple is large enough. */
function frictionAngle(instant: Instant, joint: Slider, action: Action): Equation[] {
  const { normal, friction, angle } = sliderParts(instant, joint, action);
  const [f, length] = [known('f', joint.friction), known('L', joint.length, 'length')];
  if (friction.value === 0) return [];
  const isCocked = joint.length > 0 && 2 * Math.abs(action.couple) > normal.value * joint.length;
  return [
    working(
      angle,
      isCocked ? math`asin(2 * ${f} * ${coupleOf(action)} / (${length} * ${forceOf(action)}))` : math`atan(${f})`,
    ),
  ];
}

/** The friction couples and angles in the joints that a body is solved for, which its equations take as known. */
export function frictionGiven(instant: Instant, { held, inner }: FreeBody): CalculationStep[] {
  const reactions = [...held, ...inner].map((action) => ({ action, joint: jointOf(instant, action) }));
  const couples = reactions.flatMap(({ action, joint }) =>
    joint?.type === 'pin' && action.couple !== 0 ? [pinCouple(joint, coupleOf(action), forceOf(action))] : [],
  );
  const angles = reactions.flatMap(({ action, joint }) =>
    joint?.type === 'slider' ? frictionAngle(instant, joint, action) : [],
  );
  return [...steps(texts.couples, couples), ...steps(texts.angles, angles)];
}

/** Each slider's normal force and friction, and where the reaction acts. */
export function sliderResults(instant: Instant, { held, inner }: FreeBody): CalculationStep[] {
  return [...held, ...inner].flatMap((action) => {
    const joint = jointOf(instant, action);
    if (joint?.type !== 'slider') return [];
    const [{ normal, friction, angle }, force] = [sliderParts(instant, joint, action), forceOf(action)];
    const pressing = friction.value > 0 ? normal : force;
    const offset = known(indexedLike('e', action.label), Math.abs(action.couple) / normal.value, 'length');
    return [
      ...steps(texts.parts({ force: action.label }), [
        friction.value > 0 && working(normal, math`${force} * cos(${angle})`),
        friction.value > 0 && working(friction, math`${force} * sin(${angle})`),
      ]),
      ...steps(texts.offset({ force: action.label, point: joint.point }), [
        action.couple !== 0 && normal.value > 0 && working(offset, math`${coupleOf(action)} / ${pressing}`),
      ]),
    ];
  });
}

/** What the reactions of the analytical method include. */
export function frictionIncluded(instant: Instant): CalculationStep[] {
  const { linkage } = instant;
  const couples = linkage.joints.flatMap((joint) => {
    const couple = Math.abs(instant.value(`joint.${joint.id}.couple`));
    if (joint.type !== 'pin' || !rubs(joint) || couple === 0) return [];
    const force = known(jointSymbol(linkage, joint), instant.value(`joint.${joint.id}.force`), 'force');
    return [
      pinCouple(
        joint,
        known(joined(['|', indexedLike('M', jointSymbol(linkage, joint)), '|'], ''), couple, 'torque'),
        force,
      ),
    ];
  });
  const hasRubbingSlider = linkage.joints.some((joint) => joint.type === 'slider' && rubs(joint));
  return [
    paragraph(hasRubbingSlider ? joined([texts.included, texts.inSliders], ' ') : texts.included),
    ...steps(texts.inPins, couples),
  ];
}

/** The friction factor, and beside it the estimate from those of the loads that each act alone. */
export function factorSteps(instant: Instant): CalculationStep[] {
  const { linkage } = instant;
  const [factor, estimate] = ['frictionFactor', 'frictionEstimate'].map((field) =>
    knownSeries(instant, `driver.${field}`),
  );
  const [real, ideal] = [
    knownSeries(instant, 'driver.torque', SYMBOLS.balancingTorque),
    knownSeries(instant, 'driver.idealTorque'),
  ];
  const loads = linkage.loads
    .map((load) => {
      const index: Text = asIndex(loadSymbol(linkage, load));
      return {
        torque: knownSeries(
          instant,
          `load.${load.id}.idealTorque`,
          subscripted(SYMBOLS.torque, joined([0, index], ' ')),
        ),
        factor: knownSeries(instant, `load.${load.id}.frictionFactor`, subscripted('k', index)),
      };
    })
    .filter(({ factor: { value } }) => Number.isFinite(value));
  const weighted = sum(loads.map((load) => math`${load.torque} * ${load.factor}`));
  return [
    ...steps(texts.factor, [
      Number.isFinite(factor.value) && values(ideal),
      Number.isFinite(factor.value) && working(factor, math`${real} / ${ideal}`),
    ]),
    ...(Number.isFinite(estimate.value) && loads.length > 0
      ? steps(texts.estimate, [
          ...loads.map((load) => values(load.torque, load.factor)),
          working(estimate, math`${weighted} / ${sum(loads.map(({ torque }) => torque))}`),
        ])
      : []),
  ];
}
