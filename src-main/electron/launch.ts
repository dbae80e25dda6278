import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { messageOf } from '../services/dispatch.ts';
import { dataFolder } from '../services/workspace/json-file.ts';
import { Desktop } from './desktop.ts';
import { lockDown, restrictSession, servePage } from './security.ts';

/** The `appId` of electron-builder.yml, by which Windows groups the window with its shortcut. */
const APP_ID = 'app.linkwright.desktop';

const handedOver = z.object({ file: z.string() });

/** Before packaging, the app's own folder comes first among the arguments that are not switches. */
function fileIn(argv: readonly string[]): string | undefined {
  const file = argv.filter((argument) => !argument.startsWith('-')).at(app.isPackaged ? 1 : 2);
  // A Linux file manager may name the file by its URL.
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : resolve(file));
}

/** Starts the app, or hands the file to the instance that is already running. */
export async function launch(argv: readonly string[]): Promise<void> {
  let file = fileIn(argv);
  let desktop: Desktop | undefined = undefined;
  const show = (path: string | undefined): void => void (desktop ? desktop.show(path) : (file = path ?? file));

  // Electron refuses a folder that does not exist.
  mkdirSync(dataFolder(), { recursive: true, mode: 0o700 });
  app.setPath('userData', resolve(dataFolder()));
  // The second instance's own argv may arrive reordered, so the file travels as data.
  if (!app.requestSingleInstanceLock({ file: file ?? null })) return app.quit();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  app.on('second-instance', (_event, _argv, _folder, data) => show(handedOver.safeParse(data).data?.file));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('window-all-closed', () => app.quit());
  lockDown();

  await app.whenReady();
  try {
    restrictSession();
    servePage();
    desktop = new Desktop(file);
    await desktop.start();
  } catch (error) {
    dialog.showErrorBox('Linkwright', messageOf(error));
    app.exit(1);
  }
}
