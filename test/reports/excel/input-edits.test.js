import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseProject } from '../../../shared/project/parse.ts';
import { readProject } from '../../../src-main/services/read-project.ts';
import { linkwright, scratchFolder } from '../../support/cli.js';
import { examplePath, exampleText, root } from '../../support/files.js';
import { convert, NO_OFFICE, pythonWith, soffice } from '../../support/office.js';

const noticeOf = async (path) => (await readProject({ name: 'book', bytes: readFileSync(path) })).notice?.en;

async function exported(project = examplePath('warp-driver')) {
  const path = join(scratchFolder(), 'book.xlsx');
  await linkwright('report', project, '--steps', '2', '--out', path);
  return path;
}

/** A workbook that version 0.1 wrote. */
function released(name = 'warp-driver-0.1.xlsx') {
  const path = join(scratchFolder(), name);
  copyFileSync(join(root, 'test/data/workbooks', name), path);
  return path;
}

/** Changes the XML of a worksheet, counted from 1. Inputs is the second. */
function edit(path, from, to, sheet = 2) {
  const parts = unzipSync(readFileSync(path));
  const xml = strFromU8(parts[`xl/worksheets/sheet${sheet}.xml`]);
  expect(xml).toMatch(from);
  parts[`xl/worksheets/sheet${sheet}.xml`] = strToU8(xml.replace(from, to));
  writeFileSync(path, zipSync(parts));
}

describe.each([
  ['a new workbook', exported],
  ['a workbook of version 0.1', released],
])('%s', (_, make) => {
  test('opens in silence if only its results were edited', async () => {
    const path = await make();
    edit(path, '<v>0.078</v>', '<v>0.07</v>', 3);
    expect(await linkwright('analyse', path, '--steps', '2')).toMatchObject({ code: 0, stderr: '' });
  });

  test('says which input was edited, and gives the results as exported', async () => {
    const path = await make();
    const before = await linkwright('analyse', path, '--steps', '2', '--format', 'csv');
    edit(path, '<v>0.078</v>', '<v>0.07</v>');
    const stderr = expect.stringMatching(/\(Inputs!C\d+\)\. Those edits were not read/);
    expect(await linkwright('analyse', path, '--steps', '2', '--format', 'csv')).toEqual({ ...before, stderr });
  });

  test('is not edited by being saved in LibreOffice', { timeout: 180_000 }, async ({ skip }) => {
    skip(!soffice, NO_OFFICE);
    const saved = convert(await make(), 'xlsx');
    expect(await noticeOf(saved)).toBeUndefined();
    edit(saved, '<v>0.078</v>', '<v>0.0781</v>');
    expect(await noticeOf(saved)).toContain('Inputs!C');
  });

  test('loses its project in openpyxl, whose cells raise no alarm', async ({ skip }) => {
    const python = pythonWith('openpyxl');
    skip(!python, 'it needs openpyxl (sudo apt install python3-openpyxl)');
    const path = await make();
    const carried = unzipSync(readFileSync(path), { filter: ({ name }) => name.startsWith('customXml/') });
    execFileSync(python, ['-c', 'import sys, openpyxl; openpyxl.load_workbook(sys.argv[1]).save(sys.argv[1])', path]);
    await expect(noticeOf(path)).rejects.toThrow('some programs remove the project');
    writeFileSync(path, zipSync({ ...unzipSync(readFileSync(path)), ...carried }));
    expect(await noticeOf(path)).toBeUndefined();
  });
});

test('a workbook of version 0.1 is checked in its own language and units', async () => {
  const path = released('press-0.1-uk.xlsx');
  expect(await noticeOf(path)).toBeUndefined();
  edit(path, /(<c r="B\d+" s="\d+"><v>)[^<]+/g, '$1123');
  expect(await noticeOf(path)).toMatch(/\(Вихідні дані!B\d+, .* and \d+ more\)/);
});

test('a row whose label has changed since version 0.1 is still checked', async () => {
  const path = released('press-0.1-uk.xlsx');
  edit(path, /<v>-9\.?81\d*<\/v>/, '<v>-1.62</v>');
  expect(await noticeOf(path)).toMatch(/\(Вихідні дані![A-Z]\d+\)/);
});

test('an emptied cell counts as an edit', async () => {
  const path = await exported();
  edit(path, '<v>0.078</v>', '');
  expect(await noticeOf(path)).toContain('Inputs!C');
});

test('a long load table, on a worksheet of its own, is an input too', async () => {
  const project = parseProject(exampleText('slider-crank'));
  const travel = Array.from({ length: 361 }, (_, i) => i);
  const magnitude = { travel, value: travel.map(() => 7.25) };
  project.linkage.loads = { brake: { type: 'torque', link: 'crank', magnitude } };
  const file = join(scratchFolder(), 'braked.linkwright');
  writeFileSync(file, JSON.stringify(project));
  const path = await exported(file);
  edit(path, '<v>7.25</v>', '<v>8</v>', 3);
  expect(await noticeOf(path)).toMatch(/brake.*!B2\)/);
});
