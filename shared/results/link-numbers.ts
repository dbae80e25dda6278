import { otherLink, touches, type Linkage } from '../project/model/linkage.ts';
import type { Structure } from './results.ts';

/** Indices of the links as they are solved: the frame, the driver, and then group by group. */
export function linksInOrder({ links, joints, driver }: Linkage, { groups }: Structure): number[] {
  const order = [0, ...(driver ? [driver.link] : [])];
  for (const group of groups) {
    const own = group.links.map((id) => links.findIndex((link) => link.id === id));
    // A group is numbered from the link that the mechanism before it drives.
    const drivenBy = (link: number): number =>
      Math.max(
        0,
        ...joints.filter((joint) => touches(joint, link)).map((joint) => order.indexOf(otherLink(joint, link))),
      );
    order.push(...own.toSorted((a, b) => drivenBy(b) - drivenBy(a)));
  }
  return [...new Set([...order, ...links.keys()])];
}

/** By link index. The frame is 0 and the driver 1. The rest count on as solved, unless every id ends in its own number. */
export function linkNumbers({ links }: Linkage, order: readonly number[]): number[] {
  const ranks = links.map((_, link) => order.indexOf(link));
  const written = links.map(({ id }, link) =>
    ranks[link] < 2 ? ranks[link] : Number(/(?<!\d)\d{1,3}$/.exec(id)?.[0]),
  );
  return written.every(Number.isFinite) && new Set(written).size === links.length ? written : ranks;
}
