import { polygon } from '../../../../shared/presentation/drawing/marks.ts';
import { addLink } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { markers, placesOf, PREVIEW_PEN, ring } from './marks.ts';
import type { Tool } from './tool.ts';

export const plateTool: Tool = {
  name: toolTexts.names.plate,
  tip: toolTexts.tips.plate,
  key: 'P',
  picture: { lines: 'M4 19L20 17L10 5z', shapes: ring(4, 19) + ring(20, 17) + ring(10, 5) },
  steps: [
    { wanted: 'place', prompt: promptTexts.plateStart },
    { wanted: 'place', prompt: promptTexts.plateNext },
    { wanted: 'place', prompt: promptTexts.plateNext },
    { wanted: 'place', prompt: promptTexts.plateEnd },
  ],
  openEnded: true,
  onRepeatedSpot: 'finish',
  preview(spots, scale) {
    if (spots.length < 2) return markers(spots, scale);
    const outline = polygon(placesOf(spots, scale), { ...PREVIEW_PEN, fill: 'accent', opacity: 0.12 });
    return [outline, ...markers(spots, scale)];
  },
  commit: addLink,
  adds: 'link',
};
