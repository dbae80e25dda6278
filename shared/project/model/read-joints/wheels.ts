import { DEGREE, distance, dot, subtract, unitVector } from '../../../basics/geometry.ts';
import { quoted } from '../../../basics/i18n/text.ts';
import { jointFaults } from '../../../basics/i18n/texts/joints.ts';
import { suggestion } from '../../../basics/names.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import type { JointEntryOf } from '../../schema/joints.ts';
import type { Mesh } from '../gear.ts';
import type { GearJoint, RackGuide, WheelAxis, Wheels } from '../joints.ts';
import { FRAME, otherLink, pointOn, touches } from '../linkage.ts';
import { readGears } from '../read-gears.ts';
import type { Reader } from '../reader.ts';
import { findLink } from '../references.ts';
import type { JointContext, JointReader } from './context.ts';

/** Of the distance from the carrier's origin: axes closer than this coincide. */
const SAME_AXIS = 1e-9;

const millimetres = (metres: number): number => significant(metres * 1e3, 5);

/** The first point that a wheel shares with its carrier. */
function axisOf({ links }: JointContext, wheel: number, carrier: number): WheelAxis | undefined {
  for (const { name, at } of links[wheel].points) {
    const onCarrier = pointOn(links[carrier], name);
    if (onCarrier) return { onWheel: at, onCarrier };
  }
  return undefined;
}

function readCarrier(
  { carrier: id = FRAME }: { carrier?: string },
  reader: Reader,
  context: JointContext,
): Pick<Wheels, 'carrier' | 'axes'> & { apart: number } {
  const carrier = findLink(context.links, id, reader, 'carrier');
  if (carrier === context.first || carrier === context.second) reader.refuse(jointFaults.carrierIsWheel, 'carrier');
  const [a, b] = [axisOf(context, context.first, carrier), axisOf(context, context.second, carrier)];
  const apart = a && b ? distance(a.onCarrier, b.onCarrier) : 0;
  return a && b && apart > SAME_AXIS * distance(a.onCarrier, [0, 0])
    ? { carrier, axes: [a, b], apart }
    : { carrier, apart: 0 };
}

type Teeth = Pick<Mesh, 'module' | 'pressureAngle' | 'teeth' | 'internal'>;

function teethOf(id: string, mesh: 'sun' | 'ring' | undefined, reader: Reader, { project }: JointContext): Teeth {
  const gears = readGears(project, reader.scope);
  const gear = gears.find((each) => each.id === id);
  if (!gear) {
    const hint = suggestion(id, Object.keys(project.gears ?? {}));
    reader.refuse(jointFaults.noGear({ name: quoted(id), hint }), 'gear');
  }
  if (gear.type === 'pair') return gear;
  if (gear.type !== 'planetary') reader.refuse(jointFaults.notPair({ name: quoted(id) }), 'gear');
  const { teeth, module, ringModule, pressureAngle } = gear;
  if (!mesh) reader.refuse(jointFaults.whichMesh, 'mesh');
  return mesh === 'sun'
    ? { module, pressureAngle, teeth: [teeth.sun, teeth.planet], internal: false }
    : { module: ringModule, pressureAngle, teeth: [teeth.ringPlanet, teeth.ring], internal: true };
}

/** Involute teeth keep their ratio at any centre distance a, and work at cos α_w = a₀ cos α / a. */
function readMesh(
  { ratio: written, gear: id, mesh, pressureAngle = 20 }: JointEntryOf<'gear'>,
  reader: Reader,
  context: JointContext,
  apart: number,
): Pick<GearJoint, 'ratio' | 'pressureAngle' | 'source'> {
  if (written !== undefined && id === undefined) {
    const ratio = reader.number('ratio', written);
    if (ratio === 0 || ratio === 1) reader.refuse(ratio ? jointFaults.ratioOfOne : jointFaults.ratioOfZero, 'ratio');
    return { ratio, pressureAngle: reader.between('pressureAngle', pressureAngle, 0, 45) };
  }
  if (written !== undefined || id === undefined) reader.refuse(jointFaults.ratioOrGear, 'ratio');
  const { module, teeth, internal, pressureAngle: ofRack } = teethOf(id, mesh, reader, context);
  const standard = (module * (teeth[1] + (internal ? -teeth[0] : teeth[0]))) / 2;
  const cosine = (standard * Math.cos(ofRack * DEGREE)) / (apart || standard);
  if (cosine >= 1) {
    const sizes = { name: quoted(id), distance: millimetres(apart), standard: millimetres(standard) };
    reader.refuse(jointFaults.baseCirclesOverlap(sizes), 'gear');
  }
  const ratio = (internal ? teeth[0] : -teeth[0]) / teeth[1];
  return { ratio, pressureAngle: Math.acos(cosine) / DEGREE, source: { id, teeth, module } };
}

export const readGear: JointReader<'gear'> = (entry, reader, context) => {
  const { apart, ...held } = readCarrier(entry, reader, context);
  const mesh = readMesh(entry, reader, context, apart);
  const second = apart / Math.abs(1 - mesh.ratio);
  const phase = reader.number('phase', entry.phase ?? 0);
  return { type: entry.type, ...held, ...mesh, phase, radii: [Math.abs(mesh.ratio) * second, second] };
};

export const readBelt: JointReader<'belt'> = (entry, reader, context) => {
  const { type, crossed, phase = 0, preload = 0 } = entry;
  const { apart, ...held } = readCarrier(entry, reader, context);
  const [first, second] = entry.radii.map((radius, i) => reader.at('radii').positive(i, radius));
  const needed = crossed ? first + second : Math.abs(first - second);
  if (held.axes && apart <= needed) {
    reader.refuse(jointFaults.noTangent({ distance: millimetres(apart), needed: millimetres(needed) }), 'radii');
  }
  return {
    type,
    ...held,
    radii: [first, second],
    ratio: (crossed ? -first : first) / second,
    phase: reader.number('phase', phase),
    preload: reader.notNegative('preload', preload),
  };
};

/** The rack may be the block of its slider, or the guide, as the ground is under a carriage. */
function guideOnCarrier(context: JointContext, carrier: number): RackGuide | undefined {
  const { first, second, earlier } = context;
  const axis = axisOf(context, first, carrier);
  const slider = earlier.find(
    (joint) => joint.type === 'slider' && touches(joint, second) && otherLink(joint, second) === carrier,
  );
  if (!axis || slider?.type !== 'slider') return undefined;
  const { onFirst, onSecond, angle } = slider;
  const centre = axis.onWheel;
  if (slider.first === second) {
    return { centre, origin: onFirst, angle, offset: axis.onCarrier[0] - onSecond[0], carrierAngle: angle };
  }
  const offset = dot(unitVector(angle), subtract(axis.onCarrier, onFirst));
  return { centre, origin: onSecond, angle: 0, offset, carrierAngle: -angle };
}

/** A wheel that rolls on a link needs no carrier if its centre runs in a straight slot of that link. */
function guideInSlot({ first, second, earlier }: JointContext): RackGuide | undefined {
  for (const joint of earlier) {
    if (joint.type !== 'slot' || joint.first !== second || joint.second !== first) continue;
    if (joint.track.shape !== 'line') continue;
    return { centre: joint.onSecond, origin: joint.onFirst, angle: joint.track.angle, offset: 0, carrierAngle: 0 };
  }
  return undefined;
}

export const readRack: JointReader<'rack'> = (entry, reader, context) => {
  const { type, carrier: id = FRAME, radius, phase = 0, pressureAngle = 20 } = entry;
  const carrier = findLink(context.links, id, reader, 'carrier');
  const onCarrier = guideOnCarrier(context, carrier);
  return {
    type,
    carrier: onCarrier ? carrier : context.second,
    radius: reader.notZero('radius', radius),
    phase: reader.number('phase', phase),
    pressureAngle: reader.between('pressureAngle', pressureAngle, 0, 45),
    guide: onCarrier ?? guideInSlot(context),
  };
};
