import { decodeText } from '../../shared/basics/decode.ts';
import { attempt, refuse } from '../../shared/basics/fault.ts';
import { checkTextType, type FilePurpose } from '../../shared/basics/file-types.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';

/** In UTF-8, the widest of the encodings, and for each of a string's 16-bit units. */
const MOST_BYTES_PER_CHARACTER = 3;

/** Bytes from which the type of an oversized file is told. */
const START = 16_384;

/** The text of a project or a table. A file of another type is refused by name, even if it is also past the limit of characters. */
export function decodeFile(bytes: Uint8Array, purpose: FilePurpose, limit: number, tooLong: Text): string {
  if (bytes.length > MOST_BYTES_PER_CHARACTER * limit) {
    const start = attempt(() => decodeText(bytes.subarray(0, START)));
    if (start.ok) checkTextType(start.value.text, purpose);
    refuse(tooLong);
  }
  const { text } = decodeText(bytes);
  checkTextType(text, purpose);
  return text;
}
