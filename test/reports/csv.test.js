import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { text, verbatim } from '../../shared/basics/i18n/text.ts';
import { SI } from '../../shared/basics/units/quantities.ts';
import { readTable } from '../../shared/project/tables/read-table.ts';
import { tableCsv } from '../../src-main/reports/csv.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';

const WARP = [examplePath('warp-driver'), '--steps', '12'];

test('printed CSV has the JSON’s names and numbers, with empty cells for gaps', async () => {
  const print = async (format) => (await linkwright('analyse', ...WARP, '--set', 'l1=0.25', '--format', format)).stdout;
  const { series } = JSON.parse(await print('json'));
  const { data, meta } = Papa.parse((await print('csv')).trim(), { header: true, dynamicTyping: true });
  expect(meta.fields).toEqual(Object.keys(series));
  expect(series['point.B.x']).toContain(null);
  expect(data.map((row) => row['point.B.x'])).toEqual(series['point.B.x']);
});

test.each([
  ['en', '\uFEFF"Driver angle, °",'],
  ['uk', '\uFEFFКут повороту кривошипа, °;'],
])('a saved CSV in %s has headings with units, and imports again', async (language, start) => {
  const path = join(scratchFolder(), 'out.csv');
  await linkwright('report', ...WARP, '--out', path, '--lang', language, '--length-unit', 'mm');
  const saved = readFileSync(path, 'utf8');
  expect(saved.slice(0, start.length)).toBe(start);
  const rows = readTable(saved, [{ key: 'x', label: verbatim('A: x'), quantity: 'length' }]);
  expect(rows.map(({ x }) => x)).toEqual(
    Array.from({ length: 13 }, (_, i) => expect.closeTo(0.078 * Math.cos((i * Math.PI) / 6), 14)),
  );
});

test('text that a spreadsheet would run gets an apostrophe, and a negative number does not', () => {
  const columns = [
    { key: 'name', label: verbatim('=1+1'), texts: ['-1+1', '@a', ' =b', '<b>&"'] },
    { key: 'value', label: text('v', 'v'), quantity: 'number', values: [-1.5, -2e-9, NaN, 3] },
  ];
  const lines = (language) => tableCsv({ columns }, { language, units: SI }).slice(1).trim().split('\r\n');
  expect(lines('en')).toEqual([`"'=1+1",v`, `"'-1+1",-1.5`, `"'@a",-2e-9`, `"' =b",`, '"<b>&""",3']);
  expect(lines('uk').slice(1, 3)).toEqual([`"'-1+1";-1,5`, `"'@a";-2e-9`]);
});

test('a project without a linkage gives its summary', async () => {
  const file = join(scratchFolder(), 'pair.linkwright');
  const gears = { pair: { type: 'pair', module: 0.002, teeth: [20, 40], shift: [0, 0] } };
  writeFileSync(file, JSON.stringify({ format: 'linkwright', version: 1, name: 'Pair', gears }));
  const rows = new Map(Papa.parse((await linkwright('analyse', file, '--format', 'csv')).stdout).data);
  expect(Number(rows.get('gear.pair.centreDistance'))).toBeCloseTo(0.06, 12);
});
