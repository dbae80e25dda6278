import type { Scope } from '../../basics/expression/evaluate.ts';
import { quoted } from '../../basics/i18n/text.ts';
import { gearFaults } from '../../basics/i18n/texts/gear-messages.ts';
import { LIMITS } from '../../basics/limits.ts';
import { own, suggestion } from '../../basics/names.ts';
import type { Real } from '../schema/common.ts';
import { GEAR_DEFAULTS } from '../schema/defaults.ts';
import {
  MEMBERS,
  type GearEntry,
  type PairEntry,
  type PlanetaryEntry,
  type SearchEntry,
  type TrainEntry,
} from '../schema/gears.ts';
import type { Project } from '../schema/project.ts';
import { wordingText } from '../wording.ts';
import {
  FEWEST_TEETH,
  type Gear,
  type Member,
  type NamedGear,
  type Pair,
  type Planetary,
  type ShiftRule,
  type ToothSearch,
  type Train,
  type Wheels,
} from './gear.ts';
import { Reader } from './reader.ts';

/** Beyond 32° the rack's own teeth come to a point. */
const PRESSURE_ANGLES = [5, 32] as const;
const LARGEST_SHIFT = 10;
/** m. */
const MODULES = [1e-9, 1e3] as const;

const readModule = (reader: Reader, key: string, real: Real): number =>
  reader.between(key, reader.positive(key, real), ...MODULES);

function readWheels(entry: PairEntry | PlanetaryEntry, reader: Reader): Wheels {
  const module = readModule(reader, 'module', entry.module);
  return {
    module,
    pressureAngle: reader.between(
      'pressureAngle',
      entry.pressureAngle ?? GEAR_DEFAULTS.pressureAngle,
      ...PRESSURE_ANGLES,
    ),
    faceWidth: reader.positive('faceWidth', entry.faceWidth ?? GEAR_DEFAULTS.faceWidth * module),
    density: reader.notNegative('density', entry.density ?? GEAR_DEFAULTS.density),
  };
}

const readTeeth = (teeth: readonly Real[], reader: Reader): number[] =>
  teeth.map((count, i) => reader.at('teeth').whole(i, count, FEWEST_TEETH, LIMITS.teeth));

function readShift({ shift, centreDistance, pinionShift }: PairEntry, reader: Reader): ShiftRule {
  const coefficient = (from: Reader, key: string | number, real: Real): number =>
    from.between(key, real, -LARGEST_SHIFT, LARGEST_SHIFT);
  if (centreDistance !== undefined) {
    if (shift !== undefined) reader.refuse(gearFaults.shiftAndDistance, 'shift');
    return {
      from: 'centreDistance',
      centreDistance: reader.positive('centreDistance', centreDistance),
      pinionShift: pinionShift === undefined ? undefined : coefficient(reader, 'pinionShift', pinionShift),
    };
  }
  if (pinionShift !== undefined) reader.refuse(gearFaults.pinionShiftAlone, 'pinionShift');
  if (shift === 'undercut') return { from: 'undercut' };
  const [first, second] = (shift ?? [0, 0]).map((real, i) => coefficient(reader.at('shift'), i, real));
  return { from: 'given', shifts: [first, second] };
}

function readPair(entry: PairEntry, reader: Reader, named: NamedGear): Pair {
  const [first, second] = readTeeth(entry.teeth, reader);
  const internal = entry.internal ?? false;
  if (internal && second <= first) reader.refuse(gearFaults.smallRing({ ring: second, inner: first }), 'teeth', 1);
  const relieved = internal && (entry.relieveRing ?? true);
  const shift = readShift(entry, reader);
  return { type: 'pair', ...named, ...readWheels(entry, reader), teeth: [first, second], internal, relieved, shift };
}

function readSearch(entry: SearchEntry, reader: Reader): ToothSearch {
  const minTeeth = reader.whole('minTeeth', entry.minTeeth ?? GEAR_DEFAULTS.minTeeth, FEWEST_TEETH, LIMITS.searchTeeth);
  return {
    ratio: reader.notZero('ratio', entry.ratio),
    tolerance: reader.between('tolerance', entry.tolerance ?? 0, 0, 1),
    minTeeth,
    maxTeeth: reader.whole('maxTeeth', entry.maxTeeth ?? GEAR_DEFAULTS.maxTeeth, minTeeth, LIMITS.searchTeeth),
  };
}

/** The ring is held and the sun drives, unless the entry says otherwise. */
export function rolesOf({ held = 'ring', input }: PlanetaryEntry): { held: Member; input: Member } {
  return { held, input: input ?? (held === 'sun' ? 'ring' : 'sun') };
}

function readPlanetary(entry: PlanetaryEntry, reader: Reader, named: NamedGear): Planetary {
  const counts = readTeeth(entry.teeth, reader);
  const stepped = counts.length === 4;
  const [[sun, planet], [ringPlanet, ring]] = [counts, counts.slice(-2)];
  if (ring <= ringPlanet) reader.refuse(gearFaults.smallRing({ ring, inner: ringPlanet }), 'teeth', counts.length - 1);
  if (!stepped && entry.ringModule !== undefined) reader.refuse(gearFaults.ringModuleAlone, 'ringModule');
  const { held, input } = rolesOf(entry);
  if (input === held) reader.refuse(gearFaults.heldInput, 'input');
  const [output] = MEMBERS.filter((member) => member !== held && member !== input);
  const wheels = readWheels(entry, reader);
  return {
    type: 'planetary',
    ...named,
    ...wheels,
    teeth: { sun, planet, ringPlanet, ring },
    stepped,
    planets: reader.whole('planets', entry.planets ?? GEAR_DEFAULTS.planets, 1, LIMITS.planets),
    ringModule: readModule(reader, 'ringModule', entry.ringModule ?? wheels.module),
    held,
    input,
    output,
    carrierInertia: reader.notNegative('carrierInertia', entry.carrierInertia ?? 0),
    search: entry.search && readSearch(entry.search, reader.at('search')),
  };
}

function readTrain({ stages }: TrainEntry, reader: Reader, named: NamedGear, all: Record<string, GearEntry>): Train {
  reader.limitCount('stages', stages, LIMITS.gears);
  const known = Object.keys(all).filter((id) => own(all, id)?.type !== 'train');
  stages.forEach((id, i) => {
    if (known.includes(id)) return;
    reader.refuse(gearFaults.noStage({ name: quoted(id), hint: suggestion(id, known) }), 'stages', i);
  });
  return { type: 'train', ...named, stages };
}

/** The project's gears as numbers, in the file's order. */
export function readGears({ gears = {} }: Project, scope: Scope): Gear[] {
  const top = new Reader(scope);
  top.limitCount('gears', gears, LIMITS.gears);
  return top.each('gears', gears, (entry, reader, id) => {
    const speed = entry.speed === undefined ? undefined : reader.notZero('speed', entry.speed);
    const named = { id, label: wordingText(entry.label, id), speed };
    if (entry.type === 'pair') return readPair(entry, reader, named);
    return entry.type === 'planetary' ? readPlanetary(entry, reader, named) : readTrain(entry, reader, named, gears);
  });
}
