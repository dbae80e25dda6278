import { refuse } from '../../basics/fault.ts';
import { verbatim } from '../../basics/i18n/text.ts';
import { generatedTexts } from '../../basics/i18n/texts/generation.ts';
import { seriesTexts } from '../../basics/i18n/texts/series.ts';
import { studyTexts } from '../../basics/i18n/texts/studies.ts';
import { studyFaults } from '../../basics/i18n/texts/study-faults.ts';
import type { Project } from '../schema/project.ts';
import type { TargetEntry } from '../schema/studies.ts';
import type { TableRow, WantedColumn } from './read-table.ts';

const TRAVEL: WantedColumn = {
  key: 'travel',
  label: seriesTexts.driver.travel,
  quantity: 'angle',
  aliases: ['input', 'crank', 'crank angle', 'phi', 'φ', 'поворот', 'кут кривошипа'],
};

const TIME: WantedColumn = {
  key: 'travel',
  label: seriesTexts.driver.time,
  quantity: 'time',
  aliases: ['time', 't', 'час'],
};

type TargetColumns = Record<TargetEntry['type'], readonly WantedColumn[]>;

const columnsWith = (timing: WantedColumn, minimumSpan: number): TargetColumns => ({
  path: [
    { key: 'x', label: verbatim('x'), quantity: 'length' },
    { key: 'y', label: verbatim('y'), quantity: 'length' },
    { ...timing, optional: true, minimumSpan },
  ],
  angle: [
    timing,
    { key: 'angle', label: studyTexts.linkAngle, quantity: 'angle', aliases: ['output', 'psi', 'ψ', 'кут'] },
  ],
});

/** The columns of the table that a path or an angle is fitted to, for a single crank. */
export const TARGET_COLUMNS = columnsWith(TRAVEL, 10);
/** The columns of a table of a body's poses. */
export const POSE_COLUMNS: readonly WantedColumn[] = [
  ...TARGET_COLUMNS.path.slice(0, 2),
  { key: 'angle', label: generatedTexts.poseAngle, quantity: 'angle', aliases: ['theta', 'θ', 'phi', 'φ', 'кут'] },
];
const TIMED_COLUMNS = columnsWith(TIME, Number.EPSILON);

export const targetColumns = ({ linkage }: Project, type: TargetEntry['type']): readonly WantedColumn[] =>
  (linkage?.drivers ? TIMED_COLUMNS : TARGET_COLUMNS)[type];

/** The target with these rows in place of its own. A path is timed if its rows are. */
export function targetWithRows(target: TargetEntry, rows: readonly TableRow[]): TargetEntry {
  const column = (key: string): (number | string)[] => rows.flatMap((row) => row[key] ?? []);
  const travel = column('travel');
  if (target.type === 'angle') return { ...target, travel, angle: column('angle') };
  if (travel.length > 0 && travel.length < rows.length) refuse(studyFaults.partlyTimed);
  const { type, point, ordered } = target;
  return {
    type,
    point,
    ...(ordered && { ordered }),
    x: column('x'),
    y: column('y'),
    ...(travel.length > 0 && { travel }),
  };
}

/** The lists of a search for mechanisms, from a table of points or of poses. */
export function listsOfRows(rows: readonly TableRow[]): {
  x: number[];
  y: number[];
  travel?: number[];
  angle?: number[];
} {
  const column = (key: string): number[] => rows.flatMap((row) => row[key] ?? []).map(Number);
  const [travel, angle] = [column('travel'), column('angle')];
  if (travel.length > 0 && travel.length < rows.length) refuse(studyFaults.partlyTimed);
  return { x: column('x'), y: column('y'), ...(travel.length > 0 && { travel }), ...(angle.length > 0 && { angle }) };
}
