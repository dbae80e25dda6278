import type { Drive } from '../../../shared/project/model/drive.ts';
import type { DriveResults, Energy } from '../../../shared/results/drive.ts';
import type { Cycle } from '../linkage/cycle/cycle.ts';
import { energyOf, requiredFlywheel, workCurve, type WorkCurve } from './energy.ts';
import { chooseMotor, presentInertia } from './motor.ts';
import { Shaft } from './shaft.ts';
import { sizeWheel } from './wheel.ts';

/** The machine that a drive has to turn. */
export interface Machine {
  shaft: Shaft;
  work: WorkCurve;
  energy: Energy;
}

/** The same machine and drive with the parameters for which the flywheel is sized. */
export interface Regime {
  machine: Machine;
  settings: Drive;
  /** The equivalent inertia at each travel, kg·m². */
  inertia: Float64Array;
}

/** A motor and a flywheel for a machine. */
export type DriveDesign = Pick<DriveResults, 'settings' | 'energy' | 'motor' | 'need' | 'wheel'>;

/** Returns undefined if the linkage does not complete its cycle. */
export function machineOf(cycle: Cycle, travels: Float64Array, { transmission }: Drive): Machine | undefined {
  if (!cycle.forces || !cycle.work) return undefined;
  const shaft = new Shaft(cycle.forces);
  const work = workCurve(cycle.work, shaft.cycle);
  return { shaft, work, energy: energyOf(shaft, work, transmission.efficiency, travels) };
}

/**
 * Selects the motor from the required power, and sizes the flywheel for the inertia that the motor does not supply. A
 * flywheel that has parameters of its own is sized only in their `regime`.
 */
export function designDrive(machine: Machine, settings: Drive, regime?: Omit<Regime, 'inertia'>): DriveDesign {
  const { shaft, energy } = machine;
  const motor = chooseMotor(settings.motor, {
    power: energy.shaftPower,
    speed: shaft.speed,
    ratio: settings.transmission.ratio,
  });
  const sized = regime ?? { machine, settings };
  const { flywheel } = sized.settings;
  const fluctuation = regime || flywheel.parameters.length === 0 ? sized.settings.fluctuation : undefined;
  const need =
    fluctuation === undefined ? undefined : requiredFlywheel(sized.machine.shaft, sized.machine.work, fluctuation);
  const duty = {
    needed: need?.inertia ?? 0,
    present: presentInertia({ settings, motor }),
    motorRatio: motor.ratio,
    speed: Math.max(need?.fastest.speed ?? 0, shaft.speed * (1 + (settings.fluctuation ?? 0) / 2)),
  };
  const wheel = need || flywheel.inertia !== undefined ? sizeWheel(flywheel, duty) : undefined;
  return { settings, energy, motor, need, wheel };
}

/** The equivalent inertia of the flywheel, the motor and the transmission at the driver, kg·m². */
export const addedInertiaOf = (design: DriveDesign): number =>
  presentInertia(design) + (design.wheel ? design.wheel.inertia * design.wheel.ratio ** 2 : 0);
