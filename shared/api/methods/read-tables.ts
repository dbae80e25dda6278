import type { CellGrid } from '../../project/tables/grid.ts';
import { namedBytes } from '../common.ts';
import { method } from '../method.ts';

/** A text file's text, whatever its encoding, or the cells of a workbook's worksheets. */
export type TableSource = string | CellGrid[];

export const readTables = method<TableSource>()(namedBytes);
