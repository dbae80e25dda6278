import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { withoutCounterweight } from '../../../shared/project/model/counterweight.ts';
import type { Link } from '../../../shared/project/model/linkage.ts';
import type { Balance, Shaking, SteadyMotion } from '../../../shared/results/drive.ts';
import type { DriveCurve } from '../linkage/cycle/cycle.ts';
import { weighted } from './balance.ts';
import type { Machine } from './design.ts';
import { shakeOf } from './shaking.ts';
import type { SteadyState } from './dynamic-response.ts';

type Curves = [key: string, curve: DriveCurve][];

/** Several curves read the same state, so it is cached and computed once for each travel. */
function cached<State>(stateAt: (travel: number) => State): (travel: number) => State {
  let last: { travel: number; state: State } | undefined;
  return (travel) => (last?.travel === travel ? last : (last = { travel, state: stateAt(travel) })).state;
}

const curve = (key: string, quantity: Quantity, values: Float64Array, at: DriveCurve['at']): Curves[number] => [
  key,
  { quantity, values, at },
];

export const energyCurves = ({ shaft, work, energy }: Machine): Curves => [
  curve('drive.torque', 'torque', energy.torque, (travel) => shaft.torque(travel)),
  curve('driver.work', 'energy', energy.work, work.at),
  curve('driver.excessWork', 'energy', energy.excessWork, work.excessAt),
];

/** The series are those with the project's own counterweights. Each set of counterweights has its curves too. */
export function shakingCurves({ shaft }: Machine, { bare, fitted, planned, weights }: Balance): Curves {
  const { motion } = shaft.forces;
  const { links } = motion.plan.linkage;
  const bareLinks = links.map(withoutCounterweight);
  const curvesOf = (prefixes: readonly string[], shaking: Shaking, masses: readonly Link[]): Curves => {
    const shake = cached(shakeOf(motion, masses));
    return prefixes.flatMap((prefix) => [
      curve(`${prefix}.shakingFx`, 'force', shaking.fx, (travel) => shake(travel)[0]),
      curve(`${prefix}.shakingFy`, 'force', shaking.fy, (travel) => shake(travel)[1]),
      curve(`${prefix}.shakingForce`, 'force', shaking.force, (travel) =>
        Math.hypot(shake(travel)[0], shake(travel)[1]),
      ),
      curve(`${prefix}.shakingMoment`, 'torque', shaking.moment, (travel) => shake(travel)[2]),
    ]);
  };
  return [
    ...curvesOf(fitted ? ['driver.bare'] : ['driver', 'driver.bare'], bare, bareLinks),
    ...(fitted ? curvesOf(['driver', 'driver.fitted'], fitted, links) : []),
    ...(weights.length > 0 ? curvesOf(['driver.planned'], planned, weighted(bareLinks, weights)) : []),
  ];
}

export function steadyCurves(
  { shaft }: Machine,
  steady: SteadyMotion,
  stateAt: (travel: number) => SteadyState,
): Curves {
  const state = cached(stateAt);
  const reactions = cached((travel) => {
    const { speed, acceleration } = state(travel);
    return shaft.solve(travel, speed, acceleration).joints.map(({ total }) => [total.fx, total.fy]);
  });
  return [
    curve('driver.trueSpeed', 'angularVelocity', steady.speed, (travel) => state(travel).speed),
    curve(
      'driver.trueAcceleration',
      'angularAcceleration',
      steady.acceleration,
      (travel) => state(travel).acceleration,
    ),
    curve('driver.trueTime', 'time', steady.time, (travel) => state(travel).time),
    curve('drive.trueTorque', 'torque', steady.torque, (travel) => state(travel).torque),
    ...shaft.forces.motion.plan.linkage.joints.flatMap(({ id }, i) => [
      curve(`joint.${id}.trueFx`, 'force', steady.joints[i].fx, (travel) => reactions(travel)[i][0]),
      curve(`joint.${id}.trueFy`, 'force', steady.joints[i].fy, (travel) => reactions(travel)[i][1]),
      curve(`joint.${id}.trueForce`, 'force', steady.joints[i].force, (travel) => Math.hypot(...reactions(travel)[i])),
    ]),
  ];
}
