import { text, verbatim, type Text } from '../i18n/text.ts';
import { significant } from '../numeric/rounding.ts';
import { RPM } from './rpm.ts';

export const UNIT_CHOICES = {
  length: ['m', 'mm', 'in'],
  force: ['N', 'kN', 'lbf'],
  speed: ['rad/s', 'rpm'],
} as const;

/** The choices that define a unit system. Choosing `lbf` also puts masses, pressures and powers in inch-pound units. */
type BaseChoices = { readonly [K in keyof typeof UNIT_CHOICES]: (typeof UNIT_CHOICES)[K][number] };

export interface UnitChoices extends BaseChoices {
  /** The unit of length in linear velocities, accelerations and jerks. */
  readonly motion: BaseChoices['length'];
}

/**
 * The units that the user reads and types. Without `motion`, linear velocities follow `length`. Stored values are
 * always SI, with angles in degrees.
 */
export type UnitSystem = BaseChoices | UnitChoices;

export const SI: UnitSystem = { length: 'm', force: 'N', speed: 'rad/s' };

export const UNIT_SETS = {
  engineering: { length: 'mm', force: 'N', speed: 'rpm', motion: 'm' },
  si: SI,
  'inch-pound': { length: 'in', force: 'lbf', speed: 'rpm' },
} as const satisfies Record<string, UnitSystem>;

export type UnitSetName = keyof typeof UNIT_SETS;
export const UNIT_SET_NAMES = Object.keys(UNIT_SETS) as UnitSetName[];

/** Every choice of the system, with the optional one filled in. */
export const allChoices = (system: UnitSystem): UnitChoices => ({ motion: system.length, ...system });

/** The set that shows every quantity as this system does, if there is one. */
export function unitSetOf(system: UnitSystem): UnitSetName | undefined {
  const chosen = allChoices(system);
  const keys = Object.keys(chosen) as (keyof UnitChoices)[];
  return UNIT_SET_NAMES.find((name) => keys.every((key) => allChoices(UNIT_SETS[name])[key] === chosen[key]));
}

export interface Unit {
  symbol: Text;
  /** The conversion factor from this unit to the stored one. */
  size: number;
}

const unit = (en: string, uk: string, size = 1): Unit => ({ symbol: text(en, uk), size });
const compound = (base: Unit, en: string, uk: string): Unit =>
  unit(base.symbol.en + en, base.symbol.uk + uk, base.size);

const INCH = 0.0254;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;

const LENGTHS = { m: unit('m', 'м'), mm: unit('mm', 'мм', 1e-3), in: unit('in', 'дюйм', INCH) };
const SPEEDS = { 'rad/s': unit('rad/s', 'рад/с'), rpm: unit('rpm', 'об/хв', RPM) };

type UnitRule = (system: UnitSystem) => Unit;

function fixed(en: string, uk: string, size = 1): UnitRule {
  return () => unit(en, uk, size);
}

function ofLength(en: string, uk: string): UnitRule {
  return (system) => compound(LENGTHS[system.length], en, uk);
}

function ofMotion(en: string, uk: string): UnitRule {
  return (system) => compound(LENGTHS[allChoices(system).motion], en, uk);
}

function powerOfLength(sign: string, exponent: number): UnitRule {
  return ({ length }) => ({ ...compound(LENGTHS[length], sign, sign), size: LENGTHS[length].size ** exponent });
}

/** A unit that is written with its international symbol in every language. */
const international = (symbol: string, size: number): Unit => unit(symbol, symbol, size);

function byForce(newtons: Unit, kilonewtons: Unit, pounds: Unit): UnitRule {
  const units = { N: newtons, kN: kilonewtons, lbf: pounds };
  return ({ force }) => units[force];
}

const ofForce = (en: string, uk: string, pounds: Unit): UnitRule =>
  byForce(unit(`N${en}`, `Н${uk}`), unit(`kN${en}`, `кН${uk}`, 1e3), pounds);

const metricOr = (metric: Unit, pounds: Unit): UnitRule => byForce(metric, metric, pounds);

/** For a quantity whose stored unit suits only those who have chosen plain SI. */
const practical =
  (stored: Unit, metric: Unit, pounds: Unit): UnitRule =>
  (system) =>
    system.length === 'm' && system.force === 'N' ? stored : metricOr(metric, pounds)(system);

const [PASCAL, MEGAPASCAL] = [unit('Pa', 'Па'), unit('MPa', 'МПа', 1e6)];
const PSI = international('psi', POUND_FORCE / INCH ** 2);

const QUANTITIES = {
  number: () => ({ symbol: verbatim(''), size: 1 }),
  /** A fraction, shown as a percentage. */
  percent: fixed('%', '%', 0.01),
  length: ofLength('', ''),
  area: powerOfLength('²', 2),
  volume: powerOfLength('³', 3),
  velocity: ofMotion('/s', '/с'),
  acceleration: ofMotion('/s²', '/с²'),
  /** An acceleration that is never in millimetres, since engineers know it as 9.81. */
  gravity: metricOr(unit('m/s²', 'м/с²'), compound(LENGTHS.in, '/s²', '/с²')),
  jerk: ofMotion('/s³', '/с³'),
  lengthPerRadian: ofLength('/rad', '/рад'),
  lengthPerRadian2: ofLength('/rad²', '/рад²'),
  lengthPerRadian3: ofLength('/rad³', '/рад³'),
  curvature: ({ length }) => unit(`1/${length}`, `1/${LENGTHS[length].symbol.uk}`, 1 / LENGTHS[length].size),
  angle: fixed('°', '°'),
  angularVelocity: ({ speed }) => SPEEDS[speed],
  angularAcceleration: fixed('rad/s²', 'рад/с²'),
  perRadian: fixed('1/rad', '1/рад'),
  time: fixed('s', 'с'),
  mass: metricOr(unit('kg', 'кг'), international('lb', POUND)),
  linearDensity: metricOr(unit('kg/m', 'кг/м'), international('lb/in', POUND / INCH)),
  density: metricOr(unit('kg/m³', 'кг/м³'), international('lb/in³', POUND / INCH ** 3)),
  inertia: metricOr(unit('kg·m²', 'кг·м²'), international('lb·in²', POUND * INCH ** 2)),
  force: ofForce('', '', international('lbf', POUND_FORCE)),
  torque: ofForce('·m', '·м', international('lbf·in', POUND_FORCE * INCH)),
  stiffness: ofForce('/m', '/м', international('lbf/in', POUND_FORCE / INCH)),
  torsionalStiffness: ofForce('·m/rad', '·м/рад', international('lbf·in/rad', POUND_FORCE * INCH)),
  damping: ofForce('·s/m', '·с/м', international('lbf·s/in', POUND_FORCE / INCH)),
  torsionalDamping: ofForce('·m·s/rad', '·м·с/рад', international('lbf·in·s/rad', POUND_FORCE * INCH)),
  pressure: byForce(PASCAL, MEGAPASCAL, PSI),
  /** A stress or a hydraulic pressure, which is in megapascals wherever lengths are in millimetres. */
  stress: practical(PASCAL, MEGAPASCAL, PSI),
  frequency: fixed('Hz', 'Гц'),
  /** The US gallon is 231 in³. */
  flow: practical(unit('m³/s', 'м³/с'), unit('L/min', 'л/хв', 1e-3 / 60), international('gpm', (231 * INCH ** 3) / 60)),
  energy: byForce(unit('J', 'Дж'), unit('kJ', 'кДж', 1e3), international('in·lbf', POUND_FORCE * INCH)),
  /** The mechanical horsepower, 550 ft·lbf/s. */
  power: byForce(unit('W', 'Вт'), unit('kW', 'кВт', 1e3), international('hp', 550 * 12 * INCH * POUND_FORCE)),
} satisfies Record<string, UnitRule>;

/** What a number measures. It decides the unit in which the number is shown, and which axis it may share. */
export type Quantity = keyof typeof QUANTITIES;

export const unitOf = (quantity: Quantity, system: UnitSystem): Unit => QUANTITIES[quantity](system);

const SYSTEMS: UnitSystem[] = [SI, { length: 'mm', force: 'kN', speed: 'rpm' }, UNIT_SETS['inch-pound']];

const ALSO_TYPED: Partial<Record<Quantity, Unit[]>> = {
  length: [
    unit('cm', 'см', 1e-2),
    unit('µm', 'мкм', 1e-6),
    unit('um', 'μm', 1e-6),
    unit('km', 'км', 1e3),
    unit('ft', 'фут', 12 * INCH),
  ],
  area: [unit('cm²', 'см²', 1e-4)],
  gravity: [unit('ft/s²', 'фут/с²', 12 * INCH)],
  torque: [unit('N·mm', 'Н·мм', 1e-3), international('lbf·ft', 12 * INCH * POUND_FORCE)],
  inertia: [unit('kg·mm²', 'кг·мм²', 1e-6), unit('kg·cm²', 'кг·см²', 1e-4)],
  density: [unit('g/cm³', 'г/см³', 1e3)],
  angle: [unit('deg', 'град'), unit('rad', 'рад', 180 / Math.PI)],
  mass: [unit('g', 'г', 1e-3)],
  stiffness: [unit('N/mm', 'Н/мм', 1e3)],
  pressure: [unit('kPa', 'кПа', 1e3), unit('MPa', 'МПа', 1e6), unit('bar', 'бар', 1e5)],
  stress: [unit('kPa', 'кПа', 1e3), unit('bar', 'бар', 1e5), unit('GPa', 'ГПа', 1e9)],
  time: [unit('ms', 'мс', 1e-3)],
};

/** Every unit in which the quantity may be typed, the stored one first. */
export function unitsOf(quantity: Quantity): Unit[] {
  const all = [...SYSTEMS.map((system) => unitOf(quantity, system)), ...(ALSO_TYPED[quantity] ?? [])];
  return all.filter(({ symbol }, i) => all.findIndex((other) => other.symbol.en === symbol.en) === i);
}

/** Normalises a symbol so that `N*m`, `Nm` and `n·m`, or `m/s^2` and `m/s²`, compare equal. */
const normaliseSymbol = (symbol: string): string =>
  symbol
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s·⋅*^]/g, '');

/** Every unit, with its quantity and its normalised symbols. */
export const SPELLINGS = (Object.keys(QUANTITIES) as Quantity[]).flatMap((quantity) =>
  unitsOf(quantity).map((unit) => ({
    quantity,
    unit,
    skeletons: [unit.symbol.en, unit.symbol.uk].map(normaliseSymbol),
  })),
);

function spelt(symbol: string): typeof SPELLINGS {
  const typed = normaliseSymbol(symbol);
  return SPELLINGS.filter(({ skeletons }) => skeletons.includes(typed));
}

/** The unit of this quantity that a symbol names, in either language. */
export const findUnit = (quantity: Quantity, symbol: string): Unit | undefined =>
  spelt(symbol).find((known) => known.quantity === quantity)?.unit;

/** The quantity stored in this unit: `m` gives length. A parameter labelled with any other unit is shown as written. */
export const quantityStoredIn = (symbol: string): Quantity | undefined =>
  spelt(symbol).find(({ unit }) => unit.size === 1)?.quantity;

export interface NamedUnit extends Unit {
  quantity: Quantity;
}

/** Multiplies and removes the floating-point error, so that 78 × 0.001 is 0.078. */
export const times = (value: number, size: number): number => (size === 1 ? value : significant(value * size, 15));

/** The known unit that a symbol names, with what it measures: `rpm` is an angular velocity. */
export function unitNamed(symbol: string): NamedUnit | undefined {
  const found = spelt(symbol).at(0);
  return found && { ...found.unit, quantity: found.quantity };
}
