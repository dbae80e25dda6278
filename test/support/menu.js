import { COMMANDS } from '../../shared/api/commands.ts';
import { settingsTexts, windowTexts } from '../../src-renderer/texts/window.ts';

/** A command's shortcut in a browser, in Playwright's notation. */
export function keysFor(id) {
  const { shortcut, browserShortcut = shortcut } = COMMANDS[id];
  return browserShortcut
    ?.replace('CmdOrCtrl', 'ControlOrMeta')
    .replace(/\+([A-Z])$/, '+Key$1')
    .replace(/\+(\d)$/, '+Digit$1');
}

/** Chooses a command that has no shortcut, from the top bar of the browser host's page. */
export async function clickInMenu(page, id) {
  const language = (await page.locator('html').getAttribute('lang')) === 'uk' ? 'uk' : 'en';
  const [group] = id.split('.');
  const open = (label) => page.getByRole('banner').getByRole('button', { name: label[language], exact: true }).click();
  if (group === 'language' || group === 'theme') {
    await open(settingsTexts.title);
    const choice = page.getByRole('combobox', { name: settingsTexts[group][language] });
    await choice.selectOption({ label: COMMANDS[id].label[language] });
    await page.keyboard.press('Escape');
  } else {
    await open(group === 'export' ? windowTexts.export : windowTexts.file);
    await page.getByRole('menuitem', { name: COMMANDS[id].label[language] }).click();
  }
}
