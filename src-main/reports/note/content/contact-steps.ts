import { cross, DEGREE, distance, dot, perpendicular, subtract } from '../../../../shared/basics/geometry.ts';
import { indexedLike } from '../../../../shared/basics/i18n/notation.ts';
import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { strandSine } from '../../../../shared/kinematics/joints/belt.ts';
import { centresOf } from '../../../../shared/kinematics/joints/gear.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { slidingAt } from '../../../../shared/presentation/content/graphical/track-motion.ts';
import { higherPairsOf } from '../../../../shared/presentation/content/linkage/contact-facts.ts';
import type { Belt, CamJoint, GearJoint, Rack, Slot } from '../../../../shared/project/model/joints.ts';
import type { Joint } from '../../../../shared/project/model/linkage.ts';
import { frictionSteps } from '../../../texts/note-forces.ts';
import { jointSteps as texts } from '../../../texts/note-joints.ts';
import { knownSeries } from './components.ts';
import { known, math, snapped, values, working, type Known } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';

/** The derived series that these steps read. */
export const CONTACT_SERIES = [
  'contactForce',
  'camTorque',
  'pressureAngle',
  'tangentialForce',
  'radialForce',
  '*Tension',
].map((field) => `joint.*.${field}`);

const seriesOf = (instant: Instant, { id }: Joint, fields: readonly string[]): Known[] =>
  fields.map((field) => knownSeries(instant, `joint.${id}.${field}`));

function toothSteps(instant: Instant, joint: GearJoint | Rack): CalculationStep[] {
  const [force, tangential, radial] = seriesOf(instant, joint, ['force', 'tangentialForce', 'radialForce']);
  const angle = known(subscripted(SYMBOLS.gearPressureAngle, 'w'), joint.pressureAngle, 'angle');
  return steps(texts.teeth({ joint: quoted(joint.label) }), [
    working(tangential, math`${force} * cos(${angle})`),
    working(radial, math`${tangential} * tan(${angle})`),
  ]);
}

function beltSteps(instant: Instant, belt: Belt): CalculationStep[] {
  const fields = ['force', 'couple', 'tangentialForce', 'tightTension', 'slackTension'];
  const [load, couple, pull, tight, slack] = seriesOf(instant, belt, fields);
  const [r1, r2] = belt.radii.map((radius, i) => known(`r_{${i + 1}}`, radius, 'length'));
  const [from, to] = centresOf(belt);
  const centres = known('a', distance(from, to), 'length');
  const lean = known('β', Math.asin(Math.abs(strandSine(belt))) / DEGREE, 'angle');
  const spread = belt.ratio < 0 ? math`${r1} + ${r2}` : math`abs(${r1} - ${r2})`;
  return steps(texts.belt({ joint: quoted(belt.label) }), [
    working(pull, math`abs(${couple}) / ${r2}`),
    working(tight, math`${slack} + ${pull}`),
    working(lean, math`asin(${spread} / ${centres})`),
    working(load, math`sqrt(${tight}^2 + ${slack}^2 + 2 * ${tight} * ${slack} * cos(2 * ${lean}))`),
  ]);
}

function camSteps(instant: Instant, joint: CamJoint): CalculationStep[] {
  const [contact, torque, angle] = seriesOf(instant, joint, ['contactForce', 'camTorque', 'pressureAngle']);
  const reach = subtract(instant.place(joint.second, joint.onSecond), instant.place(joint.first, joint.onFirst));
  const arm = joint.track.cam.direction * cross(reach, perpendicular(slidingAt(instant, joint).along));
  return steps(texts.cam({ joint: quoted(joint.label) }), [
    values(...[contact, angle].filter(({ value }) => Number.isFinite(value))),
    working(torque, math`${contact} * ${known('h', snapped(arm, instant.linkage.size), 'length')}`),
  ]);
}

function slotSteps(instant: Instant, slot: Slot): CalculationStep[] {
  const { id, label } = slot;
  const [force] = seriesOf(instant, slot, ['force']);
  const [reaction, { along }] = [instant.vector(`joint.${id}.f`), slidingAt(instant, slot)];
  const part = (symbol: Known['symbol'], value: number): Known =>
    known(symbol, force.value && snapped(Math.abs(value), force.value), 'force');
  const [normal, friction] = [
    part(indexedLike('N', force.symbol), cross(along, reaction)),
    part(indexedLike(frictionSteps.force, force.symbol), dot(along, reaction)),
  ];
  if (slot.friction === 0) return steps(texts.smoothSlot({ joint: quoted(label) }), [working(normal, force)]);
  // A pin at rest has no sliding friction.
  if (friction.value === 0) return [];
  const f = known('f', slot.friction);
  return steps(texts.roughSlot({ joint: quoted(label) }), [
    working(normal, math`${force} / sqrt(1 + ${f}^2)`),
    working(friction, math`${f} * ${normal}`),
  ]);
}

/** The forces in each slot, mesh, belt and cam at one position, from that joint's reaction. */
export const contactSteps = (instant: Instant): CalculationStep[] =>
  higherPairsOf(instant).flatMap((joint) => {
    if (joint.type === 'slot') return slotSteps(instant, joint);
    if (joint.type === 'cam') return camSteps(instant, joint);
    return joint.type === 'belt' ? beltSteps(instant, joint) : toothSteps(instant, joint);
  });
