import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { sizingFailures } from '../../../../shared/basics/i18n/texts/sizing.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { RPM } from '../../../../shared/basics/units/rpm.ts';
import type { Cylinder } from '../../../../shared/project/model/sizing.ts';
import type { Cure } from '../../../../shared/results/results.ts';
import {
  exceeds,
  housesStroke,
  LIMITED_RESULTS,
  SERVO_LIMITS,
  SIZING_KEYS,
} from '../../../../shared/results/sizing.ts';
import type {
  CylinderSize,
  CylinderSizing,
  LimitedResult,
  ServoSize,
  ServoSizing,
  Sizing,
  SizingFailure,
} from '../../../../shared/results/sizing.ts';
import { sizingCures, sizingWarnings as texts } from '../../../texts/sizing-messages.ts';
import type { PartWarning } from '../../part-warnings.ts';
import { sizeCylinder } from './cylinder.ts';
import type { Duty } from './duty.ts';
import { suitableRatio } from './servo.ts';

const rounded = (value: number): number => significant(value, 4);
const millimetres = (length: number): number => rounded(length * 1e3);
const megapascals = (pressure: number): number => rounded(pressure / 1e6);

const pathOf = ({ kind, id }: Sizing, key: string): string[] => ['drive', SIZING_KEYS[kind], id, key];
const namesOf = ({ id }: Sizing, ...fields: string[]): string[] => fields.map((field) => `driver.${id}.${field}`);

export const failureWarning = ({ label }: Sizing, failure: SizingFailure): PartWarning => [
  'not-sized',
  texts.notSized({ driver: quoted(label), cause: sizingFailures[failure] }),
];

const isStrong = ({ pressure, safetyFactor }: Cylinder, size: CylinderSize): boolean =>
  size.bore > 0 &&
  !exceeds(size.requiredPressure, pressure) &&
  !exceeds(safetyFactor, Math.min(size.bucklingMargin, size.tensionMargin));

/** Standard sizes that pass every check of strength, with as much of the given size kept as will do. */
function standardSize(sizing: CylinderSizing, duty: Duty, { isPinned }: CylinderSize): Cure[] {
  const { settings } = sizing;
  for (const keys of [['rod'], ['bore'], ['bore', 'rod']] as const) {
    if (keys.some((key) => settings[key] === undefined)) continue;
    const freed = { ...settings, ...Object.fromEntries(keys.map((key) => [key, undefined])) };
    const size = sizeCylinder(duty, freed, isPinned);
    if (!size || !isStrong(settings, size)) continue;
    const label = sizingCures.size({ bore: millimetres(size.bore), rod: millimetres(size.rod) });
    return [{ label, changes: keys.map((key) => ({ path: pathOf(sizing, key), value: size[key] })) }];
  }
  return [];
}

export function* cylinderWarnings(sizing: CylinderSizing, duty: Duty, size: CylinderSize): Generator<PartWarning> {
  const { settings } = sizing;
  const driver = quoted(sizing.label);
  const cures = isStrong(settings, size) ? [] : standardSize(sizing, duty, size);
  const advice = (...fields: string[]) => ({ cures, affects: namesOf(sizing, ...fields) });
  const supply = megapascals(settings.pressure);
  if (Number.isNaN(size.bore)) {
    const needed = { bore: millimetres(size.requiredBore), rod: millimetres(settings.rod ?? size.requiredRod) };
    yield ['no-cylinder', texts.noCylinder({ driver, supply, ...needed }), advice('bore', 'rod')];
  }
  if (exceeds(size.requiredPressure, settings.pressure)) {
    const text = texts.pressure({ driver, supply, needed: megapascals(size.requiredPressure) });
    yield ['cylinder-pressure', text, advice('requiredPressure')];
  }
  const rod = { driver, required: settings.safetyFactor, rod: millimetres(size.requiredRod) };
  if (exceeds(settings.safetyFactor, size.bucklingMargin)) {
    yield ['rod-buckling', texts.buckling({ ...rod, margin: rounded(size.bucklingMargin) }), advice('bucklingMargin')];
  }
  if (exceeds(settings.safetyFactor, size.tensionMargin)) {
    yield ['rod-tension', texts.tension({ ...rod, margin: rounded(size.tensionMargin) }), advice('rod')];
  }
  if (!housesStroke(size)) {
    const [closed, stroke, needed] = [size.closedLength, size.stroke, size.stroke + (size.deadLength || 0)].map(
      millimetres,
    );
    yield [
      'cylinder-length',
      texts.length({ driver, closed, stroke, needed }),
      { affects: namesOf(sizing, 'closedLength') },
    ];
  }
}

const SERVO_CODES: Record<LimitedResult, string> = {
  motorPeakTorque: 'servo-peak-torque',
  motorRmsTorque: 'servo-rms-torque',
  motorPeakSpeed: 'servo-speed',
  inertiaRatio: 'servo-inertia',
};

export function servoWarnings(sizing: ServoSizing, duty: Duty, size: ServoSize): PartWarning[] {
  const { settings } = sizing;
  const passed = LIMITED_RESULTS.filter((key) => exceeds(size[key], settings[SERVO_LIMITS[key]]));
  const ratio = passed.length > 0 ? suitableRatio(duty, settings, size) : undefined;
  const cures = ratio
    ? [{ label: sizingCures.ratio({ ratio }), changes: [{ path: pathOf(sizing, 'ratio'), value: ratio }] }]
    : [];
  return passed.map((key) => {
    const unit = key === 'motorPeakSpeed' ? RPM : 1;
    const [value, limit] = [size[key], settings[SERVO_LIMITS[key]] ?? NaN].map((each) => rounded(each / unit));
    const text = texts[key]({ driver: quoted(sizing.label), value, limit });
    return [SERVO_CODES[key], ratio ? text : texts.noRatio({ text }), { cures, affects: namesOf(sizing, key) }];
  });
}
