// npm run screenshots: makes the README's animation and picture with the built app, and then follows docs/tutorial.md and takes its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { editorOf } from '../test/support/drawing.js';
import { findProgram } from '../test/support/files.js';
import { launch } from '../test/support/launch.js';

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const leg = [inRoot('examples/jansen-leg.linkwright'), '--out', inRoot('assets/jansen-leg.gif')];
execFileSync(process.execPath, [
  inRoot('dist/node/cli.js'),
  'report',
  ...leg,
  '--paths',
  '--solids',
  '--steps',
  '48',
  '--pixels',
  '420',
]);

const app = await launch({ units: 'default' });
const { page } = app;
const editor = editorOf(app);
const mogrify = findProgram('mogrify');

async function picture(name) {
  const path = inRoot(`docs/images/${name}.png`);
  await editor.settled();
  await page.evaluate(() => new Promise((done) => globalThis.requestAnimationFrame(() => setTimeout(done, 500))));
  await page.screenshot({ path });
  // ImageMagick's palette makes a file a third of the size.
  if (mogrify) execFileSync(mogrify, ['+dither', '-colors', '128', '-strip', path]);
  console.log(path);
}

try {
  await picture('window');
  await editor.startAfresh();
  await editor.tool('Ground pivot');
  await editor.click([0, 0], [0.25, 0]);
  await editor.tool('Link');
  await editor.click([0, 0]);
  await editor.type('80 mm', '90');
  await editor.click([0.2, 0.25]);
  await page.mouse.move(...(await editor.pixelOf([0.25, 0])));
  await editor.guideSays('Under-constrained:');
  await picture('tutorial-drawing');
  await editor.click([0.25, 0]);
  await page.getByRole('button', { name: 'Drive "link1"' }).click();

  await editor.tool('Dyad');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: /RRP/ }).check();
  await dialog.getByLabel('Through, y').fill('150');
  await dialog.getByLabel('Rod length').fill('250');
  await dialog.getByLabel('Guide angle').focus();
  await picture('tutorial-group');
  await dialog.getByRole('button', { name: 'Add the dyad' }).click();

  await editor.tool('Force');
  await editor.click([0.429, 0.15]);
  await editor.type('180', '2 kN');
  await editor.properties.getByLabel('Acts').selectOption('only against motion');
  await editor.select('link2');
  await editor.fill({ Name: 'coupler', 'Length AB': '260 mm' });
  await editor.properties.getByRole('button', { name: 'Create a parameter from: Length AB' }).click();
  await editor.fill({ Name: 'b' }, dialog);
  await editor.fill({ Mass: '1.5' });
  await editor.drawing.press('-');
  await picture('tutorial-sizes');

  await editor.properties.getByRole('button', { name: 'Close' }).click();
  await app.command('tab.forces');
  await page.locator('[data-block]').first().waitFor();
  await page.getByRole('slider').first().fill('240');
  await page.getByRole('application').first().press('-');
  await picture('tutorial-forces');
} finally {
  await app.close();
}
