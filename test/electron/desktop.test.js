import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { BRIDGE_NAME } from '../../shared/api/bridge.ts';
import { DEFAULT_SETTINGS } from '../../shared/api/settings.ts';
import { encodeFrame } from '../../shared/api/wire.ts';
import { launch } from '../../src-main/electron/launch.ts';
import { PAGE_URL } from '../../src-main/electron/security.ts';
import { electronHost } from '../../src-renderer/host/electron.ts';
import { scratchFolder } from '../support/cli.js';
import { app, BrowserWindow, dialog, menuItem, nativeTheme, protocol, session } from './fake-electron.js';

vi.mock('electron', () => import('./fake-electron.js'));
vi.mock('../../src-renderer/host/print.ts', () => ({ stageForPrint: () => () => {} }));
vi.mock('../../src-main/services/start.ts', async () => {
  const { readProject } = await import('../../src-main/services/read-project.ts');
  const api = { readProject: async (content) => ({ ok: true, value: await readProject(content) }) };
  return { startServices: () => ({ api, close: async () => {} }) };
});

const [SAVE, DISCARD, CANCEL] = [0, 1, 2];
let folder, path;

beforeEach(() => {
  vi.resetAllMocks();
  folder = scratchFolder();
  path = join(folder, 'press.linkwright');
  writeFileSync(path, 'old');
  vi.stubEnv('LINKWRIGHT_DATA_DIR', join(folder, 'data'));
});

/** Launches the main process, and joins the page's side of the host to it as the preload script does. */
async function start(...args) {
  app.removeAllListeners();
  await launch(['linkwright', '--some-switch', ...args]);
  const window = BrowserWindow.last;
  const sendFrom = (url, frame) => window.webContents.ipc.emit(BRIDGE_NAME, { senderFrame: { url } }, frame);
  const { host } = electronHost({
    send: (frame) => sendFrom(PAGE_URL, frame),
    listen: (listener) => window.webContents.send.mockImplementation((_channel, frame) => listener(frame)),
  });
  return { window, host, sendFrom, startup: (await host.start()).value };
}

async function startWithEdit() {
  const run = await start(path);
  run.host.setDocument({ ...run.startup.opened.value, text: 'new' }, true);
  expect(run.window.setTitle).toHaveBeenCalledWith('• press — Linkwright');
  return run;
}

function isPrevented(target, name, ...args) {
  const preventDefault = vi.fn();
  target.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

const answer = (response) => dialog.showMessageBox.mockResolvedValue({ response });
const next = (listen) => new Promise(listen);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe('the page', () => {
  test('is isolated, and can neither navigate nor open windows', async () => {
    const { window } = await start();
    const { options, webContents } = window;
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
    expect(window.loadURL).toHaveBeenCalledWith(PAGE_URL);
    expect(isPrevented(webContents, 'will-navigate')).toBe(true);
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    const [, serve] = protocol.handle.mock.calls[0];
    expect((await serve({ url: `${PAGE_URL}..%2fnode/cli.js` })).status).toBe(404);
  });

  test.each(['media', 'clipboard-read', 'clipboard-sanitized-write'])('is denied the permission %s', async (name) => {
    await start();
    const [allows] = session.defaultSession.setPermissionCheckHandler.mock.lastCall;
    const [request] = session.defaultSession.setPermissionRequestHandler.mock.lastCall;
    expect([allows(null, name), await next((grant) => request(null, name, grant))]).toEqual([false, false]);
  });

  test('has no dictionary to download, and its network requests are cancelled', async () => {
    const { window } = await start();
    const { setSpellCheckerLanguages, webRequest } = session.defaultSession;
    expect(setSpellCheckerLanguages).toHaveBeenCalledExactlyOnceWith([]);
    expect(setSpellCheckerLanguages).toHaveBeenCalledBefore(window.loadURL);
    const [{ urls }, decide] = webRequest.onBeforeRequest.mock.lastCall;
    expect(urls).toEqual(['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']);
    expect(await next((respond) => decide({}, respond))).toEqual({ cancel: true });
  });

  test('is the only sender that is heard, and only when its message is well formed', async () => {
    const { host, sendFrom } = await start();
    sendFrom('app://linkwright.example/', encodeFrame({ type: 'call', id: '1', name: 'open', request: undefined }));
    for (const junk of ['open', null, new Uint8Array(9), encodeFrame({ name: 'open' })]) sendFrom(PAGE_URL, junk);
    await host.recent();
    expect(dialog.showOpenDialog).not.toHaveBeenCalled();
  });

  test('cannot make up a file to save over', async () => {
    const { host } = await start();
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    const saved = await host.save({ name: 'x', text: 'new', file: { id: path, name: 'press.linkwright', folder } });
    expect([saved, readFileSync(path, 'utf8')]).toEqual([{ ok: true, value: undefined }, 'old']);
  });
});

describe('files', () => {
  test('the one on the command line opens, and saves without a question', async () => {
    const { host, startup } = await start(path);
    expect(startup.opened.value).toMatchObject({ name: 'press', text: 'old' });
    await host.save({ ...startup.opened.value, text: 'new' });
    expect([readFileSync(path, 'utf8'), dialog.showSaveDialog.mock.calls]).toEqual(['new', []]);
  });

  test('a file manager may name it by its URL', async () => {
    const named = join(folder, 'мій прес.linkwright');
    writeFileSync(named, 'mine');
    const { startup } = await start(pathToFileURL(named).href);
    expect(startup.opened.value).toMatchObject({ name: 'мій прес', text: 'mine' });
  });

  test('without a Documents folder the app starts, and its dialogs open at home', async ({ onTestFinished }) => {
    const { documents } = app.paths;
    delete app.paths.documents;
    onTestFinished(() => app.setPath('documents', documents));
    const { host } = await start();
    dialog.showOpenDialog.mockResolvedValue({ filePaths: [] });
    await host.open();
    expect(dialog.showOpenDialog.mock.calls[0][1].defaultPath).toBe(homedir());
  });

  test('a missing extension is added, and what that would replace is asked about', async () => {
    const { host } = await start();
    dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'press') });
    answer(1);
    await host.saveAs({ name: 'x', text: 'new' });
    expect(readFileSync(path, 'utf8')).toBe('old');
    answer(0);
    await host.saveAs({ name: 'x', text: 'new' });
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test('further pages follow the name of the first', async () => {
    const { host } = await start();
    dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'mine.svg') });
    await host.saveFiles([1, 2].map((page) => ({ name: `x-${page}.svg`, bytes: Uint8Array.of(page) })));
    expect(dialog.showSaveDialog.mock.calls[0][1].filters).toEqual([{ name: 'SVG', extensions: ['svg'] }]);
    expect([...readFileSync(join(folder, 'mine-2.svg'))]).toEqual([2]);
  });

  test('a second instance hands its file over and quits', async () => {
    const { host, window } = await start();
    app.requestSingleInstanceLock.mockReturnValueOnce(false);
    await launch(['linkwright', path]);
    expect([app.quit.mock.calls.length, BrowserWindow.last]).toEqual([1, window]);
    app.emit('second-instance', {}, [], folder, app.requestSingleInstanceLock.mock.lastCall[0]);
    expect((await next(host.onOpen)).value.text).toBe('old');
  });

  test('macOS may name the file before the app is ready', async () => {
    const starting = start();
    expect(isPrevented(app, 'open-file', path)).toBe(true);
    expect((await starting).startup.opened.value.name).toBe('press');
  });
});

describe('closing with unsaved work', () => {
  test.each([
    ['saves', SAVE, 'new'],
    ['discards', DISCARD, 'old'],
  ])('%s it when told to, and leaves nothing to recover', async (_name, response, content) => {
    const { window } = await startWithEdit();
    answer(response);
    expect(isPrevented(window, 'close')).toBe(true);
    await eventually(window.isDestroyed).toBe(true);
    expect([readFileSync(path, 'utf8'), (await start()).startup.recovered]).toEqual([content, undefined]);
  });

  test('stays open when cancelled, and when the save fails', async () => {
    const { window, host } = await start();
    host.setDocument({ name: 'new', text: 'work' }, true);
    dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'missing', 'a.linkwright') });
    for (const response of [CANCEL, SAVE]) {
      answer(response);
      await host.recent();
      isPrevented(window, 'close');
    }
    await eventually(() => dialog.showMessageBox.mock.lastCall[1].message).toContain('no such file or folder');
    expect([window.destroyed, existsSync(join(folder, 'missing'))]).toEqual([false, false]);
  });

  test('does not wait for ever for a page that hangs', async ({ onTestFinished }) => {
    const { window } = await startWithEdit();
    window.webContents.send.mockImplementation(() => {});
    answer(SAVE);
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    isPrevented(window, 'close');
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
    await eventually(window.isDestroyed).toBe(true);
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test('after the page has crashed keeps the work for the next run', async () => {
    const { window } = await startWithEdit();
    answer(1);
    window.webContents.emit('render-process-gone');
    await eventually(window.isDestroyed).toBe(true);
    expect((await start()).startup.recovered).toMatchObject({ text: 'new', file: { name: 'press.linkwright' } });
  });
});

test('the menus follow the system’s language, the settings, the window and the recent files', async () => {
  app.getPreferredSystemLanguages.mockReturnValue(['uk-UA']);
  const { host } = await start(path);
  expect(menuItem('save')).toMatchObject({ label: 'Зберегти', accelerator: 'CmdOrCtrl+S', registerAccelerator: false });
  await host.saveSettings({ ...DEFAULT_SETTINGS, language: 'en', theme: 'dark' });
  expect([menuItem('save').label, nativeTheme.themeSource]).toEqual(['Save', 'dark']);
  host.setMenuState({ disabled: ['undo'], checked: ['tab.forces'] });
  await eventually(() => [menuItem('undo').enabled, menuItem('tab.forces').checked]).toEqual([false, true]);

  menuItem('export.xlsx').click();
  expect(await next(host.onCommand)).toBe('export.xlsx');
  menuItem('recent').submenu[0].click();
  expect((await next(host.onOpen)).value.name).toBe('press');
});

test('printing asks for the sheet’s paper in microns, and only a real failure is a fault', async () => {
  const { host, window } = await start();
  const { print } = window.webContents;
  const printed = (reason) => {
    print.mockImplementation((_options, done) => done(false, reason));
    return host.print({ pages: [], width: 841, height: 594 });
  };
  expect([(await printed('Print job canceled')).ok, (await printed('Print job failed')).ok]).toEqual([true, false]);
  expect(print.mock.lastCall[0]).toMatchObject({ pageSize: { width: 594_000, height: 841_000 }, landscape: true });
});
