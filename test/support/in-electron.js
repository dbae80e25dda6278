import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { _electron } from 'playwright-core';
import { electronBinary, electronEnvironment, hasScreen } from '../../scripts/electron-binary.js';
import { root } from './files.js';
import { VIEWPORT } from './in-browser.js';

export const electronPath = hasScreen() ? electronBinary() : undefined;

/** Runs in Electron's main process: sizes the window, and answers the system's dialogs as a user would. */
function prepareApp({ BrowserWindow, dialog }, { folder, width, height }) {
  BrowserWindow.getAllWindows()[0].setContentSize(width, height);
  dialog.showSaveDialog = async (_window, { defaultPath }) => ({
    filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
  });
  // Of save, discard and cancel it takes the second, and of replace and cancel the first.
  dialog.showMessageBox = async (_window, { buttons = [] }) => ({ response: Math.max(0, buttons.length - 2) });
}

/** Saving renames a new file into place, so each save changes the file's number. */
function versionsIn(folder) {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'data');
  return new Map(names.map((name) => [name, statSync(join(folder, name), { bigint: true }).ino]));
}

export async function savedIn(folder, action) {
  const before = versionsIn(folder);
  await action();
  for (; ; await pause(50)) {
    const changed = [...versionsIn(folder)].filter(([name, version]) => before.get(name) !== version);
    const [name] = changed.map(([other]) => other).sort((a, b) => a.length - b.length);
    if (name) return { name, bytes: readFileSync(join(folder, name)) };
  }
}

async function chooseInMenu(electron, id) {
  const clickIfEnabled = ({ Menu }, wanted) => {
    const item = Menu.getApplicationMenu().getMenuItemById(wanted);
    if (item.enabled) item.click();
    return item.enabled;
  };
  while (!(await electron.evaluate(clickIfEnabled, id))) await pause(50);
}

export async function runInElectron({ folder, file, dataFolder, locale, colorScheme, watch }) {
  // The system's language cannot be set from outside on every system, so the setting stands in for it.
  const settings = join(dataFolder, 'settings.json');
  if (!existsSync(settings)) writeFileSync(settings, JSON.stringify({ language: locale.slice(0, 2) }));
  const electron = await _electron.launch({
    executablePath: electronPath,
    args: [root, ...(file ? [file] : [])],
    env: { ...electronEnvironment(), LINKWRIGHT_DATA_DIR: dataFolder },
    colorScheme,
  });
  const page = await electron.firstWindow();
  watch(page);
  await electron.evaluate(prepareApp, { folder, ...VIEWPORT });
  return {
    kind: 'electron',
    page,
    saved: (action) => savedIn(folder, action),
    async pick(path, action) {
      await electron.evaluate(({ dialog }, picked) => {
        dialog.showOpenDialog = async () => ({ filePaths: [picked] });
      }, path);
      await action();
    },
    command: (id) => chooseInMenu(electron, id),
    async close(signal) {
      if (!signal) return electron.close();
      const processId = await electron.evaluate(() => process.pid);
      await Promise.all([electron.waitForEvent('close'), process.kill(processId, signal)]);
    },
  };
}
