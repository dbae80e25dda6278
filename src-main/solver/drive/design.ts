import type { Drive } from '../../../shared/project/model/drive.ts';
import type { DriveResults, Energy } from '../../../shared/results/drive.ts';
import { requiredFlywheel, type WorkCurve } from './energy.ts';
import { chooseMotor, presentInertia } from './motor.ts';
import type { Shaft } from './shaft.ts';
import { sizeWheel } from './wheel.ts';

/** The machine that a drive has to turn. */
export interface Machine {
  shaft: Shaft;
  work: WorkCurve;
  energy: Energy;
}

/** A motor and a flywheel for a machine. */
export type DriveDesign = Pick<DriveResults, 'settings' | 'energy' | 'motor' | 'need' | 'wheel'>;

/** Selects the motor from the required power, and sizes the flywheel for the inertia that the motor does not supply. */
export function designDrive({ shaft, work, energy }: Machine, settings: Drive): DriveDesign {
  const { fluctuation, transmission, flywheel } = settings;
  const motor = chooseMotor(settings.motor, {
    power: energy.shaftPower,
    speed: shaft.speed,
    ratio: transmission.ratio,
  });
  const need = fluctuation === undefined ? undefined : requiredFlywheel(shaft, work, fluctuation);
  const duty = {
    needed: need?.inertia ?? 0,
    present: presentInertia({ settings, motor }),
    motorRatio: motor.ratio,
    speed: need?.fastest.speed ?? shaft.speed,
  };
  const wheel = need || flywheel.inertia !== undefined ? sizeWheel(flywheel, duty) : undefined;
  return { settings, energy, motor, need, wheel };
}

/** The equivalent inertia of the flywheel, the motor and the transmission at the driver, kg·m². */
export const addedInertiaOf = (design: DriveDesign): number =>
  presentInertia(design) + (design.wheel ? design.wheel.inertia * design.wheel.ratio ** 2 : 0);
