import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { appTest, bothHostsTest } from '../support/app.js';
import { exampleText } from '../support/files.js';
import { launch } from '../support/launch.js';
import { xmlParts } from '../support/office.js';
import { button, choose, enter, parameter, soon, standAt, textOf } from '../support/window.js';

const SLIDER_CRANK = { example: 'slider-crank' };

const unsavedMark = (page) => page.getByRole('img', { name: 'There are unsaved changes' });

/** The text of every recovery copy. */
const recoveryCopies = (dataFolder) =>
  readdirSync(dataFolder, { recursive: true })
    .filter((name) => /unsaved.\d.*\.json$/.test(name))
    .map((name) => readFileSync(join(dataFolder, name), 'utf8'))
    .join();

/** Types a link's new name, which the field commits only on Enter or when it is left. */
async function startRenaming(page, link, name) {
  await page.getByRole('treeitem', { name: link, exact: true }).click();
  await page.getByLabel('Name', { exact: true }).selectText();
  await page.keyboard.type(name);
}

bothHostsTest('text that is still being typed is saved, exported and asked about', SLIDER_CRANK, async (app) => {
  const { page, command, saved, pick, write } = app;
  const author = page.getByLabel('Created by');
  async function typeAuthor(name) {
    await author.selectText();
    await page.keyboard.type(name);
  }
  async function expectQuestion() {
    await textOf(page.getByRole('dialog')).toContain('Save the changes to "slider-crank"?');
    await button(page, 'Cancel').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await saved(() => command('save'));
    await unsavedMark(page).waitFor({ state: 'detached' });
  }
  await standAt(page, 0);
  await startRenaming(page, 'rod', 'conrod');
  expect(String((await saved(() => command('save'))).bytes)).toContain('"conrod"');
  await parameter(page, 'r').fill('0.125');
  expect(String((await saved(() => command('save'))).bytes)).toContain('0.125');

  await choose(page, 'Sheets');
  await typeAuthor('Olena');
  const note = await saved(() => command('export.docx'));
  expect([...xmlParts(note.bytes, /\.xml$/).values()].join()).toContain('Olena');
  await saved(() => command('save'));
  await unsavedMark(page).waitFor({ state: 'detached' });

  await typeAuthor('Taras');
  await command('new');
  await expectQuestion();
  await typeAuthor('Ivan');
  await pick(write('other.linkwright', exampleText('drag-link')), () => command('open'));
  await expectQuestion();

  // A dropped file comes by no command.
  await typeAuthor('Maria');
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'dropped.linkwright'));
    return dragged;
  }, exampleText('drag-link'));
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expectQuestion();
  expect(await author.inputValue()).toBe('Maria');
});

appTest(
  'closing the window asks about a name that is being typed',
  { ...SLIDER_CRANK, host: 'bridge' },
  async (app) => {
    const { page, closeWindow, saved, exited, dataFolder } = app;
    await standAt(page, 0);
    await startRenaming(page, 'rod', 'con');
    expect(await closeWindow('Cancel')).toBe('Save the changes to "slider-crank"?');
    await page.getByLabel('Name', { exact: true }).fill('conrod');
    const { bytes } = await saved(() => closeWindow('Save'));
    expect(String(bytes)).toContain('"conrod"');
    expect([await exited, recoveryCopies(dataFolder)]).toEqual([[0, null], '']);
  },
);

appTest('a window without changes closes without a question', { host: 'bridge' }, async ({ page, closeWindow }) => {
  await parameter(page, 'l1').focus();
  expect(await closeWindow()).toBeUndefined();
});

bothHostsTest('unsaved work is offered back after a crash', { host: 'browser' }, async (app) => {
  const { page, kind, dataFolder, kill } = app;
  await standAt(page, 0);
  await enter(parameter(page, 'l1'), '0.0654');
  await soon(() => recoveryCopies(dataFolder)).toContain('0.0654');
  await kill();

  const again = await launch({ dataFolder, host: kind });
  onTestFinished(() => again.close());
  await button(again.page, 'Restore').click();
  await soon(() => parameter(again.page, 'l1').inputValue()).toBe('0.0654');
  await unsavedMark(again.page).waitFor();
});

appTest('each browser tab keeps its own recovery copy', { ...SLIDER_CRANK, host: 'browser' }, async (app) => {
  const { page, newTab, dataFolder } = app;
  await standAt(page, 0);
  await enter(parameter(page, 'r'), '0.125');
  await soon(() => recoveryCopies(dataFolder)).toContain('0.125');

  const second = await newTab();
  await standAt(second, 0);
  expect(await second.getByRole('dialog').count()).toBe(0);

  // A reload keeps even the name that is being typed, in a project that had no other change.
  const warnings = [];
  second.on('dialog', (warning) => warning.accept().then(() => warnings.push(warning.type())));
  await startRenaming(second, 'rod', 'conrod');
  await second.reload();
  await button(second, 'Restore').click();
  await second.getByRole('treeitem', { name: 'conrod', exact: true }).waitFor();
  expect([warnings, await parameter(second, 'r').inputValue()]).toEqual([['beforeunload'], '0.1']);

  await page.close();
  const third = await newTab();
  await button(third, 'Restore').click();
  await soon(() => parameter(third, 'r').inputValue()).toBe('0.125');
});
