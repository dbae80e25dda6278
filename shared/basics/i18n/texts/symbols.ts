import { joined, text, type Filler, type Text } from '../text.ts';

/**
 * The symbols that differ between the languages. English writes T for a torque, W for work and α for an angular
 * acceleration, so it uses other letters for the quantities that Ukrainian writes that way. A couple or a moment
 * on a link is M in both languages.
 */
export const SYMBOLS = {
  mobility: text('DOF', 'W'),
  angularAcceleration: text('α', 'ε'),
  coriolis: text('c', 'k'),
  /** Subscripts. */
  friction: text('f', 'тр'),
  actuator: text('a', 'пр'),
  motor: text('m', 'дв'),

  period: text('t_{c}', 't_{ц}'),

  torque: text('T', 'M'),
  balancingTorque: text('T_{b}', 'M_{зр}'),
  driveTorque: text('T_{d}', 'M_{р}'),
  equivalentTorque: text('T_{eq}', 'M_{зв}'),
  idealEquivalentTorque: text('T_{eq0}', 'M_{зв0}'),
  equivalentInertia: text('J_{eq}', 'J_{зв}'),
  flywheelInertia: text('J_{f}', 'J_{м}'),

  work: text('W', 'A'),
  kineticEnergy: text('E', 'T'),
  energyChange: text('ΔE', 'ΔT'),
  energyFluctuation: text('ΔE_{f}', 'ΔT_{м}'),

  ratio: text('i', 'u'),
  flywheelRatio: text('i_{f}', 'u_{м}'),
  gearPressureAngle: text('φ', 'α'),
};

export const subscripted = (symbol: Filler, subscript: Filler): Text => joined([symbol, '_{', subscript, '}'], '');
