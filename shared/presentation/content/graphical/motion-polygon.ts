import { add, distance, norm, perpendicular, scaled, subtract, type Vector } from '../../../basics/geometry.ts';
import { joined, type Text } from '../../../basics/i18n/text.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { jointPoint } from '../../../project/model/linkage.ts';
import type { Instant } from './instant.ts';
import { isCurved, isGuided, slidingAt, type Guided } from './track-motion.ts';

export type MotionKind = 'velocity' | 'acceleration';

/** A point of the mechanism and its image in the polygon. */
export interface Image {
  /** `B`; `A3` is the point of link 3 under the block at A, and `S2` the centre of link 2. */
  name: string;
  /** Its letter in the polygon, with `_{…}` for a subscript. */
  letter: string;
  /** In the world, m. */
  place: Vector;
  /** Its velocity or acceleration, which is where the image lies from the pole. */
  value: Vector;
  role: 'fixed' | 'joint' | 'guide' | 'centre' | 'other';
}

export interface Term {
  role: 'relative' | 'normal' | 'tangential' | 'coriolis' | 'bend' | 'sliding';
  symbol: string | Text;
  value: Vector;
  /** The letter of its head, if another term starts there: `n_{1}` beside a normal term, `k` beside a Coriolis one. */
  end?: string;
}

/** One vector equation: `point` = `base` + the terms. The sides are found apart, so that it closes is a check. */
export interface Relation {
  point: Image;
  base: Image;
  /** Index of the link that carries both points, or that carries the guide. */
  link: number;
  /** The id of the slider, the slot or the cam, if `point` slides over `base`. */
  slider?: string;
  terms: Term[];
}

export interface MotionPolygon {
  kind: MotionKind;
  images: Image[];
  /** The speed or acceleration of a crank's pin, from which the scale is chosen. */
  reference?: number;
  /** In the order in which they are solved. */
  relations: Relation[];
  /** For each moving link, the images of its points: a figure similar to the link. */
  figures: { link: number; images: Image[] }[];
}

/** `B` gives `b`, and `S2` gives `s_{2}`. A name keeps its case if it would become another’s letter, or the pole’s. */
function letterOf(name: string, names: readonly string[]): string {
  const lower = name.toLowerCase();
  const clashes = lower === 'p' || names.some((other) => other !== name && other.toLowerCase() === lower);
  return (clashes ? name : lower).replace(/^(\p{L})(\d+)$/u, '$1_{$2}');
}

class Builder {
  readonly images = new Map<string, Image>();
  readonly relations: Relation[] = [];
  readonly figures: MotionPolygon['figures'] = [];
  private readonly names: string[];

  constructor(
    private readonly instant: Instant,
    private readonly kind: MotionKind,
  ) {
    this.names = instant.linkage.links.flatMap(({ points }) => points.map(({ name }) => name));
  }

  private image(name: string, link: number, place: Vector, role: Image['role']): Image {
    const image = {
      name,
      letter: letterOf(name, this.names),
      place,
      value: this.instant[this.kind](link, place),
      role,
    };
    this.images.set(name, image);
    return image;
  }

  /** A name for a point that the user has not named. */
  private freeName(wanted: string): string {
    return this.names.includes(wanted) || this.images.has(wanted) ? this.freeName(`${wanted}′`) : wanted;
  }

  /** v_Q = v_P + ω × PQ, and a_Q = a_P − ω²·PQ + ε × PQ. */
  private relate(point: Image, base: Image, link: number): void {
    const { instant, kind } = this;
    const arm = subtract(point.place, base.place);
    const pair = `_{${point.name}${base.name}}`;
    const terms: Term[] =
      kind === 'velocity'
        ? [{ role: 'relative', symbol: `v${pair}`, value: instant.turning(link, 'omega', arm) }]
        : [
            { role: 'normal', symbol: `a^{n}${pair}`, value: instant.centripetal(link, arm) },
            { role: 'tangential', symbol: `a^{τ}${pair}`, value: instant.turning(link, 'epsilon', arm) },
          ];
    this.relations.push({ point, base, link, terms });
  }

  /** A link's points are found from the one that was known first. */
  addLink(link: number): void {
    const { instant } = this;
    const { points, mass, centre } = instant.linkage.links[link];
    const isJoint = (name: string): boolean => instant.linkage.joints.some((joint) => jointPoint(joint) === name);
    const known = [...this.images.values()].filter(({ name }) => points.some((point) => point.name === name));
    const own = points.map(({ name, at }) => {
      const role = link === 0 ? 'fixed' : isJoint(name) ? 'joint' : 'other';
      return this.images.get(name) ?? this.image(name, link, instant.place(link, at), role);
    });
    if (link === 0) return;
    const base = known.find(({ role }) => role === 'fixed') ?? known.at(0) ?? own.find(({ role }) => role === 'joint');
    const images = [...(base ? [base] : []), ...own.filter((image) => image !== base)];
    for (const image of images.slice(1)) if (image.role !== 'other') this.relate(image, images[0], link);
    const middle = instant.place(link, centre);
    if (mass > 0 && !own.some(({ place }) => distance(place, middle) < 1e-9 * instant.linkage.size)) {
      images.push(this.image(this.freeName(`S${instant.numberOf(link)}`), link, middle, 'centre'));
    }
    this.figures.push({ link, images });
  }

  /** The point of a guide that lies under a joint's point. A straight guide on the frame needs none. */
  private imageUnder(joint: Guided, { name, place }: Image): Image | undefined {
    const guide = joint.first;
    const under = this.freeName(`${name}${this.instant.numberOf(guide)}`);
    if (guide === 0) return isCurved(joint) ? this.image(under, guide, place, 'fixed') : undefined;
    const figure = this.figures.find(({ link }) => link === guide);
    if (!figure) return undefined;
    const base = this.image(under, guide, place, 'guide');
    if (figure.images.length > 0) this.relate(base, figure.images[0], guide);
    figure.images.push(base);
    return base;
  }

  /** v = v_guide + v_r, and a = a_guide + 2ω × v_r + v_r²/ρ + a_r, for the radius of curvature ρ of a curved track. */
  addSliding(joint: Guided): void {
    const { instant, kind } = this;
    const point = this.images.get(joint.point);
    const base = point && this.imageUnder(joint, point);
    if (!point || !base) return;
    const { along, speed, acceleration, curvature } = slidingAt(instant, joint);
    const [pair, across] = [`_{${point.name}${base.name}}`, perpendicular(along)];
    const coriolis: Term = {
      role: 'coriolis',
      symbol: joined(['a^{', SYMBOLS.coriolis, `}${pair}`], ''),
      value: scaled(across, 2 * instant.ofLink(joint.first, 'omega') * speed),
    };
    const bend: Term = { role: 'bend', symbol: `a^{n}${pair}`, value: scaled(across, curvature * speed ** 2) };
    const terms: Term[] =
      kind === 'velocity'
        ? [{ role: 'sliding', symbol: `v${pair}`, value: scaled(along, speed) }]
        : [
            ...(joint.first === 0 ? [] : [coriolis]),
            ...(isCurved(joint) ? [bend] : []),
            { role: 'sliding', symbol: `a^{r}${pair}`, value: scaled(along, acceleration) },
          ];
    // The known terms are laid off from the known image, so they come last if the point is solved before its guide.
    const earlier = instant.order.slice(0, instant.rankOf(joint.first));
    if (earlier.some((link) => instant.linkage.links[link].points.some(({ name }) => name === joint.point)))
      terms.reverse();
    this.relations.push({ point, base, link: joint.first, slider: joint.id, terms });
  }
}

/** Where a relation's terms, laid head to tail from its base, start and end. */
export const stationsOf = ({ base, terms }: Relation): Vector[] =>
  terms.reduce((stations, { value }) => [...stations, add(stations[stations.length - 1], value)], [base.value]);

const END_LETTERS: Partial<Record<Term['role'], string>> = { normal: 'n', bend: 'n', coriolis: 'k' };

/**
 * Letters the points between terms in the order of solving. A lone k has no number, and a crank, which turns steadily,
 * has no such point.
 */
function letterEnds({ linkage }: Instant, relations: readonly Relation[], images: readonly Image[]): void {
  const junctions = relations
    .filter(({ link, slider }) => slider !== undefined || link !== linkage.driver?.link)
    .flatMap(({ terms }) =>
      terms.slice(0, -1).map((term, i) => ({ term, role: terms[terms[0].role === 'sliding' ? i + 1 : i].role })),
    );
  const isFree = (letter: string): boolean => images.every((image) => image.letter !== letter);
  for (const letter of ['n', 'k']) {
    const lettered = junctions.filter(({ role }) => END_LETTERS[role] === letter);
    let number = 0;
    for (const { term } of lettered) {
      do term.end = `${letter}_{${++number}}`;
      while (!isFree(term.end));
      if (letter === 'k' && lettered.length === 1 && isFree(letter)) term.end = letter;
    }
  }
}

/** Undefined at a position where the rates do not exist. */
export function motionPolygon(instant: Instant, kind: MotionKind): MotionPolygon | undefined {
  const builder = new Builder(instant, kind);
  const guided = instant.linkage.joints.filter(isGuided);
  instant.order.forEach((link, rank) => {
    builder.addLink(link);
    const later = ({ first, second }: Guided): number => Math.max(instant.rankOf(first), instant.rankOf(second));
    for (const joint of guided) if (later(joint) === rank) builder.addSliding(joint);
  });
  const { relations, figures } = builder;
  const images = [...builder.images.values()];
  letterEnds(instant, relations, images);
  const values = [...images.map(({ value }) => value), ...relations.flatMap(stationsOf)];
  const pin = relations.find(({ link, point }) => link === instant.linkage.driver?.link && norm(point.value) > 0);
  const reference = pin && norm(pin.point.value);
  return values.flat().every(Number.isFinite) ? { kind, images, reference, relations, figures } : undefined;
}
