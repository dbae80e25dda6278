import { indexOf, splitSymbol } from '../basics/i18n/notation.ts';
import { inEach, joined, say, text, type Filler, type Text } from '../basics/i18n/text.ts';
import { driverSeriesTexts } from '../basics/i18n/texts/drivers.ts';
import { seriesTexts } from '../basics/i18n/texts/series.ts';
import { sizingSeriesTexts } from '../basics/i18n/texts/sizing.ts';
import { subscripted, SYMBOLS } from '../basics/i18n/texts/symbols.ts';
import { own } from '../basics/names.ts';
import type { Quantity } from '../basics/units/quantities.ts';
import { JOINT_KINDS, kindOfJoint } from '../kinematics/joints/kinds.ts';
import { quantitiesOf, type CoordinateRole } from '../project/model/coordinate.ts';
import {
  hasFreeMotion,
  isFree,
  isLowerPair,
  movingPoints,
  type Linkage,
  type TimedDriver,
} from '../project/model/linkage.ts';
import type { Load } from '../project/model/loads.ts';
import { isDyadInfo, type Structure } from './results.ts';
import { actuatorKind, SIZING_SERIES } from './sizing.ts';
import { isCouple, jointSymbol, loadSymbol } from './symbols.ts';

export type Owner = keyof typeof seriesTexts;

/**
 * `core` series are always filled, and `derived` ones only when asked for; so are `drive` ones, by the drive's
 * solver. `forces` ones need the forces solved.
 * In a symbol, `_{…}` is a subscript and `#` stands for the owner's name.
 */
type Field = readonly [
  quantity: Quantity,
  symbol: string | Text,
  filled: 'core' | 'derived' | 'drive',
  needs?: 'forces',
];

const ofOwner = (letter: string, subscript: Text): Text => subscripted(letter, joined([subscript, '#'], ' '));

const FIELDS: { [O in Owner]: Record<keyof (typeof seriesTexts)[O], Field> } = {
  driver: {
    angle: ['angle', 'φ', 'core'],
    travel: ['angle', 'Δφ', 'derived'],
    time: ['time', 't', 'derived'],
    torque: ['torque', SYMBOLS.torque, 'core', 'forces'],
    power: ['power', 'P', 'core', 'forces'],
    frictionTorque: ['torque', subscripted(SYMBOLS.torque, SYMBOLS.friction), 'core', 'forces'],
    reducedInertia: ['inertia', SYMBOLS.equivalentInertia, 'core', 'forces'],
    reducedTorque: ['torque', SYMBOLS.idealEquivalentTorque, 'core', 'forces'],
    idealTorque: ['torque', subscripted(SYMBOLS.torque, '0'), 'derived', 'forces'],
    frictionPower: ['power', subscripted('P', SYMBOLS.friction), 'derived', 'forces'],
    frictionFactor: ['number', 'k', 'derived', 'forces'],
    frictionEstimate: ['number', subscripted('k', 'Σ'), 'derived', 'forces'],
    efficiency: ['number', 'η', 'derived', 'forces'],
    work: ['energy', SYMBOLS.work, 'drive', 'forces'],
    excessWork: ['energy', SYMBOLS.energyChange, 'drive', 'forces'],
    shakingFx: ['force', 'Φ_{x}', 'drive', 'forces'],
    shakingFy: ['force', 'Φ_{y}', 'drive', 'forces'],
    shakingForce: ['force', 'Φ', 'drive', 'forces'],
    shakingMoment: ['torque', 'M_{Φ}', 'drive', 'forces'],
    trueSpeed: ['angularVelocity', 'ω', 'drive', 'forces'],
    trueAcceleration: ['angularAcceleration', SYMBOLS.angularAcceleration, 'drive', 'forces'],
    trueTime: ['time', 't*', 'drive', 'forces'],
  },
  point: {
    x: ['length', 'x_{#}', 'core'],
    y: ['length', 'y_{#}', 'core'],
    vx: ['velocity', 'v_{x #}', 'core'],
    vy: ['velocity', 'v_{y #}', 'core'],
    ax: ['acceleration', 'a_{x #}', 'core'],
    ay: ['acceleration', 'a_{y #}', 'core'],
    speed: ['velocity', 'v_{#}', 'derived'],
    acceleration: ['acceleration', 'a_{#}', 'derived'],
    tangential: ['acceleration', 'a_{τ #}', 'derived'],
    normal: ['acceleration', 'a_{n #}', 'derived'],
    curvature: ['curvature', 'κ_{#}', 'derived'],
    frenetTangential: ['acceleration', 'a_{T #}', 'derived'],
    frenetNormal: ['acceleration', 'a_{N #}', 'derived'],
    dx: ['lengthPerRadian', 'x′_{#}', 'derived'],
    dy: ['lengthPerRadian', 'y′_{#}', 'derived'],
    ddx: ['lengthPerRadian2', 'x″_{#}', 'derived'],
    ddy: ['lengthPerRadian2', 'y″_{#}', 'derived'],
  },
  link: {
    angle: ['angle', 'φ_{#}', 'core'],
    omega: ['angularVelocity', 'ω_{#}', 'core'],
    epsilon: ['angularAcceleration', subscripted(SYMBOLS.angularAcceleration, '#'), 'core'],
    dangle: ['number', 'φ′_{#}', 'derived'],
    ddangle: ['perRadian', 'φ″_{#}', 'derived'],
    x: ['length', 'x_{0 #}', 'derived'],
    y: ['length', 'y_{0 #}', 'derived'],
    vx: ['velocity', 'v_{x0 #}', 'derived'],
    vy: ['velocity', 'v_{y0 #}', 'derived'],
    ax: ['acceleration', 'a_{x0 #}', 'derived'],
    ay: ['acceleration', 'a_{y0 #}', 'derived'],
    inertiaFx: ['force', 'Φ_{x #}', 'derived'],
    inertiaFy: ['force', 'Φ_{y #}', 'derived'],
    inertiaCouple: ['torque', 'M_{Φ #}', 'derived'],
  },
  joint: {
    fx: ['force', 'R_{x #}', 'core', 'forces'],
    fy: ['force', 'R_{y #}', 'core', 'forces'],
    force: ['force', 'R_{#}', 'core', 'forces'],
    couple: ['torque', 'M_{#}', 'core', 'forces'],
    idealFx: ['force', 'R_{0x #}', 'derived', 'forces'],
    idealFy: ['force', 'R_{0y #}', 'derived', 'forces'],
    idealForce: ['force', 'R_{0 #}', 'derived', 'forces'],
    firstFx: ['force', 'R_{x1 #}', 'derived', 'forces'],
    firstFy: ['force', 'R_{y1 #}', 'derived', 'forces'],
    secondFx: ['force', 'R_{x2 #}', 'derived', 'forces'],
    secondFy: ['force', 'R_{y2 #}', 'derived', 'forces'],
    frictionPower: ['power', ofOwner('P', SYMBOLS.friction), 'derived', 'forces'],
    pressureAngle: ['angle', 'ϑ_{#}', 'derived', 'forces'],
    transmissionAngle: ['angle', 'γ_{#}', 'derived'],
    contactForce: ['force', 'N_{#}', 'derived', 'forces'],
    camTorque: ['torque', subscripted(SYMBOLS.torque, '#'), 'derived', 'forces'],
    tangentialForce: ['force', 'F_{t #}', 'derived', 'forces'],
    radialForce: ['force', 'F_{r #}', 'derived', 'forces'],
    tightTension: ['force', 'F_{1 #}', 'derived', 'forces'],
    slackTension: ['force', 'F_{2 #}', 'derived', 'forces'],
    slide: ['length', 's_{#}', 'derived'],
    slideVelocity: ['velocity', 'v_{r #}', 'derived'],
    slideAcceleration: ['acceleration', 'a_{r #}', 'derived'],
    coriolis: ['acceleration', ofOwner('a', SYMBOLS.coriolis), 'derived'],
    dslide: ['lengthPerRadian', 's′_{#}', 'derived'],
    ddslide: ['lengthPerRadian2', 's″_{#}', 'derived'],
    trueFx: ['force', 'R*_{x #}', 'drive', 'forces'],
    trueFy: ['force', 'R*_{y #}', 'drive', 'forces'],
    trueForce: ['force', 'R*_{#}', 'drive', 'forces'],
  },
  energy: {
    kinetic: ['energy', text('E_{k}', 'T'), 'core'],
    potential: ['energy', text('E_{p}', 'П'), 'core'],
    dissipated: ['energy', text('E_{d}', 'E_{розс}'), 'core'],
    input: ['energy', SYMBOLS.work, 'core'],
    error: ['energy', 'ΔE', 'core'],
  },
  // These are the quantities of a linear coordinate.
  stop: {
    position: ['length', 's_{#}', 'core'],
    effort: ['force', 'R_{#}', 'core'],
  },
  load: {
    fx: ['force', 'F_{x #}', 'derived', 'forces'],
    fy: ['force', 'F_{y #}', 'derived', 'forces'],
    couple: ['torque', 'M_{#}', 'derived', 'forces'],
    power: ['power', 'P_{#}', 'derived', 'forces'],
    torque: ['torque', text('T_{d #}', 'M_{р #}'), 'derived', 'forces'],
    idealTorque: ['torque', subscripted(SYMBOLS.torque, '0 #'), 'derived', 'forces'],
    frictionFactor: ['number', 'k_{#}', 'derived', 'forces'],
    elongation: ['length', 'Δl_{#}', 'derived', 'forces'],
    tension: ['force', text('F_{t #}', 'T_{#}'), 'derived', 'forces'],
    lift: ['length', 'h_{#}', 'derived', 'forces'],
    thrust: ['force', 'F_{#}', 'derived', 'forces'],
    twist: ['angle', 'Δφ_{#}', 'derived', 'forces'],
  },
};

/** What a field of `driver.ID` measures may follow from its driver's coordinate, or from its actuator's. */
export type DriverQuantity = Quantity | readonly [of: 'coordinate' | 'actuator', role: CoordinateRole];
type DriverField = readonly [quantity: DriverQuantity, symbol: string | Text, filled: Field[2], needs?: 'forces'];

const EFFORT = ['actuator', 'effort'] as const;

/** In these symbols, `q`, `v`, `a` and `F` stand for the letters of a linear or a rotary coordinate. */
const DRIVER_FIELDS: Record<keyof typeof driverSeriesTexts, DriverField> = {
  position: [['coordinate', 'position'], 'q_{#}', 'core'],
  velocity: [['coordinate', 'velocity'], 'v_{#}', 'core'],
  acceleration: [['coordinate', 'acceleration'], 'a_{#}', 'core'],
  effort: [EFFORT, 'F_{#}', 'core', 'forces'],
  power: ['power', 'P_{#}', 'core', 'forces'],
  idealEffort: [EFFORT, 'F_{0 #}', 'derived', 'forces'],
  holdingMin: [EFFORT, 'F_{min #}', 'derived', 'forces'],
  holdingMax: [EFFORT, 'F_{max #}', 'derived', 'forces'],
  actuatorPosition: [['actuator', 'position'], ofOwner('q', SYMBOLS.actuator), 'derived'],
  actuatorVelocity: [['actuator', 'velocity'], ofOwner('v', SYMBOLS.actuator), 'derived'],
  actuatorAcceleration: [['actuator', 'acceleration'], ofOwner('a', SYMBOLS.actuator), 'derived'],
};

const SIZING_FIELDS: Record<keyof typeof sizingSeriesTexts, DriverField> = {
  cylinderPressure: ['stress', 'p_{#}', 'drive', 'forces'],
  cylinderFlow: ['flow', 'Q_{#}', 'drive', 'forces'],
  motorSpeed: ['angularVelocity', ofOwner('v', SYMBOLS.motor), 'drive', 'forces'],
  motorTorque: ['torque', ofOwner('F', SYMBOLS.motor), 'drive', 'forces'],
};

const LETTERS: Partial<Record<Quantity, string | Text>> = {
  length: 's',
  angle: 'φ',
  angularVelocity: 'ω',
  angularAcceleration: SYMBOLS.angularAcceleration,
  torque: SYMBOLS.torque,
};

/** Without the driver, it is taken to be linear. */
export const driverQuantity = (quantity: DriverQuantity, driver?: TimedDriver): Quantity =>
  typeof quantity === 'string' ? quantity : quantitiesOf(driver?.[quantity[0]])[quantity[1]];

/** The fields that need a single crank: transfer functions, and what refers to its pin or its torque. */
const CRANK_FIELDS: Partial<Record<Owner, RegExp>> = {
  point: /^(d?d[xy]|frenet\w+)$/,
  link: /^d?dangle$/,
  joint: /^(d?dslide|true\w+)$/,
  load: /^(torque|idealTorque|frictionFactor)$/,
};

/** The fields that solve the forces again for the same motion, which a free motion does not allow. */
const PRESCRIBED_FIELDS = /^(ideal|holding)/;

/** The fields that only some kinds of joint have. */
const JOINT_FIELDS = new Set(Object.values(JOINT_KINDS).flatMap(({ series }) => series));

/** The fields that only some types of load have. */
const LOAD_FIELDS: Record<string, readonly Load['type'][]> = {
  elongation: ['thread', 'spring'],
  tension: ['thread', 'spring', 'damper'],
  lift: ['thread'],
  thrust: ['stroke'],
  twist: ['torsion-spring'],
};

/** Whether a series is a ratio that becomes infinite in an ordinary cycle. */
export const hasPoles = (name: string): boolean => /\.(frictionFactor|frictionEstimate|curvature)$/.test(name);

export interface SeriesInfo {
  name: string;
  owner: Owner;
  /** The point, link, joint, load or driver; empty for a single crank and for the time. */
  id: string;
  field: string;
  quantity: Quantity;
  /** What the field is, without its owner: `velocity along x`. */
  meaning: Text;
  /** `B: velocity along x`. */
  label: Text;
  /** With `_{…}` for a subscript. */
  symbol: Text;
  derived: boolean;
  ofDrive: boolean;
  needsForces: boolean;
}

function driverField(field: string, driver?: TimedDriver): Field | undefined {
  const entry = own(DRIVER_FIELDS, field) ?? own(SIZING_FIELDS, field);
  if (!entry) return undefined;
  const [measures, symbol, filled, needs] = entry;
  const quantity = driverQuantity(measures, driver);
  const lettered = inEach((language) =>
    say(symbol, language).replace(/^./, (letter) => say(LETTERS[quantity] ?? letter, language)),
  );
  return [quantity, lettered, filled, needs];
}

/** The symbol of a joint's or a load's own force or torque, and the letter that stands for it in `FIELDS`. */
interface OwnSymbol {
  symbol: Text;
  standIn: string;
}

/** P₃ makes `F_{x #}` into `P_{x 3}`, and lends its index to the other letters. Its power is then N₃. */
function withOwnSymbol(pattern: string, symbol: string, standIn: string): string {
  const [letter, index] = splitSymbol(symbol);
  if (pattern[0] === standIn) return (letter + pattern.slice(1).replace('#', () => index)).replace(/_\{\}| (?=\})/, '');
  return (letter === 'P' ? pattern.replace(/^P/, 'N') : pattern).replace('#', () => indexOf(symbol));
}

function readSeriesName(name: string, label?: Filler, driver?: TimedDriver, given?: OwnSymbol): SeriesInfo | undefined {
  if (name === 'time') return { ...(readSeriesName('driver.time') as SeriesInfo), name, derived: false };
  const [, owner, id = '', field] = /^([a-z]+)\.(?:(.+)\.)?(\w+)$/s.exec(name) ?? [];
  const isTimed = owner === 'driver' && id !== '';
  const entry = isTimed ? driverField(field, driver) : own(own<Record<string, Field>>(FIELDS, owner), field);
  const meaning = own(
    isTimed ? { ...driverSeriesTexts, ...sizingSeriesTexts } : own<Record<string, Text>>(seriesTexts, owner),
    field,
  );
  if (!entry || !meaning) return undefined;
  const [quantity, symbol, filled, needs] = entry;
  const called = label ?? id;
  return {
    name,
    owner: owner as Owner,
    id,
    field,
    quantity,
    meaning,
    label: id === '' ? meaning : joined([called, meaning], ': '),
    symbol: inEach((language) =>
      given
        ? withOwnSymbol(say(symbol, language), given.symbol[language], given.standIn)
        : say(symbol, language).split('#').join(say(called, language)),
    ),
    derived: filled !== 'core',
    ofDrive: filled === 'drive',
    needsForces: needs === 'forces',
  };
}

/** Every analysis, and every view of it, asks about the same names many times. */
const described = new Map<string, SeriesInfo>();
const MOST_DESCRIBED = 10_000;

/** What a series name means. With the linkage, each part goes by its label and its symbol, and a driver's series
 * has the quantity of its coordinate. Ids may hold dots. */
export function describeSeries(name: string, linkage?: Linkage): Readonly<SeriesInfo> | undefined {
  const info = described.get(name) ?? readSeriesName(name);
  if (!info) return undefined;
  if (described.size >= MOST_DESCRIBED) described.clear();
  described.set(name, info);
  const driver = info.owner === 'driver' && linkage?.drivers.find(({ id }) => id === info.id);
  if (driver) return readSeriesName(name, driver.label, driver);
  const stop = info.owner === 'stop' && linkage?.stops.find(({ id }) => id === info.id);
  if (stop) {
    const quantity = quantitiesOf(stop.coordinate)[info.field as CoordinateRole];
    return { ...(readSeriesName(name, stop.label) as SeriesInfo), quantity };
  }
  const joint = info.owner === 'joint' && linkage?.joints.find(({ id }) => id === info.id);
  if (linkage && joint)
    return readSeriesName(name, joint.label, undefined, { symbol: jointSymbol(linkage, joint), standIn: 'R' });
  const load = info.owner === 'load' && linkage?.loads.find(({ id }) => id === info.id);
  if (linkage && load) {
    return readSeriesName(name, load.label, undefined, {
      symbol: loadSymbol(linkage, load),
      standIn: isCouple(load) ? 'M' : 'F',
    });
  }
  const label = info.owner === 'link' && linkage?.links.find((link) => link.id === info.id)?.label;
  return label ? readSeriesName(name, label) : info;
}

/** The name of every series that this linkage has, core or derived. */
export function seriesNames(linkage: Linkage, structure: Structure): string[] {
  const isTimed = linkage.duration !== undefined;
  const names = (owner: Owner, id: string, has: (field: string) => boolean = () => true): string[] =>
    Object.keys(FIELDS[owner])
      .filter((field) => has(field) && !(isTimed && CRANK_FIELDS[owner]?.test(field)))
      .map((field) => (id === '' ? `${owner}.${field}` : `${owner}.${id}.${field}`));
  const fixedPoints = new Set(linkage.links[0].points.map((point) => point.name));
  const innerJoints = new Set(structure.groups.filter(isDyadInfo).map((group) => group.joints[1]));
  const isFreeMotion = hasFreeMotion(linkage);
  const all = [
    ...(isTimed ? ['time'] : names('driver', '')),
    ...linkage.drivers.flatMap(({ id, actuator }) =>
      [...Object.keys(DRIVER_FIELDS), ...SIZING_SERIES[actuatorKind(actuator)]].map((field) => `driver.${id}.${field}`),
    ),
    ...movingPoints(linkage).flatMap(({ name }) => names('point', name)),
    ...linkage.links.slice(1).flatMap(({ id }) => names('link', id)),
    ...linkage.joints.flatMap((joint) =>
      names('joint', joint.id, (field) => {
        if (field === 'transmissionAngle') return innerJoints.has(joint.id);
        if (field === 'pressureAngle' && isLowerPair(joint) && fixedPoints.has(joint.point)) return false;
        return !JOINT_FIELDS.has(field) || kindOfJoint(joint).series.includes(field);
      }),
    ),
    ...linkage.loads.flatMap(({ id, type }) =>
      names('load', id, (field) => LOAD_FIELDS[field]?.includes(type) ?? true),
    ),
  ];
  if (!isFreeMotion) return all;
  const ofStops = linkage.stops.flatMap(({ id }) => names('stop', id));
  return [
    ...all.filter((name) => !PRESCRIBED_FIELDS.test(name.slice(name.lastIndexOf('.') + 1))),
    ...names('energy', ''),
    ...ofStops,
  ];
}

/** Whether a series describes the actuator of a free coordinate, which has none. Lists to choose from leave it out. */
export const lacksActuator = ({ owner, id, field }: SeriesInfo, linkage?: Linkage): boolean =>
  owner === 'driver' &&
  !['position', 'velocity', 'acceleration'].includes(field) &&
  (linkage?.drivers.some((driver) => driver.id === id && isFree(driver)) ?? false);
