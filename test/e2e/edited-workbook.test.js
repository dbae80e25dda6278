import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { appTest } from '../support/app.js';
import { root } from '../support/files.js';
import { button, textOf } from '../support/window.js';

appTest('a workbook with edited inputs says that they were not read', { example: 'slider-crank' }, async (app) => {
  const { page, command, pick, write } = app;
  const parts = unzipSync(readFileSync(join(root, 'test/data/workbooks/warp-driver-0.1.xlsx')));
  const inputs = 'xl/worksheets/sheet2.xml';
  parts[inputs] = strToU8(strFromU8(parts[inputs]).replace('<v>0.078</v>', '<v>0.07</v>'));
  await pick(write('edited.xlsx', zipSync(parts)), () => command('open'));
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  await textOf(dialog).toContain('Those edits were not read');
  await button(dialog, 'OK').click();
  await textOf(page.locator('body')).toContain('Warp');
});
