import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { TARGET_COLUMNS } from '../../shared/project/tables/targets.ts';
import { Cli } from '../../src-main/cli/context.ts';
import { readTableFile } from '../../src-main/cli/table-file.ts';
import { scratchFolder } from '../support/cli.js';
import { root } from '../support/files.js';

const fault = (name) => join(root, 'test/data/faults', name);

async function read(path, sheet) {
  let said = '';
  const cli = new Cli({ err: (line) => (said += line) }, 'en');
  return { rows: await readTableFile(cli, { path, option: '--target', sheet }, TARGET_COLUMNS.path), said };
}

async function workbookOf(sheets) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows.map(cellsOf));
  const path = join(scratchFolder(), 'book.xlsx');
  await book.xlsx.writeFile(path);
  return path;
}

const cellsOf = (line) => line.split(',').map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell)));

const TIMED = [
  { x: -8.0005, y: 11.00025, travel: 0 },
  { x: -6.5005, y: 10.95075, travel: 30 },
  { x: -5.00025, y: 11.0105, travel: 60 },
  { x: -3.50075, y: 10.9905, travel: 90 },
];

test('y shares the unit of x', async () => {
  expect((await read(fault('one-unit.csv'))).rows).toEqual([
    { x: -8, y: 11 },
    { x: -6.5, y: 10.95 },
  ]);
});

test('a column of zeros is not the travel', async () => {
  const { rows, said } = await read(fault('xyz-no-header.csv'));
  expect(rows).toEqual([
    { x: -8, y: 11 },
    { x: -6.5, y: 10.9 },
    { x: -5, y: 11 },
  ]);
  expect(said).toContain('read as x (m), y (m).');
});

test('a row of units repeats those of the header', async () => {
  expect(await read(fault('units-row.csv'))).toEqual({ rows: TIMED, said: '' });
});

test('the worksheet with the numbers is found, and named', async () => {
  const { rows, said } = await read(fault('later-sheet.xlsx'));
  expect(rows).toEqual(TIMED);
  expect(said).toContain('Reading the worksheet "Sheet". Use --sheet');
});

test('notes with numbers are passed over, and a worksheet is chosen by its name or its number', async () => {
  const path = await workbookOf({ Notes: ['Revision,Year', '2,2024'], 'Run A': ['x,y', '1,2'], 2: ['x,y', '3,4'] });
  const firstX = async (sheet) => (await read(path, sheet)).rows[0].x;
  // A key that is a number comes first in an object, so the order is "2", "Notes", "Run A".
  expect([await firstX('run a'), await firstX('2'), await firstX('3')]).toEqual([1, 3, 1]);
  await expect(read(path, 'Run B')).rejects.toThrow('Choose one of "2", "Notes", "Run A".');
  await expect(read(fault('one-unit.csv'), '1')).rejects.toThrow('has no worksheets');
  const noted = await workbookOf({ Notes: ['Revision,Year', '2,2024'], Data: ['1,2', '3,4', '5,6'] });
  expect((await read(noted)).rows).toHaveLength(3);
});

test('a bad cell is reported with its worksheet, and no other is read in its place', async () => {
  const path = await workbookOf({ Notes: ['1,2024'], Data: ['x,y', '1,2', '3,four'] });
  await expect(read(path)).rejects.toThrow('worksheet "Data": Row 3, "y": "four" is not a number.');
});

test('a question comes with the way to answer it', async () => {
  const path = await workbookOf({ Data: ['1,2,3,4'] });
  await expect(read(path)).rejects.toThrow(/Which column contains "y"\? Name each .* x \(m\), y \(m\), travel \(°\)\./);
});
