import { expect, test } from 'vitest';
import { groupKindName } from '../../../../shared/basics/i18n/texts/group-kinds.ts';
import { segmentTables } from '../../../../shared/presentation/content/cam/tables.ts';
import { loadAxes } from '../../../../shared/presentation/content/drive/load-curves.ts';
import { strokeName } from '../../../../shared/presentation/content/drive/stroke-names.ts';
import { isHeadingOf } from '../../../../shared/project/tables/headings.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { parseProject } from '../../../../shared/project/parse.ts';

function strokeNames(...peaks) {
  const strokes = peaks.map((peak) => ({ at: [0, 1], value: [peak, 0] }));
  return strokes.map((_, i) => strokeName(strokes, i).en);
}

test('a four-stroke cycle is named from its power stroke, wherever it begins', () => {
  expect(strokeNames(50, 1, 0, 15)).toEqual(['Expansion', 'Exhaust', 'Intake', 'Compression']);
  expect(strokeNames(0, 15, 50, 1)).toEqual(['Intake', 'Compression', 'Expansion', 'Exhaust']);
  expect(strokeNames(0, 15)).toEqual(['From TDC', 'To TDC']);
});

test('a dwell is named after the position of the follower', () => {
  const segments = [0, 0.01, 0, 0.02, 0, -0.03].map((lift) => ({ angle: 60, ...(lift && { lift, law: 'cycloidal' }) }));
  const cams = { valve: { follower: 'roller', maxPressureAngle: 30, segments } };
  const analysis = analyseProject(
    parseProject(JSON.stringify({ format: 'linkwright', version: 1, name: 'Cam', cams })),
  );
  const [{ columns }] = segmentTables(Object.values(analysis.cams)[0]);
  expect(columns[0].texts.map(({ en }) => en)).toEqual([
    'Bottom dwell',
    'Rise',
    'Dwell',
    'Rise',
    'Top dwell',
    'Return',
  ]);
});

test('Ukrainian numbers the dyads, and leaves other groups their letters', () => {
  expect(['RRP', 'PRP', 'RG'].map((kind) => groupKindName(kind).uk)).toEqual(['2-й вид', '4-й вид', 'RG']);
});

test.each([
  [{ type: 'stroke' }, 'Share of the stroke from the head'],
  [{ type: 'stroke' }, 'Частка ходу від головки'],
  [{ type: 'stroke', measure: 'length' }, 'Distance from the head, mm'],
  [{ type: 'stroke', measure: 'length' }, 'Відстань від головки, мм'],
  [{ type: 'torsion-spring' }, 'Twist, °'],
])('the table of %j still accepts the heading "%s" of version 0.1', (load, heading) => {
  expect(isHeadingOf(heading, { key: 'position', ...loadAxes(load)[0] })).toBe(true);
});
