// node bridged-main.js [FILE]: the built main process, under Node with the fake `electron` module. The parent process
// stands in for the window and the system's dialogs; see test/support/in-bridge.js.
import { register } from 'node:module';
import { app, BrowserWindow, dialog, menuItem, protocol } from './fake-electron.js';
import { remoteCalls } from './remote-calls.js';

const window = () => BrowserWindow.last;

const parent = remoteCalls(process, {
  async fetch(path) {
    const [, serve] = protocol.handle.mock.lastCall;
    const response = await serve({ url: new URL(path, window().loadURL.mock.lastCall[0]).href });
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  },
  send(channel, frame) {
    window().webContents.ipc.emit(channel, { senderFrame: { url: window().loadURL.mock.lastCall[0] } }, frame);
  },
  chooseInMenu: (id) => void menuItem(id).click(),
  closeWindow: () => void window().emit('close', { preventDefault() {} }),
});

for (const name of ['showMessageBox', 'showOpenDialog', 'showSaveDialog']) {
  dialog[name] = (_window, options) => parent(name, options);
}
dialog.showErrorBox = (_title, message) => console.error(message);
app.exit = process.exit;
app.isPackaged = false;
app.getPreferredSystemLanguages = () => [process.env.SYSTEM_LOCALE];
app.on('browser-window-created', (_event, created) => {
  created.loadURL.mockImplementation(() => parent('load', created.options.webPreferences.preload));
  created.destroy = () => process.exit(0);
  Object.assign(created.webContents, {
    send: (channel, frame) => void parent('send', channel, frame),
    getPrintersAsync: () => parent('printers'),
    print: (_options, done) => void parent('print').then(() => done(true, '')),
  });
});
process.on('disconnect', () => process.exit(1));

register('./resolve-fake-electron.js', import.meta.url);
await import('../../dist/node/electron.js');
