import type { Wheels } from '../../../shared/project/model/gear.ts';
import { rimRadius, type Wheel } from '../../../shared/results/gears.ts';

/** A gear is modelled as a solid disc out to its pitch circle, and a ring as solid from its pitch circle to its rim. */
const radii = (wheel: Wheel): [inner: number, outer: number] =>
  wheel.ring ? [wheel.pitchRadius, rimRadius(wheel)] : [0, wheel.pitchRadius];

/** In kilograms. */
export function wheelMass(wheel: Wheel, { density, faceWidth }: Wheels): number {
  const [inner, outer] = radii(wheel);
  return density * faceWidth * Math.PI * (outer ** 2 - inner ** 2);
}

/** J = m (r1² + r2²) / 2, kg·m². */
export function wheelInertia(wheel: Wheel, wheels: Wheels): number {
  const [inner, outer] = radii(wheel);
  return (wheelMass(wheel, wheels) * (inner ** 2 + outer ** 2)) / 2;
}
