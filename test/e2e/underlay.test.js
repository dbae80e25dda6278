import { expect } from 'vitest';
import { parseProject } from '../../shared/project/parse.ts';
import { readProject } from '../../src-main/services/read-project.ts';
import { appTest } from '../support/app.js';
import { near } from '../support/drafts.js';
import { editorOf } from '../support/drawing.js';
import { recoveryCopies } from '../support/files.js';
import { PINS, underlayPath } from '../support/underlays.js';
import { button, soon, textOf } from '../support/window.js';

const SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 50 5"><path d="M0 0L50 5" stroke="red"/></svg>';

appTest('a mechanism is traced over a DXF, and its underlays are saved with it', {}, async (app) => {
  const { page, command, pick, saved, write, dataFolder } = app;
  const editor = editorOf(app);
  const beside = (...names) => names.map((name) => [PINS[name][0] + 0.0008, PINS[name][1] - 0.0006]);
  await editor.startAfresh();
  await pick(underlayPath('four-bar.dxf'), () => button(page, 'Underlay').click());
  await textOf(page.getByRole('dialog')).toContain('left out: TEXT (1)');
  await button(page, 'OK').click();
  await editor.tool('Ground pivot');
  await editor.click(...beside('O', 'O2'));
  await editor.tool('Link');
  await editor.click(...beside('O', 'A', 'B', 'O2'));
  await editor.tool('Driver');
  await editor.click(PINS.O);
  await button(page, 'Underlay').click();
  await button(page, 'Attach an outline to a link').click();
  await editor.click([0.0824, 0.0749], [0.06, 0.054]);
  await button(page, 'Solid shapes').click();

  // With solid shapes too a joint can be dragged, and it snaps to the DXF on its way back.
  await editor.drag(PINS.B, [0.135, 0.07]);
  const dragged = (await editor.project()).linkage.near.B;
  expect(dragged[1]).toBeCloseTo(0.07, 2);
  await editor.drag(dragged, ...beside('B'));

  const dataTransfer = await page.evaluateHandle((text) => {
    const files = new DataTransfer();
    files.items.add(new File([text], 'sketch.svg'));
    return files;
  }, SKETCH);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await textOf(page.locator('.prompt')).toContain('To set the scale');
  await editor.click([0.02, 0.05], [0.12, 0.05]);
  await editor.type('50 mm');
  await soon(() => recoveryCopies(dataFolder)).toContain('data:image/png;base64,iVBOR');

  const text = await editor.text();
  const { linkage, underlays } = parseProject(text);
  expect([linkage.links.frame.points.O2, linkage.near.B]).toEqual([PINS.O2, near(PINS.B)]);
  expect(linkage.links.link2.outline.split(';')).toHaveLength(4);
  expect(underlays['sketch.svg'].scale).toBeCloseTo(0.5, 2);
  expect((await readProject(await saved(() => command('export.xlsx')))).text).toBe(text);

  await pick(write('traced.linkwright', text), () => command('open'));
  await soon(() => page.title()).toContain('traced');
  await button(page, 'Underlay').click();
  await button(page, 'Remove').click();
  await soon(() => page.locator('.underlay').count()).toBe(1);
  await page.keyboard.press('Escape');
  await command('undo');
  await page.locator('.underlay image').waitFor();
  expect(await editor.text()).toBe(text);
});
