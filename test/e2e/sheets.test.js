import { expect } from 'vitest';
import { parseProject } from '../../shared/project/parse.ts';
import { analyse } from '../../src-main/solver/analyse.ts';
import { appTest } from '../support/app.js';
import { exampleProject } from '../support/linkages.js';
import { pageSizes, rulerOver } from '../support/sheets.js';
import { block, button, choose, enter, soon, standAt, textOf } from '../support/window.js';

const thumbnails = (page) => page.getByRole('radiogroup', { name: 'Pages' }).getByRole('radio');
const shownWords = (page) => soon(() => page.getByRole('application').first().textContent());

appTest('the sheets follow their settings, which are saved with the project', {}, async ({ page, command, saved }) => {
  await standAt(page, 120);
  await choose(page, 'Sheets');
  await shownWords(page).toContain('Kinematic diagram');
  await page.getByRole('radio', { name: 'A1' }).check();
  await soon(() => thumbnails(page).count()).toBe(3);

  await page.getByRole('checkbox', { name: 'Graphs' }).uncheck();
  await enter(page.getByLabel('Positions', { exact: true }), '100');
  await textOf(page.getByRole('alert')).toContain('72');
  await enter(page.getByLabel('Positions', { exact: true }), '8');
  await enter(page.getByLabel('Created by'), '<b>Me</b>');
  await shownWords(page).toMatch(/Positions of the mechanism \(8\).*<b>Me<\/b>/s);
  await button(page, 'Use the cursor position').click();
  await thumbnails(page).last().focus();
  await page.keyboard.press('Space');
  await shownWords(page).toContain('Position at φ = 120°');

  const pdf = await saved(() => button(page, 'Save as PDF').click());
  expect(pageSizes(pdf.bytes)).toEqual(['841 × 594', '841 × 594']);
  const file = await saved(() => command('saveAs'));
  expect(parseProject(Buffer.from(file.bytes).toString()).sheets).toMatchObject({
    paper: 'A1',
    include: expect.not.arrayContaining(['graphs']),
    positions: 8,
    forceTravel: 120,
    titleBlock: { author: '<b>Me</b>' },
  });
});

appTest('the polygons follow the cursor, and a chart or a figure saves as a picture', {}, async ({ page, saved }) => {
  const { series } = analyse(exampleProject('warp-driver'));
  const save = async (id, format) => {
    await block(page, id).getByRole('button', { name: 'More' }).click();
    return Buffer.from((await saved(() => page.getByRole('menuitem', { name: `Save as ${format}` }).click())).bytes);
  };
  await standAt(page, 30);
  expect((await save('coordinates', 'PNG')).toString('latin1', 1, 4)).toBe('PNG');
  expect((await save('coordinates', 'SVG')).toString()).toContain('data-id="point.B.y"');

  await choose(page, 'Motion', 'Polygons');
  const svg = (await save('velocity-polygon', 'SVG')).toString().replaceAll('data-id="', 'data-id="saved:');
  const [vx, vy] = rulerOver([svg]).vector('saved', 'B');
  expect(Math.hypot(vx - series['point.B.vx'][30], vy - series['point.B.vy'][30])).toBeLessThan(1e-5);

  await choose(page, 'Forces', 'Polygons');
  for (const row of [30, 200]) {
    await page.getByRole('slider', { name: 'Position in the cycle' }).fill(String(row));
    const torque = async () => Number(/(-?[\d.]+)\s*N·m/.exec(await block(page, 'balancing-torque').innerText())[1]);
    await soon(torque).toBeCloseTo(series['driver.torque'][row], 2);
  }
});
