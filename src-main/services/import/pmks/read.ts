import { refuse } from '../../../../shared/basics/fault.ts';
import { angleOf, DEGREE, dot, subtract, unitVector, type Vector } from '../../../../shared/basics/geometry.ts';
import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { pmksTexts as texts } from '../../../texts/import.ts';
import {
  DEGREES_PER_RPM,
  emptyMechanism,
  holdersOf,
  type DrawnGuide,
  type DrawnLink,
  type DrawnMass,
  type DrawnMechanism,
  type DrawnPoint,
} from '../drawn.ts';
import { combinedMass, uniformMass } from '../masses.ts';
import { payloadOf } from './payload.ts';
import { readRecords, type ForceRecord, type JointRecord, type LinkRecord, type Records } from './records.ts';
import { guideAngle, restoreParallelograms } from './rounding.ts';

const [INCH, POUND] = [0.0254, 0.45359237];

/** The unit of length decides the others. With centimetres, masses are in grams but inertias in kg·cm². */
const UNITS = [
  { length: INCH, mass: POUND, inertia: POUND * INCH ** 2, force: POUND * 9.80665, names: texts.inchUnits },
  { length: 0.01, mass: 1e-3, inertia: 1e-4, force: 1, names: texts.centimetreUnits },
  { length: 1, mass: 1, inertia: 1, force: 1, names: texts.metreUnits },
];

/** Length units a second, for a file that is older than that setting. */
const ASSUMED_LINEAR_SPEED = 5;

/** The entries of the tail that affect the mechanics and are not imported. */
const UNREAD_ENTRIES = [
  [/^G\d+~/, texts.gears],
  [/^T\d/, texts.loadCases],
] as const;

const named = <T>(parts: ReadonlyMap<string, T>, id: string): T =>
  parts.get(id) ?? refuse(texts.unknownId({ id: quoted(id) }));

/**
 * Older files write a slider as a pin, a prismatic joint and a block between them. This answers the joints with each
 * such slider as one, under the ids of both.
 */
function foldSliders({ joints, links }: Records): Map<string, JointRecord> {
  const byId = new Map<string, JointRecord>();
  for (const joint of joints) {
    if (byId.has(joint.id)) refuse(texts.repeatedId({ id: quoted(joint.id) }));
    byId.set(joint.id, joint);
  }
  for (const block of links.filter(({ kind }) => kind === 'block')) {
    const ends = block.joints.map((id) => named(byId, id));
    const [slider, pin] = [true, false].map((prismatic) => ends.find(({ isPrismatic }) => isPrismatic === prismatic));
    if (!slider || !pin) refuse(texts.badBlock({ id: quoted(block.id) }));
    const folded = {
      ...slider,
      ...{ id: pin.id, name: pin.name, x: pin.x, y: pin.y, mass: block.mass, speed: slider.speed || pin.speed },
      isWelded: pin.isWelded || slider.isWelded,
      isInput: pin.isInput || slider.isInput,
      isGrounded: pin.isGrounded || slider.isGrounded,
    };
    byId.set(pin.id, folded).set(slider.id, folded);
  }
  return byId;
}

class PmksReader {
  private readonly drawn = emptyMechanism();
  private readonly units: (typeof UNITS)[number];
  private readonly points = new Map<string, DrawnPoint>();
  /** A welded body is listed under its parts' ids too. */
  private readonly links = new Map<string, DrawnLink>();

  constructor(private readonly records: Records) {
    this.units = UNITS[records.lengthUnit];
  }

  read(): DrawnMechanism {
    const { drawn, records } = this;
    drawn.notes.push(texts.units({ units: this.units.names }));
    const byId = foldSliders(records);
    const joints = new Set(byId.values());
    for (const joint of joints) this.addPoint(joint);
    for (const [id, joint] of byId) this.points.set(id, named(this.points, joint.id));
    const parts = records.links.filter(({ kind }) => kind === 'part');
    const partMasses = new Map(parts.map((part) => [part.id, this.massOf(part)]));
    for (const link of records.links) if (link.kind === 'body') this.addBody(link, partMasses);
    if (!records.isExact) drawn.notes.push(texts.rounded);
    if (!records.isExact && restoreParallelograms(drawn, this.units.length)) drawn.notes.push(texts.parallelogram);
    for (const joint of joints) {
      if (joint.isPrismatic) this.addSlider(joint);
      else if (joint.isInput) this.addMotor(joint);
    }
    for (const force of records.forces) this.addForce(force);
    const hasMass = drawn.links.some(({ masses = [] }) => masses.some(({ mass }) => mass > 0));
    if (records.hasGravity && hasMass) {
      drawn.gravity = [0, -9.81];
      drawn.notes.push(texts.gravity);
    }
    if (records.joints.some(({ hasFriction }) => hasFriction)) drawn.notes.push(texts.friction);
    for (const [tag, note] of UNREAD_ENTRIES) if (records.tail.some((entry) => tag.test(entry))) drawn.notes.push(note);
    return drawn;
  }

  private position(x: number, y: number): Vector {
    return [x * this.units.length, y * this.units.length];
  }

  private addPoint({ id, name, x, y, isGrounded, isPrismatic }: JointRecord): void {
    const point = { name: /\p{L}/u.test(name) ? name : id, at: this.position(x, y) };
    this.points.set(id, point);
    // A grounded slider has a fixed guide, but its point moves.
    if (isGrounded && !isPrismatic) this.drawn.frame.points.push(point);
  }

  private pointsOf({ joints }: LinkRecord): DrawnPoint[] {
    return [...new Set(joints.map((joint) => named(this.points, joint)))];
  }

  /** Automatic values are those of a uniform body over the joints, or those of a welded body's parts together. */
  private massOf(record: LinkRecord, parts: readonly DrawnMass[] = []): DrawnMass {
    const { id, inertia, x, y, isAutomatic } = record;
    if (record.mass < 0 || inertia < 0) refuse(texts.negativeMass({ id: quoted(id) }));
    const mass = record.mass * this.units.mass;
    const stored = { mass, inertia: inertia * this.units.inertia, centre: this.position(x, y) };
    if (!isAutomatic.inertia && !isAutomatic.centre) return stored;
    if (mass > 0) this.drawn.notes.push(texts.automaticMass);
    const uniform = parts.length > 0 ? combinedMass(parts) : uniformMass(mass, this.pointsOf(record));
    return {
      mass,
      inertia: (isAutomatic.inertia ? uniform : stored).inertia,
      centre: (isAutomatic.centre ? uniform : stored).centre,
    };
  }

  private addBody(record: LinkRecord, partMasses: ReadonlyMap<string, DrawnMass>): void {
    const { id, name, parts } = record;
    const mass = this.massOf(
      record,
      parts.flatMap((part) => partMasses.get(part) ?? []),
    );
    const link = { name: name || id, points: this.pointsOf(record), masses: [mass] };
    this.drawn.links.push(link);
    for (const key of [id, ...parts]) this.links.set(key, link);
  }

  /** A joint's own speed is signed, and overrides the general one. */
  private speedOf({ speed }: JointRecord, general: number): number {
    return speed || (this.records.isClockwise ? -general : general);
  }

  private addMotor(joint: JointRecord): void {
    const pivot = named(this.points, joint.id);
    const [base = this.drawn.frame, link = base, another] = holdersOf(this.drawn, pivot);
    if (another || base !== this.drawn.frame) {
      this.drawn.notes.push(texts.drivenPair({ id: quoted(pivot.name ?? ''), link: quoted(link.name ?? '') }));
    }
    const speed = this.speedOf(joint, this.records.rpm) * DEGREES_PER_RPM;
    this.drawn.inputs.push({ type: 'turn', link, base, pivot, speed });
  }

  private guideOf({ id, angle, carrier, isGrounded }: JointRecord): DrawnGuide {
    const point = named(this.points, id);
    const through = point.at;
    if (carrier.length === 0) {
      if (!isGrounded) this.drawn.notes.push(texts.looseSlider({ id: quoted(id) }));
      const degrees = this.records.isExact ? angle / DEGREE : guideAngle(angle);
      return { link: this.drawn.frame, point, track: { shape: 'line', through, angle: degrees } };
    }
    const limits = carrier.slice(1).map((joint) => named(this.points, joint).at);
    const degrees = angleOf(subtract(limits[1], limits[0]));
    const [from, to] = limits.map((limit) => dot(unitVector(degrees), subtract(limit, through)));
    const track = { shape: 'line', through, angle: degrees } as const;
    return {
      link: named(this.links, carrier[0]),
      point,
      track: from <= 0 && to >= 0 ? { ...track, ends: [from, to] } : track,
    };
  }

  /** A slider that is free to turn is a pin in a slot, unless it needs a block for its mass or its actuator. */
  private addSlider(joint: JointRecord): void {
    const { drawn, records } = this;
    if (joint.mass < 0) refuse(texts.negativeMass({ id: quoted(joint.id) }));
    const guide = this.guideOf(joint);
    const { point } = guide;
    drawn.guides.push(guide);
    if (joint.isWelded) guide.block = holdersOf(drawn, point).at(0);
    if (!guide.block && (joint.mass > 0 || joint.isInput)) {
      drawn.links.push((guide.block = { name: `slider${joint.id}`, points: [point], masses: [] }));
    }
    guide.block?.masses?.push({ mass: joint.mass * this.units.mass, inertia: 0, centre: point.at });
    if (!joint.isInput) return;
    if (!joint.speed && !records.linearSpeed) drawn.notes.push(texts.linearSpeed({ speed: ASSUMED_LINEAR_SPEED }));
    const speed = this.speedOf(joint, records.linearSpeed || ASSUMED_LINEAR_SPEED) * this.units.length;
    drawn.inputs.push({ type: 'slide', guide, speed });
  }

  private addForce({ id, name, link, x1, y1, x2, y2, magnitude, turnsWithLink, isOutward }: ForceRecord): void {
    if (!isOutward) this.drawn.notes.push(texts.inwardForce({ name: quoted(name || id) }));
    this.drawn.forces.push({
      name: name || id,
      link: named(this.links, link),
      at: this.position(x1, y1),
      direction: angleOf([x2 - x1, y2 - y1]) + (isOutward ? 0 : 180),
      magnitude: magnitude * this.units.force,
      turnsWithLink,
    });
  }
}

/** Reads a `.pmks` file or a share link of PMKS+. */
export function readPmks(text: string): DrawnMechanism {
  const { payload, hasBackdrop } = payloadOf(text);
  const drawn = new PmksReader(readRecords(payload)).read();
  if (hasBackdrop) drawn.notes.push(texts.backdrop);
  return drawn;
}
