import type { NamedBytes } from '../../shared/api/common.ts';
import type { ExportFormat, ExportOptions } from '../../shared/api/methods/export.ts';
import type { Outcome } from '../../shared/basics/fault.ts';
import { api, host } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { useSettings } from '../stores/settings.ts';
import { fileTexts } from '../texts/window.ts';

/** Waits for files to be made, lets the user save them, and says how it went. */
export async function saveMade(making: Promise<Outcome<readonly NamedBytes[]>>): Promise<void> {
  const messages = useMessages();
  messages.tell(fileTexts.exporting, 'info');
  const made = await making;
  messages.dismiss();
  const saved = made.ok ? await host.saveFiles(made.value) : made;
  if (!saved.ok) messages.fail(fileTexts.notExported, saved.faults);
  else if (saved.value) messages.tell(fileTexts.saved({ name: saved.value }));
}

/** Saves a report of the open project, in the window's language and units. */
export function exportProject(format: ExportFormat, options?: ExportOptions): Promise<void> {
  const { text, name } = useDocument();
  return saveMade(api.export({ text, name, format, options, display: useSettings().display }));
}
