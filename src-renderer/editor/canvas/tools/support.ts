import { addSupport } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { markers, ring } from './marks.ts';
import type { Tool } from './tool.ts';

export const supportTool: Tool = {
  name: toolTexts.names.support,
  tip: toolTexts.tips.support,
  key: 'S',
  picture: {
    lines: 'M12 6l-6 11h12zM3 17h18M6 17l-2.5 4M11 17l-2.5 4M16 17l-2.5 4M21 17l-2.5 4',
    shapes: ring(12, 6, 2.5),
  },
  steps: [{ wanted: 'place', prompt: promptTexts.support }],
  preview: markers,
  commit: (draft, [spot]) => addSupport(draft, spot),
  adds: 'point',
  nextSpots: () => [],
};
