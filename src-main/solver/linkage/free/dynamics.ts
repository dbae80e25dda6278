import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { dot } from '../../../../shared/basics/numeric/vectors.ts';
import { minimiseBounded } from '../../numeric/bounded-quadratic.ts';
import type { Configuration } from './configuration.ts';
import type { Contact } from './contacts.ts';
import type { FreeForces } from './free-forces.ts';

const FRICTION_ROUNDS = 60;
/** Of the largest normal load: the change at which the iteration ends, and one that will do if it gets no further. */
const [CONVERGED, NEARLY_CONVERGED] = [1e-13, 1e-8];
/** In model sizes or radians. A smaller second rate of a contact is rounding. */
export const NO_ACCELERATION = 1e-9;
/** Of the linkage's whole inertia. A free motion with less has none. */
const NO_INERTIA = 1e-14;
/** In model sizes or radians. A contact that the free motions move more slowly than this cannot act on them. */
const NO_LEVER = 1e-9;

/** Why the accelerations have no value. */
export type Obstacle = 'no-inertia' | 'jammed' | 'singular';

/** How a contact and the free motions act on each other. */
interface Coupling {
  contact: Contact;
  /** Its rate for a unit rate of each independent coordinate. */
  lever: Float64Array;
  /** The independent coordinates' second rates for a unit of its force. */
  response: Float64Array;
}

/**
 * The equations of motion in the independent coordinates, by d'Alembert's principle: the loads, the contacts and the inertia
 * forces do no work along any free motion. The contacts at rest take the forces that Gauss's principle of least constraint gives.
 */
export class Dynamics {
  /** Tᵀ·M·T for the free motions T, times the square of the travel's rate. */
  readonly mass: Float64Array;
  /** Its smallest pivot, over the linkage's whole inertia. */
  leastInertia = 0;
  private readonly system: LinearSystem;
  private readonly wholeInertia: number = 0;
  private readonly speed2: number = 0;
  private readonly couplings: Coupling[];
  private readonly unconstrained: Float64Array;
  private readonly secondRates: Float64Array;
  private readonly applied: Float64Array;

  constructor(
    readonly configuration: Configuration,
    readonly forces: FreeForces,
  ) {
    const { count } = configuration;
    const { linkage, speed } = forces.motion.plan;
    const vector = (): Float64Array => new Float64Array(count);
    this.system = new LinearSystem(count);
    this.mass = new Float64Array(count * count);
    [this.unconstrained, this.secondRates, this.applied] = [vector(), vector(), vector()];
    this.couplings = forces.contacts.map((contact) => ({ contact, lever: vector(), response: vector() }));
    this.speed2 = speed * speed;
    const inertias = linkage.links.slice(1).map(({ mass, inertia }) => mass * linkage.size ** 2 + inertia);
    this.wholeInertia = this.speed2 * inertias.reduce((sum, inertia) => sum + inertia, 0);
  }

  /** The work of the forces now on the links, along some motion of their origins. */
  workAlong(twist: Float64Array): number {
    const { links } = this.forces;
    let work = 0;
    for (let i = 1, at = 0; i < links.length; i++, at += 3) {
      work += links[i].fx * twist[at] + links[i].fy * twist[at + 1] + links[i].moment * twist[at + 2];
    }
    return work;
  }

  /** Fills and factorises `mass`. False if some free motion moves no inertia. */
  factorMass(): boolean {
    const { mass, speed2 } = this;
    const { twists, count } = this.configuration;
    const { links } = this.forces;
    mass.fill(0);
    for (let i = 1, at = 0; i < links.length; i++, at += 3) {
      const link = links[i];
      const rx = link.centre.locate().x - link.body.x;
      const ry = link.centre.y - link.body.y;
      for (let k = 0; k < count; k++) {
        const a = twists[k];
        const px = link.mass * (a[at] - a[at + 2] * ry);
        const py = link.mass * (a[at + 1] + a[at + 2] * rx);
        const moment = link.inertia * a[at + 2] + rx * py - ry * px;
        for (let l = 0; l < count; l++) {
          const b = twists[l];
          mass[k * count + l] += speed2 * (px * b[at] + py * b[at + 1] + moment * b[at + 2]);
        }
      }
    }
    this.system.matrix.set(mass);
    this.leastInertia = this.system.factor() === 0 ? 0 : this.system.leastPivot() / this.wholeInertia;
    return this.leastInertia > NO_INERTIA;
  }

  /**
   * Gives the links, which `configuration` has placed, their accelerations, and the contacts their forces. The travel is in
   * radians.
   */
  accelerate(travel: number): Obstacle | undefined {
    const { forces, configuration, unconstrained, couplings } = this;
    if (!this.factorMass()) return 'no-inertia';
    forces.applyKnown(travel / DEGREE);
    for (let k = 0; k < unconstrained.length; k++) unconstrained[k] = this.workAlong(configuration.twists[k]);
    this.system.solve(unconstrained);
    if (couplings.length === 0) {
      configuration.accelerate(unconstrained);
      return undefined;
    }
    if (forces.rubbing.length > 0) forces.equilibrium.prepare();
    this.couple();
    this.applied.fill(0);
    const resting = couplings.filter(({ contact }) => contact.direction === 0);
    let obstacle: Obstacle | undefined;
    if (forces.rubbing.length > 0) obstacle = this.balanceFriction(travel, resting);
    else this.decideContacts(resting);
    for (const { contact, lever } of couplings) contact.secondRate += dot(lever, this.secondRates);
    return obstacle;
  }

  /**
   * The change of the independent rates by which impulses at these contacts give each at least its wanted rate, or, if
   * `holds`, exactly that rate. It must follow `accelerate`.
   */
  impulse(wanted: ReadonlyMap<Contact, number>, holds: boolean): number[] {
    const acting = this.couplings.filter(({ contact }) => wanted.has(contact));
    const impulses = minimiseBounded(
      acting.map(({ lever }) => acting.map(({ response }) => dot(lever, response))),
      acting.map(({ contact }) => contact.rate - (wanted.get(contact) ?? 0)),
      acting.map(() => [holds ? -Infinity : 0, Infinity]),
      acting.map(() => Infinity),
    );
    return Array.from(this.secondRates, (_, k) =>
      acting.reduce((sum, { response }, i) => sum + impulses[i] * response[k], 0),
    );
  }

  /** The change of the independent rates that gives the links the momenta, along each free motion, that they had at other velocities. */
  keepMomentum(before: readonly { vx: number; vy: number; omega: number }[]): Float64Array {
    this.forces.links.forEach((link, i) => {
      const { x, y, body } = link.centre.locate();
      const omega = before[i].omega - body.omega;
      const vx = before[i].vx - body.vx - omega * (y - body.y);
      const vy = before[i].vy - body.vy + omega * (x - body.x);
      link.clear();
      link.add(x, y, link.mass * vx, link.mass * vy, link.inertia * omega);
    });
    const change = Float64Array.from(this.configuration.twists, (twist) => this.speed2 * this.workAlong(twist));
    this.factorMass();
    this.system.solve(change);
    return change;
  }

  /** Reads each contact, and finds its lever and its response. The forces on the links are lost. */
  private couple(): void {
    const { twists } = this.configuration;
    for (const { contact, lever, response } of this.couplings) {
      contact.read();
      for (const link of this.forces.links) link.clear();
      contact.apply(1);
      for (let k = 0; k < lever.length; k++) lever[k] = this.workAlong(twists[k]);
      if (lever.every((rate) => Math.abs(rate) < NO_LEVER * contact.scale)) lever.fill(0);
      response.set(lever);
      this.system.solve(response);
    }
  }

  /** Finds the contacts' forces within their present ranges, and gives the links the accelerations that follow. */
  private decideContacts(resting: readonly Coupling[]): void {
    const { secondRates, applied } = this;
    const add = ({ contact, response }: Coupling, force: number): void => {
      contact.force = force;
      for (let k = 0; k < secondRates.length; k++) secondRates[k] += force * response[k];
    };
    secondRates.set(this.unconstrained);
    for (const coupling of this.couplings) {
      const { contact } = coupling;
      if (contact.direction !== 0) add(coupling, contact.range()[contact.direction > 0 ? 0 : 1]);
    }
    if (resting.length > 0) {
      minimiseBounded(
        resting.map(({ lever }) => resting.map(({ response }) => dot(lever, response))),
        resting.map(({ contact, lever }) => contact.secondRate + dot(lever, secondRates)),
        resting.map(({ contact }) => contact.range()),
        resting.map(({ contact }) => NO_ACCELERATION * contact.scale),
      ).forEach((force, i) => add(resting[i], force));
    }
    this.configuration.accelerate(secondRates.map((rate, k) => rate - applied[k]));
    applied.set(secondRates);
  }

  /** Friction changes the accelerations and the reactions, and so itself. Aitken's relaxation finds where they agree. */
  private balanceFriction(travel: number, resting: readonly Coupling[]): Obstacle | undefined {
    const { forces } = this;
    const { rubbing } = forces;
    forces.equilibrium.factor();
    for (const contact of rubbing) contact.normalLoad = 0;
    let [relaxation, last] = [1, rubbing.map(() => 0)];
    for (let round = 0; round < FRICTION_ROUNDS; round++) {
      this.decideContacts(resting);
      forces.applyKnown(travel / DEGREE);
      for (const contact of forces.contacts) contact.apply(contact.force);
      if (!forces.solveReactions()) return 'singular';
      const misses = rubbing.map(({ reaction, normalLoad }) => reaction.bearingLoad - normalLoad);
      const miss = Math.max(...misses.map(Math.abs));
      const largest = Math.max(...forces.joints.map((joint) => joint.bearingLoad + joint.coupleAsForce));
      if (miss <= (round < FRICTION_ROUNDS / 3 ? CONVERGED : NEARLY_CONVERGED) * largest) return undefined;
      const change = misses.map((value, i) => value - last[i]);
      const secant = (-relaxation * dot(last, change)) / dot(change, change);
      relaxation = round > 0 && secant > 0 ? Math.min(secant, 50) : 1;
      rubbing.forEach((contact, i) => (contact.normalLoad = Math.max(0, contact.normalLoad + relaxation * misses[i])));
      last = misses;
    }
    return 'jammed';
  }
}
