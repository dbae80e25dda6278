import { Zip, ZipPassThrough } from 'fflate';
import type { Handler } from '../../../shared/api/method.ts';
import type { Services } from '../../../shared/api/services.ts';
import { concatenate } from '../../../shared/api/wire.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { batchTexts } from '../../../shared/basics/i18n/texts/batch.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { exportVariants, SUMMARY_FILE } from './run.ts';

/** A batch for the window. The documents are compressed already, so the archive only stores them. */
export const archiveVariants: Handler<Services['batch']> = async (
  { text, display, ...options },
  { signal, report },
) => {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const result = await exportVariants(
    text,
    { ...options, ...display, signal, onProgress: report },
    ({ name, bytes }) => {
      if (name !== SUMMARY_FILE && size + bytes.length > LIMITS.archiveBytes) {
        refuse(batchTexts.archiveFull({ megabytes: LIMITS.archiveBytes / 1e6 }));
      }
      size += bytes.length;
      const entry = new ZipPassThrough(name);
      zip.add(entry);
      entry.push(bytes, true);
    },
  );
  zip.end();
  return { result, archive: concatenate(chunks) };
};
