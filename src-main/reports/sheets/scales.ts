import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Paper } from '../../../shared/project/schema/sheets.ts';

/** The scales of the laid-out sheets by block id, in stored units per millimetre. A block that is on no sheet has none. */
export interface SheetScales {
  paper: Paper;
  figure: (id: string) => number | undefined;
  /** Along its x and its y. */
  chart: (id: string) => Vector | undefined;
}
