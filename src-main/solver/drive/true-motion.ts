import { LIMITS } from '../../../shared/limits.ts';
import { motorTorque } from '../../../shared/model/motor-torque.ts';
import type { DriveResults, SteadyMotion, TrueMotion, TrueReaction } from '../../../shared/results/drive.ts';
import { linkageNoise, withoutNoise } from '../../../shared/results/noise.ts';
import { closes } from '../linkage/cycle/closing.ts';
import { jointForces } from '../linkage/cycle/peaks.ts';
import type { Forces } from '../linkage/forces/forces.ts';
import { Scan, scanOf } from '../numeric/extremes.ts';
import { solutionOf } from '../numeric/runge-kutta.ts';
import { EquationOfMotion, speedOf, type DriveTorque } from './equation.ts';
import { presentInertia } from './motor.ts';
import type { Shaft } from './shaft.ts';
import { startUp } from './start-up.ts';
import { speedRange, steadyInBalance, steadyUnderMotor, type SteadyCycle } from './steady.ts';

/** Of the maximum inertia. */
const NEGLIGIBLE = 1e-9;
/** The integrator's own work for each solution of the forces is about that of this many links. */
const STEP_COST = 6;

/** The motor's torque through the transmission, which takes its loss whichever way the power flows. */
function driveTorque({ motor: { motor, ratio }, settings }: DriveResults): DriveTorque | undefined {
  const { efficiency } = settings.transmission;
  const through = (torque: number): number => ratio * (torque > 0 ? torque * efficiency : torque / efficiency);
  if (motor?.type === 'constant') {
    const { torque } = motor;
    return torque === undefined ? undefined : () => through(torque);
  }
  const torqueAt = motor && motorTorque(motor);
  return torqueAt && ((speed) => through(torqueAt(ratio * speed)));
}

/** The forces in the joints at each travel, and their peaks; `solveAt` is the true motion's. */
function reactionsOf(shaft: Shaft, solveAt: (travel: number) => Forces, travels: Float64Array): TrueReaction[] {
  const { joints, motion } = shaft.forces;
  const { force: noise = 0 } = linkageNoise(motion.plan.linkage, motion.changePoints.length > 0);
  const peaks = (solve: (travel: number) => Forces): number[] => {
    const noises = joints.map(() => noise);
    const scan = new Scan((travel) => jointForces(solve(travel)), shaft.grid, noises);
    return joints.map((_, joint) => withoutNoise(scan.maximum(joint).value, noise));
  };
  const [truePeaks, nominalPeaks] = [peaks(solveAt), peaks((travel) => shaft.solve(travel, shaft.speed, 0))];
  const reactions = truePeaks.map((peak, joint) => {
    const [fx, fy, force] = [0, 1, 2].map(() => new Float64Array(travels.length));
    return { fx, fy, force, peak, nominalPeak: nominalPeaks[joint] };
  });
  travels.forEach((travel, row) =>
    solveAt(travel).joints.forEach(({ total }, joint) => {
      reactions[joint].fx[row] = total.fx;
      reactions[joint].fy[row] = total.fy;
      reactions[joint].force[row] = Math.hypot(total.fx, total.fy);
    }),
  );
  return reactions;
}

function describeSteady(equation: EquationOfMotion, { run, torque }: SteadyCycle, travels: Float64Array): SteadyMotion {
  const solution = solutionOf(run.steps);
  const speedAt = (travel: number): number => speedOf(solution(travel));
  const accelerationAt = (travel: number, speed = speedAt(travel)): number =>
    equation.acceleration(travel, speed, torque(speed));
  const solveAt = (travel: number): Forces => equation.shaft.solve(travel, speedAt(travel), accelerationAt(travel));
  const range = speedRange(run);
  const speed = travels.map(speedAt);
  return {
    ...range,
    fluctuation: (range.maxSpeed - range.minSpeed) / range.meanSpeed,
    period: run.time,
    time: travels.map((travel) => solution(travel)[1]),
    speed,
    acceleration: travels.map((travel, row) => accelerationAt(travel, speed[row])),
    torque: speed.map(torque),
    joints: reactionsOf(equation.shaft, solveAt, travels),
  };
}

/** The steady cycle and the start-up, with the flywheel and the motor that the drive has settled on. */
export function trueMotion(shaft: Shaft, drive: DriveResults, travels: Float64Array): TrueMotion {
  const { settings, motor, wheel, energy } = drive;
  const addedInertia = presentInertia(drive) + (wheel ? wheel.inertia * wheel.ratio ** 2 : 0);
  if (!closes(shaft.forces.motion)) return { outcome: 'not-periodic', travel: NaN, addedInertia };
  const inertiaAt = (travel: number): number => shaft.inertia(travel) + addedInertia;
  const inertia = scanOf(inertiaAt, shaft.grid);
  const lightest = inertia.minimum();
  if (!(lightest.value > NEGLIGIBLE * inertia.maximum().value)) {
    return { outcome: 'no-inertia', travel: lightest.x, addedInertia };
  }

  const budget = LIMITS.motionWork / (shaft.forces.links.length + STEP_COST);
  const equation = new EquationOfMotion(shaft, addedInertia, budget);
  const torque = driveTorque(drive);
  // From above, the first balance that an induction motor meets is its stable one.
  const guess = motor.motor?.type === 'induction' ? motor.motor.synchronousSpeed / motor.ratio : shaft.speed;
  const cycle = torque ? steadyUnderMotor(equation, torque, guess) : steadyInBalance(equation, energy.meanTorque);
  const steady = cycle.outcome === 'steady' ? describeSteady(equation, cycle, travels) : undefined;
  const goal = steady && { meanSpeed: steady.meanSpeed, startSpeed: cycle.run.speed };
  return {
    outcome: cycle.outcome,
    travel: cycle.run.travel,
    addedInertia,
    steady,
    startUp: torque && startUp(new EquationOfMotion(shaft, addedInertia, budget), torque, settings.startSpeed, goal),
  };
}
