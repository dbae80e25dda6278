export const PROJECT_EXTENSION = 'linkwright';

/** What the Open dialog offers first; a file with any extension opens. */
export const OPENED_EXTENSIONS = [PROJECT_EXTENSION, 'json', 'jsonc', 'xlsx'];

/** Letters. Each may take four bytes, and file systems allow 255 for a name. */
const LONGEST_STEM = 56;

/** In lower case, without the dot; empty if there is none. */
export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

export const withoutExtension = (name: string): string => name.replace(/(?<=[^/\\])\.[^./\\]+$/, '');

/** A user's words as a file name that every system accepts. */
export function safeFileName(words: string, extension: string): string {
  const stem = [...words.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+/, '')]
    .slice(0, LONGEST_STEM)
    .join('')
    .trim();
  const reserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${reserved ? '_' : ''}${stem || 'project'}.${extension}`;
}

/** The name of one page of several: `OUT.svg`, `OUT-2.svg` and so on. */
export function pageFileName(first: string, index: number): string {
  const stem = withoutExtension(first);
  return index === 0 ? first : `${stem}-${index + 1}${first.slice(stem.length)}`;
}
