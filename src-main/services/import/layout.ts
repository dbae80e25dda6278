import {
  add,
  angleOf,
  AT_REST,
  distance,
  scaled,
  subtract,
  toLocal,
  unitVector,
  wrapDegrees,
  type Placement,
  type Vector,
} from '../../../shared/basics/geometry.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import type { DrawnGuide, DrawnLink, DrawnMechanism, DrawnPoint } from './drawn.ts';
import { letterName, Names } from './names.ts';
import { SAME_PLACE, sizeOf } from './simplify.ts';

/** Of the mechanism's size: a smaller coordinate is a rounding error. */
const NOISE = 1e-13;

/** Degrees. A geared link's angle must be clear of ±180°, where it would be ambiguous by a turn. */
const WIDEST_GEARED_ANGLE = 179;

const found = <Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value => map.get(key) as Value;

export const writtenAngle = (degrees: number): number => Number(wrapDegrees(degrees).toFixed(11)) + 0;

/** Gives each link of a simplified drawing its own axes, and each link and point its name. */
export class Layout {
  readonly size: number;
  /** Each link's x axis keeps the direction of at most one slider. */
  private readonly sliderOf = new Map<DrawnLink, DrawnGuide>();
  private readonly placements: Map<DrawnLink, Placement>;
  private readonly linkIds: Map<DrawnLink, string>;
  private readonly pointIds: Map<DrawnPoint, string>;

  constructor(readonly drawn: DrawnMechanism) {
    const { frame, links } = drawn;
    this.size = sizeOf(drawn);
    const driven = drawn.inputs.flatMap((input) => (input.type === 'slide' ? input.guide : []));
    for (const guide of new Set([...driven.filter((each) => drawn.guides.includes(each)), ...drawn.guides])) {
      this.alignBlock(guide);
    }
    for (const { link, point } of drawn.guides)
      if (link !== frame && link.points.length === 0) link.points.push({ at: point.at });
    this.placements = new Map(links.map((link) => [link, this.place(link)])).set(frame, AT_REST);
    this.linkIds = new Names(FRAME).assign(links, (i) => `link${i + 1}`).set(frame, FRAME);
    const points = new Set([...links, frame].flatMap((link) => link.points));
    this.pointIds = new Names().assign([...points], letterName);
  }

  /** A block whose x axis is already taken is held by two pins in the slot instead. */
  private alignBlock(guide: DrawnGuide): void {
    const { block, track, point, link } = guide;
    if (!block || track.shape !== 'line') return;
    if (block !== this.drawn.frame && !this.sliderOf.has(block)) return void this.sliderOf.set(block, guide);
    const second = { at: add(point.at, scaled(unitVector(track.angle), this.size / 10)) };
    block.points.push(second);
    guide.block = undefined;
    this.drawn.guides.push({ link, point: second, track: { ...track, ends: undefined } });
  }

  private place(link: DrawnLink): Placement {
    const { frame, inputs, wheels } = this.drawn;
    const slider = this.sliderOf.get(link);
    if (slider?.track.shape === 'line') return { origin: slider.point.at, angle: wrapDegrees(slider.track.angle) };
    const input = inputs.filter((each) => each.type === 'turn').find((each) => each.link === link);
    const { at: origin } = input?.pivot ?? link.points.find((point) => frame.points.includes(point)) ?? link.points[0];
    const towards = [input?.towards ?? [], link.points].flat().find(({ at }) => this.areApart(at, origin));
    const track = this.drawn.guides.find((guide) => guide.link === link)?.track;
    const angle = towards
      ? angleOf(subtract(towards.at, origin))
      : track?.shape === 'line'
        ? wrapDegrees(track.angle)
        : 0;
    const isGeared = wheels.some(({ centres }) => centres.some((centre) => link.points.includes(centre)));
    return { origin, angle: isGeared && Math.abs(angle) > WIDEST_GEARED_ANGLE ? 0 : angle };
  }

  areApart(a: Vector, b: Vector): boolean {
    return distance(a, b) > SAME_PLACE * this.size;
  }

  linkId(link: DrawnLink): string {
    return found(this.linkIds, link);
  }

  pointId(point: DrawnPoint): string {
    return found(this.pointIds, point);
  }

  angleOf(link: DrawnLink): number {
    return found(this.placements, link).angle;
  }

  /** A length as the project writes it. */
  length(value: number): number {
    return Math.abs(value) < NOISE * this.size ? 0 : significant(value);
  }

  /** A global position in a link's own axes. */
  on(link: DrawnLink, at: Vector): [number, number] {
    const [x, y] = toLocal(found(this.placements, link), at);
    return [this.length(x), this.length(y)];
  }
}
