import { linkageTexts } from '../../../basics/i18n/texts/project.ts';
import type { JointEntry } from '../../schema/joints.ts';
import type { Project } from '../../schema/project.ts';
import { captionOf } from '../../symbols.ts';
import type { Joint } from '../joints.ts';
import type { JointType, Link } from '../linkage.ts';
import type { Reader } from '../reader.ts';
import { findLink, findPoint } from '../references.ts';
import { readCamJoint } from './cam.ts';
import type { JointReader } from './context.ts';
import { readEnds, readSlot } from './slot.ts';
import { readBelt, readGear, readRack } from './wheels.ts';

const READERS: { readonly [T in JointType]: JointReader<T> } = {
  pin: ({ type, point, friction = 0, radius = 0 }, reader, { links, first, second }) => ({
    type,
    point,
    onSecond: findPoint(links[second], point, reader),
    friction: reader.notNegative('friction', friction),
    radius: reader.notNegative('radius', radius),
    onFirst: findPoint(links[first], point, reader),
  }),
  slider: ({ type, point, friction = 0, through = [0, 0], angle = 0, length = 0, ends }, reader, context) => ({
    type,
    point,
    onSecond: findPoint(context.links[context.second], point, reader),
    friction: reader.notNegative('friction', friction),
    onFirst: reader.vector('through', through),
    angle: reader.number('angle', angle),
    length: reader.notNegative('length', length),
    ends: readEnds('ends', ends, reader),
  }),
  slot: readSlot,
  gear: readGear,
  belt: readBelt,
  rack: readRack,
  cam: readCamJoint,
};

/** The linkage's joints, in the file's order. `top` points to the `linkage` key. */
export function readJoints(project: Project, top: Reader, links: readonly Link[]): Joint[] {
  const earlier: Joint[] = [];
  const read = (entry: JointEntry, reader: Reader, id: string): Joint => {
    const [first, second] = entry.links.map((link, i) => findLink(links, link, reader.at('links'), i));
    if (first === second) reader.refuse(linkageTexts.sameLink, 'links');
    const readKeys = READERS[entry.type] as JointReader<JointType>;
    const keys = readKeys(entry, reader, { project, links, first, second, earlier });
    return { id, first, second, ...keys, ...captionOf(entry, id) } as Joint;
  };
  const entries = project.linkage?.joints;
  const atPoints = top.each('joints', entries, (entry, reader, id) =>
    'point' in entry ? read(entry, reader, id) : undefined,
  );
  earlier.push(...atPoints.filter((joint) => joint !== undefined));
  return Object.entries(entries ?? {}).map(([id, entry], i) => atPoints[i] ?? read(entry, top.at('joints', id), id));
}
