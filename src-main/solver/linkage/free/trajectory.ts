import { rowAt } from '../../../../shared/basics/numeric/rows.ts';
import type { Step } from '../../numeric/runge-kutta.ts';
import type { Dynamics, Obstacle } from './dynamics.ts';
import type { Snapshot } from './snapshot.ts';

/** One step of a free motion, with all that is needed to place the links within it. Travels are in radians. */
export interface Leg extends Pick<Step, 'from' | 'to' | 'at'> {
  independent: readonly number[];
  /** Of the contacts. */
  directions: readonly number[];
  first: Snapshot;
  last: Snapshot;
  /** The configuration's margin at its end. */
  margin: number;
}

/** Places the links at a travel within a leg, without their accelerations. Returns the state there. */
export function placeOn({ configuration, forces }: Dynamics, leg: Leg, travel: number): number[] | undefined {
  const state = leg.at(travel);
  configuration.use(leg.independent);
  for (let i = 0; i < forces.contacts.length; i++) forces.contacts[i].direction = leg.directions[i];
  return configuration.moveTo(travel, state, leg.first, leg.last) ? state : undefined;
}

export interface Impact {
  /** Index into `linkage.stops`. */
  stop: number;
  travel: number;
  /** The closing rate by the travel, in metres or radians. */
  rate: number;
}

/** Why a free motion ended early. */
export type Halt = Obstacle | 'stiff' | 'too-long' | 'forced-stop';

/** A free motion as far as it was integrated. */
export class Trajectory {
  readonly legs: Leg[] = [];
  /** The travels at which a contact changed its state, or a load passed a row of its table. */
  readonly events: number[] = [];
  readonly impacts: Impact[] = [];
  /** By the travel of a last impact, the travel that the bounces after it, too low to follow, would still take. */
  readonly lowBounces = new Map<number, number>();
  halt?: Halt;
  private readonly starts: number[] = [];

  get end(): number {
    return this.legs.at(-1)?.to ?? 0;
  }

  add(leg: Leg): void {
    this.legs.push(leg);
    this.starts.push(leg.from);
  }

  /** On an event, it is the leg after it. */
  legAt(travel: number): Leg {
    return this.legs[rowAt(this.starts, travel)];
  }
}
