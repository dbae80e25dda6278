import { expect } from 'vitest';
import { parseProject } from '../../shared/project/parse.ts';
import { analyse } from '../../src-main/solver/analyse.ts';
import { appTest } from '../support/app.js';
import { openWorkbook } from '../support/office.js';
import { block, button, choose, enter, parameter, soon, textOf } from '../support/window.js';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const valueOf = (page, name) => soon(async () => Number(await parameter(page, name).inputValue()));
const savedProject = async ({ saved, command }) =>
  parseProject(Buffer.from((await saved(() => command('saveAs'))).bytes).toString());

async function addStudy(page, kind) {
  await button(page, 'New study').click();
  await page.getByRole('menuitem', { name: kind, exact: true }).click();
}

appTest(
  'a sweep follows its form, a click applies a design, and it exports',
  { example: 'chebyshev-lambda-family' },
  async ({ page, command, saved }) => {
    await textOf(block(page, 'study.family.outcome')).toContain('minimum at b = 6.5 m');
    await enter(field(page, 'b: Step'), '0');
    await textOf(page.getByRole('alert')).toContain('Cannot be zero');
    await enter(field(page, 'b: Step'), '2');
    await textOf(block(page, 'study.family.outcome')).toContain('minimum at b = 6 m');
    await block(page, 'study.family.designs').getByRole('gridcell').first().click();
    await valueOf(page, 'b').toBe(4);
    await command('undo');
    await valueOf(page, 'b').toBe(6.5);

    await button(page, 'Export this study').click();
    const { bytes } = await saved(() => page.getByRole('menuitem', { name: 'Excel workbook' }).click());
    const [first] = (await openWorkbook(bytes)).worksheets;
    expect(first.getSheetValues().flat()).toContainEqual(expect.closeTo(0.93086, 5));

    await page.getByRole('combobox', { name: 'Study' }).selectOption({ index: 1 });
    // The map has 21 values of d for each b, so this cell is the 21st b with the 5th d.
    const cell = block(page, 'study.map.measure.0').locator(`[data-id="design.${20 * 21 + 4}"]`);
    await cell.click();
    await valueOf(page, 'b').toBe(8);
    await valueOf(page, 'd').toBe(4);
  },
);

appTest(
  'an optimum is applied as one step, and a long run stops with its best',
  {},
  async (app) => {
    const { page, command } = app;
    await block(page, 'headline').waitFor();
    await choose(page, 'Studies');
    await page.getByRole('button', { name: /^Optimisation/ }).click();
    await enter(field(page, 'Generations'), '20000');
    await button(page, 'Run').click();
    await page.getByText('best so far').waitFor();
    await button(page, 'Stop').click();
    await textOf(block(page, 'study.optimise.outcome')).toContain('Cancelled');

    const before = await savedProject(app);
    await button(page, 'Remove l3').click();
    await page.getByText('The project has changed since this run').waitFor();
    await button(page, 'Remove l2').click();
    await button(page, 'Remove').first().click();
    await enter(field(page, 'Generations'), '2');
    await button(page, 'Run').click();
    // With nothing to keep, the shortest crank needs the least torque.
    await textOf(block(page, 'study.optimise.found')).toMatch(/^[^]*0\.06 m[^]*at its lower bound\s*$/);
    await textOf(page.getByRole('region', { name: 'Warnings' })).toContain('"l1" lies on its lower bound');
    await button(page, 'Apply').click();
    await valueOf(page, 'l1').toBe(0.06);
    await page.getByText('This design has been applied').waitFor();
    await command('undo');
    expect((await savedProject(app)).parameters).toEqual(before.parameters);

    await page.getByRole('button', { name: /^Move the bound/ }).click();
    await textOf(block(page, 'study.optimise.found')).toMatch(/0\.04 m/);
  },
  240_000,
);

appTest(
  'a target is drawn and pasted, and a synthesis opens as a project',
  { example: 'chebyshev-lambda-family' },
  async (app) => {
    const { page } = app;
    await block(page, 'study.family.outcome').waitFor();
    await addStudy(page, 'Curve fit');
    const canvas = block(page, 'target').getByRole('application');
    for (const x of [200, 300, 400]) await canvas.click({ position: { x, y: 100 } });
    await canvas.click({ position: { x: 300, y: 100 }, button: 'right' });
    await field(page, '3: x').waitFor({ state: 'detached' });
    const { x, y, ordered } = (await savedProject(app)).studies.fit.target;
    expect([x.length, x[1] > x[0], y[0] > 5, ordered]).toEqual([2, true, true, true]);

    await field(page, '1: x').evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'x\ty\n-8\t11\n-5\t11\n-2,5\t11\n');
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    });
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();
    await soon(() => field(page, '3: x').inputValue()).toBe('-2.5');

    await addStudy(page, 'Slotted lever');
    await enter(field(page, 'Time ratio'), '2');
    await textOf(block(page, 'study.slotted-lever.checks')).toContain('target: 2');
    await button(page, 'Open as a project').click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Don’t save|Discard/ })
      .click();
    await parameter(page, 'lever').waitFor();
    expect(analyse(await savedProject(app)).summary['output.timeRatio']).toBeCloseTo(2, 6);
  },
  240_000,
);
