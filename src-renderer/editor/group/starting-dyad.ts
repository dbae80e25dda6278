import { boxAround, unitVector, distance, type Vector } from '../../../shared/basics/geometry.ts';
import { rounded, worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { FRAME, movingPoints } from '../../../shared/project/model/linkage.ts';
import { placementOf } from '../../edit/draw.ts';
import type { Dyad, DyadKind, GuideLine, Pivot } from '../../edit/dyads.ts';

const frameLine = (y: number, angle = 0): GuideLine => ({ link: FRAME, through: [0, y], angle });

/** A group that can be put together with what is drawn, for the user to change. It starts at `point`, or at the newest. */
export function startingDyad(draft: Draft, kind: DyadKind, point?: string): Dyad {
  const { linkage } = draft;
  const places = worldPoints(draft);
  const size = linkage.links.length > 1 ? linkage.size : 0.1;
  const tidy = (value: number): number => rounded(value, size, 1);
  const first = point ?? movingPoints(linkage).at(-1)?.name ?? [...places.keys()].at(0);
  const from: Vector = (first === undefined ? undefined : places.get(first)) ?? [0, 0];
  const unused = linkage.links[0].points.find(
    ({ name }) => name !== first && !linkage.joints.some((joint) => joint.type === 'pin' && joint.point === name),
  );
  const box = boxAround([...places.values(), from]) ?? { right: 0, bottom: 0, top: 0 };
  const reach = linkage.links.length > 2 ? size : 3 * size;
  const to: Vector = unused?.at ?? (kind === 'RPR' ? [0, tidy(box.bottom - reach)] : [tidy(box.right + reach), 0]);
  const span = distance(from, to);
  const lengths = {
    RRR: [span + size / 2, Math.max(0.75 * span, 2 * size)],
    RRP: [Math.abs(from[1]) + reach, 0],
    RPR: [span + 2 * size, 0],
    PRP: [0, 0],
    RPP: [0, 0],
  }[kind];
  const bar = linkage.links.slice(1).findLast(({ points }) => points.length > 1);
  const slot: GuideLine = bar ? { link: bar.id, through: [0, 0], angle: 0 } : frameLine(0, 60);
  const slotLiesLevel = Math.abs(unitVector(placementOf(draft, slot.link).angle)[1]) < 0.3 && bar !== undefined;
  const across: GuideLine = slotLiesLevel
    ? { link: FRAME, through: [tidy(0.85 * box.right), 0], angle: 90 }
    : frameLine(tidy(0.85 * box.top));
  const pivots: [Pivot, Pivot] = [first ?? [0, 0], unused?.name ?? [to[0], to[1]]];
  return {
    kind,
    pivots,
    guides: kind === 'PRP' ? [slot, across] : [frameLine(0), frameLine(0)],
    lengths: [rounded(lengths[0], lengths[0], 2), rounded(lengths[1], lengths[1], 2)],
    slotAngle: 90,
    flipped: false,
  };
}
