import { angleOf, cross, norm, scaled, subtract, unitVector, type Vector } from '../../../basics/geometry.ts';
import { inEach, joined, type Filler, type Text } from '../../../basics/i18n/text.ts';
import { subscripted } from '../../../basics/i18n/texts/symbols.ts';
import { centresOf } from '../../../kinematics/joints/gear.ts';
import { isRotary, type Coordinate } from '../../../project/model/coordinate.ts';
import { otherLink, touches, type Joint, type TimedDriver } from '../../../project/model/linkage.ts';
import type { Load } from '../../../project/model/loads.ts';
import { isCouple, loadSymbol, pairIndex } from '../../../results/symbols.ts';
import { jointPlace } from '../../drawing/mechanism/vectors.ts';
import type { Instant } from './instant.ts';

/** A force and a couple on one link. Either may be zero. */
export interface Action {
  kind: 'load' | 'weight' | 'inertia' | 'reaction' | 'actuator';
  /** Of the load, the link, the joint or the driver. */
  id: string;
  /** Index of the link that it acts on. */
  link: number;
  /** In the world, m. */
  at: Vector;
  /** N. */
  force: Vector;
  /** About `at`, N·m. */
  couple: number;
  /** With `_{…}` for a subscript. R₁₂ is what link 1 exerts on link 2. */
  label: Text;
  coupleLabel: Text;
  /** The same in English, for ids. */
  symbol: string;
  coupleSymbol: string;
  /** Whether it is a reaction that depends on the joints' stiffness. */
  isIndeterminate?: boolean;
}

type Names = Pick<Action, 'label' | 'coupleLabel' | 'symbol' | 'coupleSymbol'>;

const named = (label: Text, coupleLabel: Text): Names => ({
  label,
  coupleLabel,
  symbol: label.en,
  coupleSymbol: coupleLabel.en,
});

/** The same index under another letter. */
const relettered = (letter: string, symbol: Text): Text =>
  inEach((language) => letter + symbol[language].replace(/^[^_]*/, ''));

/** The names of the opposite action, on the other link. */
function primed({ label, coupleLabel }: Names): Names {
  const [force, couple] = [label, coupleLabel].map((name) =>
    inEach((language) => name[language].replace(/^[^_^]*/, '$&′')),
  );
  return named(force, couple);
}

/** The link that takes the other end of a load, and where, if the load acts between two links. */
function otherEnd(instant: Instant, load: Load, at: Vector): { link: number; at: Vector } | undefined {
  if (load.type === 'stroke') {
    const { first, second } = instant.linkage.joints[load.joint];
    return { link: first === load.link ? second : first, at };
  }
  if (!('from' in load)) return undefined;
  const { link, at: local } =
    typeof load.from === 'number' ? { link: load.from, at: instant.linkage.links[load.from].centre } : load.from;
  return { link, at: instant.place(link, local) };
}

function loadActions(instant: Instant, load: Load): Action[] {
  const { id, link } = load;
  const at = instant.place(link, 'at' in load ? load.at : instant.linkage.links[link].centre);
  const [force, couple] = [instant.vector(`load.${id}.f`), instant.value(`load.${id}.couple`)];
  const symbol = loadSymbol(instant.linkage, load);
  const names = isCouple(load) ? named(relettered('F', symbol), symbol) : named(symbol, relettered('M', symbol));
  const action: Action = { kind: 'load', id, link, at, force, couple, ...names };
  const other = otherEnd(instant, load, at);
  if (!other || other.link === 0) return [action];
  return [
    action,
    {
      ...action,
      ...other,
      force: scaled(force, -1),
      couple: -couple,
      ...primed(names),
    },
  ];
}

/** Where an actuator acts on its first and its second link, and the direction of its force on the second. */
function lineOfAction(instant: Instant, actuator: Coordinate): { places: [Vector, Vector]; direction: Vector } {
  const { linkage, pose } = instant;
  const { first, second } = actuator;
  if (actuator.type === 'angle') {
    const pin = actuator.joint === undefined ? undefined : jointPlace(linkage, pose, linkage.joints[actuator.joint]);
    const at = pin ?? instant.place(second, linkage.links[second].centre);
    return { places: [at, at], direction: [0, 0] };
  }
  const to = instant.place(second, actuator.onSecond);
  if (actuator.type === 'slide') {
    return { places: [to, to], direction: unitVector(instant.ofLink(first, 'angle') + actuator.angle) };
  }
  const from = instant.place(first, actuator.onFirst);
  return { places: [from, to], direction: unitVector(angleOf(subtract(to, from))) };
}

/** What a driver's actuator exerts on its second link, and then on its first, for its actual effort or another. */
export function actuatorActions(
  instant: Instant,
  { id, label, actuator }: TimedDriver,
  effort = instant.value(`driver.${id}.effort`),
): Action[] {
  const { places, direction } = lineOfAction(instant, actuator);
  return [1, -1].map((sign) => {
    const names = named(subscripted('F', label), subscripted('M', label));
    return {
      kind: 'actuator',
      id,
      link: sign > 0 ? actuator.second : actuator.first,
      at: places[sign > 0 ? 1 : 0],
      force: scaled(direction, sign * effort),
      couple: isRotary(actuator) ? sign * effort : 0,
      ...(sign < 0 && actuator.second > 0 ? primed(names) : names),
    };
  });
}

/** G = m·g, Φ = −m·a and M_Φ = −J·ε, all at the centre of mass. */
function massActions(instant: Instant, link: number): Action[] {
  const { id, mass, centre } = instant.linkage.links[link];
  const number = instant.numberOf(link);
  const common = { id, link, at: instant.place(link, centre) };
  const names = (letter: string): Names => named(subscripted(letter, number), subscripted('M', `Φ${number}`));
  const inertia: Vector = [instant.ofLink(link, 'inertiaFx'), instant.ofLink(link, 'inertiaFy')];
  return [
    { kind: 'weight', ...common, force: scaled(instant.linkage.gravity, mass), couple: 0, ...names('G') },
    {
      kind: 'inertia',
      ...common,
      force: inertia,
      couple: instant.ofLink(link, 'inertiaCouple'),
      ...names('Φ'),
    },
  ];
}

/** Loads, weights, inertia and the efforts of `drivers` on the moving links; those that are zero are left out. */
export function appliedActions(instant: Instant): Action[] {
  const all = [
    ...instant.order.slice(1).flatMap((link) => massActions(instant, link)),
    ...instant.linkage.loads.flatMap((load) => loadActions(instant, load)),
    ...instant.linkage.drivers.flatMap((driver) => actuatorActions(instant, driver)),
  ];
  return all.filter(({ link, force, couple }) => link > 0 && (norm(force) !== 0 || couple !== 0));
}

/** R₁₂, with the joint's name if another joint is between the same two links. */
function subscriptOf(instant: Instant, joint: Joint, link: number): Filler {
  const numbers = [otherLink(joint, link), link].map((one) => instant.numberOf(one));
  const subscript = pairIndex(numbers);
  const twins = instant.linkage.joints.filter((other) => touches(other, joint.first) && touches(other, joint.second));
  return twins.length > 1 ? joined([subscript, joint.label], ' ') : subscript;
}

/** What a joint exerts on one of its two links, friction included. A belt's force is taken to that link's pulley. */
export function reactionOn(instant: Instant, joint: Joint, link: number): Action {
  const { linkage, pose, structure } = instant;
  const sign = link === joint.second ? 1 : -1;
  const subscript = subscriptOf(instant, joint, link);
  const given = jointPlace(linkage, pose, joint) ?? [NaN, NaN];
  const at = joint.type === 'belt' && sign < 0 ? instant.place(joint.carrier, centresOf(joint)[0]) : given;
  const force = scaled(instant.vector(`joint.${joint.id}.f`), sign);
  return {
    kind: 'reaction',
    id: joint.id,
    link,
    at,
    force,
    couple: sign * instant.value(`joint.${joint.id}.couple`) + cross(subtract(given, at), force),
    ...named(joint.symbol && sign > 0 ? joint.symbol : subscripted('R', subscript), subscripted('M', subscript)),
    isIndeterminate: structure.indeterminate?.includes(joint.id),
  };
}

/** The actions with every force or couple that is only rounding beside the greatest of them set to zero. */
export function withoutRounding(actions: readonly Action[], size: number): Action[] {
  const noise = 1e-11 * Math.max(...actions.flatMap(({ force, couple }) => [norm(force), Math.abs(couple) / size]));
  return actions.map((action) => ({
    ...action,
    force: norm(action.force) > noise ? action.force : [0, 0],
    couple: Math.abs(action.couple) > noise * size ? action.couple : 0,
  }));
}
