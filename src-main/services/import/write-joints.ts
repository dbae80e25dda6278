import { distance } from '../../../shared/basics/geometry.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { JointEntry } from '../../../shared/project/schema/joints.ts';
import { importNotes } from '../../texts/import.ts';
import { holdersOf, type DrawnGuide, type DrawnLink, type DrawnPoint, type DrawnWheels } from './drawn.ts';
import { writtenAngle, type Layout } from './layout.ts';
import { Names } from './names.ts';

export interface WrittenJoints {
  entries: Record<string, JointEntry>;
  /** The id of the pin that joins two links at a point, if one does. */
  pinId: (point: DrawnPoint, first: DrawnLink, second: DrawnLink) => string | undefined;
  sliderIds: Map<DrawnGuide, string>;
  notes: Text[];
}

function guideEntry(layout: Layout, { link, point, track, block }: DrawnGuide): JointEntry {
  const links: [string, string] = [layout.linkId(link), layout.linkId(block ?? holdersOf(layout.drawn, point)[0])];
  const common = { links, point: layout.pointId(point) };
  const turned = layout.angleOf(link);
  if (track.shape === 'arc') {
    const from = writtenAngle(track.arc[0] - turned);
    const arc: [number, number] = [from, significant(from + track.arc[1] - track.arc[0])];
    return { type: 'slot', ...common, centre: layout.on(link, track.centre), radius: layout.length(track.radius), arc };
  }
  const [from, to] = track.ends?.map((end) => layout.length(end)) ?? [0, 0];
  return {
    type: block ? 'slider' : 'slot',
    ...common,
    through: layout.on(link, track.through),
    angle: writtenAngle(track.angle - turned),
    ...(to > from && { ends: [from, to] }),
  };
}

/** Undefined unless a third link holds both wheels' centres. */
function wheelsEntry(layout: Layout, { type, links, centres, sizes, toScale }: DrawnWheels): JointEntry | undefined {
  const carrier = holdersOf(layout.drawn, centres[0]).find(
    (link) => link.points.includes(centres[1]) && !links.includes(link),
  );
  if (!carrier || links[0] === links[1] || !layout.areApart(centres[0].at, centres[1].at)) return undefined;
  const ratio = significant(((type === 'gear' ? -1 : 1) * sizes[0]) / sizes[1]);
  const [first, second] = links.map((link) => layout.angleOf(link) - layout.angleOf(carrier));
  const common = {
    links: [layout.linkId(links[0]), layout.linkId(links[1])] satisfies [string, string],
    carrier: layout.linkId(carrier),
    phase: significant(second - ratio * first),
  };
  if (type === 'gear') return { type, ...common, ratio };
  // Pulleys of unknown size fill half of the distance between their centres.
  const apart = distance(centres[0].at, centres[1].at);
  const scale = toScale && Math.abs(sizes[0] - sizes[1]) < apart ? 1 : apart / 2 / (sizes[0] + sizes[1]);
  return { type, ...common, radii: [significant(scale * sizes[0]), significant(scale * sizes[1])] };
}

/** A pin through k links becomes k − 1 joints, each with the link against which it is driven, or else with the first. */
export function writeJoints(layout: Layout): WrittenJoints {
  const { drawn } = layout;
  const [names, entries, notes] = [new Names(), {} as Record<string, JointEntry>, [] as Text[]];
  const add = (stem: string, entry: JointEntry): string => {
    const id = names.from(stem);
    entries[id] = entry;
    return id;
  };
  const pins: { id: string; point: DrawnPoint; links: DrawnLink[] }[] = [];
  const turns = drawn.inputs.filter((input) => input.type === 'turn');
  for (const point of new Set(drawn.links.flatMap(({ points }) => points))) {
    const holders = holdersOf(drawn, point);
    const hub = turns.find(({ pivot, base }) => pivot === point && holders.includes(base))?.base ?? holders[0];
    const name = layout.pointId(point);
    for (const link of holders.filter((each) => each !== hub)) {
      const id = add(name, { type: 'pin', links: [layout.linkId(hub), layout.linkId(link)], point: name });
      pins.push({ id, point, links: [hub, link] });
    }
  }
  const sliderIds = new Map<DrawnGuide, string>();
  for (const guide of drawn.guides) {
    const id = add(`${guide.block ? 'guide' : 'slot'}${layout.pointId(guide.point)}`, guideEntry(layout, guide));
    if (guide.block) sliderIds.set(guide, id);
  }
  for (const wheels of drawn.wheels) {
    const entry = wheelsEntry(layout, wheels);
    const [first, second] = wheels.links.map((link) => layout.linkId(link));
    if (entry) add(wheels.type === 'gear' ? 'mesh' : 'chain', entry);
    else notes.push(importNotes.noCarrier({ first, second }));
  }
  const pinId: WrittenJoints['pinId'] = (point, first, second) =>
    pins.find((pin) => pin.point === point && pin.links[0] === first && pin.links[1] === second)?.id;
  return { entries, pinId, sliderIds, notes };
}
