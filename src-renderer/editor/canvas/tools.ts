import { angleOf, subtract } from '../../../shared/basics/geometry.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import type { Part } from '../../../shared/presentation/drawing/shapes.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import * as draw from '../../edit/draw.ts';
import type { Spot } from '../../edit/draw.ts';
import { promptTexts } from '../../texts/drawing-tools.ts';

/**
 * What a tool asks for. A `place` may be a point, on a link, or in empty space, while `space` takes hold of nothing.
 * A `direction` is seen from the tool's last spot, and a `guide` is either a moving link or a direction.
 */
export type Wanted = 'place' | 'space' | 'link' | 'direction' | 'guide';

export interface Tool {
  /** The letter that picks it, by its place on the keyboard. */
  key: string;
  steps: readonly (readonly [Wanted, prompt: Text])[];
  /** Repeats its last step until the user ends it. */
  openEnded?: boolean;
  /** Stays in hand after it has made something. */
  stays?: boolean;
  /** The size of the load that it makes, with the value that an empty field stands for. */
  magnitude?: readonly [Quantity, number];
  make: (draft: Draft, spots: readonly Spot[], magnitude: number) => Draft;
  /** What it makes, which is then selected. */
  makes: Part['type'];
}

const heading = ([from, to]: readonly Spot[]): number => angleOf(subtract(to.at, from.at));

/** A guide on the frame runs both ways, so it is stored pointing right or up. */
export function guideFor(draft: Draft, spots: readonly Spot[]): draw.Guide {
  const [{ at }, { link, at: click }] = spots;
  if (link !== undefined) return draw.guideAlong(draft, link, click, at);
  const angle = Number(heading(spots).toFixed(6));
  return { link: FRAME, through: at, angle: angle - 180 * Math.ceil((angle - 90) / 180) };
}

const tools = {
  support: {
    key: 'S',
    steps: [['place', promptTexts.support]],
    stays: true,
    make: (draft, [spot]) => draw.addSupport(draft, spot),
    makes: 'point',
  },
  link: {
    key: 'L',
    steps: [
      ['place', promptTexts.linkStart],
      ['place', promptTexts.linkEnd],
    ],
    stays: true,
    make: draw.addLink,
    makes: 'link',
  },
  plate: {
    key: 'P',
    steps: [
      ['place', promptTexts.plateStart],
      ['place', promptTexts.plateNext],
      ['place', promptTexts.plateNext],
      ['place', promptTexts.plateEnd],
    ],
    openEnded: true,
    make: draw.addLink,
    makes: 'link',
  },
  point: {
    key: 'O',
    steps: [
      ['link', promptTexts.pointLink],
      ['space', promptTexts.pointPlace],
    ],
    make: (draft, [{ link = FRAME }, { at }]) => draw.addPoint(draft, link, at),
    makes: 'point',
  },
  pin: {
    key: 'J',
    steps: [
      ['place', promptTexts.pinFirst],
      ['place', promptTexts.pinSecond],
    ],
    make: (draft, [moved, target]) => draw.addPin(draft, moved, target),
    makes: 'joint',
  },
  slider: {
    key: 'B',
    steps: [
      ['place', promptTexts.sliderPoint],
      ['guide', promptTexts.sliderGuide],
    ],
    make: (draft, spots) => draw.addSlider(draft, spots[0], guideFor(draft, spots)),
    makes: 'joint',
  },
  driver: {
    key: 'D',
    steps: [['link', promptTexts.driver]],
    make: (draft, [{ link = FRAME }]) => draw.setDriver(draft, link),
    makes: 'driver',
  },
  force: {
    key: 'F',
    steps: [
      ['place', promptTexts.forcePoint],
      ['direction', promptTexts.forceDirection],
    ],
    magnitude: ['force', 100],
    make: (draft, spots, magnitude) => draw.addForce(draft, spots[0], heading(spots), magnitude),
    makes: 'load',
  },
  torque: {
    key: 'T',
    steps: [['link', promptTexts.torque]],
    magnitude: ['torque', 10],
    make: (draft, [spot], magnitude) => draw.addTorque(draft, spot, magnitude),
    makes: 'load',
  },
} satisfies Record<string, Tool>;

export type ToolId = keyof typeof tools;
export const TOOLS: Readonly<Record<ToolId, Tool>> = tools;

function idsOf(draft: Draft, type: Part['type']): string[] {
  const { links, joints, loads, driver } = draft.linkage;
  if (type === 'point') return [...worldPoints(draft).keys()];
  if (type === 'driver') return driver ? [joints[driver.joint].id] : [];
  return { link: links, joint: joints, load: loads }[type].map(({ id }) => id);
}

/** The last part of a type that one draft has and an earlier one lacks. */
export function newPart(before: Draft, after: Draft, type: Part['type']): Part | undefined {
  const known = idsOf(before, type);
  const id = idsOf(after, type).findLast((one) => !known.includes(one));
  return id === undefined ? undefined : { type, id };
}
