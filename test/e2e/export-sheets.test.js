import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { button, standAt, textOf } from '../support/window.js';

const pageCount = ({ bytes }) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;

appTest('Export offers the short report first, and counts the pages', { example: 'slider-crank' }, async (app) => {
  const { page, command, saved } = app;
  const dialog = page.getByRole('dialog');
  const box = (sheet) => dialog.locator(`[data-sheet="${sheet}"] input`);
  await standAt(page, 0);

  await command('export.pdf');
  await textOf(dialog.getByRole('status')).toBe('2 pages');
  expect(await box('cam-and-gears').isDisabled()).toBe(true);
  expect(pageCount(await saved(() => button(dialog, 'Export').click()))).toBe(2);

  await command('export.pdf');
  await box('report').uncheck();
  expect(await button(dialog, 'Export').isDisabled()).toBe(true);
  await box('forces').check();
  await textOf(dialog.getByRole('status')).toContain('page');
  const promised = parseInt(await dialog.getByRole('status').innerText());
  expect(pageCount(await saved(() => button(dialog, 'Export').click()))).toBe(promised);
});
