import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { Servo } from '../../../../shared/project/model/sizing.ts';
import { withoutNoise } from '../../../../shared/results/noise.ts';
import {
  exceeds,
  LIMITED_RESULTS,
  rmsTorque,
  SERVO_LIMITS,
  type LimitedResult,
  type ServoSize,
} from '../../../../shared/results/sizing.ts';
import { extremesOf, type ActuatorState, type Duty } from './duty.ts';

/** A ratio that meets the limits is sought in steps of this factor, so many to either side of the present one. */
const [RATIO_STEP, RATIO_STEPS] = [1.02, 400];

/** What the motion demands of a gearbox of some efficiency, whatever its ratio. */
type Demand = Pick<ServoSize, 'peakSpeed' | 'rmsLoad' | 'rmsAcceleration' | 'correlation' | 'loadInertia'>;

/** The load torque with the gearbox's losses, which add to it while the motor drives, and relieve it while the load does. */
function gearboxLoad({ noise }: Duty, { efficiency }: Servo, { effort, velocity }: ActuatorState): number {
  const power = effort * withoutNoise(velocity, noise.velocity);
  return power > 0 ? effort / efficiency : power < 0 ? effort * efficiency : effort;
}

const motorTorque = (duty: Duty, servo: Servo, state: ActuatorState): number =>
  servo.inertia * servo.ratio * state.acceleration + gearboxLoad(duty, servo, state) / servo.ratio;

function demandOf(duty: Duty, servo: Servo, loadInertia: number): Demand | undefined {
  const noises = [duty.noise.effort, duty.noise.acceleration, duty.noise.velocity];
  const scan = duty.scan((state) => [gearboxLoad(duty, servo, state), state.acceleration, state.velocity], noises);
  const peaks = noises.map((noise, k) => Math.max(...extremesOf(scan, k, noise).map(Math.abs)));
  if (!peaks.every(Number.isFinite)) return undefined;
  const [peakLoad, peakAcceleration, peakSpeed] = peaks;
  const [loadSquare, accelerationSquare, product] = scan.means([0, 1], 3, (travel, values) => {
    const state = duty.at(travel);
    const load = (peakLoad && gearboxLoad(duty, servo, state) / peakLoad) || 0;
    const acceleration = (peakAcceleration && state.acceleration / peakAcceleration) || 0;
    values.set([load ** 2, acceleration ** 2, load * acceleration]);
  });
  return {
    peakSpeed,
    rmsLoad: peakLoad * Math.sqrt(loadSquare),
    rmsAcceleration: peakAcceleration * Math.sqrt(accelerationSquare),
    correlation: withoutNoise(product / Math.sqrt(loadSquare * accelerationSquare), 1e-9) || 0,
    loadInertia,
  };
}

const torqueNoise = ({ noise }: Duty, { inertia, ratio }: Servo): number =>
  noise.effort / ratio + inertia * ratio * noise.acceleration;

const torqueScan = (duty: Duty, servo: Servo) =>
  duty.scan((state) => [motorTorque(duty, servo, state)], [torqueNoise(duty, servo)]);

const peakTorque = (duty: Duty, servo: Servo): number =>
  withoutNoise(torqueScan(duty, servo).peak().value, torqueNoise(duty, servo));

/** The results that have limits, but for the peak torque, which needs a scan. */
const closedForms = (demand: Demand, servo: Servo): Omit<Record<LimitedResult, number>, 'motorPeakTorque'> => ({
  motorRmsTorque: rmsTorque(demand, servo),
  motorPeakSpeed: servo.ratio * demand.peakSpeed,
  inertiaRatio: servo.inertia > 0 ? demand.loadInertia / (servo.inertia * servo.ratio ** 2) : NaN,
});

const toThreeDigits = (value: number): number => significant(value, 3);

function roundedDown(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return toThreeDigits(Math.floor(value / unit + 1e-9) * unit);
}

/** There is no size for an unbounded duty. */
export function sizeServo(duty: Duty, servo: Servo, loadInertia: number): ServoSize | undefined {
  const demand = demandOf(duty, servo, loadInertia);
  if (!demand) return undefined;
  const optimum = Math.sqrt(demand.rmsLoad / (servo.inertia * demand.rmsAcceleration));
  const optimalRatio = optimum > 0 && optimum < Infinity ? optimum : NaN;
  const [rounded, fastest] = [toThreeDigits(optimalRatio), (servo.maxSpeed ?? Infinity) / demand.peakSpeed];
  return {
    ...demand,
    ...closedForms(demand, servo),
    motorPeakTorque: peakTorque(duty, servo),
    optimalRatio,
    optimalRmsTorque: rmsTorque(demand, { ...servo, ratio: optimalRatio }),
    advisedRatio: rounded > fastest ? roundedDown(fastest) : rounded,
  };
}

/** The advised ratio if the motor then meets all its limits, or else the nearest to the present one at which it does. */
export function suitableRatio(duty: Duty, servo: Servo, size: ServoSize): number | undefined {
  const nearby = Array.from({ length: 2 * RATIO_STEPS }, (_, i) =>
    toThreeDigits(servo.ratio * RATIO_STEP ** (Math.ceil((i + 1) / 2) * (i % 2 === 0 ? 1 : -1))),
  );
  const states = torqueScan(duty, servo).samples.map(({ x }) => duty.at(x));
  return [size.advisedRatio, ...nearby].filter(Number.isFinite).find((ratio) => {
    const geared = { ...servo, ratio };
    const results = { ...closedForms(size, geared), motorPeakTorque: 0 };
    if (LIMITED_RESULTS.some((key) => exceeds(results[key], servo[SERVO_LIMITS[key]]))) return false;
    // The samples rule out most ratios without a scan.
    if (states.some((state) => exceeds(Math.abs(motorTorque(duty, geared, state)), servo.maxTorque))) return false;
    return !exceeds(peakTorque(duty, geared), servo.maxTorque);
  });
}

export const servoCurves = (duty: Duty, servo: Servo) => ({
  motorSpeed: ({ velocity }: ActuatorState) => servo.ratio * velocity,
  motorTorque: (state: ActuatorState) => motorTorque(duty, servo, state),
});
