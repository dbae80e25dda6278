import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../shared/basics/fault.ts';
import { text } from '../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { readTable } from '../../shared/project/tables/read-table.ts';
import { readTables } from '../../src-main/services/read-tables.ts';

const LOAD = [
  { key: 'travel', label: text('Travel', 'Поворот'), quantity: 'angle' },
  { key: 'force', label: text('Force', 'Сила'), quantity: 'force' },
];

const read = (bytes) => readTables({ name: 'table', bytes });

async function workbookOf(rows, change = () => {}) {
  const book = new ExcelJS.Workbook();
  book.created = book.modified = new Date(0);
  const sheet = book.addWorksheet('Loads');
  sheet.addRows(rows);
  change(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

test('a text file comes back decoded', async () => {
  expect(await read(Buffer.from('\uFEFFСила\t1', 'utf16le'))).toBe('Сила\t1');
});

test('a worksheet reads under its title, with formulas by their results and numbers kept as text', async () => {
  const force = { richText: [{ text: 'Force, ' }, { text: 'kN', font: { bold: true } }] };
  const rows = [
    ['Press'],
    [],
    [null, 'Travel', force],
    [null, { formula: 'B5-90', result: 0 }, 1.234],
    [null, 90, '−2,5'],
  ];
  const bytes = await workbookOf(rows, (sheet, book) => {
    sheet.mergeCells('A1:C1');
    book.addWorksheet('Hidden', { state: 'hidden' }).addRow([1, 2]);
    book.addWorksheet('Empty');
  });
  const grids = await read(bytes);
  expect(grids.map(({ name }) => name)).toEqual(['Loads']);
  expect(readTable(grids[0], LOAD)).toEqual([
    { travel: 0, force: 1234 },
    { travel: 90, force: -2500 },
  ]);
});

test.each([
  [new Date(Date.UTC(2024, 4, 1)), '2024-05-01'],
  [{ formula: '1/0', result: { error: '#DIV/0!' } }, '#DIV/0!'],
  [{ formula: 'A1*2' }, '=A1*2'],
])('%j is not taken for a number', async (cell, shown) => {
  const [grid] = await read(
    await workbookOf([
      [0, 1],
      [90, cell],
    ]),
  );
  expect(() => readTable(grid, LOAD)).toThrow(`Row 2, "Force": "${shown}" is not a number.`);
});

test('a workbook past the unzipped limit is refused', async () => {
  const parts = unzipSync(await workbookOf([[0, 1]]));
  parts['xl/sharedStrings.xml'] = new Uint8Array(LIMITS.unzippedBytes + 1);
  await expect(read(zipSync(parts, { level: 1 }))).rejects.toThrow('larger than the limit of 30 MB');
});

test('a cell far down a worksheet is past the limit of rows', async () => {
  const bytes = await workbookOf([[0, 1]], (sheet) => (sheet.getCell(LIMITS.tableRows + 1, 1).value = 1));
  await expect(read(bytes)).rejects.toThrow('more than 100000 rows');
});

test('a damaged workbook is read or cleanly refused', async () => {
  const whole = zipSync(
    unzipSync(
      await workbookOf([
        ['Travel', 'Force'],
        [0, 1],
      ]),
    ),
    { level: 0, mtime: 1e12 },
  );
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 8 });
  const check = async (changes) => {
    const bytes = whole.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    await read(bytes).catch((error) => expect(error).toBeInstanceOf(InputError));
  };
  await fc.assert(fc.asyncProperty(damage, check), { seed: 9, numRuns: 150 });
});
