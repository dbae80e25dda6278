import type { NamedBytes } from '../../shared/api/common.ts';
import type { TableSource } from '../../shared/api/methods/read-tables.ts';
import { tableTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { isWorkbook } from '../reports/excel/signature.ts';
import { decodeFile } from './decode-file.ts';

export async function readTables({ bytes }: NamedBytes): Promise<TableSource> {
  if (isWorkbook(bytes, 'table')) return (await import('../reports/excel/read-grids.ts')).readGrids(bytes);
  return decodeFile(bytes, 'table', LIMITS.tableLength, tableTexts.tooLong({ limit: LIMITS.tableLength }));
}
