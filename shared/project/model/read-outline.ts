import { readPolylines, vertexCount } from '../../basics/arc-polyline.ts';
import { outlineFaults } from '../../basics/i18n/texts/underlay.ts';
import { LIMITS } from '../../basics/limits.ts';
import type { Reader } from './reader.ts';

/** Checks a link's outline. The model keeps it as text, which is cheap to send with every result. */
export function readOutline(outline: string, reader: Reader): string {
  const count = vertexCount(readPolylines(outline));
  if (count === 0) reader.refuse(outlineFaults.damaged, 'outline');
  if (count > LIMITS.outlineVertices)
    reader.refuse(outlineFaults.tooDetailed({ count, limit: LIMITS.outlineVertices }), 'outline');
  return outline;
}
