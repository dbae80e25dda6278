import type { Counterweight } from '../project/model/counterweight.ts';
import type { Drive, Motor, RatedMotor } from '../project/model/drive.ts';
import type { LinearTable } from '../project/model/table.ts';

/*
 * The drive's results, with the numbers that lead to them. Torques and speeds here are taken along the driver's
 * motion, so a torque that helps it is positive whichever way it turns. Curves have `steps + 1` values.
 */

export interface Energy {
  /** The driver's, rad/s. */
  speed: number;
  /** Of the loads, gravity and friction over the cycle, J. It is positive for an engine. */
  cycleWork: number;
  /** The constant torque that balances that work, N·m. */
  meanTorque: number;
  /** That the driver's shaft takes, W; an engine's is negative. */
  meanPower: number;
  /** Beyond the transmission, W: what a motor must give or, if negative, what an engine delivers. */
  shaftPower: number;
  /** The reduced torque of the loads, gravity and friction, N·m. */
  torque: Float64Array;
  /** Its work since the start, J. */
  work: Float64Array;
  /** That work with the constant torque's: the change in kinetic energy, J. */
  excessWork: Float64Array;
}

/** A slider's motion from one dead centre to the next, in degrees of travel. */
export interface LoadStroke {
  from: number;
  to: number;
  /** Index into the load's curves. */
  curve: number;
}

/** A load that pushes a slider differently on its strokes, such as a gas force or a cutting force. */
export interface SliderLoad {
  /** Index into `Linkage.loads`. */
  load: number;
  /** The force against the distance from the head, on each stroke. The first stroke leaves the head. */
  curves: readonly LinearTable[];
  strokes: LoadStroke[];
  /** The distance from the head as those curves measure it, and the force away from the head, N. */
  place: Float64Array;
  force: Float64Array;
}

/** One of the Wittenbauer diagram's tangents, ΔT = intercept + ½·speed²·J, and where it touches the curve. */
export interface Tangent {
  /** The greatest or least allowed, rad/s. */
  speed: number;
  /** J. */
  intercept: number;
  travel: number;
  inertia: number;
  excessWork: number;
}

/** The inertia that keeps the allowed fluctuation. */
export interface FlywheelNeed {
  /** The allowed δ. */
  fluctuation: number;
  fastest: Tangent;
  slowest: Tangent;
  /** To add to the driver, kg·m². */
  inertia: number;
}

/** The machine with the flywheel's own parameters, such as those of idling. */
export interface FlywheelRegime {
  settings: Drive;
  energy: Energy;
  /** The equivalent inertia, kg·m². */
  inertia: Float64Array;
  /** The δ that this flywheel gives with the project's own parameters, under a constant torque; NaN for a stall. */
  nominalFluctuation: number;
}

export interface SizedFlywheel {
  /** Its speed over the driver's. */
  ratio: number;
  /** What the motor and the transmission already give, reduced to the driver, kg·m². */
  present: number;
  /** About its own shaft, kg·m². Zero if no wheel is needed, and then so are its sizes. */
  inertia: number;
  /** m. */
  diameter: number;
  bore: number;
  width: number;
  /** kg. */
  mass: number;
  /** At the greatest allowed speed, m/s. */
  rimSpeed: number;
}

/** How a motor suits the machine. */
export interface MotorFit {
  motor: RatedMotor;
  /** Its rated power over the power needed, less 1; NaN if none is needed. */
  margin: number;
  /** The transmission's ratio at which its rated speed gives the driver's. */
  ratio: number;
  /** Its rated speed over the one that the transmission asks for, less 1; 0 where the ratio is left free. */
  speedError: number;
}

export interface MotorChoice {
  /** Absent if the project has none, or none in the list is strong enough. */
  motor?: Motor;
  /** The motor's speed over the driver's. */
  ratio: number;
  /** For an induction motor. */
  fit?: MotorFit;
  /** For each synchronous speed and housing in the list, the least motor that is strong enough and not far too strong. */
  candidates: MotorFit[];
}

/** The load's peak at the nominal speed against the most that the motor can give, both at the motor's shaft, N·m. */
export interface PeakLoad {
  torque: number;
  breakdownTorque: number;
  /** The peak exceeds the breakdown torque, and the inertia does not carry the machine through it. */
  stalls: boolean;
}

export interface Shaking {
  /** What the moving links' inertia exerts on the frame, N. */
  fx: Float64Array;
  fy: Float64Array;
  force: Float64Array;
  /** About the driver's pivot, N·m. */
  moment: Float64Array;
  peakForce: number;
  peakMoment: number;
}

export interface PlannedWeight extends Counterweight {
  link: string;
  /** From the link's pivot, m, and from its x axis, degrees. */
  radius: number;
  angle: number;
}

export interface Balance {
  /** Without counterweights. */
  bare: Shaking;
  /** With those that the project has, if any. */
  fitted?: Shaking;
  /**
   * `four-bar` is full static balance, `slider-crank` partial; `crank` opposes the force that turns with the crank.
   * `fitted` keeps the project's own counterweights, because they do better than any of these.
   */
  method: 'four-bar' | 'slider-crank' | 'crank' | 'fitted';
  /** Of the reciprocating mass, in a partial balance. */
  share?: number;
  /** The project's own share, where it is not used because it would make the shaking worse. */
  refusedShare?: number;
  /** Empty if the method has nothing to add. */
  weights: PlannedWeight[];
  /** With `weights` in place of the project's own. */
  planned: Shaking;
}

/** A joint's force at the true speed and acceleration, N. */
export interface TrueReaction {
  fx: Float64Array;
  fy: Float64Array;
  force: Float64Array;
  peak: number;
  /** The greatest at the constant nominal speed. */
  nominalPeak: number;
}

export interface SteadyMotion {
  /** rad/s. The mean is that of the two extremes. */
  maxSpeed: number;
  minSpeed: number;
  meanSpeed: number;
  fluctuation: number;
  /** Of the cycle, s. */
  period: number;
  time: Float64Array;
  speed: Float64Array;
  acceleration: Float64Array;
  /** That the drive applies to the driver's shaft, N·m. */
  torque: Float64Array;
  /** In the linkage's order. */
  joints: TrueReaction[];
}

/** Why an integration ended. `unfinished` means that its limit of work was reached. */
export type MotionOutcome = 'steady' | 'stall' | 'runaway' | 'jam' | 'no-inertia' | 'not-periodic' | 'unfinished';

export interface StartUp {
  /** `crawl` is a steady speed other than the one that the running machine has. */
  outcome: MotionOutcome | 'crawl';
  /** Where it ended, degrees from the start. */
  travel: number;
  /** Until the speed first comes within 5% of the steady mean, s; NaN if it does not. */
  duration: number;
  /** At uneven steps, s and rad/s. */
  time: Float64Array;
  speed: Float64Array;
}

export interface DynamicResponse {
  outcome: MotionOutcome;
  /** Within the cycle, where a motion that is not steady ends, degrees. */
  travel: number;
  /** Of the flywheel, the motor and the transmission, reduced to the driver, kg·m². */
  addedInertia: number;
  steady?: SteadyMotion;
  /** Absent under the balancing constant torque, which has no surplus to start with. */
  startUp?: StartUp;
}

export interface DriveResults {
  settings: Drive;
  energy: Energy;
  /** Where the project gives the allowed fluctuation. */
  need?: FlywheelNeed;
  /** Where it gives that, or the wheel's own inertia. */
  wheel?: SizedFlywheel;
  /** Where the flywheel has parameters of its own. `need` then belongs to this regime, and the rest does not. */
  regime?: FlywheelRegime;
  motor: MotorChoice;
  /** For a motor with a torque curve. */
  peakLoad?: PeakLoad;
  balance: Balance;
  /** Only in an analysis for drawing that was made at given travels. */
  sliderLoads?: SliderLoad[];
  /** Only when asked for. */
  motion?: DynamicResponse;
}

/** A motor's rated speed may be this far from the one needed. */
const SPEED_TOLERANCE = 0.05;
/** A flywheel is sized with friction at the nominal speed, so the fluctuation reached may be over by this share. */
const FLUCTUATION_TOLERANCE = 0.02;

export const isOffSpeed = ({ speedError }: MotorFit): boolean => Math.abs(speedError) > SPEED_TOLERANCE;

export const exceedsAllowed = (reached: number, allowed = Infinity): boolean =>
  reached > allowed * (1 + FLUCTUATION_TOLERANCE);

/** Whether the drive says enough of the flywheel or the motor for its motion to mean something. */
export const hasDynamicResponse = ({ fluctuation, motor, flywheel }: Drive): boolean =>
  [fluctuation, motor, flywheel.inertia].some((given) => given !== undefined);
