import { accessSync, constants, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { root } from '../../scripts/setup.js';

export { root };

export const exampleIds = () => readdirSync(join(root, 'examples')).map((name) => basename(name, '.linkwright'));

export const examplePath = (id) => join(root, 'examples', `${id}.linkwright`);

export const exampleText = (id) => readFileSync(examplePath(id), 'utf8');

export const newFolder = () => mkdtempSync(join(tmpdir(), 'linkwright-'));

export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** The text of every recovery copy. */
export const recoveryCopies = (dataFolder) =>
  readdirSync(dataFolder, { recursive: true })
    .filter((name) => /unsaved.\d.*\.json$/.test(name))
    .map((name) => readFileSync(join(dataFolder, name), 'utf8'))
    .join();

export function isRunnable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isRunnable);
}
