import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { z } from 'zod';
import { saveFile } from '../files.ts';

function systemDataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Where settings, recent files and unsaved work are kept. */
export const dataFolder = (): string => process.env.LINKWRIGHT_DATA_DIR || join(systemDataFolder(), 'Linkwright');

/** Returns undefined if the file is missing or damaged, because that must never prevent the app from starting. */
export async function readStored<T>(path: string, schema: z.ZodType<T>): Promise<T | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch {
    return undefined;
  }
}

export async function storeText(path: string, text: string): Promise<void> {
  // If the folder cannot be created, the save reports the reason.
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch(() => {});
  await saveFile(path, text);
}

export const store = (path: string, value: unknown): Promise<void> => storeText(path, JSON.stringify(value, null, 2));

/** Returns a function that runs tasks in sequence. Each starts when the previous one has succeeded or failed. */
export function createTaskQueue(): <T>(work: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
