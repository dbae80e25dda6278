import { angleOf, distance, subtract, toLocal, wrapDegrees, type Vector } from '../../../../shared/basics/geometry.ts';
import { generatedTexts, mechanismKindTexts } from '../../../../shared/basics/i18n/texts/generation.ts';
import { madeTexts } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { RealPair } from '../../../../shared/project/schema/common.ts';
import type { JointEntry } from '../../../../shared/project/schema/joints.ts';
import type { ParameterEntry } from '../../../../shared/project/schema/parameters.ts';
import { FORMAT_VERSION, type Project } from '../../../../shared/project/schema/project.ts';
import type { MechanismKindId } from '../../../../shared/results/synthesis.ts';
import { angleParameter, lengthParameter, pin, roughly, speedParameter, withSymbols } from '../synthesis/mechanism.ts';
import { KINDS, type Declare, type MechanismKind } from './kinds.ts';

/** A mechanism at the start of its cycle, in metres and degrees. */
export interface StartPosition {
  kind: MechanismKindId;
  shape: readonly number[];
  at: Record<string, Vector>;
  /** 1 for a crank that turns counter-clockwise, −1 for clockwise. */
  direction: number;
  cycle: number;
  /** The angle of a guided body. */
  bodyAngle?: number;
  targetSize: number;
}

/** The length of PQ, as a fraction of the target's size. */
const BODY_LENGTH = 0.25;

function pinsOf({ points, frame, links }: MechanismKind): Record<string, JointEntry> {
  const owners = Object.entries({ frame: { points: frame }, ...links });
  return Object.fromEntries(
    [...points].flatMap((name) => {
      const [first, second] = owners.filter(([, link]) => link.points.includes(name)).map(([id]) => id);
      return second ? [[name, pin(name, first, second)]] : [];
    }),
  );
}

/** An ordinary project in which every dimension is a named parameter. */
export function projectOf(start: StartPosition): Project {
  const { at, cycle, bodyAngle, targetSize } = start;
  const kind = KINDS[start.kind];
  const parameters: Record<string, ParameterEntry> = {};
  const declare: Declare = (name, quantity, value, label) => {
    parameters[name] = quantity === 'length' ? lengthParameter(value, label, targetSize) : angleParameter(value, label);
    return name;
  };
  const coordinates = (name: string, point: Vector, words = madeTexts.coordinate): RealPair => [
    declare(`x${name}`, 'length', point[0], words({ name, axis: 'x' })),
    declare(`y${name}`, 'length', point[1], words({ name, axis: 'y' })),
  ];
  const angleOfAxis = ([from, to]: string): number => angleOf(subtract(at[to], at[from]));

  const moving = Object.entries(kind.links).map(([id, { label, points: names }]) => {
    const carries = id === kind.carrier.link;
    const points: Record<string, RealPair> = { [names[0]]: [0, 0] };
    const axis = carries ? kind.carrier.axis : names.slice(0, 2);
    if (names.length > 1) {
      const length = distance(at[names[0]], at[names[1]]);
      points[names[1]] = [declare(axis, 'length', length, generatedTexts.length({ name: label })), 0];
    }
    for (const name of names.slice(2) + (carries ? 'P' : ''))
      points[name] = coordinates(
        name,
        toLocal({ origin: at[names[0]], angle: angleOfAxis(axis) }, at[name]),
        generatedTexts.onLink,
      );
    if (carries && bodyAngle !== undefined) {
      declare(
        'PQ',
        'length',
        significant(BODY_LENGTH * targetSize, 2),
        generatedTexts.length({ name: generatedTexts.body }),
      );
      declare('body', 'angle', wrapDegrees(bodyAngle - angleOfAxis(axis)), generatedTexts.bodyAngle);
      points.Q = ['xP + PQ*cos(body)', 'yP + PQ*sin(body)'];
    }
    return [id, { label, points }] as const;
  });
  const frame = { points: Object.fromEntries([...kind.frame].map((name) => [name, coordinates(name, at[name])])) };
  const joints = { ...pinsOf(kind), ...kind.joints?.(at, declare, start.shape) };
  const driver = { joint: 'O', speed: 'omega', start: declare('start', 'angle', angleOfAxis('OA'), madeTexts.start) };
  const partial = cycle < 360 && { cycle: declare('cycle', 'angle', cycle, generatedTexts.travel) };
  const hinted = [...kind.points, 'P'].filter(
    (name) => !`A${kind.frame}`.includes(name) && moving.some(([, link]) => name in link.points),
  );
  const label = mechanismKindTexts[start.kind];
  return {
    format: 'linkwright',
    version: FORMAT_VERSION,
    name: label.en,
    label,
    description: bodyAngle === undefined ? generatedTexts.tracesPath : generatedTexts.guidesBody,
    parameters: withSymbols({ ...parameters, omega: speedParameter(start.direction) }),
    linkage: {
      links: { frame, ...Object.fromEntries(moving) },
      joints,
      driver,
      ...partial,
      near: Object.fromEntries(hinted.map((name) => [name, roughly(at[name], targetSize)])),
    },
  };
}
