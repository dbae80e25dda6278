import { AT_REST, scaled, toWorld, type Vector } from '../../../basics/geometry.ts';
import type { Language } from '../../../basics/i18n/text.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Structure } from '../../../results/results.ts';
import type { Pen } from '../marks.ts';
import type { Part, Tone } from '../shapes.ts';
import type { Solid } from '../solids/solids.ts';
import { sweepOver, type Sweep } from './sweep.ts';
import { wheelsOf, type PitchWheel } from './wheels.ts';

export interface SchemeOptions {
  /** Metres per millimetre. The world's origin is drawn at (0, 0). */
  scale: number;
  /** Of the labels of drivers, loads and stops; English if absent. */
  language?: Language;
  /** Without it, guides are only as long as this one position needs. */
  sweep?: Sweep;
  /** By link index; ink where there is none. See `tonesByLink` and `tonesByGroup`. */
  tones?: readonly (Tone | undefined)[];
  /** Parts to draw in `highlightTone`, which is `accent` if absent. */
  highlight?: readonly Part[];
  highlightTone?: Tone;
  /** Thin moving links alone, as for one of many positions. */
  light?: boolean;
  /** Only these links, by index, with their joints. The frame's supports appear if it is among them. */
  only?: readonly number[];
  /** Each is drawn unless it is false or the scheme is `light`. */
  names?: boolean;
  centres?: boolean;
  driver?: boolean;
  loads?: boolean;
  /** Drawn in place of the links' symbols; see `solidsOf`. */
  solids?: readonly Solid[];
  /** Paths to trace beneath the mechanism, m; see `pathOf`. */
  paths?: readonly { point: string; path: readonly Vector[]; tone?: Tone }[];
}

export const tonesByLink = ({ links }: Linkage): Tone[] => links.map((_, link) => (link === 0 ? 'ink' : link - 1));

/** The frame and the driver stay in ink. */
export function tonesByGroup({ links }: Linkage, { groups }: Structure): Tone[] {
  return links.map(({ id }) => {
    const group = groups.findIndex((candidate) => candidate.links.includes(id));
    return group < 0 ? 'ink' : group;
  });
}

/** One position of a linkage at one scale: what every symbol needs to place and colour itself. */
export class MechanismProjection {
  readonly sweep: Sweep;
  readonly wheels: readonly PitchWheel[];

  constructor(
    readonly linkage: Linkage,
    readonly pose: Pose,
    readonly options: SchemeOptions,
  ) {
    this.sweep = options.sweep ?? sweepOver(linkage, [pose]);
    this.wheels = wheelsOf(linkage, pose);
  }

  shows(link: number): boolean {
    return this.pose[link] !== undefined && (this.options.only?.includes(link) ?? true);
  }

  /** Whether a link is drawn as a solid shape; with `joint`, whether that joint's cam or wheel is. */
  isSolid(link: number, joint?: string): boolean {
    return this.options.solids?.some((solid) => solid.link === link && (!joint || solid.joint === joint)) ?? false;
  }

  /** A point of the world on the drawing. */
  onPaper(world: Vector): Vector {
    return scaled(world, 1 / this.options.scale);
  }

  /** A point of a link on the drawing. */
  at(link: number, local: Vector): Vector {
    return this.onPaper(toWorld(this.pose[link] ?? AT_REST, local));
  }

  /** Degrees. */
  angle(link: number): number {
    return this.pose[link]?.angle ?? 0;
  }

  isHighlighted({ type, id }: Part): boolean {
    return this.options.highlight?.some((part) => part.type === type && part.id === id) ?? false;
  }

  pen(layer: string, part: Part, tone: Tone = 'ink'): Pen {
    const { light, highlightTone = 'accent' } = this.options;
    return { layer, part, tone: this.isHighlighted(part) ? highlightTone : tone, weight: light ? 'thin' : 'medium' };
  }

  /** For the part of a joint's symbol that belongs to one of its links, and has that link's tone. */
  jointPen({ id }: { id: string }, link: number): Pen {
    const { layer, tone } = this.linkPen(link);
    return this.pen(layer, { type: 'joint', id }, tone);
  }

  /** For a link's own lines, which are the heaviest. */
  linkPen(link: number): Pen {
    const { light, tones } = this.options;
    const part: Part = { type: 'link', id: this.linkage.links[link].id };
    if (link === 0) return this.pen('frame', part, tones?.[0]);
    const pen = this.pen(light ? 'positions' : 'links', part, tones?.[link] ?? (light ? 'muted' : 'ink'));
    return light ? pen : { ...pen, weight: 'heavy' };
  }
}
