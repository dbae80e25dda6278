import { linkageTexts } from '../../basics/i18n/texts/project.ts';
import type { JointEntry } from '../schema/linkage.ts';
import type { Joint, JointOf, JointType, Link } from './linkage.ts';
import type { Reader } from './reader.ts';
import { findLink, findPoint } from './references.ts';

type EntryOf<T extends JointType> = Extract<JointEntry, { type: T }>;

/** Reads the keys that belong to one kind of joint. `links` are the two that it joins. */
type JointReader<T extends JointType> = (
  entry: EntryOf<T>,
  reader: Reader,
  links: readonly [first: Link, second: Link],
) => Omit<JointOf<T>, 'id' | 'first' | 'second'>;

const READERS: { readonly [T in JointType]: JointReader<T> } = {
  pin: ({ type, point, friction = 0, radius = 0 }, reader, [first, second]) => ({
    type,
    point,
    onSecond: findPoint(second, point, reader),
    friction: reader.notNegative('friction', friction),
    radius: reader.notNegative('radius', radius),
    onFirst: findPoint(first, point, reader),
  }),
  slider: ({ type, point, friction = 0, through = [0, 0], angle = 0, length = 0 }, reader, [, second]) => ({
    type,
    point,
    onSecond: findPoint(second, point, reader),
    friction: reader.notNegative('friction', friction),
    onFirst: reader.vector('through', through),
    angle: reader.number('angle', angle),
    length: reader.notNegative('length', length),
  }),
  gear({ type, ratio: written, phase = 0, pressureAngle = 20 }, reader) {
    const ratio = reader.number('ratio', written);
    if (ratio === 0 || ratio === 1) reader.refuse(linkageTexts.gearRatio, 'ratio');
    return {
      type,
      ratio,
      pressureAngle: reader.between('pressureAngle', pressureAngle, 0, 45),
      phase: reader.number('phase', phase),
    };
  },
};

export function readJoint(entry: JointEntry, reader: Reader, id: string, links: readonly Link[]): Joint {
  const [first, second] = entry.links.map((link, i) => findLink(links, link, reader.at('links'), i));
  if (first === second) reader.refuse(linkageTexts.sameLink, 'links');
  const read = READERS[entry.type] as JointReader<JointType>;
  return { id, first, second, ...read(entry, reader, [links[first], links[second]]) } as Joint;
}
