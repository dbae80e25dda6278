import type { Section } from '../../../../shared/presentation/content/blocks.ts';
import { sizingTopic } from '../../../../shared/presentation/content/drive/sizing/topic.ts';
import type { SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import type { SheetId } from '../../../../shared/project/schema/sheets.ts';
import { camAndGearsSheet } from './cam-and-gears.ts';
import { driveSheet } from './drive.ts';
import { forcesSheet } from './forces.ts';
import { graphsSheet } from './graphs.ts';
import { motionSheet } from './motion.ts';
import { shortReport } from './short-report.ts';

/** What goes on each sheet, in order. */
export const SHEETS: Record<SheetId, readonly SheetContent[]> = {
  report: [shortReport],

  graphs: [graphsSheet],

  motion: [motionSheet],

  forces: [forcesSheet],

  drive: [driveSheet, sizingTopic],

  'cam-and-gears': [camAndGearsSheet],

  // Studies take time, so they are run only when their sheet is chosen: see `studySheets`.
  studies: [],
};

/** The polygons and the lever use v = ω·l and P = M·ω, which hold only in radians per second. */
export const SHEET_UNITS: Partial<Record<SheetId, Section['units']>> = {
  motion: { speed: 'rad/s' },
  forces: { speed: 'rad/s' },
};
