// The library's published types reach these, so they stand apart from jsep, which is bundled and not installed with it.
import type { NamedUnit } from '../units/quantities.ts';

/** A range of text, from its first character to just after its last. */
export type TextSpan = readonly [start: number, end: number];

export interface WrittenUnit extends NamedUnit {
  /** The position of the unit's symbol. */
  span: TextSpan;
}
