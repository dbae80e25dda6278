import { LIMITS } from '../../basics/limits.ts';
import type { Reader } from '../../project/model/reader.ts';
import type { SheetsEntry } from '../../project/schema/sheets.ts';

export const DEFAULT_PAPER = 'A4';
export const DEFAULT_POSITIONS = 12;

/** The numbers among the sheets' settings. `reader` stands at the `sheets` key, and `cycle` is the linkage's. */
export function readPositionSettings(
  entry: SheetsEntry,
  reader: Reader,
  cycle: number,
): { count: number; forceTravel?: number } {
  const { positions = DEFAULT_POSITIONS, forceTravel } = entry;
  return {
    count: reader.whole('positions', positions, 1, LIMITS.sheetPositions),
    forceTravel: forceTravel === undefined ? undefined : reader.between('forceTravel', forceTravel, 0, cycle),
  };
}
