import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { verbatim } from '../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { carriedProject } from '../../../src-main/reports/excel/carried-project.ts';
import { writeWorkbook } from '../../../src-main/reports/excel/workbook.ts';
import { linkwright, scratchFolder } from '../../support/cli.js';
import { examplePath, exampleText, newFolder, removeFolder } from '../../support/files.js';
import {
  columnUnder,
  convert,
  elementsIn,
  NO_OFFICE,
  openWorkbook,
  pythonWith,
  soffice,
  xmlParts,
} from '../../support/office.js';

const WARP = examplePath('warp-driver');
const ENGLISH = { language: 'en', units: SI };

const folder = newFolder();
let count = 0;
let warp;

beforeAll(async () => void (warp = await report(WARP)), 120_000);
afterAll(() => removeFolder(folder));

async function report(file, ...options) {
  const path = join(folder, `${++count}.xlsx`);
  const { code } = await linkwright('report', file, '--out', path, '--steps', '12', ...options);
  const bytes = readFileSync(path);
  return { code, path, bytes, book: await openWorkbook(bytes) };
}

const results = async (...args) =>
  JSON.parse((await linkwright('analyse', ...args, '--steps', '12', '--format', 'json')).stdout);

const rowOf = (sheet, label) => sheet.getRow(sheet.getColumn(1).values.indexOf(label));

/** Each chart's title, and the values of the cells that its curves name. */
function chartsOf({ bytes, book }) {
  function cells({ textContent }) {
    const [, sheet, letters, from, to] = /^'(.+)'!\$(\w+)\$(\d+):\$\w+\$(\d+)$/.exec(textContent);
    return Array.from(
      { length: to - from + 1 },
      (_, i) => book.getWorksheet(sheet).getCell(`${letters}${Number(from) + i}`).value,
    );
  }
  const curve = (series) => ({
    name: elementsIn(series, 'c:v')[0].textContent,
    data: elementsIn(series, 'c:f').map(cells),
  });
  const charts = [...xmlParts(bytes, /^xl\/charts\//).values()];
  return new Map(
    charts.map((chart) => [elementsIn(chart, 'a:t')[0].textContent, elementsIn(chart, 'c:ser').map(curve)]),
  );
}

test('the summary, inputs, motion and forces have their own worksheets, whose cells are the results', async () => {
  const [{ book }, { series, summary }] = [warp, await results(WARP)];
  const names = book.worksheets.map(({ name }) => name);
  expect(names.slice(0, 6)).toEqual(['Summary', 'Inputs', 'Motion', 'Motion charts', 'Forces', 'Forces charts']);
  const same = (values) => values.map((value) => expect.closeTo(value, 14));
  expect(columnUnder(book.getWorksheet('Motion'), 'B: velocity along x, m/s')).toEqual(same(series['point.B.vx']));
  expect(columnUnder(book.getWorksheet('Forces'), 'Driving torque, N·m')).toEqual(same(series['driver.torque']));
  expect(rowOf(book.getWorksheet('Summary'), 'Swing of rocker').values.slice(2)).toEqual([
    'ψ',
    summary['output.swing'],
    '°',
  ]);
  const crank = rowOf(book.getWorksheet('Inputs'), 'Crank length');
  expect([crank.getCell(2).text, ...crank.values.slice(3)]).toEqual(['l1', 0.078, 'm']);
  const symbols = ['Lower pairs', 'Higher pairs'].map(
    (label) => rowOf(book.getWorksheet('Summary'), label).getCell(2).text,
  );
  expect(symbols).toEqual(['p5', 'p4']);
});

test('headers are frozen and printed on every page, and numbers have formats', async () => {
  const motion = warp.book.getWorksheet('Motion');
  expect(motion.views[0]).toMatchObject({ state: 'frozen', xSplit: 1, ySplit: 1 });
  expect(motion.pageSetup).toMatchObject({ paperSize: 9, orientation: 'landscape', printTitlesRow: '1:1' });
  expect(['A2', 'B2'].map((cell) => motion.getCell(cell).numFmt)).toEqual(['0', '0.000000']);
});

test('language and units are the user’s', async () => {
  const { book } = await report(WARP, '--lang', 'uk', '--length-unit', 'mm');
  expect(columnUnder(book.getWorksheet('Рух'), 'A: x, мм')[0]).toBeCloseTo(78, 10);
});

test('charts read the cells of their series', async () => {
  const [charts, { series }] = [chartsOf(warp), await results(WARP)];
  const [{ data }] = charts.get('Driving torque');
  expect(data[0]).toEqual(series['driver.angle']);
  expect(data[1][4]).toBe(series['driver.torque'][4]);
  expect(charts.get('Coordinates').map(({ name }) => name)).toEqual([
    'B: x',
    'B: y',
    'S2: x',
    'S2: y',
    'S3: x',
    'S3: y',
  ]);
});

test('a dead zone leaves empty cells, is outlined on the charts, and has no mean', async () => {
  const made = await report(WARP, '--set', 'l1=0.25');
  const [{ from, to }] = (await results(WARP, '--set', 'l1=0.25')).problems;
  expect(made.code).toBe(3);
  expect(columnUnder(made.book.getWorksheet('Motion'), 'B: x, m').slice(5, 9)).toEqual([
    expect.any(Number),
    null,
    null,
    expect.any(Number),
  ]);
  const band = chartsOf(made).get('Driving torque')[1];
  expect([band.name, ...band.data[0].slice(1, 3)]).toEqual(['Cannot be assembled', from, to]);
  expect(rowOf(made.book.getWorksheet('Summary'), 'Mean power').getCell(3).value).toBe('—');
});

test('columns that are in no table get cells, even where two share a key', async () => {
  const axis = { label: verbatim('x'), quantity: 'length' };
  const column = (values) => ({ ...axis, key: 'same', values });
  const curves = [
    { x: column([1, 2, 3]), y: column([4, 5, 6]) },
    { x: column([1, 2, 3]), y: column([7, 8, 9]) },
  ];
  const blocks = [{ type: 'chart', id: 'c', title: verbatim('C'), x: axis, y: axis, curves }];
  const bytes = await writeWorkbook(
    { title: verbatim('T'), sections: [{ id: 's', title: verbatim('S'), blocks }] },
    ENGLISH,
  );
  const book = await openWorkbook(bytes);
  expect(
    chartsOf({ bytes, book })
      .get('C')
      .map(({ data }) => data.flat().join('')),
  ).toEqual(['123456', '123789']);
  expect(book.getWorksheet('Chart data').columnCount).toBe(3);
});

test('a column of symbols is written without its markup', async () => {
  const column = { key: 'symbol', label: verbatim('Symbol'), symbols: true, texts: ['P_{3}'] };
  const blocks = [{ type: 'table', id: 'loads', title: verbatim('Loads'), long: true, columns: [column] }];
  const sections = [{ id: 'loads', title: verbatim('Loads'), blocks }];
  const book = await openWorkbook(await writeWorkbook({ title: verbatim('Engine'), sections }, ENGLISH));
  expect(columnUnder(book.worksheets[0], 'Symbol')).toEqual(['P3']);
});

test('a series asked for by name gets a column', async () => {
  const { book } = await report(WARP, '--series', 'driver.time');
  expect(columnUnder(book.getWorksheet('Other series'), 'Time, s').at(-1)).toBeCloseTo((2 * Math.PI) / 2.6, 12);
});

test('users’ names stay text', async () => {
  const file = join(scratchFolder(), 'names.linkwright');
  const renamed = exampleText('warp-driver')
    .replaceAll('"S2"', '"=1+1"')
    .replaceAll('"S3"', '"<b>&\\""')
    .replaceAll('"B"', '"__proto__"');
  writeFileSync(file, renamed);
  const made = await report(file);
  expect(made.book.getWorksheet('Inputs').getColumn(2).values).toEqual(
    expect.arrayContaining(['=1+1', '<b>&"', '__proto__']),
  );
  expect(
    chartsOf(made)
      .get('Coordinates')
      .map(({ name }) => name),
  ).toEqual(expect.arrayContaining(['=1+1: x', '<b>&": y']));
  for (const sheet of xmlParts(made.bytes, /worksheets\/sheet/).values()) expect(elementsIn(sheet, 'f')).toEqual([]);
});

test('too many values are refused before any is written', async () => {
  const column = { key: 'a', label: verbatim('a'), quantity: 'length', values: { length: LIMITS.workbookCells + 1 } };
  const blocks = [{ type: 'table', id: 't', title: verbatim('T'), columns: [column] }];
  const content = { title: verbatim('T'), sections: [{ id: 's', title: verbatim('S'), blocks }] };
  await expect(writeWorkbook(content, ENGLISH)).rejects.toThrow('Use fewer steps');
});

describe('the carried project', () => {
  test('is the file’s exact text', async () => {
    expect(carriedProject(warp.bytes).text).toBe(exampleText('warp-driver'));
  });

  test('opens on the command line, with the values that were set', async () => {
    const { path } = await report(WARP, '--set', 'l1=0.07');
    expect(await results(path)).toEqual(await results(WARP, '--set', 'l1=0.07'));
  });

  test('is missed in any other workbook, and in a cut one', async () => {
    const path = join(scratchFolder(), 'other.xlsx');
    const bytes = await writeWorkbook({ title: verbatim('T'), sections: [] }, ENGLISH);
    for (const [content, message] of [
      [bytes, 'contains no project'],
      [bytes.subarray(0, 900), 'damaged'],
    ]) {
      writeFileSync(path, content);
      expect(await linkwright('analyse', path)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    }
  });
});

describe('other programs', () => {
  test('openpyxl finds the numbers and the scatter charts', async ({ skip }) => {
    const python = pythonWith('openpyxl');
    skip(!python, 'it needs openpyxl (sudo apt install python3-openpyxl)');
    const script = `import json, sys, openpyxl
book = openpyxl.load_workbook(sys.argv[1])
charts = book['Motion charts']._charts
print(json.dumps([book['Motion']['B2'].value, book['Motion'].freeze_panes, [chart.tagname for chart in charts], charts[0].series[0].xVal.numRef.f]))`;
    const found = JSON.parse(execFileSync(python, ['-W', 'error::UserWarning', '-c', script, warp.path]));
    expect(found).toEqual([0.078, 'B2', Array(6).fill('scatterChart'), "'Motion'!$A$2:$A$14"]);
  });

  test('LibreOffice saves it again with its charts, cells and project', { timeout: 180_000 }, async ({ skip }) => {
    skip(!soffice, NO_OFFICE);
    const { path, bytes } = warp;
    const saved = readFileSync(convert(path, 'xlsx'));
    const charts = /^xl\/charts\/chart/;
    expect(xmlParts(saved, charts).size).toBe(xmlParts(bytes, charts).size);
    expect(carriedProject(saved).text).toBe(exampleText('warp-driver'));
  });
});
