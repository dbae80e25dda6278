import { kindOfJoint } from '../../../../shared/kinematics/joints/kinds.ts';
import type { Joint, Linkage } from '../../../../shared/project/model/linkage.ts';
import { PebbleGame } from './pebbles.ts';

export interface Constraints {
  game: PebbleGame;
  /** The moving links of every over-constrained part. */
  locked: Set<number>;
}

/** Plays every joint, and then the driver, and leaves the frame depending on nothing. */
export function playConstraints({ links, driver }: Linkage, joints: readonly Joint[]): Constraints {
  const game = new PebbleGame(links.length);
  const locked = new Set<number>();
  const constrain = (a: number, b: number): void => {
    if (!game.constrain(a, b)) for (const link of game.reach([a, b]).keys()) locked.add(link);
  };
  for (const joint of joints) {
    for (let row = 0; row < kindOfJoint(joint).constraints; row++) constrain(joint.first, joint.second);
  }
  if (driver) constrain(0, driver.link);
  game.ground(0);
  locked.delete(0);
  return { game, locked };
}

/** The links that these joints connect to `start`, itself included, each with the joint through which it was reached. */
export function connectedBy(joints: readonly Joint[], start: number): Map<number, Joint | undefined> {
  const reached = new Map<number, Joint | undefined>([[start, undefined]]);
  for (const link of reached.keys()) {
    for (const joint of joints) {
      if (joint.first === link && !reached.has(joint.second)) reached.set(joint.second, joint);
      if (joint.second === link && !reached.has(joint.first)) reached.set(joint.first, joint);
    }
  }
  return reached;
}
