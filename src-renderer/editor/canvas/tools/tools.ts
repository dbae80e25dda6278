import { camTool } from './cam.ts';
import { driverTool } from './driver.ts';
import { forceTool } from './force.ts';
import { linkTool } from './link.ts';
import { pinTool } from './pin.ts';
import { plateTool } from './plate.ts';
import { pointTool } from './point.ts';
import { rackTool } from './rack.ts';
import { sliderTool } from './slider.ts';
import { slotTool } from './slot.ts';
import { springTool } from './spring.ts';
import { supportTool } from './support.ts';
import type { Tool, ToolBehaviour } from './tool.ts';
import { torqueTool } from './torque.ts';
import { UNDERLAY_TOOLS } from './underlay.ts';
import { beltTool, gearTool } from './wheels.ts';

/** In the order of the palette. */
export const TOOL_IDS = [
  'support',
  'link',
  'plate',
  'point',
  'pin',
  'slider',
  'slot',
  'gear',
  'belt',
  'rack',
  'cam',
  'driver',
  'force',
  'torque',
  'spring',
] as const;

/** The keys of the palette's two buttons that are not drawing tools. */
export const [SELECT_KEY, GROUP_KEY] = ['V', 'G'];

type PaletteToolId = (typeof TOOL_IDS)[number];
export type ToolId = PaletteToolId | keyof typeof UNDERLAY_TOOLS;

export const TOOLS: Readonly<Record<PaletteToolId, Tool> & Record<ToolId, ToolBehaviour>> = {
  support: supportTool,
  link: linkTool,
  plate: plateTool,
  point: pointTool,
  pin: pinTool,
  slider: sliderTool,
  slot: slotTool,
  gear: gearTool,
  belt: beltTool,
  rack: rackTool,
  cam: camTool,
  driver: driverTool,
  force: forceTool,
  torque: torqueTool,
  spring: springTool,
  ...UNDERLAY_TOOLS,
};
