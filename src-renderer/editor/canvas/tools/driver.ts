import { looksFinished } from '../../../../shared/kinematics/mobility.ts';
import { FRAME } from '../../../../shared/project/model/linkage.ts';
import { setDriver } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { ring } from './marks.ts';
import type { Tool } from './tool.ts';

export const driverTool: Tool = {
  name: toolTexts.names.driver,
  tip: toolTexts.tips.driver,
  key: 'D',
  picture: { lines: 'M7 18L20 7M16 20A10 10 0 0 0 5 7M8.5 4L5 7l3.5 3', shapes: ring(7, 18, 2.5) },
  steps: [{ wanted: 'link', prompt: promptTexts.driver }],
  preview: () => [],
  commit: (draft, [{ link = FRAME }]) => setDriver(draft, link),
  adds: 'driver',
  startsPlayback: ({ after }) => looksFinished(after.linkage),
};
