import { z } from 'zod';
import { section, withDefault, wording } from './common.ts';

export const NOTE_METHODS = ['graphoanalytic', 'analytical'] as const;
export type NoteMethod = (typeof NOTE_METHODS)[number];
export const DEFAULT_NOTE_METHOD: NoteMethod = 'graphoanalytic';

/** The parts of the note that are written from the project's data unless the user gives a text. */
export const NOTE_PARTS = ['assignment', 'introduction', 'conclusions', 'references'] as const;
export type NotePart = (typeof NOTE_PARTS)[number];

/** In each text, a line is a paragraph. */
export const noteSchema = section({
  method: withDefault(z.enum(NOTE_METHODS), DEFAULT_NOTE_METHOD),
  assignment: wording.optional(),
  introduction: wording.optional(),
  conclusions: wording.optional(),
  references: wording.optional(),
});
