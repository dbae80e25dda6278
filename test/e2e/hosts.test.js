import { expect } from 'vitest';
import { appTest, bothHostsTest } from '../support/app.js';
import { exampleText } from '../support/files.js';
import { pageSizes } from '../support/sheets.js';
import { block, button, choose, enter, parameter, soon, standAt, statusLine, textOf } from '../support/window.js';

const SLIDER_CRANK = { example: 'slider-crank' };
const IN_BROWSER = { ...SLIDER_CRANK, host: 'browser' };

appTest('the page has no Node, and runs no inline code', SLIDER_CRANK, async ({ page, errors }) => {
  await standAt(page, 0);
  const reach = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return [typeof window.require, typeof window.process, typeof window.ran, location.hash];
  });
  expect(reach).toEqual(['undefined', 'undefined', 'undefined', '']);
  await soon(() => errors.join()).toContain('Content Security Policy');
  errors.length = 0;
});

bothHostsTest('a file in UTF-16 opens, and is saved as UTF-8 with its comments', {}, async (app) => {
  const text = `// Прес №2\n${exampleText('slider-crank')}`;
  await standAt(app.page, 0);
  await app.pick(app.write('прес.linkwright', Buffer.from(`\uFEFF${text}`, 'utf16le')), () => app.command('open'));
  await soon(() => app.page.title()).toContain('прес');
  await enter(parameter(app.page, 'r'), '0.125');
  const { name, bytes } = await app.saved(() => app.command('save'));
  expect([name, String(bytes)]).toEqual(['прес.linkwright', text.replace('"value": 0.1,', '"value": 0.125,')]);
});

appTest('a browser warns before unsaved work is left', IN_BROWSER, async ({ page }) => {
  await enter(parameter(page, 'r'), '0.125');
  await page.getByRole('img', { name: 'There are unsaved changes' }).click();
  const warnings = [];
  page.on('dialog', (warning) => warning.dismiss().then(() => warnings.push(warning.type())));
  await page.evaluate(() => location.reload());
  await soon(() => warnings).toEqual(['beforeunload']);
  expect(await parameter(page, 'r').inputValue()).toBe('0.125');
});

appTest('work can still be saved when the server has gone', IN_BROWSER, async (app) => {
  const { page, command, saved, errors } = app;
  await standAt(page, 0);
  await app.stopServer();
  await textOf(statusLine(page)).toContain('Linkwright has stopped in the terminal');
  await enter(parameter(page, 'r'), '0.125');
  await choose(page, 'Forces');
  await block(page, 'reactions').waitFor();
  await choose(page, 'Mechanism');
  await textOf(page.getByRole('main')).not.toContain('A value is invalid');
  expect(await parameter(page, 'r').getAttribute('aria-invalid')).toBe('false');
  expect(String((await saved(() => command('save'))).bytes)).toContain('0.125');
  await page.close();
  errors.splice(0, Infinity, ...errors.filter((error) => !error.includes('ERR_CONNECTION_REFUSED')));
});

appTest('a page without the token says so', IN_BROWSER, async ({ page, errors }) => {
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await textOf(page.locator('body')).toContain('This page has no valid access token');
  await page.close();
  errors.splice(0, Infinity, ...errors.filter((error) => !error.includes('WebSocket connection')));
});

appTest('results follow the edits after the socket has dropped', IN_BROWSER, async ({ page }) => {
  const sockets = [];
  await page.routeWebSocket('**/api', (socket) => sockets.push(socket) && socket.connectToServer());
  await page.reload();
  await standAt(page, 0);
  await soon(() => page.getByRole('main').getAttribute('aria-busy')).toBe('false');
  await sockets[0].close();
  await soon(() => sockets.length).toBe(2);
  await enter(parameter(page, 'r'), '0.125');
  await textOf(block(page, 'headline')).toContain('0.25 m');
});

bothHostsTest('printing gives the sheets alone, one to a page of their own size', IN_BROWSER, async (app) => {
  const { page, printed } = app;
  await standAt(page, 0);
  await choose(page, 'Sheets', 'A3');
  await soon(() => page.locator('.page rect').first().getAttribute('width')).toBe('420');
  const count = await page.getByRole('radiogroup', { name: 'Pages' }).getByRole('radio').count();
  const sizes = pageSizes(await printed(() => button(page, 'Print').click()));
  expect(sizes.map((size) => size.split(' × ').map(Math.round))).toEqual(Array(count).fill([420, 297]));
  await textOf(page.locator('.toast')).toContain('For true scale, save them as a PDF');
});

appTest(
  'with no printer, Print offers the PDF, and the project stays unchanged',
  { ...SLIDER_CRANK, host: 'bridge' },
  async (app) => {
    const { page, command, saved, printers, closeWindow } = app;
    printers.length = 0;
    await command('print');
    await textOf(page.getByRole('dialog')).toMatch(/No printer is installed.*true scale/s);
    const { name, bytes } = await saved(() => button(page, 'Save as PDF').click());
    expect([name, bytes.toString('latin1', 0, 5)]).toEqual(['slider-crank.pdf', '%PDF-']);
    expect(await closeWindow(), 'the question on closing').toBeUndefined();
  },
);
