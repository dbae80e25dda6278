import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { parseProject } from '../../shared/project/parse.ts';
import { appTest } from '../support/app.js';
import { scratchFolder } from '../support/cli.js';
import { examplePath, exampleText, root } from '../support/files.js';
import { elementsIn, xmlParts } from '../support/office.js';
import { button, choose, enter, parameter, soon, standAt, textOf } from '../support/window.js';

const sliderCrank = parseProject(exampleText('slider-crank'));
const load = { type: 'torque', link: 'crank', magnitude: { travel: [0, 360], value: [1, 1] } };
const text = JSON.stringify({ ...sliderCrank, linkage: { ...sliderCrank.linkage, loads: { load } } });

appTest('a table is pasted with its questions answered, or taken from a workbook', { text }, async (app) => {
  const { page, command, saved, pick, write } = app;
  const dialog = page.getByRole('dialog');
  async function imported() {
    await button(dialog, 'Import').click();
    await dialog.waitFor({ state: 'detached' });
    const { bytes } = await saved(() => command('saveAs'));
    return parseProject(Buffer.from(bytes).toString()).linkage.loads.load.magnitude;
  }
  await standAt(page, 0);
  await choose(page, 'Drive', 'Loads');

  await button(page, 'Paste or import…').click();
  await dialog.getByRole('textbox').fill('Test 3\nTorque (kgf·m);Travel\n1,234;0\n2,500;360');
  await textOf(dialog.getByRole('alert')).toContain('What is the unit of "Torque"?');
  const unit = dialog.getByRole('combobox', { name: 'Unit of Torque' });
  await unit.selectOption({ label: 'kN·m' });
  await textOf(unit.locator('option:checked')).toBe('kN·m');
  await textOf(dialog.getByRole('alert')).toContain('Row 3: does "1,234" mean');
  expect(await button(dialog, 'Import').isDisabled()).toBe(true);
  await button(dialog, '1 and 234 thousandths').click();
  await textOf(dialog.getByRole('cell')).toContain('2500 N·m');
  expect(await imported()).toEqual({ travel: [0, 360], value: [1234, 2500] });

  const book = new ExcelJS.Workbook();
  book.addWorksheet('About').addRow(['Measured on the rig']);
  book.addWorksheet('Data').addRows([
    ['Travel', 'Run 1', 'Run 2'],
    [0, 5, 7],
    [360, 6, 8],
  ]);
  const path = write('rig.xlsx', await book.xlsx.writeBuffer());
  await button(page, 'Paste or import…').click();
  await pick(path, () => button(dialog, 'Choose a file…').click());
  await textOf(dialog.getByRole('alert')).toContain('Which column contains "Torque"?');
  await dialog.getByRole('combobox', { name: 'Column for Torque' }).selectOption({ label: 'Run 2' });
  expect(await imported()).toEqual({ travel: [0, 360], value: [7, 8] });
});

appTest('an exported workbook opens as its project, and the note is saved', { example: 'warp-driver' }, async (app) => {
  const { page, command, saved, pick, write } = app;
  await standAt(page, 0);
  const workbook = await saved(() => command('export.xlsx'));

  await enter(parameter(page, 'l1'), '0.07');
  await command('export.docx');
  const dialog = page.getByRole('dialog');
  await soon(() => dialog.getByRole('textbox', { name: 'Assignment' }).inputValue()).toContain('Subject:');
  await dialog.getByRole('textbox', { name: 'Assignment' }).fill('My own task');
  const note = await saved(() => dialog.getByRole('button', { name: 'Save DOCX' }).click());
  expect(note.name).toBe('warp-driver.docx');
  const [body] = xmlParts(note.bytes, /^word\/document\.xml$/).values();
  expect(elementsIn(body, 'w:p').map(({ textContent }) => textContent)).toContain('My own task');
  expect(elementsIn(body, 'm:oMath').some(({ textContent }) => textContent.includes('⋅0.07=0.182'))).toBe(true);

  await saved(() => command('saveAs'));
  await pick(write('earlier.xlsx', workbook.bytes), () => command('open'));
  await soon(() => parameter(page, 'l1').inputValue()).toBe('0.078');
});

test('the built command writes a workbook without a word on standard error', () => {
  const report = ['report', examplePath('warp-driver'), '--steps', '12', '--out', join(scratchFolder(), 'out.xlsx')];
  const run = spawnSync(process.execPath, [join(root, 'dist/node/cli.js'), ...report], { encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stderr: '' });
});
