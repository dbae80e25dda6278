import { expect } from 'vitest';
import { appTest, bothHostsTest } from '../support/app.js';
import { exampleIds, exampleText } from '../support/files.js';
import { block, button, enter, parameter, soon, standAt, textOf } from '../support/window.js';

const title = (page) => textOf(page.getByRole('heading', { level: 1 }));

bothHostsTest(
  'the gallery opens an example, and asks before unsaved work is lost',
  {},
  async ({ page, command, saved }) => {
    await standAt(page, 0);
    await enter(parameter(page, 'l1'), '0.07');
    await command('examples');
    await soon(() => page.locator('[data-example]').count()).toBe(exampleIds().length);
    await page.getByRole('searchbox').fill('jansen');
    await page.locator('[data-example=jansen-leg] polyline').first().waitFor({ state: 'attached' });
    await page.getByRole('searchbox').press('Enter');
    await textOf(page.getByRole('dialog')).toContain('Save the changes to "warp-driver"?');
    await button(page, 'Cancel').click();
    expect(await parameter(page, 'l1').inputValue()).toBe('0.07');

    await command('new');
    const file = await saved(() => page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click());
    expect(String(file.bytes)).toBe(exampleText('warp-driver').replace('0.078', '0.07'));
    await title(page).toBe('Untitled');

    await button(page, 'File').click();
    await page.getByRole('menuitem', { name: 'warp-driver.linkwright' }).click();
    await soon(() => parameter(page, 'l1').inputValue()).toBe('0.07');

    await command('examples');
    await page.locator('[data-example=shaper]').click();
    await textOf(block(page, 'headline')).toContain('Stroke');

    const dataTransfer = await page.evaluateHandle((text) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([text], 'dropped.json'));
      return dragged;
    }, exampleText('drag-link'));
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    await title(page).toBe('Drag link');
  },
);

appTest(
  'the language follows the system, and then the user',
  { language: 'uk', theme: 'dark' },
  async ({ page, command }) => {
    await title(page).toBe('Рушій основних ниток');
    expect(await parameter(page, 'l1').inputValue()).toBe('0,078');
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    await textOf(block(page, 'coordinates')).toContain('Координати');
    await command('language.en');
    await command('theme.light');
    await textOf(block(page, 'coordinates')).toContain('Coordinates');
    await soon(() => page.locator('html').getAttribute('data-theme')).toBe('light');
  },
);
