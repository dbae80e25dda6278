import { dot, norm, type Vector } from '../../../basics/geometry.ts';
import type { Text } from '../../../basics/i18n/text.ts';
import { appliedActions, withoutRounding, type Action } from './actions.ts';
import type { Instant } from './instant.ts';

/** One moment about the lever's pole. Times μ_v it is a power: P = F·v, or P = M·ω. */
export interface LeverTerm {
  action: Action;
  of: 'force' | 'couple';
  label: Text;
  /** The same in English. */
  symbol: string;
  /** The force's magnitude, N, or the couple, N·m. */
  effort: number;
  /** The velocity along the force, m/s, which is its arm on the lever; or the link's ω, rad/s. */
  rate: number;
  /** Of the point where it acts, m/s. */
  velocity: Vector;
  /** W. */
  power: number;
}

export interface Lever {
  terms: LeverTerm[];
  /** What each joint with friction loses, as a negative power, W. */
  friction: { joint: string; label: Text; power: number }[];
  /** Of all the above, W. */
  power: number;
  /** The driver's, rad/s. */
  speed: number;
  /** M = −ΣP / ω, N·m. */
  torque: number;
}

function termsOf(instant: Instant, action: Action): LeverTerm[] {
  const { link, at, force, couple, label, coupleLabel, symbol, coupleSymbol } = action;
  const velocity = instant.velocity(link, at);
  const [effort, power, omega] = [norm(force), dot(force, velocity), instant.ofLink(link, 'omega')];
  const terms: LeverTerm[] = [
    { action, of: 'force', label, symbol, effort, rate: power / effort, velocity, power },
    {
      action,
      of: 'couple',
      label: coupleLabel,
      symbol: coupleSymbol,
      effort: couple,
      rate: omega,
      velocity,
      power: couple * omega,
    },
  ];
  return terms.filter((term) => term.effort !== 0);
}

/** Zhukovsky's lever: the balancing torque by virtual power, with no reaction but friction's. */
export function leverOf(instant: Instant): Lever {
  const { joints, size } = instant.linkage;
  const terms = withoutRounding(appliedActions(instant), size).flatMap((action) => termsOf(instant, action));
  const friction = joints
    .map(({ id, label }) => ({ joint: id, label, power: -instant.value(`joint.${id}.frictionPower`) }))
    .filter(({ power }) => power !== 0);
  const power = [...terms, ...friction].reduce((sum, term) => sum + term.power, 0);
  const speed = instant.ofLink(instant.order[1], 'omega');
  return { terms, friction, power, speed, torque: -power / speed };
}
