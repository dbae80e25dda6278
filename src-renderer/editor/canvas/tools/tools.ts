import { driverTool } from './driver.ts';
import { forceTool } from './force.ts';
import { linkTool } from './link.ts';
import { pinTool } from './pin.ts';
import { plateTool } from './plate.ts';
import { pointTool } from './point.ts';
import { sliderTool } from './slider.ts';
import { supportTool } from './support.ts';
import type { Tool } from './tool.ts';
import { torqueTool } from './torque.ts';

/** In the order of the palette. */
export const TOOL_IDS = ['support', 'link', 'plate', 'point', 'pin', 'slider', 'driver', 'force', 'torque'] as const;

export type ToolId = (typeof TOOL_IDS)[number];

export const TOOLS: Readonly<Record<ToolId, Tool>> = {
  support: supportTool,
  link: linkTool,
  plate: plateTool,
  point: pointTool,
  pin: pinTool,
  slider: sliderTool,
  driver: driverTool,
  force: forceTool,
  torque: torqueTool,
};
