import { angleOf, DEGREE, scaled, subtract, type Vector } from '../../basics/geometry.ts';
import { pivotOf, type Linkage, type GearJoint } from '../../project/model/linkage.ts';
import { AngleConstraint } from '../angle-constraint.ts';
import type { JointKind } from './kind.ts';

/** The two wheels' centres, and the pitch point P, where ω₁·(P − C₁) = ω₂·(P − C₂). Both wheels must turn on the frame. */
export function meshPoints(linkage: Linkage, mesh: GearJoint): { centres: Vector[]; pitch: Vector } | undefined {
  const [first, second] = [pivotOf(linkage, mesh.first), pivotOf(linkage, mesh.second)];
  if (!first || !second) return undefined;
  return { centres: [first, second], pitch: scaled(subtract(first, scaled(second, mesh.ratio)), 1 / (1 - mesh.ratio)) };
}

const NOWHERE: Vector = [NaN, NaN];

/** θ₂ = phase + ratio · θ₁. */
export const gear: JointKind<GearJoint> = {
  constraints: 1,
  letter: 'G',
  fixesAngle: false,
  series: [],
  constraint: ({ first, second, phase, ratio }, bodies, size) =>
    new AngleConstraint(bodies[first], bodies[second], size, phase, ratio),
  friction: () => 0,
  // The tooth force acts at the pitch point, and presses each wheel's teeth towards their roots.
  reactionBasis(mesh, linkage) {
    const { centres, pitch: at } = meshPoints(linkage, mesh) ?? { centres: [NOWHERE, NOWHERE], pitch: NOWHERE };
    const secondIsRing = mesh.ratio > 0 && mesh.ratio < 1;
    const radial = { link: 0, at, angle: angleOf(subtract(centres[1], at)) + (secondIsRing ? 180 : 0) };
    return { point: radial, guide: radial, components: [0], wedge: Math.tan(mesh.pressureAngle * DEGREE) };
  },
};
