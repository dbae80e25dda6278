import { FRAME } from '../../../../shared/project/model/linkage.ts';
import { addPoint } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { joinedMarkers, ring } from './marks.ts';
import { linkSpot } from './spots.ts';
import type { Tool } from './tool.ts';

export const pointTool: Tool = {
  name: toolTexts.names.point,
  tip: toolTexts.tips.point,
  key: 'O',
  picture: { lines: `M3 20L21 15M12 17.5L10 7${ring(10, 6, 1.6)}${ring(10, 6, 0.6)}` },
  steps: [
    { wanted: 'link', prompt: promptTexts.pointLink },
    { wanted: 'space', prompt: promptTexts.pointPlace },
  ],
  startsCartesian: true,
  initialSpots: (draft, selected) => (selected?.type === 'link' ? [linkSpot(draft, selected.id)] : []),
  preview: (spots, scale) => (spots.length < 2 ? [] : joinedMarkers(spots, scale, { dash: 'dashed' })),
  commit: (draft, [{ link = FRAME }, { at }]) => addPoint(draft, link, at),
  adds: 'point',
};
