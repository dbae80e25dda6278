import { refuse } from '../../../../shared/basics/fault.ts';
import { quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { importFaults, pmksTexts as texts } from '../../../texts/import.ts';
import { isUsable, limitParts } from '../drawn.ts';
import { DIGITS } from './payload.ts';

/* The records of a payload, in the file's own units. */

export interface JointRecord {
  id: string;
  name: string;
  isPrismatic: boolean;
  isInput: boolean;
  isGrounded: boolean;
  isWelded: boolean;
  x: number;
  y: number;
  /** Radians. */
  angle: number;
  /** The link that has the slot, and the two joints through which the slot runs; empty for a fixed guide. */
  carrier: string[];
  speed: number;
  mass: number;
  hasFriction: boolean;
}

export interface LinkRecord {
  id: string;
  name: string;
  /** A part belongs to a welded body, which lists it and carries its mass. A block joins a pin to a prismatic joint. */
  kind: 'body' | 'part' | 'block';
  mass: number;
  inertia: number;
  x: number;
  y: number;
  /** PMKS+ calculates an automatic value when it opens the file, and ignores the stored one. */
  isAutomatic: { inertia: boolean; centre: boolean };
  joints: string[];
  parts: string[];
}

export interface ForceRecord {
  id: string;
  name: string;
  link: string;
  turnsWithLink: boolean;
  isOutward: boolean;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  magnitude: number;
}

export interface Records {
  isClockwise: boolean;
  hasGravity: boolean;
  /** 0 for inches, 1 for centimetres and 2 for metres. */
  lengthUnit: number;
  rpm: number;
  /** Length units a second; 0 if the file has none. */
  linearSpeed: number;
  joints: JointRecord[];
  links: LinkRecord[];
  forces: ForceRecord[];
  /** Whether the payload gives the exact values of numbers that its records round to 0.001. */
  isExact: boolean;
  /** The entries that follow the selection. Each starts with a tag. */
  tail: string[];
}

const JOINT_FLAGS = { prismatic: 1, input: 2, grounded: 4, welded: 8 };
const FORCE_FLAGS = { local: 1, outward: 2 };
const SETTINGS = { clockwise: 1, noGravity: 256 };
/** Two coefficients and a radius, in plain decimals with a tilde for the point. */
const FRICTION = /^(\d+(~\d+)?(e-\d+)?(,|$)){3}$/;

function unsigned(token: string, place: Text): number {
  const value = /^[\w-]+$/.test(token) ? [...token].reduce((sum, digit) => 64 * sum + DIGITS.indexOf(digit), 0) : NaN;
  return isUsable(value) ? value : refuse(importFaults.badNumber({ place, found: quoted(token) }));
}

/** A leading zero is the minus sign. */
const integer = (token: string, place: Text): number => (token[0] === '0' ? -1 : 1) * unsigned(token, place) + 0;

/** One record: some flag characters joined to an id, and then tokens between commas. */
class Tokens {
  readonly flags: string;
  readonly id: string;
  private readonly place: Text;
  private readonly rest: string[];

  constructor(record: string, flagCount: number, kind: (id: { id: Text }) => Text) {
    const [first, ...rest] = record.split(',');
    limitParts(rest.length);
    [this.flags, this.id, this.rest] = [first.slice(0, flagCount), first.slice(flagCount), rest];
    this.place = kind({ id: quoted(this.id) });
  }

  has(flag: number): boolean {
    return (unsigned(this.flags, this.place) & flag) !== 0;
  }

  word(): string {
    return this.rest.shift() ?? '';
  }

  decimal(fallback?: string): number {
    return integer(this.word() || (fallback ?? ''), this.place) / 1000;
  }

  restMatches(pattern: RegExp): boolean {
    return pattern.test(this.rest.join());
  }

  /** The words up to the next empty one. */
  list(): string[] {
    const end = this.rest.indexOf('');
    return this.rest.splice(0, end < 0 ? Infinity : end + 1).filter(Boolean);
  }
}

function readJoint(record: string, hasNames: boolean): JointRecord {
  const tokens = new Tokens(record, 1, texts.joint);
  const name = hasNames ? tokens.word() : '';
  const [x, y, angle] = [tokens.decimal(), tokens.decimal(), tokens.decimal()];
  const carrier = [tokens.word(), tokens.word(), tokens.word()];
  const speed = tokens.decimal('0');
  // The speed is followed either by the friction, or by a slider's mass and then by tokens that are not needed.
  const hasFriction = tokens.restMatches(FRICTION);
  const mass = hasFriction ? 0 : tokens.decimal('0');
  return {
    ...{ id: tokens.id, name, x, y, angle, speed, mass, hasFriction },
    carrier: carrier[0] ? carrier : [],
    isPrismatic: tokens.has(JOINT_FLAGS.prismatic),
    isInput: tokens.has(JOINT_FLAGS.input),
    isGrounded: tokens.has(JOINT_FLAGS.grounded),
    isWelded: tokens.has(JOINT_FLAGS.welded),
  };
}

function readLink(record: string, hasNames: boolean): LinkRecord {
  const tokens = new Tokens(record, 2, texts.link);
  if (!/^[YAMGNamg0-7][RP]$/.test(tokens.flags)) refuse(texts.unknownLayout);
  const name = hasNames ? tokens.word() : '';
  const [mass, inertia, x, y] = [tokens.decimal(), tokens.decimal(), tokens.decimal(), tokens.decimal()];
  const [, joints, parts] = [tokens.word(), tokens.list(), tokens.list()];
  const kind = tokens.flags[1] === 'P' ? 'block' : 'YAMG0123'.includes(tokens.flags[0]) ? 'body' : 'part';
  // A digit marks a disc. Versions of PMKS+ calculate a disc differently, so its stored values are kept.
  const isAutomatic = { inertia: /^[AMam]/.test(tokens.flags), centre: /^[AGag]/.test(tokens.flags) };
  return { id: tokens.id, name, kind, mass, inertia, x, y, isAutomatic, joints, parts };
}

function readForce(record: string, hasNames: boolean): ForceRecord {
  const tokens = new Tokens(record, 1, texts.force);
  const [link, name] = [tokens.word(), hasNames ? tokens.word() : ''];
  const [x1, y1, x2, y2, magnitude] = Array.from({ length: 5 }, () => tokens.decimal());
  const [turnsWithLink, isOutward] = [tokens.has(FORCE_FLAGS.local), tokens.has(FORCE_FLAGS.outward)];
  return { id: tokens.id, name, link, turnsWithLink, isOutward, x1, y1, x2, y2, magnitude };
}

/** Replaces a rounded number by the exact one from the tail, whose entry is `PJid~field~value` for a joint. */
function applyExact(records: Records, entry: string): void {
  const [tag, field, written] = entry.split('~');
  const [kind, id, value] = [tag[1], tag.slice(2), written?.trim() ? Number(written) : NaN];
  if (!isUsable(value)) refuse(importFaults.badNumber({ place: quoted(tag), found: quoted(written ?? '') }));
  const set = <Key extends string>(list: ({ id: string } & Record<Key, number>)[], keys: Key[]): void => {
    const record: Record<Key, number> =
      list.find((each) => each.id === id) ?? refuse(texts.unknownId({ id: quoted(id) }));
    if (Number(field) in keys) record[keys[Number(field)]] = value;
  };
  if (kind === 'J') set(records.joints, ['x', 'y', 'angle', 'speed', 'mass']);
  if (kind === 'L') set(records.links, ['mass', 'inertia', 'x', 'y']);
  if (kind === 'F') set(records.forces, ['x1', 'y1', 'x2', 'y2', 'magnitude']);
  if (kind === 'D' && field === '1') records.linearSpeed = value;
  if (kind === 'I' && field === '0') records.rpm = value;
  records.isExact ||= kind === 'J' && Number(field) <= 2;
}

export function readRecords(payload: string): Records {
  const [flags, decimals = '', integers = '', enums = '', ...sections] = payload.split('.');
  // In June 2023 the names had a section of their own, and so a joint had only four tokens.
  const hasNames = sections[1]?.split(',').length !== 4;
  if (!hasNames) sections.shift();
  const list = <T>(read: (record: string, hasNames: boolean) => T): T[] => {
    const end = sections.indexOf('');
    if (end < 0) refuse(texts.unknownLayout);
    limitParts(end);
    return sections
      .splice(0, end + 1)
      .slice(0, -1)
      .map((record) => read(record, hasNames));
  };
  if (!/^[012]/.test(enums)) refuse(texts.unknownLayout);
  const settings = unsigned(flags, texts.settings);
  const records: Records = {
    isClockwise: (settings & SETTINGS.clockwise) !== 0,
    hasGravity: (settings & SETTINGS.noGravity) === 0,
    lengthUnit: Number(enums[0]),
    rpm: integer(integers.split(',')[0], texts.settings),
    linearSpeed: integer(decimals.split(',')[1] ?? '0', texts.settings) / 1000,
    joints: list(readJoint),
    links: list(readLink),
    forces: list(readForce),
    isExact: false,
    // The selection comes first. The tail's own numbers contain dots.
    tail: sections.slice(1).join('.').split(','),
  };
  const exact = records.tail.filter((entry) => /^P[JLFDI][^~]*~/.test(entry));
  limitParts(exact.length / 15);
  for (const entry of exact) applyExact(records, entry);
  return records;
}
