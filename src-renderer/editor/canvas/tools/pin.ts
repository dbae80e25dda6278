import { addPin } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { joinedMarkers, ring } from './marks.ts';
import type { Tool } from './tool.ts';

export const pinTool: Tool = {
  name: toolTexts.names.pin,
  tip: toolTexts.tips.pin,
  key: 'J',
  picture: { lines: 'M3 20L12 9L22 17', shapes: ring(12, 9, 3.5) },
  steps: [
    { wanted: 'place', prompt: promptTexts.pinFirst },
    { wanted: 'place', prompt: promptTexts.pinSecond, onAnotherLink: true },
  ],
  preview: (spots, scale) => joinedMarkers(spots, scale, { dash: 'dashed' }),
  commit: (draft, [moved, target]) => addPin(draft, moved, target),
  adds: 'joint',
};
