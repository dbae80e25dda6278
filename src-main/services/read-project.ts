import type { NamedBytes } from '../../shared/api/common.ts';
import type { ProjectSource } from '../../shared/api/methods/read-project.ts';
import { syntaxTexts } from '../../shared/basics/i18n/texts/project.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { carriedProject } from '../reports/excel/carried-project.ts';
import { isWorkbook } from '../reports/excel/signature.ts';
import { decodeFile } from './decode-file.ts';

export async function readProject({ bytes }: NamedBytes): Promise<ProjectSource> {
  if (isWorkbook(bytes, 'project')) {
    const carried = carriedProject(bytes);
    const notice = await (await import('./workbook-edits.ts')).unreadEditsNotice(bytes, carried);
    return { text: carried.text, embedded: true, ...(notice && { notice }) };
  }
  const text = decodeFile(bytes, 'project', LIMITS.fileLength, syntaxTexts.tooLarge({ limit: LIMITS.fileLength }));
  return { text, embedded: false };
}
