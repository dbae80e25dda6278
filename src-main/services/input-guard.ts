import { AsyncLocalStorage } from 'node:async_hooks';
import type { BigIntStats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { refuse } from '../../shared/basics/fault.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { overwriteTexts } from '../../shared/basics/i18n/texts/file-types.ts';
import { fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';

export interface FileIdentity {
  /** The path with every symbolic link resolved. */
  realPath: string;
  stats: Pick<BigIntStats, 'dev' | 'ino' | 'size' | 'mtimeNs'>;
}

/** Undefined for a path that does not exist yet, and for a device or a pipe, which has no content to lose. */
async function identify(path: string): Promise<FileIdentity | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() ? { realPath: await realpath(path).catch(() => path), stats } : undefined;
}

const foldCase = (path: string): string => path.normalize().toLowerCase();

/**
 * The inode identifies a file under any name or link. Some network and FAT drivers report no inode, or one for each
 * spelling of a name, so names that differ only in letter case are also compared by size and time.
 */
export function isSameFile({ stats: a, realPath }: FileIdentity, { stats: b, realPath: other }: FileIdentity): boolean {
  if (a.dev !== b.dev) return false;
  if (a.ino !== 0n && a.ino === b.ino) return true;
  return foldCase(realPath) === foldCase(other) && a.size === b.size && a.mtimeNs === b.mtimeNs;
}

/**
 * Tracks the paths that one command reads and writes, and throws as soon as one file is both an input and an output.
 */
export class InputGuard {
  private readonly inputs = new Set<string>();
  private readonly outputs = new Set<string>();

  async addInput(path: string): Promise<void> {
    this.inputs.add(path);
    for (const output of this.outputs) await this.check(path, output);
  }

  async addOutput(path: string): Promise<void> {
    this.outputs.add(path);
    for (const input of this.inputs) await this.check(input, path);
  }

  private async check(input: string, output: string): Promise<void> {
    const [read, written] = await Promise.all([identify(input), identify(output)]);
    if (!read || !written || !isSameFile(read, written)) return;
    const cause = input === output ? overwriteTexts.isInput : overwriteTexts.sameAsInput({ input: quoted(input) });
    refuse(fileTexts.cannotSave({ name: quoted(output), cause }));
  }
}

/** The guard of the running command, which `readBytes` and `saveFile` consult. The window has none, since it saves what it opened. */
export const activeGuard = new AsyncLocalStorage<InputGuard>();
