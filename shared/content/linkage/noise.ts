import { own } from '../../names.ts';
import type { Analysis } from '../../results/analysis.ts';
import { spanOf } from '../../results/statistics.ts';
import type { Quantity } from '../../units/quantities.ts';

/** Of a quantity's natural size. Rounding in second derivatives grows to the larger part beside a change point. */
const [ROUNDING, SECOND_ROUNDING] = [1e-11, 1e-7];

/** The size up to which a linkage's values of a quantity are only rounding, whatever the size of the linkage. */
export function noiseOf({ linkage, series }: Analysis, quantity: Quantity): number | undefined {
  if (!linkage?.driver) return undefined;
  const { size, joints } = linkage;
  const speed = Math.abs(linkage.driver.speed);
  const force = (): number =>
    joints.reduce((most, { id }) => Math.max(most, spanOf(own(series, `joint.${id}.force`) ?? [])[1]), 0);
  const noises: Partial<Record<Quantity, () => number>> = {
    length: () => ROUNDING * size,
    velocity: () => ROUNDING * size * speed,
    angularVelocity: () => ROUNDING * speed,
    acceleration: () => SECOND_ROUNDING * size * speed ** 2,
    angularAcceleration: () => SECOND_ROUNDING * speed ** 2,
    lengthPerRadian: () => ROUNDING * size,
    lengthPerRadian2: () => SECOND_ROUNDING * size,
    perRadian: () => SECOND_ROUNDING,
    inertia: () => 0,
    force: () => ROUNDING * force(),
    torque: () => ROUNDING * force() * size,
    power: () => ROUNDING * force() * size * speed,
  };
  return noises[quantity]?.();
}
