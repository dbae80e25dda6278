import { quoted } from '../../basics/i18n/text.ts';
import { studyFaults } from '../../basics/i18n/texts/study-faults.ts';
import { LIMITS } from '../../basics/limits.ts';
import { suggestion } from '../../basics/names.ts';
import { movingPoints, type Linkage } from '../../project/model/linkage.ts';
import type { Reader } from '../../project/model/reader.ts';
import { DEFAULT_POSITIONS } from '../../project/schema/defaults.ts';
import type { SheetsEntry } from '../../project/schema/sheets.ts';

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

/** The time at which the forces of a linkage with `drivers` are shown, if the project chooses it. */
export const readForceTime = ({ forceTime }: SheetsEntry, reader: Reader, duration: number): number | undefined =>
  forceTime === undefined ? undefined : reader.between('forceTime', forceTime, 0, duration);

/** Refuses a name among `accelerationsOf` that is not a moving point's. */
export function checkTracedPoints({ accelerationsOf = [] }: SheetsEntry, reader: Reader, linkage: Linkage): void {
  const known = movingPoints(linkage).map(({ name }) => name);
  accelerationsOf.forEach((name, i) => {
    if (!known.includes(name))
      reader.refuse(studyFaults.noPath({ name: quoted(name), hint: suggestion(name, known) }), 'accelerationsOf', i);
  });
}
