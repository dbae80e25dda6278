import { z } from 'zod';
import { display, projectText, type NamedBytes } from '../common.ts';
import { method } from '../method.ts';

export const PART_KINDS = ['cam', 'gear'] as const;
export type PartKind = (typeof PART_KINDS)[number];

/** The formats for outlines and for a table of points. Each is also a file extension. */
export const PART_FORMATS = ['dxf', 'csv'] as const;
export type PartFormat = (typeof PART_FORMATS)[number];

/** Exports the outline of a cam or of gears for manufacture, in millimetres. */
export const exportPart = method<NamedBytes[]>()(
  z.strictObject({
    text: projectText,
    kind: z.enum(PART_KINDS),
    id: z.string(),
    format: z.enum(PART_FORMATS),
    display,
  }),
);
