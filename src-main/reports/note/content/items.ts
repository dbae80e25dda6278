import type { Text } from '../../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../../shared/basics/units/display.ts';
import type { Block, Chart } from '../../../../shared/presentation/content/blocks.ts';
import type { Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import type { Topic } from '../../../../shared/presentation/content/topic.ts';
import { runsBy } from '../../../../shared/presentation/sheets/panel.ts';
import type { NoteMethod } from '../../../../shared/project/schema/note.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { citeAll } from './citations.ts';
import type { Equation } from './formula.ts';

/** A paragraph for each line of the text, which may hold subscripts, and the equations that it leads to. */
export interface CalculationStep {
  type: 'step';
  text: Text;
  equations: readonly Equation[];
}

export interface NoteHeading {
  type: 'heading';
  title: Text;
}

/** With `stack`, it stands for those charts, which make one picture. */
export type StackedChart = Chart & { stack?: readonly Chart[] };

export type NoteItem = NoteHeading | CalculationStep | Block | StackedChart;

export interface NoteChapter {
  title: Text;
  items: readonly NoteItem[];
  /** The introduction, the conclusions and the like have no number. */
  unnumbered?: boolean;
  /** Its own units for some quantities, in place of the user's. */
  units?: Partial<Display['units']>;
}

export interface NoteSetting {
  method: NoteMethod;
  display: Display;
  /** Those of the sheets. Only the graphoanalytic method has them. */
  scales?: SheetScales;
}

export interface Chapter {
  id: string;
  title: Text;
  /** The derived series that `items` reads from the analysis. */
  series: readonly string[];
  units?: NoteChapter['units'];
  projectSeries?: Topic['projectSeries'];
  /**
   * Returns no items if the project has no data for the chapter. `positions` is absent if the project has no linkage.
   */
  items: (analysis: Analysis, positions: Positions | undefined, setting: NoteSetting) => readonly NoteItem[];
}

export const heading = (title: Text): NoteHeading => ({ type: 'heading', title });

export const paragraph = (text: Text): CalculationStep => ({ type: 'step', text, equations: [] });

/** Returns no step if there are no equations to show. `false` stands for an equation that does not apply. */
export function steps(text: Text, given: readonly (Equation | false)[]): CalculationStep[] {
  const equations = given
    .filter((equation) => equation !== false)
    .filter((one) => one.type !== 'values' || one.values.length > 0);
  return equations.length > 0 ? [{ type: 'step', text, equations }] : [];
}

/** The items under a heading, or nothing if there are none. */
export const headed = (title: Text, items: readonly NoteItem[]): NoteItem[] =>
  items.length > 0 ? [heading(title), ...items] : [];

/** Puts one item in the place of the charts of each stack. */
export function withStacks<Item extends NoteItem>(items: readonly Item[]): (Item | StackedChart)[] {
  const stackOf = (item: NoteItem): string | undefined =>
    item.type === 'chart' && !('stack' in item) && item.assembly?.type === 'stack' ? item.assembly.id : undefined;
  return runsBy(items, stackOf).map((run) => {
    const stack = run.flatMap((item: NoteItem) => (item.type === 'chart' && stackOf(item) ? [item] : []));
    return stack[0]?.assembly ? { ...stack[0], title: stack[0].assembly.title, stack } : run[0];
  });
}

/** Some blocks after a phrase that cites them, or nothing if there are none. */
export const introduced = (phrase: (fillers: { places: Text }) => Text, blocks: readonly Block[]): NoteItem[] =>
  blocks.length > 0 ? [paragraph(phrase({ places: citeAll(blocks) })), ...blocks] : [];
