import type { Display } from '../../../../shared/basics/units/display.ts';
import type { Drawing } from '../../../../shared/presentation/drawing/shapes.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { camOutline, gearOutlines } from '../outlines.ts';

/** Each gives outlines of parts at full size, mm, which a DXF file holds beside the sheets. */
export const PART_OUTLINES: readonly ((analysis: Analysis, display: Display) => readonly Drawing[])[] = [
  ({ cams }) => cams.map(camOutline),
  ({ gears }) => gears.flatMap(gearOutlines),
];
