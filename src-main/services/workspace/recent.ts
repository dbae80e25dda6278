import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import type { KnownFile } from '../../../shared/api/host.ts';
import { createTaskQueue, readStored, store, storeText } from './json-file.ts';

const MAX_RECENT = 10;

/** `copyOf` is the name of an upload or a download, of which the path holds a copy. */
export const placeSchema = z.object({ path: z.string(), copyOf: z.string().optional() });
export type Place = z.infer<typeof placeSchema>;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

/** The files that the user has chosen, and the only ones that a window can name. */
export class RecentFiles {
  onChange: (() => void) | undefined;
  private readonly places = new Map<string, Place>();
  private readonly queue = createTaskQueue();
  private readonly listPath: string;

  constructor(private readonly folder: string) {
    this.listPath = join(folder, 'recent.json');
  }

  /** Assigns an id to a location without adding it to the list. */
  register(place: Place): KnownFile {
    const { path, copyOf } = place;
    const id = digest(path);
    this.places.set(id, place);
    return copyOf === undefined ? { id, name: basename(path), folder: dirname(path) } : { id, name: copyOf };
  }

  placeOf(id: string | undefined): Place | undefined {
    return this.places.get(id ?? '');
  }

  async list(): Promise<KnownFile[]> {
    return (await this.queue(() => this.read())).map((place) => this.register(place));
  }

  async add({ path, copyOf }: Place): Promise<KnownFile> {
    const place = { path: resolve(path), copyOf };
    await this.change((places) => [place, ...places.filter((other) => other.path !== place.path)]);
    return this.register(place);
  }

  async addCopy(name: string, text: string): Promise<KnownFile> {
    const path = join(this.folder, 'copies', digest(name));
    await this.queue(() => storeText(path, text));
    return this.add({ path, copyOf: name });
  }

  remove(path: string): Promise<void> {
    return this.change((places) => places.filter((place) => place.path !== path));
  }

  private async read(): Promise<Place[]> {
    return (await readStored(this.listPath, z.array(placeSchema))) ?? [];
  }

  /** A list that cannot be stored is no reason to fail the opening or saving that changed it. */
  private change(edit: (places: Place[]) => Place[]): Promise<void> {
    return this.queue(async () => {
      const places = edit(await this.read());
      await store(this.listPath, places.slice(0, MAX_RECENT));
      this.onChange?.();
      for (const { copyOf } of places.slice(MAX_RECENT)) {
        if (copyOf !== undefined) await rm(join(this.folder, 'copies', digest(copyOf)), { force: true });
      }
    }).catch(() => {});
  }
}
