import { add, cross, distance, dot, norm, scaled, subtract, type Vector } from '../../../basics/geometry.ts';
import { isLowerPair, jointPoint, touches, type Joint } from '../../../project/model/linkage.ts';
import { reactionOn, withoutRounding, type Action } from './actions.ts';
import type { FreeBody } from './free-body.ts';
import type { Instant } from './instant.ts';

/** The perpendicular from a centre of moments to a force's line of action. */
export interface Arm {
  action: Action;
  /** `h_{1}`, `h_{2}` and so on through the free body. */
  symbol: string;
  /** Where it meets the line of action, in the world. */
  foot: Vector;
  /** Positive, m. */
  length: number;
  /** 1 if the force turns the link counter-clockwise, and otherwise −1. */
  sign: number;
}

/** The moments on one link about the point of one of its joints. */
export interface LinkMoments {
  link: number;
  point: string;
  about: Vector;
  /** Everything that acts on the link, with the reactions within the group. */
  actions: Action[];
  /** A force through the point has none, and neither has a split reaction, whose arm is the link itself. */
  arms: Arm[];
}

/** Of the mechanism's size. */
const NO_ARM = 1e-9;

export const jointOf = ({ linkage }: Instant, { kind, id }: Action): Joint | undefined =>
  kind === 'reaction' ? linkage.joints.find((joint) => joint.id === id) : undefined;

/** Whether the body is a crank, a wheel on a pin that a mesh turns, or two links that only three pins or sliders hold. */
export function isSolvedByHand(instant: Instant, { group, links, held, inner }: FreeBody): boolean {
  const joints = [...held, ...inner].map((action) => jointOf(instant, action));
  if (group === undefined) return joints.length === 1;
  const isWheel =
    links.length === 1 &&
    joints
      .map((joint) => joint?.type)
      .sort()
      .join() === 'gear,pin';
  const isDyad = links.length === 2 && inner.length === 1 && held.length === 2 && held[0].link !== held[1].link;
  return (
    !instant.structure.groups[group].drivers &&
    (isWheel || (isDyad && joints.every((joint) => joint && isLowerPair(joint))))
  );
}

function actionsOn(instant: Instant, { actions, inner }: FreeBody, link: number): Action[] {
  const within = inner.flatMap((action) => {
    const joint = jointOf(instant, action);
    if (!joint || !touches(joint, link)) return [];
    if (action.link === link) return [action];
    return withoutRounding([reactionOn(instant, joint, link), ...actions], instant.linkage.size).slice(0, 1);
  });
  return [...actions.filter((action) => action.link === link), ...within];
}

/**
 * The equations of moments with which the method of groups solves a dyad, a wheel or the crank, one for each link. Each is about
 * the inner pin, or else the link's outer joint. Any other body has none.
 */
export function momentsOf(instant: Instant, body: FreeBody): LinkMoments[] {
  if (!isSolvedByHand(instant, body)) return [];
  const pin = (body.links.length > 1 ? body.inner : body.held).find(
    (action) => jointOf(instant, action)?.type === 'pin',
  );
  let count = 0;
  return body.links.map((link) => {
    const centre = pin ?? body.held.find((action) => action.link === link) ?? body.held[0];
    const [about, joint, actions] = [centre.at, jointOf(instant, centre), actionsOn(instant, body, link)];
    const arms = actions.flatMap((action): Arm[] => {
      const { at, force } = action;
      if (norm(force) === 0 || body.splits.some((split) => split.action === action)) return [];
      const foot = add(at, scaled(force, dot(subtract(about, at), force) / dot(force, force)));
      const [length, sign] = [distance(foot, about), Math.sign(cross(subtract(at, about), force))];
      return length > NO_ARM * instant.linkage.size ? [{ action, symbol: `h_{${++count}}`, foot, length, sign }] : [];
    });
    return { link, point: (joint && jointPoint(joint)) ?? centre.id, about, actions, arms };
  });
}
