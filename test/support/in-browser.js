import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { findProgram, isRunnable, root } from './files.js';
import { clickInMenu, keysFor } from './menu.js';

export const VIEWPORT = { width: 1366, height: 768 };

const INSTALLED_BROWSERS = [
  ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
      join(process.env[variable] ?? '/', path),
    ),
  ),
];

export const browserPath =
  process.env.LINKWRIGHT_BROWSER ||
  findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge') ||
  INSTALLED_BROWSERS.find(isRunnable);

/** Starts `linkwright app`, and answers the process and the address that it prints. */
export async function serve({ cli = join(root, 'dist/node/cli.js'), file, dataFolder }) {
  const server = spawn(process.execPath, [cli, 'app', ...(file ? [file] : []), '--no-open'], {
    env: { ...process.env, LINKWRIGHT_DATA_DIR: dataFolder },
  });
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  const closed = once(server, 'close');
  const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
  if (typeof address !== 'string') throw new Error(`linkwright app did not start: ${complaints}`);
  return { address, stop: (signal) => (server.kill(signal), closed) };
}

/** The tests of one worker share a browser, which ends with that worker. A script gets its own, so that it can end. */
let shared;

/** One empty tab in a fresh profile, and the function that closes it. The options are those of Playwright's context. */
export async function openBrowser(options) {
  const start = () => chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] });
  if (process.env.VITEST && !shared?.isConnected()) shared = await start();
  const browser = shared ?? (await start());
  const context = await browser.newContext({ viewport: VIEWPORT, ...options });
  return { page: await context.newPage(), closeBrowser: () => (shared ? context : browser).close() };
}

/** Besides what `launch` lists, the app has `stopServer()`, and `newTab()`, which answers another page of the same host. */
export async function runInBrowser({ file, dataFolder, locale, colorScheme, reducedMotion, watch }) {
  const [server, { closeBrowser, page }] = await Promise.all([
    serve({ file, dataFolder }),
    openBrowser({ locale, colorScheme, reducedMotion, permissions: ['clipboard-read', 'clipboard-write'] }),
  ]);
  watch(page);
  // Playwright catches file dialogs only some time after it is first asked to, and a shortcut can open one sooner.
  page.on('filechooser', () => {});
  await page.goto(server.address);
  return {
    kind: 'browser',
    page,
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async pick(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
    async printed(action) {
      await page.evaluate(() => void (window.print = () => {}));
      await action();
      await page.locator('#printed-pages').waitFor({ state: 'attached' });
      return page.pdf({ preferCSSPageSize: true });
    },
    async newTab() {
      const tab = await page.context().newPage();
      watch(tab);
      await tab.goto(server.address);
      await tab.locator('main').waitFor({ state: 'attached' });
      return tab;
    },
    async command(id) {
      await (keysFor(id) ? page.keyboard.press(keysFor(id)) : clickInMenu(page, id));
    },
    stopServer: server.stop,
    close: (signal) => server.stop(signal).then(() => closeBrowser()),
  };
}
