import { text, verbatim, type Text } from '../i18n/text.ts';

export const UNIT_CHOICES = {
  length: ['m', 'mm', 'in'],
  force: ['N', 'kN'],
  speed: ['rad/s', 'rpm'],
} as const;

/** The units that the user reads and types. Stored values are always SI, with angles in degrees. */
export type UnitSystem = { readonly [K in keyof typeof UNIT_CHOICES]: (typeof UNIT_CHOICES)[K][number] };

export const SI: UnitSystem = { length: 'm', force: 'N', speed: 'rad/s' };

export interface Unit {
  symbol: Text;
  /** One of this unit, as a stored value. */
  size: number;
}

const unit = (en: string, uk: string, size = 1): Unit => ({ symbol: text(en, uk), size });
const compound = (base: Unit, en: string, uk: string): Unit =>
  unit(base.symbol.en + en, base.symbol.uk + uk, base.size);

const LENGTHS = { m: unit('m', 'м'), mm: unit('mm', 'мм', 1e-3), in: unit('in', 'дюйм', 0.0254) };
const FORCES = { N: unit('N', 'Н'), kN: unit('kN', 'кН', 1e3) };
const SPEEDS = { 'rad/s': unit('rad/s', 'рад/с'), rpm: unit('rpm', 'об/хв', Math.PI / 30) };

type UnitRule = (system: UnitSystem) => Unit;

function fixed(en: string, uk: string, size = 1): UnitRule {
  return () => unit(en, uk, size);
}

function ofLength(en: string, uk: string): UnitRule {
  return (system) => compound(LENGTHS[system.length], en, uk);
}

function ofForce(en: string, uk: string): UnitRule {
  return (system) => compound(FORCES[system.force], en, uk);
}

const QUANTITIES = {
  number: () => ({ symbol: verbatim(''), size: 1 }),
  /** A fraction, shown as a percentage. */
  percent: fixed('%', '%', 0.01),
  length: ofLength('', ''),
  velocity: ofLength('/s', '/с'),
  acceleration: ofLength('/s²', '/с²'),
  /** An acceleration that is never in millimetres, since engineers know it as 9.81. */
  gravity: fixed('m/s²', 'м/с²'),
  jerk: ofLength('/s³', '/с³'),
  lengthPerRadian: ofLength('/rad', '/рад'),
  lengthPerRadian2: ofLength('/rad²', '/рад²'),
  lengthPerRadian3: ofLength('/rad³', '/рад³'),
  curvature: ({ length }) => unit(`1/${length}`, `1/${LENGTHS[length].symbol.uk}`, 1 / LENGTHS[length].size),
  angle: fixed('°', '°'),
  angularVelocity: ({ speed }) => SPEEDS[speed],
  angularAcceleration: fixed('rad/s²', 'рад/с²'),
  perRadian: fixed('1/rad', '1/рад'),
  time: fixed('s', 'с'),
  mass: fixed('kg', 'кг'),
  linearDensity: fixed('kg/m', 'кг/м'),
  density: fixed('kg/m³', 'кг/м³'),
  inertia: fixed('kg·m²', 'кг·м²'),
  force: ofForce('', ''),
  torque: ofForce('·m', '·м'),
  stiffness: ofForce('/m', '/м'),
  torsionalStiffness: ofForce('·m/rad', '·м/рад'),
  damping: ofForce('·s/m', '·с/м'),
  torsionalDamping: ofForce('·m·s/rad', '·м·с/рад'),
  pressure: ({ force }) => (force === 'kN' ? unit('MPa', 'МПа', 1e6) : unit('Pa', 'Па')),
  energy: ({ force }) => (force === 'kN' ? unit('kJ', 'кДж', 1e3) : unit('J', 'Дж')),
  power: ({ force }) => (force === 'kN' ? unit('kW', 'кВт', 1e3) : unit('W', 'Вт')),
} satisfies Record<string, UnitRule>;

/** What a number measures. It decides the unit in which the number is shown, and which axis it may share. */
export type Quantity = keyof typeof QUANTITIES;

export const unitOf = (quantity: Quantity, system: UnitSystem): Unit => QUANTITIES[quantity](system);

const SYSTEMS: UnitSystem[] = [SI, { length: 'mm', force: 'kN', speed: 'rpm' }, { ...SI, length: 'in' }];

const ALSO_TYPED: Partial<Record<Quantity, Unit[]>> = {
  length: [unit('cm', 'см', 1e-2), unit('µm', 'мкм', 1e-6), unit('um', 'μm', 1e-6), unit('km', 'км', 1e3)],
  angle: [unit('deg', 'град'), unit('rad', 'рад', 180 / Math.PI)],
  mass: [unit('g', 'г', 1e-3)],
  stiffness: [unit('N/mm', 'Н/мм', 1e3)],
  pressure: [unit('kPa', 'кПа', 1e3), unit('MPa', 'МПа', 1e6), unit('bar', 'бар', 1e5)],
  time: [unit('ms', 'мс', 1e-3)],
};

/** Every unit in which the quantity may be typed, the stored one first. */
export function unitsOf(quantity: Quantity): Unit[] {
  const all = [...SYSTEMS.map((system) => unitOf(quantity, system)), ...(ALSO_TYPED[quantity] ?? [])];
  return all.filter(({ symbol }, i) => all.findIndex((other) => other.symbol.en === symbol.en) === i);
}

/** Lets `N*m`, `Nm` and `n·m`, or `m/s^2` and `m/s²`, compare equal. */
const skeleton = (symbol: string): string =>
  symbol
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s·⋅*^]/g, '');

/** Every unit, with what it measures and the skeletons of its symbols. */
const SPELLINGS = (Object.keys(QUANTITIES) as Quantity[]).flatMap((quantity) =>
  unitsOf(quantity).map((unit) => ({ quantity, unit, skeletons: [unit.symbol.en, unit.symbol.uk].map(skeleton) })),
);

function spelt(symbol: string): typeof SPELLINGS {
  const typed = skeleton(symbol);
  return SPELLINGS.filter(({ skeletons }) => skeletons.includes(typed));
}

/** The unit of this quantity that a symbol names, in either language. */
export const findUnit = (quantity: Quantity, symbol: string): Unit | undefined =>
  spelt(symbol).find((known) => known.quantity === quantity)?.unit;

/** The quantity stored in this unit: `m` gives length. A parameter labelled with any other unit is shown as written. */
export const quantityStoredIn = (symbol: string): Quantity | undefined =>
  spelt(symbol).find(({ unit }) => unit.size === 1)?.quantity;

/** The known unit that a symbol names, with what it measures: `rpm` is an angular velocity. */
export function unitNamed(symbol: string): (Unit & { quantity: Quantity }) | undefined {
  const found = spelt(symbol).at(0);
  return found && { ...found.unit, quantity: found.quantity };
}
