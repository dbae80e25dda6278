import { api, host } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { useSettings } from '../stores/settings.ts';
import { fileTexts } from '../texts/window.ts';
import { useFiles } from './files.ts';

const FIRST_EXAMPLE = 'warp-driver';

async function openFirstExample(): Promise<void> {
  const examples = await api.examples(undefined);
  const first = examples.ok ? examples.value.find(({ id }) => id === FIRST_EXAMPLE) : undefined;
  await (first ? useFiles().take({ name: first.id, text: first.text }) : useFiles().create());
}

/** Takes the user's settings and the first project from the host. Answers the program's version. */
export async function start(): Promise<string> {
  const started = await host.start();
  if (!started.ok) {
    useMessages().fail(fileTexts.notStarted, started.faults);
    return '';
  }
  const { settings, locale, opened, recovered, version } = started.value;
  useSettings().$patch((state) => Object.assign(state, { chosen: settings, locale }));
  const files = useFiles();
  if (opened) await files.receive(opened);
  if (useDocument().opening === 0) await openFirstExample();
  if (recovered) void files.offerRecovered(recovered);
  return version;
}
