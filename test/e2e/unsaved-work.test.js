import { expect, onTestFinished } from 'vitest';
import { appTest, bothHostsTest } from '../support/app.js';
import { exampleText, recoveryCopies } from '../support/files.js';
import { launch } from '../support/launch.js';
import { button, enter, parameter, soon, standAt, textOf } from '../support/window.js';

const SLIDER_CRANK = { example: 'slider-crank' };

const unsavedMark = (page) => page.getByRole('img', { name: 'There are unsaved changes' });

const nameField = (page) => page.getByLabel('Name', { exact: true });

/** Types over a field's text, and neither presses Enter nor leaves the field. */
async function startTyping(field, text) {
  await field.selectText();
  await field.page().keyboard.insertText(text);
}

async function startRenaming(page, link, name) {
  await page.getByRole('treeitem', { name: link, exact: true }).click();
  await startTyping(nameField(page), name);
}

bothHostsTest('text that is still being typed is saved, exported and asked about', SLIDER_CRANK, async (app) => {
  const { page, command, saved, pick, write } = app;
  /** The file appears before the page hears that it was saved. */
  async function save() {
    const { bytes } = await saved(() => command('save'));
    await unsavedMark(page).waitFor({ state: 'detached' });
    return String(bytes);
  }
  async function expectQuestion() {
    await textOf(page.getByRole('dialog')).toContain('Save the changes to "slider-crank"?');
    await button(page, 'Cancel').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await standAt(page, 0);
  await startTyping(parameter(page, 'r'), '0.125');
  expect(await save()).toContain('0.125');

  await startRenaming(page, 'rod', 'conrod');
  expect(String((await saved(() => command('export.json'))).bytes)).toContain('link.conrod.angle');
  await startTyping(page.locator('.properties textarea[lang=en]'), 'connecting rod');
  expect(await save()).toContain('"connecting rod"');

  await startTyping(nameField(page), 'first');
  await command('new');
  await expectQuestion();
  await save();
  await startTyping(nameField(page), 'second');
  await pick(write('other.linkwright', exampleText('drag-link')), () => command('open'));
  await expectQuestion();
  await save();

  // A dropped file comes by no command.
  await startTyping(nameField(page), 'third');
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'dropped.linkwright'));
    return dragged;
  }, exampleText('drag-link'));
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expectQuestion();
  expect(await nameField(page).inputValue()).toBe('third');
});

appTest(
  'closing the window asks about a name that is being typed',
  { ...SLIDER_CRANK, host: 'bridge' },
  async (app) => {
    const { page, closeWindow, saved, exited, dataFolder } = app;
    await standAt(page, 0);
    await startRenaming(page, 'rod', 'con');
    expect(await closeWindow('Cancel')).toBe('Save the changes to "slider-crank"?');
    await startTyping(nameField(page), 'conrod');
    const { bytes } = await saved(() => closeWindow('Save'));
    expect(String(bytes)).toContain('"conrod"');
    expect([await exited, recoveryCopies(dataFolder)]).toEqual([[0, null], '']);
  },
);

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
