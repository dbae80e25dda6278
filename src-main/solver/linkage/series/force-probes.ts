import { pressureAngle } from '../cycle/angles.ts';
import { Forces, type ForceOptions } from '../forces/forces.ts';
import { contactProbes } from './contact-probes.ts';
import type { Probes } from './motion-probes.ts';

/** A torque below this part of the greatest reaction times the model's size is rounding. */
const NO_TORQUE = 1e-9;

/** Further solutions of the forces at the present position, each solved only if a series reads it. */
export class Variants {
  /** Where the motion stands. */
  travel = 0;
  private readonly readers = new Map<string, () => Forces>();

  constructor(readonly actual: Forces) {}

  /** A function that gives the forces with these options, solved once for each position. */
  reader(key: string, options: ForceOptions): () => Forces {
    const known = this.readers.get(key);
    if (known) return known;
    const forces = new Forces(this.actual.motion, options);
    let solvedAt = NaN;
    const read = (): Forces => {
      if (solvedAt !== this.travel) forces.solve((solvedAt = this.travel));
      return forces;
    };
    this.readers.set(key, read);
    return read;
  }

  /** The same under one load, without the others, gravity and inertia. */
  alone(load: number): () => Forces {
    return this.reader(`load ${load}`, { only: this.actual.motion.plan.linkage.loads[load] });
  }
}

function isNoTorque({ joints, motion }: Forces, torque: number): boolean {
  const greatest = joints.reduce((most, { total }) => Math.max(most, Math.abs(total.fx), Math.abs(total.fy)), 0);
  return Math.abs(torque) <= NO_TORQUE * greatest * motion.plan.linkage.size;
}

/** k = torque with friction / torque without. */
const frictionFactor = (forces: Forces): number =>
  isNoTorque(forces, forces.idealTorque) ? NaN : 1 + forces.frictionTorque / forces.idealTorque;

/** Power delivered over power supplied: 1/k while the drive supplies it, k while the loads do, and 0 where friction takes it from both. */
function efficiency(forces: Forces): number {
  if (isNoTorque(forces, forces.frictionTorque)) return 1;
  const k = 1 + forces.frictionTorque / forces.idealTorque;
  return k > 1 ? 1 / k : Math.max(0, k);
}

/** ΣMᵢkᵢ/ΣMᵢ, for the frictionless torque Mᵢ and the friction factor kᵢ of each load alone. */
function frictionEstimate(variants: Variants): number {
  const working = variants.actual.motion.plan.linkage.loads
    .map((_, index) => variants.alone(index)())
    .filter((forces) => !isNoTorque(forces, forces.idealTorque));
  const total = (of: (forces: Forces) => number): number => working.reduce((sum, forces) => sum + of(forces), 0);
  const ideal = total(({ idealTorque }) => idealTorque);
  const cancels = Math.abs(ideal) <= NO_TORQUE * total(({ idealTorque }) => Math.abs(idealTorque));
  return cancels ? NaN : 1 + total(({ frictionTorque }) => frictionTorque) / ideal;
}

export function driverProbes(variants: Variants): Probes {
  const { actual } = variants;
  return {
    idealTorque: () => actual.idealTorque,
    frictionPower: () => actual.frictionTorque * actual.motion.plan.speed,
    frictionFactor: () => frictionFactor(actual),
    frictionEstimate: () => frictionEstimate(variants),
    efficiency: () => efficiency(actual),
  };
}

export function jointForceProbes(variants: Variants, id: string): Probes {
  const { actual } = variants;
  const { linkage, speed } = actual.motion.plan;
  const index = linkage.joints.findIndex((joint) => joint.id === id);
  const reaction = actual.joints[index];
  const { total } = reaction;
  const [first, second] = [reaction.first.body, reaction.second.body];
  const withoutFriction = actual.hasFriction ? variants.reader('ideal', { friction: false }) : () => actual;
  const ideal = (): typeof total => withoutFriction().joints[index].total;
  return {
    idealFx: () => ideal().fx,
    idealFy: () => ideal().fy,
    idealForce: () => Math.hypot(ideal().fx, ideal().fy),
    firstFx: () => first.cos * total.fx + first.sin * total.fy,
    firstFy: () => first.cos * total.fy - first.sin * total.fx,
    secondFx: () => second.cos * total.fx + second.sin * total.fy,
    secondFy: () => second.cos * total.fy - second.sin * total.fx,
    frictionPower: () => reaction.loss * speed,
    pressureAngle: () => pressureAngle(actual, index),
    ...contactProbes(actual, index),
  };
}

export function loadProbes(variants: Variants, id: string): Probes {
  const { linkage, speed } = variants.actual.motion.plan;
  const index = linkage.loads.findIndex((load) => load.id === id);
  const load = variants.actual.loads[index];
  const alone = variants.alone(index);
  return {
    fx: () => load.fx,
    fy: () => load.fy,
    couple: () => load.couple,
    elongation: () => load.elongation ?? NaN,
    tension: () => load.tension ?? NaN,
    lift: () => load.lift ?? NaN,
    thrust: () => load.thrust ?? NaN,
    twist: () => load.twist ?? NaN,
    power: () => load.reducedTorque * speed,
    torque: () => alone().torque,
    idealTorque: () => -load.reducedTorque,
    frictionFactor: () => frictionFactor(alone()),
  };
}
