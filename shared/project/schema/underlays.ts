import { z } from 'zod';
import { LIMITS } from '../../basics/limits.ts';
import { meaning, section, withDefault } from './common.ts';

const coordinate = z.number().min(-LIMITS.importedMagnitude).max(LIMITS.importedMagnitude);
const positive = coordinate.min(1 / LIMITS.importedMagnitude);

/** A picture or a drawing to trace over. It has no effect on any result. */
export const underlaySchema = section({
  /** Where its origin lies. A picture's origin is its bottom left corner. */
  at: meaning(z.tuple([coordinate, coordinate]), { quantity: 'length' }).optional(),
  angle: withDefault(meaning(coordinate, { quantity: 'angle' }), 0),
  scale: withDefault(positive, 1),
  opacity: z.number().min(0).max(1).optional(),
  hidden: withDefault(z.boolean(), false),
  /** A picture's width and height at a scale of 1. */
  size: meaning(z.tuple([positive, positive]), { quantity: 'length' }).optional(),
  /** A PNG or a JPEG, as a data URL. */
  picture: z.string().optional(),
  /** A drawing, in millimetres; see `writePolylines`. */
  lines: z.string().optional(),
});

export type UnderlayEntry = z.infer<typeof underlaySchema>;
