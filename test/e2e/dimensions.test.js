import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { editorOf } from '../support/drawing.js';
import { block, button } from '../support/window.js';

/** The minimum transmission angle of a crank-rocker, by the law of cosines with the crank along the frame. */
function worstTransmission(crank, coupler, rocker, frame) {
  const cosine = (diagonal) => Math.abs(coupler ** 2 + rocker ** 2 - diagonal ** 2) / (2 * coupler * rocker);
  return Math.acos(Math.max(cosine(frame - crank), cosine(frame + crank)));
}

/** Performs a user's actions: each is one click, or one value typed with the key that ends it. */
async function perform(actions, most) {
  expect(actions.length).toBeLessThanOrEqual(most);
  for (const action of actions) await action();
}

appTest(
  'a four-bar is drawn and dimensioned in 15 actions with its assembly kept, and a length is optimised in 5 more',
  { units: 'default', plays: true },
  async (app) => {
    const { page } = app;
    const editor = editorOf(app);
    const tool = (name) => () => editor.tool(name);
    const at = (x, y) => () => editor.click([x / 1000, y / 1000]);
    const press = (name) => () => button(page, name).click();
    const dimension = (label) => () =>
      page
        .getByRole('button', { name: `${label}: ` })
        .and(page.locator('.figure'))
        .click();
    const enter = (value, key) => async () => {
      await page.keyboard.type(value);
      await page.keyboard.press(key);
    };
    await editor.startAfresh();

    await perform(
      [
        ...[tool('Ground pivot'), at(0, 0), at(350, 0)],
        ...[tool('Link'), at(0, 0), at(50, 125), at(425, 300), at(350, 0), tool('Select')],
        ...[dimension('Length OA'), enter('40', 'Tab'), enter('120', 'Tab'), enter('80', 'Tab'), enter('100', 'Enter')],
        () => page.locator('.guide').getByRole('button', { name: 'link1' }).click(),
      ],
      15,
    );
    const { series } = await editor.results();
    const [ax, ay, bx, by] = ['A.x', 'A.y', 'B.x', 'B.y'].map((name) => 1000 * series[`point.${name}`][0]);
    expect([Math.hypot(ax, ay), Math.hypot(bx - ax, by - ay), Math.hypot(bx - 100, by)]).toEqual(
      [40, 120, 80].map((length) => expect.closeTo(length, 6)),
    );
    expect(Math.min(...series['point.B.y'])).toBeGreaterThan(0);

    await perform(
      [() => app.command('play'), dimension('Length AB'), press('Optimisation'), press('Run'), press('Apply')],
      6,
    );
    const { parameters, linkage, studies } = await editor.project();
    expect(studies.optimise).toMatchObject({ goal: 'maximise', measure: 'min(joint.B.transmissionAngle)' });
    expect(linkage.links.link2.points.B).toEqual(['AB', 0]);
    const best = Math.max(...Array.from({ length: 401 }, (_, i) => worstTransmission(40, 100 + i / 10, 80, 100)));
    expect(worstTransmission(40, 1000 * parameters.AB.value, 80, 100)).toBeCloseTo(best, 3);

    // The result is still there when the project that it was found for is reopened.
    await app.command('undo');
    const text = await editor.text();
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'reopened.linkwright'));
      document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, text);
    await page.waitForFunction(() => document.title.includes('reopened'));
    await block(page, 'study.optimise.outcome').waitFor();
  },
  180_000,
);

appTest('a box selection is moved, mirrored, scaled, copied and deleted', { units: 'default' }, async (app) => {
  const [{ page }, editor] = [app, editorOf(app)];
  const choose = async (name) => {
    await editor.drawing.click({ button: 'right', position: { x: 20, y: 200 } });
    await page.getByRole('menuitem', { name }).click();
  };
  await editor.startAfresh();
  await editor.tool('Ground pivot');
  await editor.click([0, 0]);
  await editor.tool('Link');
  await editor.click([0, 0], [0.1, 0.1]);
  await editor.tool('Select');
  await page.keyboard.down('Shift');
  await editor.drag([-0.05, -0.05], [0.15, 0.15]);
  await page.keyboard.up('Shift');
  await editor.drag([0, 0], [0.2, 0]);
  await choose('Mirror left to right');
  await choose('Scale…');
  await editor.fill({ 'Scale factor': 1.5 }, page.getByRole('dialog'));
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+C');
  await page.keyboard.press('ControlOrMeta+V');
  const { linkage } = await editor.project();
  expect(linkage.links.frame.points.O).toEqual([0.2, 0]);
  expect(linkage.near.A).toEqual([expect.closeTo(0.05, 6), expect.closeTo(0.15, 6)]);
  expect(linkage.links.link2.points.B).toEqual(linkage.links.link1.points.A);

  await choose('Delete');
  expect(Object.keys((await editor.project()).linkage.links)).toEqual(['frame', 'link1']);
});
