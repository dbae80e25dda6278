import type { Text } from '../../../basics/i18n/text.ts';
import type { Block, Chart, Construction, Mark } from '../blocks.ts';

/* Each of these returns ordinary blocks, marked so that a sheet keeps them together. Other presenters show them singly. */

/** Charts one above another on the first one's x axis, ruled at the marks. Each is named by its y axis. */
export function stacked(id: string, title: Text, charts: readonly Chart[], marks: readonly Mark[] = []): Chart[] {
  return charts.map((chart) => ({ ...chart, assembly: { type: 'stack', id, title, marks } }));
}

/**
 * A diagram in projection with the graphs of its y and its x against their common argument, on which the marks lie.
 * The diagram's own axes set the limits, and each source's first curve is projected.
 */
export function inProjection(
  id: string,
  title: Text,
  { diagram, ofY, ofX }: Record<'diagram' | 'ofY' | 'ofX', Chart>,
  marks: readonly Mark[] = [],
): Chart[] {
  return [diagram, ofY, ofX].map((chart) => ({ ...chart, assembly: { type: 'projection', id, title, marks } }));
}

/** Charts that a sheet shows as one construction. */
export function constructed(id: string, title: Text, charts: readonly Chart[], construction: Construction): Chart[] {
  return charts.map((chart) => ({ ...chart, assembly: { type: 'stack', id, title, marks: [], construction } }));
}

/** Columns of blocks from left to right. On paper that is too small for that, the blocks only follow one another. */
export function sideBySide(id: string, columns: readonly (readonly Block[])[]): Block[] {
  return columns.flatMap((blocks, column) => blocks.map((block) => ({ ...block, group: { id, column } })));
}
