import { addTorque } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { ring } from './marks.ts';
import type { Tool } from './tool.ts';

export const torqueTool: Tool = {
  name: toolTexts.names.torque,
  tip: toolTexts.tips.torque,
  key: 'T',
  picture: { lines: 'M19 16A8 8 0 1 0 6 17.5M1.5 17L6 17.5L6.5 13', shapes: ring(12, 12) },
  steps: [{ wanted: 'link', prompt: promptTexts.torque, magnitude: { quantity: 'torque', fallback: 10 } }],
  preview: () => [],
  commit: (draft, [spot], magnitude) => addTorque(draft, spot, magnitude),
  adds: 'load',
};
