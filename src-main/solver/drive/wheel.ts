import type { Flywheel } from '../../../shared/project/model/drive.ts';
import type { SizedFlywheel } from '../../../shared/results/drive.ts';

/** The requirements for the flywheel. Inertias are equivalent values at the driver, kg·m². */
export interface WheelDuty {
  needed: number;
  /** The inertia that the motor and the transmission already supply. */
  present: number;
  motorRatio: number;
  /** The driver's maximum speed, rad/s. */
  speed: number;
}

/**
 * A flywheel that turns i times as fast as the driver needs 1/i² of the inertia. As a ring of diameter D, bore c·D and
 * width b, it has J = π·ρ·b·D⁴·(1 − c⁴) / 32. Spokes and hub are left out.
 */
export function sizeWheel(flywheel: Flywheel, { needed, present, motorRatio, speed }: WheelDuty): SizedFlywheel {
  const { density, boreRatio, widthRatio } = flywheel;
  const ratio = flywheel.ratio === 'motor' ? motorRatio : flywheel.ratio;
  const inertia = flywheel.inertia ?? Math.max(0, needed - present) / ratio ** 2;
  if (inertia === 0) return { ratio, present, inertia, diameter: 0, bore: 0, width: 0, mass: 0, rimSpeed: 0 };
  const widthByDiameter4 = (32 * inertia) / (Math.PI * density * (1 - boreRatio ** 4));
  const diameter = flywheel.diameter ?? (widthByDiameter4 / widthRatio) ** (1 / 5);
  const width = widthByDiameter4 / diameter ** 4;
  const mass = (Math.PI / 4) * density * width * diameter ** 2 * (1 - boreRatio ** 2);
  const rimSpeed = (speed * ratio * diameter) / 2;
  return { ratio, present, inertia, diameter, bore: boreRatio * diameter, width, mass, rimSpeed };
}
