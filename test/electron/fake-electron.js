// As much of Electron as the main process uses, after its type declarations. It shows the host's logic, not Electron's.
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

const emitter = (members) => Object.assign(new EventEmitter(), members);
const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));

export const app = emitter({
  ...spies('quit', 'exit', 'addRecentDocument', 'setAppUserModelId'),
  isPackaged: true,
  commandLine: spies('appendSwitch'),
  paths: { documents: '/documents' },
  setPath: (name, path) => (app.paths[name] = path),
  getPath(name) {
    if (!app.paths[name]) throw new Error(`Failed to get '${name}' path`);
    return app.paths[name];
  },
  getPreferredSystemLanguages: vi.fn(() => ['en-GB']),
  requestSingleInstanceLock: vi.fn(() => true),
  whenReady: async () => {},
});

export class BrowserWindow extends EventEmitter {
  static last;
  destroyed = false;
  webContents = emitter({
    ipc: emitter(),
    getPrintersAsync: vi.fn(async () => [{ name: 'Plotter' }]),
    ...spies('send', 'print', 'reload', 'setWindowOpenHandler'),
  });

  constructor(options) {
    super();
    Object.assign(this, { options }, spies('loadURL', 'focus', 'isMinimized', 'setTitle'));
    Object.assign(this, spies('setDocumentEdited', 'setRepresentedFilename'));
    BrowserWindow.last = this;
    app.emit('browser-window-created', {}, this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  isDestroyed = () => this.destroyed;
  destroy = () => (this.destroyed = true);
}

export const Menu = {
  bar: [],
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (Menu.bar = menu),
};

export const menuItem = (id, items = Menu.bar) =>
  items.map((item) => (item.id === id ? item : menuItem(id, item.submenu ?? []))).find(Boolean);

export const dialog = spies('showMessageBox', 'showOpenDialog', 'showSaveDialog', 'showErrorBox');
export const nativeTheme = {};
export const protocol = spies('registerSchemesAsPrivileged', 'handle');
export const screen = { getPrimaryDisplay: () => ({ workAreaSize: { width: 1366, height: 728 } }) };
export const session = {
  defaultSession: {
    ...spies('setPermissionCheckHandler', 'setPermissionRequestHandler'),
    ...spies('setSpellCheckerLanguages', 'setSpellCheckerEnabled'),
    webRequest: spies('onBeforeRequest'),
  },
};
