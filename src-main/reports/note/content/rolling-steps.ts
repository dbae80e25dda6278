import { dot, subtract, unitVector } from '../../../../shared/basics/geometry.ts';
import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import type { MotionKind } from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { hasCarrier, type Belt, type GearJoint, type Rack } from '../../../../shared/project/model/joints.ts';
import { travelSpeed, type Joint } from '../../../../shared/project/model/linkage.ts';
import { jointSteps as texts } from '../../../texts/note-joints.ts';
import { known, math, snapped, working, type Equation, type Known, type NoteFormula } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';

const RATES = {
  velocity: { field: 'omega', letter: 'ω', quantity: 'angularVelocity', order: 1 },
  acceleration: { field: 'epsilon', letter: SYMBOLS.angularAcceleration, quantity: 'angularAcceleration', order: 2 },
} as const;

const rateScale = ({ linkage }: Instant, kind: MotionKind): number =>
  Math.abs(travelSpeed(linkage)) ** RATES[kind].order;

/** A link's angular velocity or angular acceleration. */
export function linkRate(instant: Instant, link: number, kind: MotionKind): Known {
  const { field, letter, quantity } = RATES[kind];
  const value = snapped(instant.ofLink(link, field), rateScale(instant, kind));
  return known(subscripted(letter, instant.numberOf(link)), value, quantity);
}

function relativeRate(instant: Instant, link: number, carrier: number, kind: MotionKind): NoteFormula {
  const [own, carried] = [link, carrier].map((one) => linkRate(instant, one, kind));
  return carrier === 0 ? own : math`${own} - ${carried}`;
}

/** ω₂ = ωc + i·(ω₁ − ωc), solved for the wheel that is placed later. */
function wheelEquation(instant: Instant, joint: GearJoint | Belt, kind: MotionKind): Equation {
  const { label, first, second, carrier } = joint;
  const ratio = known(subscripted(SYMBOLS.ratio, label), joint.ratio);
  const [later, earlier] = instant.rankOf(second) > instant.rankOf(first) ? [second, first] : [first, second];
  const given = relativeRate(instant, earlier, carrier, kind);
  const turned = later === second ? math`${ratio} * ${given}` : math`${given} / ${ratio}`;
  const formula = carrier === 0 ? turned : math`${linkRate(instant, carrier, kind)} + ${turned}`;
  return working(linkRate(instant, later, kind), formula);
}

/** v = r·(ω₁ − ωc), where the carrier turns with the rack. */
function rackEquation(
  instant: Instant,
  { label, first, second, radius, guide }: Rack,
  kind: MotionKind,
): Equation | false {
  if (!guide) return false;
  const centre = instant.place(first, guide.centre);
  const along = unitVector(instant.ofLink(second, 'angle') + guide.angle);
  const value = dot(along, subtract(instant[kind](second, centre), instant[kind](first, centre)));
  const result = known(
    subscripted(kind[0], label),
    snapped(value, rateScale(instant, kind) * instant.linkage.size),
    kind,
  );
  return working(result, math`${known('r', radius, 'length')} * ${relativeRate(instant, first, second, kind)}`);
}

/** The equations of each of these joints that is a gear mesh, a belt or a rack. */
export const rollingSteps = (
  instant: Instant,
  joints: readonly Joint[],
  kinds: readonly MotionKind[],
): CalculationStep[] =>
  joints.filter(hasCarrier).flatMap((joint) => {
    const about = { joint: quoted(joint.label), carrier: instant.numberOf(joint.carrier) };
    if (joint.type === 'rack')
      return steps(
        texts.rack(about),
        kinds.map((kind) => rackEquation(instant, joint, kind)),
      );
    const text = joint.carrier === 0 ? texts.fixedWheels(about) : texts.carriedWheels(about);
    return steps(
      text,
      kinds.map((kind) => wheelEquation(instant, joint, kind)),
    );
  });
