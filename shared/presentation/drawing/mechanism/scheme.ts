import {
  add,
  unitVector,
  distance,
  norm,
  perpendicular,
  rotated,
  scaled,
  subtract,
  type Vector,
} from '../../../basics/geometry.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import type { PointJoint } from '../../../project/model/joints.ts';
import type { Joint, JointOf, JointType, Linkage } from '../../../project/model/linkage.ts';
import { finished, merged, placeLabels, type Sketch, type Tag } from '../labels.ts';
import { brokenLine, circle, spot } from '../marks.ts';
import type { Drawing, Part, Shape } from '../shapes.ts';
import { SIZES } from '../text.ts';
import { fixedGuide, linkBody, sliderBlock, armToCentre } from './bodies.ts';
import { cylinderEnds } from './cylinder.ts';
import { driverSymbols } from './drivers.ts';
import { counterweightSymbol, loadSymbol } from './loads.ts';
import { camSymbol, followerSymbol, slotSymbol } from './slot-symbols.ts';
import { attachedOutline, solidBody } from './solid-bodies.ts';
import { stopSymbol } from './stops.ts';
import { isYoke, slidersOf } from './sweep.ts';
import { BLOCK, centreOfMass, fixedPoint, pin, PIN_RADIUS, support } from './symbols.ts';
import { camOutline } from './tracks.ts';
import { MechanismProjection, type SchemeOptions } from './view.ts';
import { beltSymbol, gearSymbol, rackSymbol } from './wheel-symbols.ts';

/** A roller's name stands outside it, unless its radius is more than this, mm. */
const LARGEST_GAP = 10;

/** A named point on the drawing, with the shown links that carry it. */
interface Spot {
  name: string;
  at: Vector;
  links: number[];
  joint?: PointJoint;
}

/** Whether a joint's point is drawn as a pin. A knife edge is not. */
const hasPin = (joint: Joint): joint is PointJoint =>
  joint.type === 'pin' || joint.type === 'slot' || (joint.type === 'cam' && camOutline(joint).rollerRadius > 0);

function spotsOf(view: MechanismProjection): Spot[] {
  const spots = new Map<string, Spot>();
  view.linkage.links.forEach(({ points }, link) => {
    if (!view.shows(link)) return;
    for (const { name, at } of points) {
      const known = spots.get(name) ?? { name, at: view.at(link, at), links: [] };
      known.links.push(link);
      spots.set(name, known);
    }
  });
  for (const joint of view.linkage.joints.filter(hasPin)) {
    const known = spots.get(joint.point);
    if (known && known.joint?.type !== 'pin') known.joint = joint;
  }
  // A part of the mechanism is drawn with only those fixed points that hold it.
  return [...spots.values()].filter(({ links }) => !view.options.only || links.some((link) => link > 0));
}

const hangs = (view: MechanismProjection, { name }: Spot): boolean => view.sweep.hanging.has(name);

function frameSymbols(view: MechanismProjection, spots: readonly Spot[]): Shape[] {
  if (view.options.light || !view.shows(0)) return [];
  const guides = slidersOf(view.linkage).filter(
    ({ first, second }) => first === 0 && view.shows(second) && !view.isSolid(0),
  );
  const eyes = cylinderEnds(view.linkage).flat();
  const supports = spots.filter(({ links, joint }) => links[0] === 0 && (joint || links.length === 1));
  return [
    ...guides.flatMap((slider) => fixedGuide(view, slider)),
    ...supports.flatMap((fixed) =>
      fixed.joint || eyes.includes(fixed.name)
        ? support(fixed.at, hangs(view, fixed) ? 180 : 0, view.linkPen(0))
        : fixedPoint(fixed.at, view.pen('frame', { type: 'point', id: fixed.name })),
    ),
  ];
}

function pointSymbol(view: MechanismProjection, { name, at, links, joint }: Spot): Shape[] {
  const { light, highlightTone = 'accent' } = view.options;
  const point: Part = { type: 'point', id: name };
  const part: Part = joint ? { type: 'joint', id: joint.id } : point;
  const pen = view.pen(light ? 'positions' : 'joints', part, light ? 'muted' : 'ink');
  const symbol = joint ? pin(at, pen, light ? 0.8 : PIN_RADIUS) : spot(at, pen, light ? 0.45 : 0.75);
  const pins = view.linkage.joints.filter((other) => hasPin(other) && other.point === name);
  if (![point, ...pins.map(({ id }): Part => ({ type: 'joint', id }))].some((one) => view.isHighlighted(one))) {
    return light && links[0] === 0 ? [] : [symbol];
  }
  return [circle(at, 3.2, { ...pen, weight: 'none', fill: highlightTone, opacity: 0.3 }), symbol];
}

/** A name goes on the side away from the links that meet at its point, so it moves smoothly with them. */
function nameTag(view: MechanismProjection, named: Spot): Tag {
  const { name, at, links } = named;
  const arms = links
    .filter((link) => link > 0)
    .flatMap((link) => view.linkage.links[link].points.map((point) => subtract(view.at(link, point.at), at)))
    .filter((arm) => norm(arm) > 0.01);
  const pull = arms.reduce((sum, arm) => add(sum, scaled(arm, -1 / norm(arm))), [0, 0]);
  const aside = scaled(unitVector(view.angle(links[links.length - 1]) + 90), 0.3);
  const sliders = slidersOf(view.linkage).filter((joint) => joint.point === name && !isYoke(view.linkage, joint));
  const slider = sliders.find(({ first }) => first === 0) ?? sliders.at(0);
  const tag = {
    text: name,
    plain: true,
    near: at,
    size: SIZES.name,
    layer: 'text',
    part: { type: 'point', id: name },
  } as const;
  if (slider) {
    const across = unitVector(view.angle(slider.second) + 90);
    const flipped = slider.first === 0 && across[1] - 1e-6 * across[0] < 0;
    const side = scaled(across, flipped ? -1 : 1);
    if (sliders.length > 1) return { ...tag, toward: rotated(side, 45), gap: BLOCK.halfLength + 1.5 };
    return { ...tag, toward: side, gap: BLOCK.halfHeight + 1.2 };
  }
  const { joint } = named;
  if (joint?.type === 'cam') {
    const toward = perpendicular(subtract(at, view.at(joint.first, joint.onFirst)));
    return { ...tag, toward, gap: Math.min(camOutline(joint).rollerRadius / view.options.scale, LARGEST_GAP) + 1.5 };
  }
  if (links[0] === 0) return { ...tag, toward: [-1, hangs(view, named) ? -0.15 : 0.15], gap: 3 };
  return { ...tag, toward: add(pull, aside), gap: joint?.type === 'slot' ? 4 : 2.2 };
}

/** A centre of mass that a pin would hide is drawn larger, so that it shows as a ring round the pin. */
function centres(view: MechanismProjection, links: readonly number[], spots: readonly Spot[]): Shape[] {
  return links.flatMap((link) => {
    const at = view.at(link, view.linkage.links[link].centre);
    const underPin = spots.some((other) => other.joint && distance(other.at, at) < PIN_RADIUS);
    return centreOfMass(at, { ...view.linkPen(link), layer: 'joints' }, underPin ? PIN_RADIUS + 0.9 : undefined);
  });
}

/** What draws all the joints of one kind, at each level of the drawing. */
type JointSymbols = Partial<
  Record<'underLinks' | 'overLinks' | 'onTop', (view: MechanismProjection, spots: readonly Spot[]) => Shape[]>
>;

/** Draws every joint of one type. */
const each =
  <T extends JointType>(type: T, draw: (view: MechanismProjection, joint: JointOf<T>) => Shape[]) =>
  (view: MechanismProjection): Shape[] =>
    view.linkage.joints.flatMap((joint) => (joint.type === type ? draw(view, joint as JointOf<T>) : []));

const JOINT_SYMBOLS: Record<JointType, JointSymbols> = {
  // The points that are not pins are drawn with them.
  pin: { onTop: (view, spots) => spots.flatMap((one) => pointSymbol(view, one)) },
  slider: {
    overLinks: (view) =>
      slidersOf(view.linkage)
        .filter(({ first, second }) => view.shows(second) && !view.isSolid(second) && (second > 0 || view.shows(first)))
        .flatMap((slider) => sliderBlock(view, slider)),
  },
  slot: {
    underLinks: each('slot', (view, slot) => (slot.first === 0 && !view.isSolid(0) ? slotSymbol(view, slot) : [])),
    overLinks: each('slot', (view, slot) =>
      slot.first === 0 || view.isSolid(slot.first) ? [] : slotSymbol(view, slot),
    ),
  },
  gear: { underLinks: each('gear', (view, gear) => (view.options.solids ? [] : gearSymbol(view, gear))) },
  belt: { underLinks: each('belt', beltSymbol) },
  rack: { underLinks: each('rack', rackSymbol) },
  cam: {
    underLinks: each('cam', (view, cam) => (view.isSolid(cam.first, cam.id) ? [] : camSymbol(view, cam))),
    overLinks: each('cam', followerSymbol),
  },
};

/** Paths alone, for a caller that keeps them while the mechanism moves. */
export function tracedPaths(paths: SchemeOptions['paths'] = [], scale: number): Shape[] {
  return paths.flatMap(({ point, path, tone = 'muted' }) =>
    brokenLine(
      path.map((world) => scaled(world, 1 / scale)),
      { layer: 'paths', tone, weight: 'thin', dash: 'dashed', id: `path.${point}` },
    ),
  );
}

/** The scheme with its names still to be placed, for a caller that adds to it. */
export function sketchScheme(linkage: Linkage, pose: Pose, options: SchemeOptions): Sketch {
  const view = new MechanismProjection(linkage, pose, options);
  const wanted = (feature: 'names' | 'centres' | 'driver' | 'loads'): boolean => options[feature] ?? !options.light;
  const moving = linkage.links.map((_, link) => link).filter((link) => link > 0 && view.shows(link));
  const weighty = moving.filter((link) => wanted('centres') && linkage.links[link].mass > 0);
  const spots = spotsOf(view);
  const jointSymbols = (level: keyof JointSymbols): Shape[] =>
    Object.values(JOINT_SYMBOLS).flatMap((symbols) => symbols[level]?.(view, spots) ?? []);
  const piecesOf = (link: number): Shape[] => {
    const solids = options.solids?.filter((solid) => solid.link === link) ?? [];
    const isOutlined = !options.light && !options.only && !solids.some(({ isAttached }) => isAttached);
    return [...solids.flatMap((solid) => solidBody(view, solid)), ...(isOutlined ? attachedOutline(view, link) : [])];
  };
  const loads = wanted('loads') ? linkage.loads.filter(({ link }) => view.shows(link)) : [];
  const stops = linkage.stops.filter(
    ({ coordinate: { first, second } }) => !options.light && view.shows(first) && view.shows(second),
  );
  const extras = merged([
    ...stops.map((stop) => stopSymbol(view, stop)),
    driverSymbols(view, wanted('driver')),
    ...loads.map((load) => loadSymbol(view, load)),
  ]);
  return {
    shapes: [
      ...tracedPaths(options.paths, options.scale),
      ...piecesOf(0),
      ...frameSymbols(view, spots),
      ...jointSymbols('underLinks'),
      ...weighty.flatMap((link) => armToCentre(view, link)),
      ...moving.flatMap((link) => counterweightSymbol(view, link)),
      ...moving.flatMap(piecesOf),
      ...moving.flatMap((link) => (view.isSolid(link) ? [] : linkBody(view, link))),
      ...jointSymbols('overLinks'),
      ...extras.shapes,
      ...centres(view, weighty, spots),
      ...jointSymbols('onTop'),
    ],
    tags: wanted('names') ? [...spots.map((one) => nameTag(view, one)), ...extras.tags] : [],
  };
}

/** A linkage at one position, in the standard symbols. */
export const drawScheme = (linkage: Linkage, pose: Pose, options: SchemeOptions): Drawing =>
  finished(sketchScheme(linkage, pose, options));

/** For a frame of an animation: labels give way only to one another, so they do not jump as lines pass them. */
export const steadily = ({ shapes, tags }: Sketch): Drawing => [...shapes, ...placeLabels(tags, [])];
