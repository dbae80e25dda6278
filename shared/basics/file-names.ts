export const PROJECT_EXTENSION = 'linkwright';

/** The extensions of the other programs' files that can be imported. */
export const FOREIGN_EXTENSIONS = ['linkage2', 'pmks', 'pyslvs'];

/** The extensions that the Open dialog offers first. A file with any extension can be opened. */
export const OPENED_EXTENSIONS = [PROJECT_EXTENSION, 'json', 'jsonc', 'xlsx', ...FOREIGN_EXTENSIONS, 'yml', 'yaml'];

/** In characters. Each may take four bytes, and file systems allow 255 bytes for a name. */
const LONGEST_STEM = 56;

/** Returns the extension in lower case, without the dot, or an empty string if there is none. */
export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

export const withoutExtension = (name: string): string => name.replace(/(?<=[^/\\])\.[^./\\]+$/, '');

/** Windows takes these names for devices, whatever extension follows them. */
const DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;

function safeStem(words: string): string {
  const stem = [...words.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+/, '')]
    .slice(0, LONGEST_STEM)
    .join('')
    .trim();
  return `${DEVICE.test(stem) ? '_' : ''}${stem || 'project'}`;
}

/** Converts a user's text to a file name that every system accepts. */
export const safeFileName = (words: string, extension: string): string => `${safeStem(words)}.${extension}`;

/** Equal for two names that some file system takes for the same: macOS and Windows ignore letter case. */
const foldName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .toUpperCase()
    .replace(/\p{Cf}/gu, '');

/**
 * A safe file name, without its extension, for each of a user's texts. They differ from one another and from the
 * `reserved` names on every file system. A text that is a safe name already has the first claim to it.
 */
export function distinctFileStems(texts: readonly string[], reserved: readonly string[] = []): string[] {
  const taken = new Set(reserved.map(foldName));
  const claim = (stem: string): boolean => !taken.has(foldName(stem)) && !!taken.add(foldName(stem));
  const unchanged = texts.map((words) => safeStem(words) === words && claim(words));
  return texts.map((words, i) => {
    if (unchanged[i]) return words;
    let stem = safeStem(words);
    for (let copy = 2; !claim(stem); copy++) stem = `${safeStem(words)} (${copy})`;
    return stem;
  });
}

/** The name of one page of several: `OUT.svg`, `OUT-2.svg` and so on. */
export function pageFileName(first: string, index: number): string {
  const stem = withoutExtension(first);
  return index === 0 ? first : `${stem}-${index + 1}${first.slice(stem.length)}`;
}
