import type { Linkage } from '../../../shared/project/model/linkage.ts';
import type { DriveResults, DynamicResponse } from '../../../shared/results/drive.ts';
import type { Summary } from '../../../shared/results/results.ts';

/** Some fields of a result, under their names with a prefix; nothing if there is no such result. */
function named<Key extends string>(
  prefix: string,
  result: Record<Key, number> | undefined,
  keys: readonly Key[],
): Summary {
  if (!result) return {};
  const known = keys.filter((key) => Number.isFinite(result[key]));
  return Object.fromEntries(known.map((key) => [`${prefix}.${key}`, result[key]]));
}

function motionSummary({ outcome, travel, steady, startUp }: DynamicResponse, { joints }: Linkage): Summary {
  const summary = named('drive.motion', steady, ['fluctuation', 'meanSpeed', 'maxSpeed', 'minSpeed', 'period']);
  if (outcome === 'stall') summary['drive.motion.stallTravel'] = travel;
  if (startUp?.outcome === 'stall') summary['drive.motion.startStallTravel'] = startUp.travel;
  else if (startUp && Number.isFinite(startUp.duration)) summary['drive.motion.startTime'] = startUp.duration;
  steady?.joints.forEach(({ peak }, i) => (summary[`drive.motion.joint.${joints[i].id}.peakForce`] = peak));
  return summary;
}

export function driveSummary(drive: DriveResults, linkage: Linkage): Summary {
  const { energy, need, wheel, regime, motor, balance, motion } = drive;
  const fit = motor.fit && { ...motor.fit.motor, margin: motor.fit.margin, ratio: motor.ratio };
  return {
    ...named('drive', energy, ['meanTorque', 'meanPower', 'shaftPower']),
    ...(need && { 'drive.flywheelInertia': need.inertia }),
    ...named('drive.flywheel', wheel, ['inertia', 'diameter', 'bore', 'width', 'mass', 'rimSpeed']),
    ...(regime && { 'drive.flywheel.nominalFluctuation': regime.nominalFluctuation }),
    ...named('drive.motor', fit, ['power', 'speed', 'ratio', 'margin']),
    ...named('drive.shaking', balance.fitted ?? balance.bare, ['peakForce', 'peakMoment']),
    ...named('drive.balanced', balance.planned, ['peakForce', 'peakMoment']),
    ...Object.assign(
      {},
      ...balance.weights.map((weight) =>
        named(`drive.counterweight.${weight.link}`, weight, ['mass', 'radius', 'angle']),
      ),
    ),
    ...(motion && motionSummary(motion, linkage)),
  };
}
