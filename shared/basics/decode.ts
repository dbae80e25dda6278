import { refuse } from './fault.ts';
import { fileTexts } from './i18n/texts/hosts.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1251' | 'windows-1252';

/** The number of bytes that are examined to detect the encoding. */
const SAMPLE = 4096;
const GOOD_FOR_EACH_STRAY = 3;

/** Bytes 0x80 to 0x9f of windows-1252, which some versions of Node decode as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** ×, Ø, ÷ and ø, which stand alone where the Cyrillic letters with their codes would not. */
const WESTERN_SIGNS = [0xd7, 0xd8, 0xf7, 0xf8];

/**
 * Detects UTF-16 from the byte-order mark or, without one, from the zero high bytes of digits, signs and Latin letters.
 */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.subarray(0, SAMPLE).forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < Math.max(1, Math.min(bytes.length, SAMPLE) / 16)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * Chooses the code page. Accented letters occur among Latin ones, as in `Länge`, whereas Cyrillic letters form whole
 * words.
 */
function codePage(bytes: Uint8Array): Encoding {
  const isLatin = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let cyrillicLead = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0xc0) continue;
    if (isLatin(bytes[i - 1]) || isLatin(bytes[i + 1])) cyrillicLead--;
    else if (bytes[i + 1] >= 0xc0 || !WESTERN_SIGNS.includes(bytes[i])) cyrillicLead++;
  }
  return cyrillicLead > 0 ? 'windows-1251' : 'windows-1252';
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** Text in a code page is almost never valid UTF-8, so a mostly valid file with a few stray bytes counts as UTF-8. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = decodeAs(bytes, 'utf-8');
  let [good, bad] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '\uFFFD') bad++;
    else if (text.charCodeAt(i) > 0x7f) good++;
  }
  return good >= GOOD_FOR_EACH_STRAY * bad;
}

/**
 * A text file's content without its byte-order mark, and the encoding that it was found to have: UTF-8, UTF-16 or a
 * Windows code page. A file that is not text is refused.
 */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const encoding = utf16Order(bytes) ?? (marked || isUtf8(bytes) ? 'utf-8' : codePage(bytes));
  const text = decodeAs(bytes, encoding).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) refuse(fileTexts.notText);
  return { text, encoding };
}
