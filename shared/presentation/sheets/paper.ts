import type { Box, Vector } from '../../basics/geometry.ts';
import type { Paper } from '../../project/schema/sheets.ts';

/** Width and height, mm (ISO 216). A4 stands upright and the others lie, as ISO 5457 and GOST 2.301 have them. */
export const PAPER_SIZES: Record<Paper, Vector> = {
  A4: [210, 297],
  A3: [420, 297],
  A2: [594, 420],
  A1: [841, 594],
};

/** The whole page, whose bottom left corner is the origin. */
export function pageBox(paper: Paper): Box {
  const [right, top] = PAPER_SIZES[paper];
  return { left: 0, bottom: 0, right, top };
}
