import { z } from 'zod';
import { COMMANDS, type CommandId } from './commands.ts';
import { namedBytes, noRequest, projectText, type NamedBytes } from './common.ts';
import type { KnownFile, ProjectDocument, Startup } from './host.ts';
import { method } from './method.ts';
import { settingsSchema } from './settings.ts';

/* The calls behind `Host`. Only `src-renderer/host` makes them. */

const knownFile = z.strictObject({ id: z.string(), name: z.string(), folder: z.string().optional() });
const projectDocument = z.strictObject({ name: z.string(), text: projectText, file: knownFile.optional() });
const commandIds = z.array(z.enum(Object.keys(COMMANDS) as CommandId[])).readonly();
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is the value of a promise
type Done = void;
const windowId = z.uuid();
const paperSide = z.number().min(10).max(5000);

/** What either host remembers between runs. */
export const WORKSPACE = {
  /** `replaces` is the window that the same tab held before it was reloaded. */
  start: method<Startup>()(z.strictObject({ window: windowId, replaces: windowId.optional() }).optional()),
  saveSettings: method<Done>()(settingsSchema),
  recent: method<KnownFile[]>()(noRequest),
  openRecent: method<ProjectDocument>()(z.string()),
  setDocument: method<Done>()(z.strictObject({ window: windowId, document: projectDocument, dirty: z.boolean() })),
  dropRecovered: method<Done>()(z.strictObject({ window: windowId }).optional()),
};

export const BROWSER_WORKSPACE = {
  ...WORKSPACE,
  /** Keeps a copy of an uploaded or downloaded project among the recent files. */
  remember: method<KnownFile>()(z.strictObject({ name: z.string().min(1).max(1000), text: projectText })),
};

/** A result is undefined if the user cancelled. */
export const ELECTRON_WORKSPACE = {
  ...WORKSPACE,
  open: method<ProjectDocument | undefined>()(noRequest),
  save: method<KnownFile | undefined>()(projectDocument),
  saveAs: method<KnownFile | undefined>()(projectDocument),
  saveFiles: method<string | undefined>()(z.array(namedBytes).min(1).readonly()),
  pickFile: method<NamedBytes | undefined>()(
    z.strictObject({
      label: z.strictObject({ en: z.string(), uk: z.string() }),
      extensions: z.array(z.string().regex(/^\w+$/)).readonly(),
    }),
  ),
  /** Prints the page on paper of this size, mm. */
  print: method<Done>()(z.strictObject({ width: paperSide, height: paperSide })),
  setMenuState: method<Done>()(z.strictObject({ disabled: commandIds, checked: commandIds })),
  readyToClose: method<Done>()(noRequest),
};
