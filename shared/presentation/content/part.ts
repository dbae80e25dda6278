import type { Box } from '../../basics/geometry.ts';
import { joined, type Text } from '../../basics/i18n/text.ts';
import type { Quantity } from '../../basics/units/quantities.ts';
import type { Warning } from '../../results/results.ts';
import { markAffected } from './affected.ts';
import type { Column, Fact, Figure } from './blocks.ts';

/** Gives the id and the title of one of the blocks about a cam or a gear. */
export type PartTitler = (id: string, title: Text) => { id: string; title: Text };

export const headingFor =
  (kind: 'cam' | 'gear', part: { id: string; label: Text }): PartTitler =>
  (id, title) => ({ id: `${kind}.${part.id}.${id}`, title: joined([title, part.label], ' — ') });

/** Marks the fact that shows one of a part's results, named without the part's prefix, if a warning affects it. */
export const markerFor =
  (kind: 'cam' | 'gear', part: { id: string }, warnings: Warning[]) =>
  (result: string, fact: Fact): Fact =>
    markAffected({ problems: [], warnings }, `${kind}.${part.id}.${result}`, fact);

/** Makes facts of one quantity. */
export const measured =
  (quantity: Quantity) =>
  (label: Text, symbol: string | Text, value: number, note?: Text): Fact => ({ label, symbol, value, quantity, note });

export const plainColumn = (key: string, label: Text, quantity: Quantity, values: ArrayLike<number>): Column => ({
  key,
  label,
  quantity,
  values,
});

/** A drawing of a part, to a scale of length. */
export const partFigure = (
  heading: ReturnType<PartTitler>,
  extent: Box,
  draw: Figure['draw'],
  size?: number,
): Figure => ({
  type: 'figure',
  ...heading,
  measures: { quantity: 'length', symbol: 'μ_{l}' },
  extent,
  draw,
  size,
});
