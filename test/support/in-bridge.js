import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { remoteCalls } from '../electron/remote-calls.js';
import { root } from './files.js';
import { openBrowser } from './in-browser.js';
import { savedIn } from './in-electron.js';

/** Stands for the app's own scheme, which Chromium does not know. Every request is answered here, and none is sent. */
const ORIGIN = 'https://linkwright.invalid';

/** Runs in the page: gives a preload script the part of `electron` that it uses. Frames travel as base64. */
function runPreload(preload) {
  const listeners = new EventTarget();
  const toText = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  window.fromMainProcess = (channel, text) => {
    const binary = atob(text);
    const detail = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    listeners.dispatchEvent(new CustomEvent(channel, { detail }));
  };
  preload(() => ({
    contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
    ipcRenderer: {
      send: (channel, frame) => void window.toMainProcess(channel, toText(frame)),
      on: (channel, listener) => listeners.addEventListener(channel, (event) => listener(event, event.detail)),
    },
  }));
}

/**
 * The desktop app without Electron's binary: the built main process runs under Node with the fake `electron` module,
 * and the page runs in Chromium with the built preload script. Besides what `launch` lists, the app has:
 * - `printers`, the list of those installed;
 * - `closeWindow(button)`, which presses that button if the host asks a question, and answers the question's text, or
 *   undefined once the window has closed without one; and `exited`, a promise of the main process's end.
 */
export async function runInBridge({ folder, file, dataFolder, locale, colorScheme, reducedMotion, watch }) {
  const { closeBrowser, page } = await openBrowser({ locale, colorScheme, reducedMotion });
  watch(page);
  const child = fork(join(root, 'test/electron/bridged-main.js'), file ? [file] : [], {
    env: { ...process.env, LINKWRIGHT_DATA_DIR: dataFolder, SYSTEM_LOCALE: locale },
    execArgv: [],
    serialization: 'advanced',
  });
  const exited = once(child, 'exit');
  const host = new EventEmitter();
  const printers = [{ name: 'Plotter' }];
  let pathToOpen, buttonToPress;
  let delivered = Promise.resolve();

  const main = remoteCalls(child, {
    load: (preload) => void host.emit('load', preload),
    send(channel, frame) {
      const args = [channel, Buffer.from(frame).toString('base64')];
      const deliver = () => page.evaluate((args) => window.fromMainProcess(...args), args);
      // A frame for a page that has gone is dropped, as in Electron.
      delivered = delivered.then(deliver).catch(() => {});
    },
    showOpenDialog: () => ({ filePaths: [pathToOpen] }),
    showSaveDialog: ({ defaultPath }) => ({ filePath: join(folder, basename(defaultPath)) }),
    showMessageBox({ message, buttons = [] }) {
      host.emit('question', message);
      return { response: Math.max(0, buttons.indexOf(buttonToPress)) };
    },
    printers: () => printers,
    print: async () => void host.emit('printed', await page.pdf({ preferCSSPageSize: true })),
  });

  const [preload] = await Promise.race([once(host, 'load'), exited]);
  if (typeof preload !== 'string') {
    await closeBrowser();
    throw new Error('The main process did not start.');
  }
  await page.exposeFunction('toMainProcess', (channel, text) => {
    void main('send', channel, new Uint8Array(Buffer.from(text, 'base64')));
  });
  await page.addInitScript(`(${runPreload})((require) => {\n${readFileSync(preload, 'utf8')}\n})`);
  await page.route('**', async (route) => {
    const { origin, pathname } = new URL(route.request().url());
    // The page logs an aborted request as an error, which fails the test.
    await (origin === ORIGIN ? route.fulfill(await main('fetch', pathname)) : route.abort());
  });
  await page.goto(ORIGIN);

  return {
    kind: 'bridge',
    page,
    printers,
    exited,
    saved: (action) => savedIn(folder, action),
    async pick(path, action) {
      pathToOpen = path;
      await action();
    },
    async printed(action) {
      const [[pdf]] = await Promise.all([once(host, 'printed'), action()]);
      return pdf;
    },
    command: (id) => main('chooseInMenu', id),
    closeWindow(button) {
      buttonToPress = button;
      void main('closeWindow');
      return Promise.race([once(host, 'question').then(([message]) => message), exited.then(() => undefined)]);
    },
    async close(signal) {
      child.kill(signal);
      await Promise.all([exited, closeBrowser()]);
    },
  };
}
