import type { Vector } from '../../basics/geometry.ts';
import type { Text } from '../../basics/i18n/text.ts';
import { namedBytes } from '../common.ts';
import { method } from '../method.ts';

export interface DrawingSource {
  type: 'drawing';
  /** In millimetres; see `writePolylines`. */
  lines: string;
  /** What was assumed or left out. */
  notes: Text[];
}

export interface PictureSource {
  type: 'picture';
  /** A PNG or a JPEG. An SVG is rendered as a PNG. */
  bytes: Uint8Array;
  /** The width and the height, m, if the file gives them in a physical unit. */
  size?: Vector;
}

/** The content of a picture or a DXF drawing that is to be traced. */
export const readUnderlay = method<DrawingSource | PictureSource>()(namedBytes);
