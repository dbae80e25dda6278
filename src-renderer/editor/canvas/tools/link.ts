import { carriersOf, worldPoints } from '../../../../shared/edit/draft.ts';
import { addLink, type Spot } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { joinedMarkers, ring } from './marks.ts';
import { newPart } from './new-part.ts';
import type { Tool, ToolCommit } from './tool.ts';

/** A chain of links continues from the new link's end, if that end is not joined to anything. */
function freeEnd({ before, after, spots }: ToolCommit): Spot[] {
  const point = newPart(before, after, 'point')?.id;
  if (point === undefined || spots[1].point !== undefined) return [];
  const at = worldPoints(after).get(point);
  return at && carriersOf(after.linkage, point).length === 1 ? [{ point, at }] : [];
}

export const linkTool: Tool = {
  name: toolTexts.names.link,
  tip: toolTexts.tips.link,
  key: 'L',
  picture: { lines: 'M5 19L19 5', shapes: ring(5, 19, 2.5) + ring(19, 5, 2.5) },
  steps: [
    { wanted: 'place', prompt: promptTexts.linkStart },
    { wanted: 'place', prompt: promptTexts.linkEnd },
  ],
  onRepeatedSpot: 'restart',
  preview: (spots, scale) => joinedMarkers(spots, scale, { weight: 'heavy' }),
  commit: addLink,
  adds: 'link',
  nextSpots: freeEnd,
};
