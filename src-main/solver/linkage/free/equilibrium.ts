import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { dot, maxMagnitude } from '../../../../shared/basics/numeric/vectors.ts';
import { coordinateConstraint } from '../../../../shared/kinematics/coordinates.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import { isFree } from '../../../../shared/project/model/linkage.ts';
import type { StaticEquilibrium } from '../../../../shared/results/free.ts';
import { naturalEnergy } from '../../../../shared/results/noise.ts';
import { minimiseBounded } from '../../numeric/bounded-quadratic.ts';
import { modesOf, type Eigenpair } from '../../numeric/eigen.ts';
import { Configuration } from './configuration.ts';
import type { StopFace } from './contacts.ts';
import { Dynamics } from './dynamics.ts';
import type { FreeMotion } from './free-motion.ts';
import type { Snapshot } from './snapshot.ts';

/** In model sizes or radians: the longest step, the last one, and the one of the differences that give the stiffness. */
const [LONGEST_STEP, LAST_STEP, DIFFERENCE] = [0.1, 1e-11, 1e-5];
/** Enough for some turns of a link. */
const MOST_STEPS = 200;
/** Of the linkage's natural energy. A smaller force or stiffness, for a model size or a radian, is none. */
const [NO_FORCE, NO_STIFFNESS] = [1e-11, 1e-8];

/** Along each mode, a search goes downhill in the potential energy, uphill, or towards the nearest level point. */
type Course = 'down' | 'up' | 'level';

/** A search for a pose in which weight, springs and loads balance, with the prescribed drivers held at their starts. */
class Search {
  /** The stops that it rests on. */
  readonly held: StopFace[] = [];
  here: Snapshot;
  modes: Eigenpair[] = [];
  private dynamics: Dynamics;
  private readonly energy: number = 0;

  /** The links must stand at the start. */
  constructor(private readonly motion: FreeMotion) {
    this.dynamics = this.dynamicsHolding();
    this.here = this.standing();
    this.energy = naturalEnergy(motion.plan.linkage);
  }

  /** True if it ends in an equilibrium, where it leaves the links. */
  follow(course: Course): boolean {
    let [longest, previous] = [LONGEST_STEP, [0]];
    for (let step = 0; step < MOST_STEPS; step++) {
      const move = this.nextMove(course);
      if (!move) return false;
      if (maxMagnitude(move) < LAST_STEP) return this.isPressed();
      // A step that turns back has jumped over the equilibrium, or over a kink.
      if (move.reduce((sum, part, k) => sum + part * previous[k], 0) < 0) longest /= 2;
      // Along one coordinate, downhill or uphill, that is where the force changes its sign. Elsewhere it may only be least.
      if (longest < LAST_STEP) return course !== 'level' && move.length === 1 && this.isPressed();
      previous = move;
      const part = Math.min(1, longest / maxMagnitude(move));
      if (
        !this.walk(
          move.map((each) => part * each),
          course,
        )
      )
        return false;
    }
    return false;
  }

  private dynamicsHolding(): Dynamics {
    const { motion, held } = this;
    const { drivers, size } = motion.plan.linkage;
    const rows = held.map(({ stop, limit }) => {
      const row = coordinateConstraint(stop.coordinate, motion.bodies, size);
      row.target.position = limit;
      return row;
    });
    return new Dynamics(
      new Configuration(motion.closure(rows), drivers.filter(isFree).length - held.length),
      motion.forces,
    );
  }

  private standing(): Snapshot {
    for (const body of this.motion.bodies) body.stop();
    return this.dynamics.configuration.snapshot(0);
  }

  /** Places the links at some offsets of the independent coordinates, and gives the force along each. */
  private forcesAt(offsets: readonly number[]): number[] | undefined {
    const { dynamics, here } = this;
    const { configuration } = dynamics;
    const { independent, tangents } = configuration;
    const state = [...independent.map((at, k) => here.pose[at] + (offsets[k] ?? 0)), ...independent.map(() => 0)];
    const pose = here.pose.map((value, i) => offsets.reduce((sum, offset, k) => sum + offset * tangents[k][i], value));
    if (!configuration.moveTo(0, state, { ...here, pose })) return undefined;
    dynamics.forces.applyKnown(0, 0);
    return configuration.twists.map((twist) => dynamics.workAlong(twist));
  }

  /** Newton's step in the coordinates of the modes, which it also finds. */
  private nextMove(course: Course): number[] | undefined {
    const { dynamics, energy } = this;
    const { configuration } = dynamics;
    if (!this.forcesAt([])) return undefined;
    if (configuration.isSteep) configuration.use(configuration.bestIndependent());
    const indices = [...configuration.independent.keys()];
    const columns = indices.map((k) =>
      [-1, 1].map((side) => this.forcesAt(indices.map((l) => (l === k ? side * DIFFERENCE : 0)))),
    );
    const force = this.forcesAt([]);
    if (!force || columns.flat().includes(undefined) || (indices.length > 0 && !dynamics.factorMass()))
      return undefined;
    const slope = (k: number, l: number): number =>
      ((columns[k][0]?.[l] ?? 0) - (columns[k][1]?.[l] ?? 0)) / (2 * DIFFERENCE);
    const stiffness = indices.map((k) => indices.map((l) => (slope(k, l) + slope(l, k)) / 2));
    const mass = indices.map((k) => indices.map((l) => dynamics.mass[k * indices.length + l]));
    const move = indices.map(() => 0);
    this.modes = modesOf(stiffness, mass).map(({ value, vector }) => {
      const length = maxMagnitude(vector);
      const along = vector.reduce((sum, part, k) => sum + part * force[k], 0) / length;
      const spring = Math.abs(value) / length ** 2;
      const sign = course === 'level' ? Math.sign(value) || 1 : course === 'down' ? 1 : -1;
      const amount = Math.abs(along) > NO_FORCE * energy ? (sign * along) / Math.max(spring, Math.abs(along)) : 0;
      vector.forEach((part, k) => (move[k] += (amount * part) / length));
      return { value: spring > NO_STIFFNESS * energy ? value : 0, vector };
    });
    return move;
  }

  /** Moves on. Going downhill, it stays on a stop that it meets; any other course ends there. */
  private walk(move: readonly number[], course: Course): boolean {
    const faces = this.motion.forces.stops.filter((face) => !this.held.includes(face));
    const gapsNow = (): number[] => faces.map((face) => (face.read(), face.clearance));
    const before = gapsNow();
    if (!this.forcesAt(move)) return false;
    const parts = gapsNow().map((gap, i) =>
      gap < Math.min(0, before[i]) ? Math.max(0, before[i]) / (before[i] - gap) : Infinity,
    );
    const part = Math.min(...parts);
    if (part < Infinity) {
      if (course !== 'down' || !this.forcesAt(move.map((each) => part * each))) return false;
      this.held.push(faces[parts.indexOf(part)]);
      this.dynamics = this.dynamicsHolding();
    }
    this.here = this.standing();
    return true;
  }

  /** Whether the loads press the linkage against each stop that it rests on. */
  private isPressed(): boolean {
    if (this.held.length === 0) return true;
    this.here = this.standing();
    const { dynamics } = this.motion;
    const { configuration, forces } = dynamics;
    const rest = new Configuration(this.motion.closure(), configuration.count);
    const free = new Dynamics(rest, forces);
    rest.moveTo(0, [...rest.independent.map((at) => this.here.pose[at]), ...rest.independent.map(() => 0)], this.here);
    const leverOf = (): number[] => rest.twists.map((twist) => free.workAlong(twist));
    forces.applyKnown(0, 0);
    const load = leverOf();
    const levers = this.held.map((face) => {
      for (const link of forces.links) link.clear();
      face.read();
      face.apply(1);
      return leverOf();
    });
    return holdsWithoutPulling(levers, load, 1e3 * NO_FORCE * this.energy);
  }
}

/** Whether forces that only push, along these levers, can balance a load. */
function holdsWithoutPulling(levers: readonly number[][], load: readonly number[], noise: number): boolean {
  const pushes = minimiseBounded(
    levers.map((a) => levers.map((b) => dot(a, b))),
    levers.map((lever) => dot(lever, load)),
    levers.map(() => [0, Infinity]),
    levers.map(() => Infinity),
  );
  return load.every(
    (value, k) => Math.abs(levers.reduce((sum, lever, i) => sum + pushes[i] * lever[k], value)) <= noise,
  );
}

/** The static equilibrium nearest the start, without friction, and the small vibrations about it. The linkage is moved. */
export function findEquilibrium(motion: FreeMotion): StaticEquilibrium | undefined {
  const { linkage, speed } = motion.plan;
  if (!motion.moveTo(0)) return undefined;
  const starts = motion.chain.inputs.states.map(({ position }) => position);
  const found = (['down', 'level', 'up'] as const).flatMap((course) => {
    if (!motion.moveTo(0)) return [];
    for (const input of motion.chain.inputs.states) input.rate = input.secondRate = 0;
    const search = new Search(motion);
    if (!search.follow(course)) return [];
    motion.measure();
    const lowest = search.modes.at(0)?.value ?? 1;
    const equilibrium: StaticEquilibrium = {
      stability: lowest > 0 ? 'stable' : lowest < 0 ? 'unstable' : 'neutral',
      positions: linkage.drivers.map((_, i) => motion.chain.inputs.states[i].position),
      placements: motion.bodies.map(({ placement }) => placement),
      stops: search.held.map(({ stop }) => stop.id),
      frequencies: search.modes.flatMap(({ value }) =>
        value > 0 ? [(speed * Math.sqrt(value)) / (360 * DEGREE)] : [],
      ),
    };
    const moves = linkage.drivers.map(
      ({ coordinate }, i) =>
        (equilibrium.positions[i] - starts[i]) * (isRotary(coordinate) ? DEGREE : 1 / linkage.size),
    );
    return [{ equilibrium, distance: Math.hypot(...moves) }];
  });
  const nearest = Math.min(...found.map(({ distance }) => distance));
  return found.find(({ distance }) => distance <= nearest + 1e-6)?.equilibrium;
}
