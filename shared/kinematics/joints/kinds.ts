import type { Joint, JointOf, JointType, Linkage } from '../../project/model/linkage.ts';
import type { Body } from '../body.ts';
import type { KinematicConstraint, ReactionBasis } from '../constraint.ts';
import { gear } from './gear.ts';
import type { JointKind } from './kind.ts';
import { pin } from './pin.ts';
import { slider } from './slider.ts';

export const JOINT_KINDS: { readonly [T in JointType]: JointKind<JointOf<T>> } = { pin, slider, gear };

export const kindOfJoint = ({ type }: { type: JointType }): JointKind<Joint> => JOINT_KINDS[type];

export const constraintOf = (joint: Joint, bodies: readonly Body[], size: number): KinematicConstraint =>
  kindOfJoint(joint).constraint(joint, bodies, size);

export const reactionBasisOf = (joint: Joint, linkage: Linkage): ReactionBasis =>
  kindOfJoint(joint).reactionBasis(joint, linkage);
