import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { maxMagnitude } from '../../../../shared/basics/numeric/vectors.ts';
import { isFree } from '../../../../shared/project/model/linkage.ts';
import { naturalEnergy } from '../../../../shared/results/noise.ts';
import { rungeKutta, type StepControl } from '../../numeric/runge-kutta.ts';
import { StopFace, type Contact } from './contacts.ts';
import type { Dynamics, Obstacle } from './dynamics.ts';
import { ACCOUNTS, energyRates, kineticEnergy } from './energy.ts';
import { AT_REST, breaksAway, firstEvent } from './events.ts';
import type { Snapshot } from './snapshot.ts';
import { placeOn, Trajectory, type Halt, type Leg } from './trajectory.ts';

/** The error that one step may add to a coordinate, in model sizes or radians, and to the other states in proportion. */
const TOLERANCE = 1e-10;
/** A step moves no link further than this, in model sizes or radians, and covers no more than this many degrees of travel. */
const [LONGEST_MOVE, LONGEST_STEP] = [0.2, 4.9443];
/** Of the whole travel. Steps this short are taken whatever their error, as they must be across a jump in a load. */
const SHORTEST_STEP = 1e-13;
/** After this many steps in a row that are hardly longer, the motion is not going to get any further. */
const MOST_SHORT_STEPS = 300;
/** In model sizes or radians: the gap at which a stop is touched, and the height of the lowest bounce. */
const [TOUCHING, LOWEST_BOUNCE] = [1e-10, 1e-9];
/** A problem is stiff if its last steps change the rates by less than this fraction each, since accuracy would allow far more. */
const [STIFF_CHANGE, STIFF_STEPS] = [1e-3, 500];

/**
 * Integrates a free motion from event to event. Its state is the independent coordinates, their rates, and the energy
 * accounts. Travels are in radians.
 */
export class Simulation {
  readonly trajectory = new Trajectory();
  private state: number[];
  /** The links at the present travel, from which their poses in the next step are predicted. */
  private here: Snapshot;
  private obstacle?: Obstacle;
  private fastest = 1;
  private shortSteps = 0;
  private work = 0;
  private readonly end: number = 0;
  private readonly isUndriven: boolean;
  private readonly control: StepControl;
  private readonly addEnergyRates: ReturnType<typeof energyRates>;

  /** The links must stand and move as they do at the start. */
  constructor(
    private readonly dynamics: Dynamics,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    const { configuration, forces } = dynamics;
    const { linkage } = forces.motion.plan;
    this.end = linkage.cycle * DEGREE;
    this.here = configuration.snapshot(0);
    this.state = this.stateFrom(ACCOUNTS.map(() => 0));
    this.isUndriven = linkage.drivers.every(isFree);
    this.addEnergyRates = energyRates(dynamics, !this.isUndriven);
    const energy = naturalEnergy(linkage) + kineticEnergy(forces) || 1;
    const { count } = configuration;
    const allowed = (value: number, i: number): number =>
      TOLERANCE *
      (i < count ? 1 : i < 2 * count ? 0.1 * this.fastest + Math.abs(value) : 10 * (energy + Math.abs(value)));
    this.control = { allowed, shortest: SHORTEST_STEP * this.end, longest: 0 };
  }

  run(): Trajectory {
    const { trajectory, dynamics, end } = this;
    const { motion, loads } = dynamics.forces;
    const known = [motion.chain.inputs, ...loads].flatMap(({ breaks }) => breaks.map((travel) => travel * DEGREE));
    const near = 1e3 * this.control.shortest;
    const breaks = [...known.filter((travel) => travel > near && travel < end - near), end].sort((a, b) => a - b);
    for (const to of breaks.filter((travel, i) => !(travel - breaks[i - 1] < near))) {
      trajectory.halt ??= this.restart();
      while (!trajectory.halt && this.here.travel < to) trajectory.halt = this.advance(to);
    }
    return trajectory;
  }

  private stateFrom(accounts: readonly number[]): number[] {
    const { independent } = this.dynamics.configuration;
    const { pose, rates } = this.here;
    return [...independent.map((i) => pose[i]), ...independent.map((i) => rates[i]), ...accounts];
  }

  private evaluate(travel: number, state: readonly number[]): boolean {
    const { dynamics } = this;
    this.work += dynamics.forces.links.length * (1 + dynamics.forces.rubbing.length);
    const obstacle = dynamics.configuration.moveTo(travel, state, this.here) ? dynamics.accelerate(travel) : 'singular';
    this.obstacle = obstacle ?? this.obstacle;
    return obstacle === undefined;
  }

  private slope(travel: number, state: readonly number[]): number[] {
    const { configuration } = this.dynamics;
    const { count } = configuration;
    if (!this.evaluate(travel, state)) return state.map(() => NaN);
    const rates = state.slice(count, 2 * count);
    for (let k = 0; k < count; k++) rates.push(configuration.secondRateOf(k));
    this.addEnergyRates(travel / DEGREE, rates);
    return rates;
  }

  /** Takes steps towards a travel, until an event or until other coordinates must be chosen. */
  private advance(to: number): Halt | undefined {
    const { dynamics, control, trajectory } = this;
    const { configuration, forces } = dynamics;
    const { independent } = configuration;
    const directions = forces.contacts.map(({ direction }) => direction);
    const [from, inset] = [this.here.travel, control.shortest];
    // A load or a driver may jump at either end, and the steps must see only their own side of it.
    const slope = (travel: number, state: readonly number[]): number[] =>
      this.slope(Math.min(to - inset, Math.max(from + inset, travel)), state);
    const lastLeg = trajectory.legs.at(-1);
    this.limitStep();
    const first = lastLeg && Math.max(lastLeg.last.travel - lastLeg.from, 1e4 * inset);
    for (const step of rungeKutta(slope, from, to, this.state, control, first)) {
      const { margin } = configuration;
      const leg: Leg = {
        from: step.from,
        to: step.to,
        at: step.at,
        independent,
        directions,
        first: this.here,
        last: configuration.snapshot(step.to),
        margin,
      };
      const better = configuration.isSteep ? configuration.bestIndependent() : undefined;
      const event = firstEvent(dynamics, leg, AT_REST * this.fastest);
      leg.to = Math.min(leg.to, event);
      trajectory.add(leg);
      const halt = this.exhaustion(leg);
      if (halt) return halt;
      [this.here, this.state] = [leg.last, [...step.end]];
      this.limitStep();
      if (event < Infinity) {
        this.state = placeOn(dynamics, leg, event) ?? this.state;
        this.here = configuration.snapshot(event);
        trajectory.events.push(event);
        return this.settle();
      }
      if (better?.some((at) => !independent.includes(at))) {
        configuration.use(better);
        this.state = this.stateFrom(this.state.slice(2 * configuration.count));
        return undefined;
      }
    }
    return this.here.travel < to ? this.diagnosis() : undefined;
  }

  private limitStep(): void {
    const rate = maxMagnitude(this.here.rates);
    this.fastest = Math.max(this.fastest, rate);
    this.control.longest = Math.min(LONGEST_STEP * DEGREE, LONGEST_MOVE / rate);
  }

  private diagnosis(): Halt {
    const { configuration, forces, leastInertia } = this.dynamics;
    // Towards a change point the reactions grow without bound, and so does their friction.
    if (this.obstacle === 'jammed' || (forces.rubbing.length > 0 && configuration.isNearChangePoint && this.isUndriven))
      return 'jammed';
    return leastInertia < 1e-7 ? 'no-inertia' : 'singular';
  }

  private exhaustion({ from, to }: Leg): Halt | undefined {
    const { legs } = this.trajectory;
    this.shortSteps = to - from < 1e3 * this.control.shortest ? this.shortSteps + 1 : 0;
    if (this.shortSteps === 0) this.obstacle = undefined;
    if (this.shortSteps > MOST_SHORT_STEPS) return this.diagnosis();
    const used = Math.max(legs.length / LIMITS.freeSteps, this.work / LIMITS.freeWork);
    if (legs.length % 256 === 0) this.onProgress?.(Math.max(used, to / this.end));
    if (used < 1) return undefined;
    const recent = legs.slice(-STIFF_STEPS);
    const changes = recent.map(({ first, last }) => maxMagnitude(last.rates.map((rate, i) => rate - first.rates[i])));
    const moves = recent.map(({ first, last }) => maxMagnitude(last.pose.map((value, i) => value - first.pose[i])));
    const isCreeping = Math.max(...changes) < STIFF_CHANGE * this.fastest && Math.max(...moves) < LONGEST_MOVE / 10;
    return isCreeping ? 'stiff' : 'too-long';
  }

  /** Changes the independent rates at once, and books the kinetic energy that this takes or gives. */
  private jump(change: ArrayLike<number>, account: (typeof ACCOUNTS)[number], before: number): boolean {
    const { configuration, forces } = this.dynamics;
    const { count } = configuration;
    const state = (this.state = this.state.map((value, i) => value + (i < count ? 0 : (change[i - count] ?? 0))));
    const isSolved = this.evaluate(this.here.travel + this.control.shortest, state);
    state[2 * count + ACCOUNTS.indexOf(account)] += (account === 'input' ? 1 : -1) * (kineticEnergy(forces) - before);
    return isSolved;
  }

  /** Where a prescribed velocity jumps, the free motions keep their momenta. */
  private restart(): Halt | undefined {
    const { configuration, forces } = this.dynamics;
    const { travel } = this.here;
    const placeAt = (side: number): boolean =>
      configuration.moveTo(travel + side * 2 * this.control.shortest, this.state, this.here);
    if (travel > 0 && placeAt(-1)) {
      const [before, energy] = [forces.motion.bodies.map((body) => body.clone()), kineticEnergy(forces)];
      if (placeAt(1)) this.jump(this.dynamics.keepMomentum(before), 'input', energy);
    }
    return this.settle();
  }

  /** Gives each contact its direction: that of its rate, or at rest, none. */
  private sortContacts(): boolean {
    const { dynamics } = this;
    const travel = this.here.travel + this.control.shortest;
    if (!dynamics.configuration.moveTo(travel, this.state, this.here)) return false;
    for (const contact of dynamics.forces.contacts) {
      contact.read();
      const direction = Math.abs(contact.rate) > AT_REST * this.fastest * contact.scale ? Math.sign(contact.rate) : 0;
      contact.direction =
        contact instanceof StopFace ? Number(contact.clearance > TOUCHING || direction !== 0) : direction;
    }
    return this.evaluate(travel, this.state);
  }

  /** Newton's law of impact, at all the stops that are touched. A bounce too low to follow ends on its stop. */
  private collide(): boolean {
    const { forces } = this.dynamics;
    const touched = forces.stops.filter(({ clearance }) => clearance <= TOUCHING);
    const struck = touched.filter(({ rate, direction }) => rate < 0 && direction !== 0);
    if (struck.length === 0) return true;
    const wanted = new Map<Contact, number>(touched.map((face) => [face, 0]));
    for (const face of struck) {
      const { stop, rate, secondRate, scale } = face;
      const isLow = (speed: number): boolean => speed ** 2 < -2 * secondRate * LOWEST_BOUNCE * scale;
      const rebound = -stop.restitution * rate;
      if (!isLow(rebound)) wanted.set(face, rebound);
      else if (stop.restitution < 1) {
        this.trajectory.lowBounces.set(this.here.travel, (2 * rebound) / (-secondRate * (1 - stop.restitution)));
      }
      this.trajectory.impacts.push({
        stop: forces.motion.plan.linkage.stops.indexOf(stop),
        travel: this.here.travel,
        rate: -rate,
      });
    }
    this.jump(this.dynamics.impulse(wanted, false), 'dissipated', kineticEnergy(forces));
    return this.sortContacts();
  }

  /** Decides, at the present travel, which contacts move and which stay at rest. */
  private settle(): Halt | undefined {
    const { configuration, forces } = this.dynamics;
    if (!this.sortContacts() || !this.collide()) return this.diagnosis();
    const isForced = ({ clearance, rate, secondRate, scale, direction }: StopFace): boolean =>
      clearance <= TOUCHING && (direction === 0 ? secondRate < -1e-6 * scale : rate < 0);
    if (forces.stops.some(isForced)) return 'forced-stop';
    const resting = forces.contacts.filter(({ direction }) => direction === 0);
    for (const contact of resting.filter(breaksAway)) contact.direction = Math.sign(contact.secondRate);
    const held = new Map(resting.flatMap((contact) => (contact.direction === 0 ? [[contact, 0]] : [])));
    const change = held.size > 0 ? this.dynamics.impulse(held, true) : [];
    if (!this.jump(change, 'dissipated', kineticEnergy(forces))) return this.diagnosis();
    this.here = configuration.snapshot(this.here.travel);
    return undefined;
  }
}
