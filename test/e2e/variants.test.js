import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { button, textOf } from '../support/window.js';

appTest(
  'a table becomes the project’s variants, which are chosen and exported',
  { example: 'slider-crank' },
  async (app) => {
    const { page, command, saved, pick, write } = app;
    const dialog = page.getByRole('dialog');
    await command('export.batch');
    await pick(write('class.csv', 'name;r, mm;lambda\n1;120;0,3\n2;50;2'), () =>
      button(dialog, 'Choose a table…').click(),
    );
    await button(dialog, 'Make these the project’s variants').click();
    await textOf(dialog).toContain('Variants in the project: 2');
    for (const name of ['Sheets, PDF', 'Calculation note']) await dialog.getByRole('checkbox', { name }).uncheck();
    const archive = await saved(() => button(dialog, 'Export').click());
    expect(Object.keys(unzipSync(archive.bytes)).sort()).toEqual(['1.xlsx', '2.xlsx', 'summary.xlsx']);
    await textOf(dialog).toContain('Solved: 1 of 2. Failed: 1.');
    await page.keyboard.press('Escape');

    const values = () =>
      Promise.all(['r', 'lambda'].map((name) => page.locator(`[data-parameter=${name}] input`).inputValue()));
    await page.getByRole('combobox', { name: 'Variant' }).selectOption({ label: 'Variant 1' });
    await expect.poll(values).toEqual(['0.12', '0.3']);
    await command('undo');
    await expect.poll(values).toEqual(['0.1', '0.35']);
  },
);
