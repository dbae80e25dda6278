import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { NamedBytes } from '../../shared/api/common.ts';
import { concatenate } from '../../shared/api/wire.ts';
import { refuse } from '../../shared/basics/fault.ts';
import { pageFileName } from '../../shared/basics/file-names.ts';
import { quoted, verbatim, type Text } from '../../shared/basics/i18n/text.ts';
import { fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { own } from '../../shared/basics/names.ts';
import { activeGuard } from './input-guard.ts';

const CAUSES: Record<string, Text> = {
  ENOENT: fileTexts.missing,
  ENOTDIR: fileTexts.missing,
  EISDIR: fileTexts.folder,
  ENOSPC: fileTexts.full,
  EDQUOT: fileTexts.full,
  EFBIG: fileTexts.full,
  EACCES: fileTexts.denied,
  EROFS: fileTexts.readOnly,
  EBUSY: fileTexts.busy,
  EPERM: fileTexts.busy,
  ENAMETOOLONG: fileTexts.longName,
};

/** Milliseconds between tries. On Windows a virus scanner or an indexer may hold a new file for a moment. */
const RENAME_PAUSES = [20, 80, 300];

export const errorCode = (error: unknown): string => String((error as NodeJS.ErrnoException | undefined)?.code);

const causeOf = (error: unknown): Text => own(CAUSES, errorCode(error)) ?? verbatim((error as Error).message);

/** Reads a whole file, or a pipe such as `/dev/stdin`, without ever buffering more than the limit. */
export async function readBytes(path: string): Promise<NamedBytes> {
  await activeGuard.getStore()?.addInput(path);
  const cannotRead = (cause: Text): never => refuse(fileTexts.cannotRead({ name: quoted(path), cause }));
  const tooLarge = fileTexts.tooLarge({ megabytes: LIMITS.fileBytes / 1e6 });
  const { size } = await stat(path).catch((error) => cannotRead(causeOf(error)));
  if (size > LIMITS.fileBytes) cannotRead(tooLarge);
  const chunks = await createReadStream(path, { end: LIMITS.fileBytes, highWaterMark: 1 << 20 })
    .toArray()
    .catch((error) => cannotRead(causeOf(error)));
  const bytes = concatenate(chunks);
  return bytes.length > LIMITS.fileBytes ? cannotRead(tooLarge) : { name: basename(path), bytes };
}

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const milliseconds of RENAME_PAUSES) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EBUSY', 'EPERM'].includes(errorCode(error))) throw error;
      await pause(milliseconds);
    }
  }
  await rename(from, to);
}

async function writeToDisk(path: string, content: Uint8Array | string, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    await file.writeFile(content);
    // Some file systems have no permissions to set.
    if (mode !== undefined) await file.chmod(mode).catch(() => {});
    await file.sync();
  } finally {
    await file.close();
  }
}

async function replace(given: string, content: Uint8Array | string): Promise<void> {
  const path = await realpath(given).catch(() => given);
  const old = await stat(path).catch(() => undefined);
  // Renaming would put a plain file in the place of a device or a pipe.
  if (old && !old.isFile()) return writeFile(path, content);
  // Renaming would also replace a file that is read-only or locked, so that is tried first.
  if (old) await (await open(path, 'r+')).close();
  const temporary = join(dirname(path), `.linkwright-${randomBytes(6).toString('hex')}.tmp`);
  try {
    await writeToDisk(temporary, content, old && old.mode & 0o777);
    await renameWithRetries(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
}

/**
 * Saves atomically by writing a temporary file and renaming it, so the path always has the complete old or new content.
 */
export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  await activeGuard.getStore()?.addOutput(path);
  try {
    await replace(path, content);
  } catch (error) {
    const cause = errorCode(error) === 'EACCES' ? fileTexts.readOnly : causeOf(error);
    refuse(fileTexts.cannotSave({ name: quoted(path), cause }));
  }
}

/** Makes a folder, and any missing ones above it. */
export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error) => {
    const causes: Record<string, Text> = {
      EEXIST: fileTexts.notFolder,
      ENOTDIR: fileTexts.notFolder,
      EACCES: fileTexts.readOnly,
    };
    refuse(fileTexts.cannotSave({ name: quoted(path), cause: own(causes, errorCode(error)) ?? causeOf(error) }));
  });
}

/** Saves the first page at the path and the others beside it, and returns every path. */
export async function savePages(path: string, pages: readonly Uint8Array[]): Promise<string[]> {
  const paths = pages.map((_, i) => pageFileName(path, i));
  // No page is saved if a later one would overwrite an input.
  for (const page of paths) await activeGuard.getStore()?.addOutput(page);
  for (const [i, bytes] of pages.entries()) await saveFile(paths[i], bytes);
  return paths;
}
