import type { NamedBytes } from '../../shared/api/common.ts';
import type { Asked } from '../../shared/api/host.ts';
import { failure, type Outcome } from '../../shared/basics/fault.ts';
import { quoted, type Text } from '../../shared/basics/i18n/text.ts';
import { fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { LIMITS } from '../../shared/basics/limits.ts';

/** Long enough for the browser to have asked where to save. */
const DOWNLOAD_LIFETIME = 10 * 60_000;

export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME);
}

/** The content of a file that was picked or dropped. */
export async function bytesOf(file: File): Promise<Outcome<NamedBytes>> {
  const cannotRead = (cause: Text): Outcome<never> => failure(fileTexts.cannotRead({ name: quoted(file.name), cause }));
  if (file.size > LIMITS.fileBytes) return cannotRead(fileTexts.tooLarge({ megabytes: LIMITS.fileBytes / 1e6 }));
  try {
    return { ok: true, value: { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } };
  } catch {
    return cannotRead(fileTexts.missing);
  }
}

export async function upload(extensions: readonly string[]): Asked<NamedBytes> {
  const accept = extensions.map((extension) => `.${extension}`).join();
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  document.body.append(input);
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  input.remove();
  const file = input.files?.[0];
  return file ? bytesOf(file) : { ok: true, value: undefined };
}
