import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { errorCode } from '../files.ts';
import { createTaskQueue, readStored, store } from './json-file.ts';
import { placeSchema } from './recent.ts';

const draftSchema = z.object({ name: z.string(), text: z.string(), place: placeSchema.optional(), time: z.number() });
export type RecoveryDraft = z.infer<typeof draftSchema>;

/** The window id for a caller that gives none. */
const UNNAMED = '';

/** Undefined if the file is not a draft. */
const windowOf = (name: string): string | undefined => /^\d+\.(.+)\.json$/.exec(name)?.[1];

function isAnotherRun(processId: number): boolean {
  try {
    return processId !== process.pid && process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Copies of unsaved work, a file for each window, named `PROCESS.WINDOW.json`. */
export class Drafts {
  private readonly queue = createTaskQueue();
  /** The pending content of each window's file. Edits that arrive faster than they can be written are merged here. */
  private readonly pending = new Map<string, RecoveryDraft | undefined>();
  /** The name of the file that each window was offered. */
  private readonly offered = new Map<string, string>();
  private readonly connections = new Map<string, AbortSignal>();

  constructor(private readonly folder: string) {}

  /** The window counts as open until its connection is aborted. */
  markOpen(window: string, connection: AbortSignal): void {
    this.connections.set(window, connection);
  }

  /** Stores the window's recovery copy, or removes it if there is no draft. */
  keep(window: string, draft: RecoveryDraft | undefined): Promise<void> {
    this.pending.set(window, draft);
    return this.queue(async () => {
      if (!this.pending.has(window)) return;
      const latest = this.pending.get(window);
      this.pending.delete(window);
      const path = join(this.folder, `${process.pid}.${window}.json`);
      await (latest ? store(path, latest) : rm(path, { force: true }));
    });
  }

  /**
   * A draft to offer to a window: that of the window which it replaces, or else the newest. A draft is not offered
   * while another open window is working on it or has been offered it.
   */
  recover(window = UNNAMED, replaces?: string): Promise<RecoveryDraft | undefined> {
    // The connection of a page that has been reloaded may not have closed yet.
    if (replaces !== undefined) this.connections.delete(replaces);
    return this.queue(async () => {
      this.offered.delete(window);
      const reserved = [...this.offered].flatMap(([other, name]) => (this.isOpen(other) ? [name] : []));
      const names = await readdir(this.folder).catch(() => []);
      const found: { name: string; draft: RecoveryDraft }[] = [];
      for (const name of names.filter((name) => this.isAbandoned(name) && !reserved.includes(name))) {
        const draft = await readStored(join(this.folder, name), draftSchema);
        if (draft) found.push({ name, draft });
      }
      found.sort((a, b) => b.draft.time - a.draft.time);
      const chosen = found.find(({ name }) => windowOf(name) === replaces) ?? found.at(0);
      if (chosen) this.offered.set(window, chosen.name);
      return chosen?.draft;
    });
  }

  /** Removes the draft that a window was offered, unless its own window has connected again since. */
  dropRecovered(window = UNNAMED): Promise<void> {
    return this.queue(async () => {
      const name = this.offered.get(window);
      this.offered.delete(window);
      if (name !== undefined && this.isAbandoned(name)) await rm(join(this.folder, name), { force: true });
    });
  }

  /** Resolves when all pending writes have reached the disk. */
  flush(): Promise<void> {
    return this.queue(async () => {});
  }

  private isOpen(window: string): boolean {
    return this.connections.get(window)?.aborted === false;
  }

  private isAbandoned(name: string): boolean {
    const window = windowOf(name);
    return window !== undefined && !this.isOpen(window) && !isAnotherRun(parseInt(name));
  }
}
