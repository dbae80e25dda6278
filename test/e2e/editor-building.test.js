import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { editorOf } from '../support/drawing.js';

const SLOW = 240_000;

/** Every reference series of a case, under the names that the drawing tools gave. */
async function expectReference(editor, name, names = {}) {
  const file = new URL(`../data/cases/${name}.expected.json`, import.meta.url);
  const { steps, series: expected } = JSON.parse(readFileSync(file, 'utf8'));
  const { series } = await editor.results({ steps });
  for (const [key, values] of Object.entries(expected)) {
    const drawn = key.replace(/^\w+\.[^.]+(?=\.)/, (owner) => names[owner] ?? owner);
    const tolerance = 1e-6 * Math.max(1, ...values.map(Math.abs));
    expect(series[drawn], drawn).toBeDefined();
    expect(Math.max(...values.map((value, i) => Math.abs(series[drawn][i] - value))), drawn).toBeLessThan(tolerance);
  }
}

appTest(
  'a four-bar is drawn roughly, dimensioned, and gives the reference results',
  {},
  async (app) => {
    const editor = editorOf(app);
    await editor.startAfresh();
    await editor.tool('Ground pivot');
    await editor.click([0, 0]);
    await editor.type('265 mm', '0.081');
    await editor.tool('Link');
    await editor.click([0, 0], [0.1, 0], [0.1, 0.25]);
    await app.page.keyboard.press('Escape');
    await editor.drag([0.265, 0.081], [0.1, 0.25]);
    await editor.guideSays('Degrees of freedom: 1 Only the driver is missing.');

    await editor.tool('Select');
    await editor.click([0.1, 0.125]);
    await editor.fill({ Name: 'coupler', 'Length AB': 0.27, Mass: 1.21, 'Centre of mass, x': 0.135 });
    await editor.fill({ 'Moment of inertia': '1.21 * 0.27^2 / 12' });
    await editor.select('link3');
    await editor.fill({ Name: 'rocker', 'Length O2–B': '24.8 cm', Mass: 4.95, 'Centre of mass, x': 0.124 });
    await editor.fill({ 'Moment of inertia': '4.95 * 0.248^2 / 12' });
    await editor.tool('Driver');
    await editor.click([0.05, 0]);
    await editor.fill({ Speed: 2.6, 'Starting angle': 0 });
    await editor.select('link1');
    await editor.fill({ Name: 'crank', 'Length OA': '78 mm' });

    for (const [link, name, distance] of [
      ['coupler', 'S2', 0.135],
      ['rocker', 'S3', 0.124],
    ]) {
      await editor.select(link);
      await editor.tool('Point');
      await editor.click([0, 0.3]);
      await editor.fill({
        Name: name,
        [`${name} in the coordinates of ${link}, x`]: distance,
        [`${name} in the coordinates of ${link}, y`]: 0,
      });
    }
    await editor.guideSays('The mechanism is complete.');
    await expectReference(editor, 'warp-driver', { 'joint.C': 'joint.O2' });
  },
  SLOW,
);

appTest(
  'a slider-crank is built from a crank and a group by the keyboard alone',
  {},
  async (app) => {
    const editor = editorOf(app);
    const { keyboard } = app.page;
    const keys = async (...all) => {
      for (const key of all) await keyboard.press(key);
    };
    await editor.startAfresh();
    await editor.drawing.focus();
    await keys('s');
    await editor.type('0', '0');
    await keys('Escape', 'l');
    await editor.type('0', '0');
    await editor.type('0.1', '180');
    await keys('Escape', 'Escape', 'd');
    await editor.tabTo('At');
    await keys('ArrowDown', 'Enter');
    await editor.fill({ Speed: -26.2 });

    await editor.drawing.focus();
    await keys('g');
    const dialog = app.page.getByRole('dialog', { name: 'Add a dyad' });
    await dialog.waitFor();
    await keys('ArrowRight');
    await editor.tabTo('Rod length');
    await keyboard.type('0.1/0.35');
    await keys('Enter');
    await dialog.waitFor({ state: 'detached' });

    await editor.drawing.focus();
    await keys('f');
    await editor.tabTo('At');
    await keys('B', 'Enter');
    await editor.type('180', '3.956 kN');
    await editor.properties.getByLabel('Acts').waitFor();
    await editor.tabTo('Acts', { backwards: true });
    await keys('End');
    await editor.guideSays('Degrees of freedom: 1 The mechanism is complete.');
    const names = {
      'link.crank': 'link.link1',
      'link.rod': 'link.link2',
      'link.ram': 'link.block1',
      'joint.guide': 'joint.guide1',
    };
    await expectReference(editor, 'slider-crank', names);
  },
  SLOW,
);

appTest(
  'the shaper is drawn with sliders on its lever, and gives the reference results',
  {},
  async (app) => {
    const editor = editorOf(app);
    const { page } = app;
    await editor.startAfresh();
    await editor.drawing.focus();
    await page.keyboard.press('-');
    await editor.tool('Ground pivot');
    await editor.click([0, 0], [0, -0.35]);
    await editor.tool('Link');
    await editor.click([0, 0]);
    await editor.type('0.12', '11');
    await page.keyboard.press('Escape');
    await editor.click([0, -0.35]);
    await editor.type('0.7', '45');
    await editor.tool('Slider');
    await editor.click([0.118, 0.023], [0.2, -0.15]);
    await editor.tool('Slider');
    await editor.click([0.4, 0.25], [0.5, 0.25]);
    await editor.guideSays('Under-constrained:');
    await editor.tool('Slider');
    await editor.click([0.4, 0.25], [0.047, -0.2]);
    await page.getByRole('button', { name: 'Drive "link1"' }).click();
    await editor.fill({ Speed: 8 });

    await editor.select('block2');
    await editor.tool('Point');
    await editor.type('0.5', '0.2');
    await editor.fill({
      Name: 'T',
      'T in the coordinates of block2, x': 0.3,
      'T in the coordinates of block2, y': -0.08,
    });
    await editor.tool('Force');
    await editor.click([0.4896, 0.17]);
    await editor.type('0', '2500');
    await editor.properties.getByLabel('Acts').selectOption('only against motion');

    const masses = {
      link1: ['crank', 3, 0.06, 0, 0.0036],
      link2: ['lever', 9, 0.33, 0, 0.4],
      block1: ['block', 0.8, 0.01, 0.005, 0.002],
      block2: ['ram', 30, 0.1, 0, 0],
      block3: ['block2', 0.7, 0, 0, 0.001],
    };
    for (const [link, [name, mass, x, y, inertia]] of Object.entries(masses)) {
      await editor.select(link);
      await editor.fill({
        Name: name,
        Mass: mass,
        'Centre of mass, x': x,
        'Centre of mass, y': y,
        'Moment of inertia': inertia,
      });
    }
    for (const pin of ['O', 'A', 'O2', 'C']) {
      await editor.select(pin, 'Joints');
      await editor.fill({ 'Friction coefficient': 0.1, 'Pin radius': '15 mm' });
    }
    // The reference gives the force of the block on the ram.
    await editor.properties.getByLabel('Link 1').selectOption('block2');
    await editor.properties.getByLabel('Link 2').selectOption('ram');
    for (const [guide, friction] of Object.entries({ guide1: 0.12, guide2: 0.15, guide3: 0.12 })) {
      await editor.select(guide, 'Joints');
      await editor.fill({ 'Friction coefficient': friction });
    }

    await expectReference(editor, 'shaper', {
      ...{ 'point.L': 'point.B', 'point.E': 'point.C', 'joint.C': 'joint.O2', 'joint.E': 'joint.C' },
      ...{ 'joint.slot': 'joint.guide1', 'joint.guide': 'joint.guide2', 'joint.slot2': 'joint.guide3' },
    });
  },
  SLOW,
);
