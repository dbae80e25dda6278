import { parseProject } from '../../shared/project/parse.ts';
import { analyse } from '../../src-main/solver/analyse.ts';

/** The Mechanism tab, as a user works it: with the mouse, the keyboard and what is on the screen. */
export function editorOf({ page, command, saved }) {
  const { mouse, keyboard } = page;
  const drawing = page.locator('.editor [role=application]').first();
  const properties = page.locator('.properties');
  const settled = () => page.locator('main[aria-busy=false]').waitFor();

  /** The pixel of a place in the world, m. */
  async function pixelOf([x, y]) {
    await settled();
    return drawing.evaluate(
      (surface, [x, y]) => {
        const svg = surface.querySelector('svg');
        const scale = Number(svg.dataset.scale);
        const pixel = new DOMPoint(x / scale, -y / scale).matrixTransform(svg.getScreenCTM());
        if (!surface.contains(document.elementFromPoint(pixel.x, pixel.y)))
          throw new Error(`${x}, ${y} is out of view`);
        return [pixel.x, pixel.y];
      },
      [x, y],
    );
  }

  async function click(...places) {
    for (const place of places) await mouse.click(...(await pixelOf(place)));
  }

  async function drag(from, to, steps = 6) {
    const [start, end] = [await pixelOf(from), await pixelOf(to)];
    await mouse.move(...start);
    await mouse.down();
    await mouse.move(...end, { steps });
    await mouse.up();
  }

  /** Types over the text of each field that is named, and presses Enter. */
  async function fill(values, within = properties) {
    for (const [label, typed] of Object.entries(values)) {
      await within.getByLabel(label, { exact: true }).focus();
      await keyboard.press('ControlOrMeta+A');
      await keyboard.insertText(String(typed));
      await keyboard.press('Enter');
    }
  }

  /** Types a tool's next spot wherever the focus is, with Tab between the values. */
  async function type(...values) {
    for (const [i, value] of values.entries()) {
      await keyboard.type(value);
      await keyboard.press(i < values.length - 1 ? 'Tab' : 'Enter');
    }
  }

  async function tabTo(label, { backwards = false } = {}) {
    const focused = () => page.evaluate(() => document.activeElement.labels?.[0]?.textContent.trim());
    for (let presses = 0; (await focused()) !== label; presses++) {
      if (presses > 60) throw new Error(`Tab does not reach ${label}`);
      await keyboard.press(backwards ? 'Shift+Tab' : 'Tab');
    }
  }

  /** Clicks a row of the tree, under the branch that is named if another has a row of that name too. */
  async function select(name, branch) {
    const row = (label) => page.getByRole('treeitem', { name: label, exact: true });
    if (branch && (await row(branch).getAttribute('aria-expanded')) === 'false') await row(branch).click();
    await (branch ? row(branch).locator(`~ [aria-label="${name}"]`) : row(name)).first().click();
  }

  async function startAfresh() {
    await settled();
    await command('new');
    await page.getByRole('button', { name: /Place a ground pivot|Поставити опору/ }).waitFor();
  }

  async function text() {
    const { bytes } = await saved(() => command('save'));
    await page.locator('.side-panel .dot').waitFor({ state: 'detached' });
    return new TextDecoder().decode(bytes);
  }

  return {
    ...{ drawing, properties, settled, pixelOf, click, drag, fill, type, tabTo, select, startAfresh, text },
    guideSays: (words) => page.locator('.guide [role=status]', { hasText: words }).waitFor(),
    tool: (name) => page.locator('.palette').getByRole('button', { name, exact: true }).click(),
    project: async () => parseProject(await text()),
    results: async (options) => analyse(parseProject(await text()), options),
  };
}
