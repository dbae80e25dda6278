import {
  otherLink,
  pointOn,
  touches,
  type Joint,
  type Linkage,
  type Pin,
} from '../../../../shared/project/model/linkage.ts';
import { connectedBy } from './constraints.ts';
import type { Group } from './split.ts';

/*
 * Three links on one pin may be paired by its two joints in any way. The pairing decides which link presses on which,
 * but not the motion; an unlucky one makes two dyads look like one higher group. For the motion, the joints are paired
 * again so that every link hangs on the earliest link of its pin.
 */

/** A group's links, with the dyads that shared pins hide in it brought to the front. */
function dyadsFirst({ links, joints }: Group, linkage: Linkage, solved: readonly number[]): number[] {
  const order = [...solved];
  const carries = (link: number, point: string): boolean => pointOn(linkage.links[link], point) !== undefined;
  const pinsOf = (link: number): string[] => linkage.links[link].points.map((point) => point.name);
  const isPlaced = (point: string): boolean => order.some((link) => carries(link, point));
  const slides = (link: number, on: readonly number[]): boolean =>
    joints.some((joint) => joint.type === 'slider' && touches(joint, link) && on.includes(otherLink(joint, link)));
  const joinedInside = (a: number, b: number): boolean =>
    slides(a, [b]) || pinsOf(a).some((point) => carries(b, point) && !isPlaced(point));

  for (;;) {
    const waiting = links.filter((link) => !order.includes(link));
    const held = waiting.filter((link) => slides(link, order) || pinsOf(link).some(isPlaced));
    const dyad = held.flatMap((a, i) => held.slice(i + 1).map((b) => [a, b])).find(([a, b]) => joinedInside(a, b));
    if (!dyad) return [...order.slice(solved.length), ...waiting];
    order.push(...dyad);
  }
}

/** The linkage's joints, paired again where that lets a higher group fall into dyads. */
export function pairedForMotion(linkage: Linkage, groups: readonly Group[]): Joint[] {
  const order = [0];
  for (const group of groups) order.push(...(group.links.length > 2 ? dyadsFirst(group, linkage, order) : group.links));
  const pins = linkage.joints.filter((joint) => joint.type === 'pin');
  const paired = new Map<Joint | undefined, Pin>();
  for (const point of new Set(pins.map((pin) => pin.point))) {
    const sharing = pins.filter((pin) => pin.point === point);
    const [first] = order.filter((link) => sharing.some((pin) => touches(pin, link)));
    const on = (link: number): Pin['onFirst'] => pointOn(linkage.links[link], point) ?? [0, 0];
    for (const [second, joint] of connectedBy(sharing, first)) {
      if (joint?.type === 'pin')
        paired.set(joint, { ...joint, first, second, onFirst: on(first), onSecond: on(second) });
    }
  }
  return linkage.joints.map((joint) => paired.get(joint) ?? joint);
}
