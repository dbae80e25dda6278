import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { refuse } from '../../shared/basics/fault.ts';
import { angleOf, subtract, toWorld, type Placement, type Vector } from '../../shared/basics/geometry.ts';
import { carriersOf, linkageOf, posesById, revised, worldPoints, type Draft } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { isClosed, settleFrom } from '../../shared/kinematics/placing.ts';
import { FRAME } from '../../shared/project/model/linkage.ts';
import { parameterValues } from '../../shared/project/model/scope.ts';
import type { Real, RealPair } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { editTexts } from '../texts/edit.ts';
import { placementOf, pointPath, withJoint, withLink, withPin } from './draw.ts';
import { namesOf } from './mentions.ts';
import { freeName, freePointName } from './naming.ts';

export const DYAD_KINDS = ['RRR', 'RRP', 'RPR', 'PRP', 'RPP'] as const;
export type DyadKind = (typeof DYAD_KINDS)[number];

/** The name of a point that is there, or the coordinates of a new support. */
export type Pivot = string | RealPair;

/** A line in a link's own axes. */
export interface GuideLine {
  link: string;
  through: RealPair;
  angle: Real;
}

/** A group to add. Each kind reads as many of the pivots, guides and lengths as it has, from the first. */
export interface Dyad {
  kind: DyadKind;
  pivots: [Pivot, Pivot];
  guides: [GuideLine, GuideLine];
  lengths: [Real, Real];
  /** RPP: between the slot and the guide, degrees. */
  slotAngle: Real;
  /** Takes the second of the two assemblies. */
  flipped: boolean;
}

export const hasTwoAssemblies = (kind: DyadKind): boolean => kind !== 'PRP' && kind !== 'RPP';

interface Pinned {
  point: string;
  link: string;
  at: Vector;
}

/** Collects a group's links and joints, with a rough placement of each link on the side of the chosen assembly. */
class Builder {
  project: Project;
  readonly placed: [string, Placement][] = [];

  constructor(private readonly draft: Draft) {
    this.project = draft.project;
  }

  private number(real: Real): number {
    return evaluate(real, parameterValues(this.project));
  }

  newPoint(): string {
    return freePointName(namesOf(this.project, 'point'));
  }

  pivot(pivot: Pivot): Pinned {
    if (typeof pivot === 'string') {
      const { linkage } = this.draft;
      const at = worldPoints(this.draft).get(pivot) ?? refuse(editTexts.cannotClose);
      return { point: pivot, link: linkage.links[carriersOf(linkage, pivot)[0]].id, at };
    }
    const point = freeName(namesOf(this.project, 'point'), 'O', true);
    this.project = setAt(this.project, pointPath(FRAME, point), pivot);
    return { point, link: FRAME, at: [this.number(pivot[0]), this.number(pivot[1])] };
  }

  line({ link, through, angle }: GuideLine): Placement {
    const carrier = placementOf(this.draft, link);
    const origin = toWorld(carrier, [this.number(through[0]), this.number(through[1])]);
    return { origin, angle: carrier.angle + this.number(angle) };
  }

  private link(stem: string, points: [string, RealPair][], placement: Placement): string {
    const [project, id] = withLink(this.project, stem, points);
    this.project = project;
    this.placed.push([id, placement]);
    return id;
  }

  bar(from: Pinned, to: string, length: Real, angle: number): string {
    if (!(this.number(length) > 0)) refuse(editTexts.needsLength);
    const points: [string, RealPair][] = [
      [from.point, [0, 0]],
      [to, [length, 0]],
    ];
    const id = this.link('link', points, { origin: from.at, angle });
    this.pin(from.point, from.link, id);
    return id;
  }

  block(point: string, placement: Placement, pinnedTo?: string): string {
    const id = this.link('block', [[point, [0, 0]]], placement);
    if (pinnedTo !== undefined) this.pin(point, pinnedTo, id);
    return id;
  }

  pin(point: string, first: string, second: string): void {
    this.project = withPin(this.project, point, first, second);
  }

  slide(point: string, { link, through, angle }: GuideLine, block: string): void {
    this.project = withJoint(this.project, { type: 'slider', links: [link, block], point, through, angle });
  }
}

function twoPivots(group: Builder, { pivots }: Dyad): [Pinned, Pinned, heading: number] {
  const [first, second] = pivots.map((pivot) => group.pivot(pivot));
  if (first.point === second.point) refuse(editTexts.samePlace);
  return [first, second, angleOf(subtract(second.at, first.at))];
}

const BUILD: Record<DyadKind, (group: Builder, dyad: Dyad) => void> = {
  RRR(group, dyad) {
    const [first, second, heading] = twoPivots(group, dyad);
    const [point, fold] = [group.newPoint(), dyad.flipped ? -50 : 50];
    const coupler = group.bar(first, point, dyad.lengths[0], heading + fold);
    group.pin(point, coupler, group.bar(second, point, dyad.lengths[1], heading + 180 - fold));
  },
  RRP(group, { pivots, guides: [guide], lengths, flipped }) {
    const [from, line, point] = [group.pivot(pivots[0]), group.line(guide), group.newPoint()];
    const rod = group.bar(from, point, lengths[0], line.angle + (flipped ? 180 : 0));
    group.slide(point, guide, group.block(point, line, rod));
  },
  RPR(group, dyad) {
    const [pin, pivot, heading] = twoPivots(group, dyad);
    const angle = heading + (dyad.flipped ? 0 : 180);
    const block = group.block(pin.point, { origin: pin.at, angle }, pin.link);
    const lever = group.bar(pivot, group.newPoint(), dyad.lengths[0], angle);
    group.slide(pin.point, { link: lever, through: [0, 0], angle: 0 }, block);
  },
  PRP(group, { guides }) {
    const point = group.newPoint();
    const first = group.block(point, group.line(guides[0]));
    group.slide(point, guides[0], first);
    group.slide(point, guides[1], group.block(point, group.line(guides[1]), first));
  },
  RPP(group, { pivots, guides: [guide], slotAngle }) {
    const [pin, line, point] = [group.pivot(pivots[0]), group.line(guide), group.newPoint()];
    const block = group.block(pin.point, { origin: pin.at, angle: line.angle }, pin.link);
    const yoke = group.block(point, line);
    group.slide(pin.point, { link: yoke, through: [0, 0], angle: slotAngle }, block);
    group.slide(point, guide, yoke);
  },
};

/** Adds a two-link Assur group to what is drawn, which stays where it is. Refuses one that cannot be put together. */
export function addDyad(draft: Draft, dyad: Dyad): Draft {
  const group = new Builder(draft);
  BUILD[dyad.kind](group, dyad);
  const whole = linkageOf(group.project);
  const older = new Set(draft.linkage.joints.map(({ id }) => id));
  const linkage = { ...whole, joints: whole.joints.filter(({ id }) => !older.has(id)) };
  const rough = [...draft.placements, ...group.placed.map(([, placement]) => placement)];
  const placements = settleFrom(linkage, rough, draft.placements.length);
  if (!isClosed(linkage, placements)) refuse(editTexts.cannotClose);
  return revised(draft, group.project, posesById({ linkage, placements }));
}
