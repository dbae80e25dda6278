import { scaled, type Vector } from '../../basics/geometry.ts';
import { layoutTexts } from '../../basics/i18n/texts/sheets.ts';
import type { Display } from '../../basics/units/display.ts';
import type { Block, Chart, Facts, Figure, Table } from '../content/blocks.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { drawGrid, gridOf, splitGrid } from '../drawing/table.ts';
import { assemblyPanels, chartPanel } from './chart-panels.ts';
import { figurePanels } from './figure-panels.ts';
import { groupPanels } from './group-panel.ts';
import { captioned, LEADING, magnified, panelOf, runsBy, sizeOf, type Panel, type PanelContext } from './panel.ts';

function tablePanels(block: Table | Facts, { room, lettering, display }: PanelContext): Panel[] {
  const [width, height] = scaled(room, 1 / lettering);
  return splitGrid(gridOf(block, display), [width, height - 3 * LEADING - 2]).map((grid, part) => {
    const title = part === 0 ? block.title : layoutTexts.continued({ title: block.title });
    const drawing = magnified(captioned(drawGrid(grid), title[display.language], []), lettering);
    const size = sizeOf(drawing);
    const id = part === 0 ? block.id : `${block.id}.${part + 1}`;
    return panelOf({
      id,
      set: block.type === 'table' ? block.set : undefined,
      stretch: 0.25,
      sizeAt: () => size,
      parts: () => [{ id, drawing }],
    });
  });
}

/** A panel for each block, group or assembly of charts, or several for a large one. None is larger than the room. */
export function panelsOf(blocks: readonly Block[], setting: PanelContext): Panel[] {
  const figures = blocks.filter((block) => block.type === 'figure');
  const ofFigure = new Map<Figure, Panel>();
  for (const figure of figures) {
    if (ofFigure.has(figure)) continue;
    const kin = figure.family ? figures.filter(({ family }) => family === figure.family) : [figure];
    figurePanels(kin, setting).forEach((panel, i) => ofFigure.set(kin[i], panel));
  }
  const ungrouped = (some: readonly Block[]): Panel[] =>
    runsBy(some, (block) => (block.type === 'chart' ? block.assembly?.id : undefined)).flatMap((run) => {
      const [block] = run;
      if (block.type === 'figure') return ofFigure.get(block) ?? [];
      if (block.type !== 'chart') return tablePanels(block, setting);
      const charts = run.filter((one) => one.type === 'chart');
      return block.assembly ? assemblyPanels(block.assembly, charts, setting) : chartPanel(block, setting);
    });
  return runsBy(blocks, ({ group }) => group?.id ?? 'no group').flatMap((run) => {
    const [{ group }] = run;
    if (!group) return ungrouped(run);
    const columns = runsBy(run, (block) => String(block.group?.column)).map(ungrouped);
    return groupPanels(
      group.id,
      columns.filter((column) => column.length > 0),
      setting.room,
    );
  });
}

/** Enough for any figure to take all the room that it is given. */
const ALONE_ZOOM = 8;

/** A chart or a figure with its caption, at a size for a page of a report. */
export function drawAlone(block: Chart | Figure, display: Display): Drawing {
  const room: Vector = [170, block.type === 'chart' && !block.square ? 110 : 150];
  const [panel] = panelsOf([{ ...block, group: undefined }], { room, lettering: 1, display });
  return panel.draw(ALONE_ZOOM, room);
}
