import { copyFileSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { isSameFile } from '../../src-main/services/input-guard.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';

function copyOf(example, name) {
  const folder = scratchFolder();
  copyFileSync(examplePath(example), join(folder, name));
  return { folder, file: join(folder, name) };
}

/** The command is refused before it prints any result, and the input stays as it was. */
async function expectRefused(input, ...args) {
  const before = readFileSync(input);
  const refusal = { code: 2, stdout: '', stderr: expect.stringMatching(/Cannot save .* would be overwritten/) };
  expect(await linkwright(...args)).toEqual(refusal);
  expect(readFileSync(input).equals(before)).toBe(true);
}

test.each([
  ['warp-driver', 'a.json', 'report', '--out'],
  ['warp-driver', 'a.linkwright', 'drive', '--balance'],
  ['valve-cams', 'a.csv', 'cam', '--out'],
  ['gear-train', 'a.dxf', 'gear', '--out'],
  ['warp-driver', 'a.linkwright', 'compare', '--variant', 'l1=0.07', '--out'],
])('%s as %s is not overwritten by %s', async (example, name, command, ...options) => {
  const { file } = copyOf(example, name);
  await expectRefused(file, command, file, ...options, file);
});

test('nor is the target of a fit', async () => {
  const target = join(scratchFolder(), 'target.xlsx');
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Path').addRow([-8, 11]);
  await book.xlsx.writeFile(target);
  const fit = ['fit', examplePath('chebyshev-lambda'), '--point', 'B', '--vary', 'b=4:8'];
  await expectRefused(target, ...fit, '--target', target, '--out', target);
});

test('nor a workbook that carries the project, under any other name', async () => {
  const folder = scratchFolder();
  const [book, hard, soft, alias] = ['a.xlsx', 'hard.xlsx', 'soft.xlsx', 'alias'].map((name) => join(folder, name));
  await linkwright('report', examplePath('slider-crank'), '--steps', '2', '--out', book);
  mkdirSync(join(folder, 'inner'));
  linkSync(book, hard);
  symlinkSync(folder, alias, 'junction');
  const names = [hard, join(alias, 'a.xlsx'), relative('.', book), [folder, 'inner', '..', 'a.xlsx'].join(sep)];
  // On Windows only an administrator may make a symbolic link to a file.
  if (process.platform !== 'win32') {
    symlinkSync(book, soft);
    names.push(soft);
  }
  for (const name of names) {
    await expectRefused(book, 'report', book, '--out', name);
    await expectRefused(book, 'report', name, '--out', book);
  }
});

test('no page is saved if a later one has an input’s name', async () => {
  const { folder, file } = copyOf('slider-crank', 'sheets-2.svg');
  await expectRefused(file, 'report', file, '--out', join(folder, 'sheets.svg'));
  expect(readdirSync(folder)).toEqual(['sheets-2.svg']);
});

test('an earlier output, or the input of an earlier command, is replaced', async () => {
  const { folder, file } = copyOf('slider-crank', 'a.json');
  const other = join(folder, 'b.json');
  writeFileSync(other, readFileSync(file));
  expect((await linkwright('report', file, '--steps', '2', '--out', other)).code).toBe(0);
  expect((await linkwright('report', examplePath('slider-crank'), '--steps', '2', '--out', file)).code).toBe(0);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toHaveProperty('series');
});

test('on a drive without stable inodes, a name in another letter case is the same file if its size and time are', () => {
  const at = (realPath, ino, mtimeNs = 5n) => ({ realPath, stats: { dev: 1n, ino, size: 10n, mtimeNs } });
  expect(isSameFile(at('/usb/Press.xlsx', 1n), at('/usb/press.XLSX', 2n))).toBe(true);
  expect(isSameFile(at('/usb/Press.xlsx', 1n), at('/usb/press.XLSX', 2n, 6n))).toBe(false);
  expect(isSameFile(at('/usb/a.xlsx', 0n), at('/usb/b.xlsx', 0n))).toBe(false);
});
