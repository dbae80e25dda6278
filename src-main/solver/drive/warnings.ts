import type { Text } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { RPM } from '../../../shared/basics/units/rpm.ts';
import type { Drive } from '../../../shared/project/model/drive.ts';
import { exceedsAllowed, isOffSpeed, type DriveResults, type DynamicResponse } from '../../../shared/results/drive.ts';
import { driveCures, driveWarnings as texts } from '../../texts/drive-messages.ts';
import type { PartWarning } from '../part-warnings.ts';
import type { DriveCures } from './cures.ts';

const rounded = (value: number, digits = 4): number => significant(value, digits);
const kilowatts = (power: number): number => rounded(power / 1000);
const degrees = (travel: number): number => Math.round(travel * 10) / 10;

/** A power margin is meaningless for a machine that does not run or does not start. */
const MARGIN = ['drive.motor.margin'];

function* motorWarnings(drive: DriveResults, cures: DriveCures): Generator<PartWarning> {
  const { settings, energy, peakLoad } = drive;
  const { motor, fit, ratio } = drive.motor;
  const needed = kilowatts(energy.shaftPower);
  if (settings.motor && !motor) {
    yield ['no-motor', energy.shaftPower < 0 ? texts.noMotorNeeded : texts.noMotorFits({ power: needed })];
  }
  const overloaded = !!fit && fit.margin < 0;
  if (peakLoad?.stalls) {
    const torques = { peak: rounded(peakLoad.torque, 3), breakdown: rounded(peakLoad.breakdownTorque, 3) };
    const name = fit?.motor.name ? texts.namedMotor({ name: fit.motor.name }) : texts.motor;
    const offered = [...(overloaded ? [] : cures.flywheel()), ...cures.motor('breakdown')];
    yield ['motor-peak-torque', texts.peakTorque({ motor: name, ...torques }), { cures: offered, affects: MARGIN }];
  }
  if (!fit) return;
  if (overloaded) {
    const text = texts.overload({ rated: kilowatts(fit.motor.power), needed });
    yield ['motor-overload', text, { cures: peakLoad?.stalls ? [] : cures.motor('rated'), affects: MARGIN }];
  }
  if (isOffSpeed(fit)) {
    const speeds = { rated: rounded(fit.motor.speed / RPM), needed: rounded((ratio * energy.speed) / RPM) };
    const suitable = rounded(fit.ratio);
    const advice = { cures: cures.ratio(suitable), affects: ['drive.motor.ratio', ...MARGIN] };
    yield ['motor-speed', texts.speedMismatch({ ...speeds, ratio: suitable }), advice];
  }
  if (fit.motor.doubtful) {
    yield [
      'doubtful-motor',
      texts.doubtful({ name: fit.motor.name }),
      { affects: ['drive.flywheel.*', 'drive.motion.*'] },
    ];
  }
}

function* motionWarnings(drive: DriveResults, motion: DynamicResponse, cures: DriveCures): Generator<PartWarning> {
  const { outcome, travel, steady, startUp } = motion;
  const allowed = drive.settings.fluctuation;
  const at = { travel: degrees(travel) };
  const failures = {
    stall: texts.stall(at),
    runaway: texts.runaway,
    jam: texts.jam(at),
    'no-inertia': texts.noInertia(at),
    'not-periodic': texts.notPeriodic,
    unfinished: texts.unfinished,
  };
  if (outcome !== 'steady') {
    // The warning about the peak torque has already offered the fixes.
    const lacksInertia = (outcome === 'stall' || outcome === 'no-inertia') && !drive.peakLoad?.stalls;
    yield [outcome, failures[outcome], { cures: lacksInertia ? cures.flywheel() : [], affects: MARGIN }];
  }
  if (!steady) return;
  if (allowed !== undefined && exceedsAllowed(steady.fluctuation, allowed)) {
    const advice = { cures: cures.sizedFlywheel(), affects: ['drive.motion.fluctuation'] };
    yield ['fluctuation', texts.fluctuation({ reached: rounded(steady.fluctuation), allowed }), advice];
  }
  if (!startUp) return;
  const where = { travel: degrees(startUp.travel) };
  const toStart = () => ({
    cures: [...cures.runningStart(steady.speed[0]), ...cures.motor('starting')],
    affects: MARGIN,
  });
  if (startUp.outcome === 'stall') yield ['start-stall', texts.startStall(where), toStart()];
  else if (startUp.outcome === 'jam') yield ['jam', texts.jam(where)];
  else if (startUp.outcome === 'crawl') {
    const rpm = rounded(startUp.speed[startUp.speed.length - 1] / RPM);
    yield ['start-crawl', texts.startCrawl({ rpm }), toStart()];
  } else if (Number.isNaN(startUp.duration)) {
    yield ['start-unfinished', texts.startUnfinished({ time: rounded(startUp.time[startUp.time.length - 1]) })];
  }
}

/** `failure` is the reason why the machine does not run with the flywheel's own parameters. */
export function* regimeWarnings({ flywheel, fluctuation }: Drive, failure?: Text): Generator<PartWarning> {
  if (flywheel.parameters.length === 0) return;
  const cures = [{ label: driveCures.nominalFlywheel, changes: [{ path: ['drive', 'flywheel', 'parameters'] }] }];
  if (fluctuation === undefined) yield ['flywheel-regime', texts.regimeUnused];
  else if (failure) {
    const affects = ['drive.flywheel*', 'drive.motion.*'];
    yield ['flywheel-regime', texts.regimeFails({ cause: failure }), { cures, affects }];
  }
}

/** Yields the warnings about a drive. */
export function* driveWarningsOf(drive: DriveResults, cures: DriveCures): Generator<PartWarning> {
  const { settings, wheel, balance, motion } = drive;
  yield* motorWarnings(drive, cures);
  const limit = settings.flywheel.maxRimSpeed;
  if (wheel && wheel.rimSpeed > limit) {
    const affects = ['drive.flywheel.rimSpeed', 'drive.flywheel.diameter'];
    yield ['rim-speed', texts.rimSpeed({ speed: rounded(wheel.rimSpeed), limit }), { affects }];
  }
  if (wheel && wheel.width > wheel.diameter) {
    const affects = ['drive.flywheel.width', 'drive.flywheel.diameter'];
    yield ['flywheel-width', texts.flywheelWidth({ times: rounded(wheel.width / wheel.diameter) }), { affects }];
  }
  if (balance.refusedShare !== undefined) {
    const cure = { label: driveCures.automaticShare, changes: [{ path: ['drive', 'balancing', 'share'] }] };
    yield ['balancing-share', texts.refusedShare({ share: rounded(100 * balance.refusedShare) }), { cures: [cure] }];
  }
  if (motion) yield* motionWarnings(drive, motion, cures);
}
