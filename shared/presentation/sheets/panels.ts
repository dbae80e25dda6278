import { scaled, type Vector } from '../../basics/geometry.ts';
import { layoutTexts } from '../../basics/i18n/texts/sheets.ts';
import { roundUp } from '../../basics/numeric/rounding.ts';
import type { Display } from '../../basics/units/display.ts';
import type { Block, Chart, Facts, Figure, Table } from '../content/blocks.ts';
import { boundsOf, centreOf, enlarged, heightOf, moved, widthOf } from '../drawing/bounds.ts';
import { drawChart } from '../drawing/chart/chart.ts';
import { label } from '../drawing/marks.ts';
import { roundScale, scaleStatement } from '../drawing/scale.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { drawGrid, gridOf, splitGrid } from '../drawing/table.ts';
import { wrapped } from '../drawing/text.ts';

/** What the panels of a sheet have in common. */
export interface PanelContext {
  /** The most that one may take, mm. */
  room: Vector;
  /** How many times larger than usual the lettering and the symbols are. Scale factors stay true. */
  lettering: number;
  display: Display;
}

/** A block with its caption, as the layout sees it. Sizes are width and height, mm. */
export interface Panel {
  id: string;
  /** See `Figure`. */
  family?: string;
  set?: string;
  /** How readily it takes spare room, from 0 to 1. */
  stretch: number;
  /** The room that it asks for. Zoom 1 is the least at which it can be read. */
  sizeAt: (zoom: number) => Vector;
  /** Draws it no larger than `cell`, which is at least `sizeAt(zoom)`. */
  draw: (zoom: number, cell: Vector) => Drawing;
}

const TITLE_SIZE = 3.2;
const SCALE_SIZE = 2.8;
const LEADING = 4.4;
/** A narrow figure's title may be wider than the figure. */
const LEAST_CAPTION = 48;

/** The longer side of an ordinary figure, and a chart's size, at zoom 1. */
const FIGURE_SIDE = 70;
const CHART_SIZE: Vector = [118, 70];
/** A chart grows as this power of the zoom, for it gains less from room than a drawing does. */
const CHART_GROWTH = 0.6;

/** The set of the ordinary charts. */
export const CHARTS = 'charts';

const magnified = (drawing: Drawing, factor: number): Drawing => (factor === 1 ? drawing : enlarged(drawing, factor));

function sizeOf(drawing: Drawing): Vector {
  const box = boundsOf(drawing);
  return [widthOf(box), heightOf(box)];
}

const fits = ([width, height]: Vector, room: Vector): boolean => width <= room[0] + 1e-6 && height <= room[1] + 1e-6;

const titleLines = (title: string, width: number): string[] =>
  wrapped({ text: title, size: TITLE_SIZE, bold: true, plain: true }, Math.max(LEAST_CAPTION, width), 3);

/** The drawing under its title and scale factors. */
function captioned(drawing: Drawing, title: string, scales: readonly string[], width?: number): Drawing {
  const box = boundsOf(drawing);
  const titles = titleLines(title, width ?? widthOf(box));
  const lines = [...titles, ...(scales.length > 0 ? [scales.join('    ')] : [])];
  const caption = lines.map((text, i) => {
    const style = i < titles.length ? { size: TITLE_SIZE, bold: true, plain: true } : { size: SCALE_SIZE, id: 'scale' };
    return label([0, 2.6 + (lines.length - 1 - i) * LEADING], text, { ...style, layer: 'text', anchor: 'middle' });
  });
  return [...moved(caption, [centreOf(box)[0], box.top]), ...drawing];
}

function remembered<T>(work: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

interface Drawn {
  drawing: Drawing;
  size: Vector;
}

function figureAt(figure: Figure, scale: number, { lettering, display }: PanelContext): Drawn {
  const { measures, title } = figure;
  const scales = measures ? [scaleStatement(measures.symbol, scale, measures.quantity, display)] : [];
  const drawing = magnified(
    captioned(figure.draw(scale * lettering, display), title[display.language], scales),
    lettering,
  );
  return { drawing, size: sizeOf(drawing) };
}

/** Where its lettering makes a figure too large for the page, so many scales are tried, and then smaller lettering. */
const MOST_RETRIES = 4;
const SHRINKS = [1, 0.7, 0.45, 0.25];

/** A figure with a scale of its own is enlarged by one of these if its cell turns out to have the room. */
const ROOMY = [1.6, 1.25];

/** Figures at one round scale: the finest at which each stays within its share of the zoom, and on the page. */
function figurePanels(figures: readonly Figure[], setting: PanelContext): Panel[] {
  const { room, display } = setting;
  const { measures, family } = figures[0];
  const round = (least: number): number => (measures ? roundScale(least, measures.quantity, display) : roundUp(least));
  const drawnAt = remembered((shrink) => {
    const smaller = { ...setting, lettering: setting.lettering * shrink };
    return remembered((scale) => figures.map((figure) => figureAt(figure, scale, smaller)));
  });
  const wanted = (zoom: number): number[] =>
    figures.map(({ extent, size = 1 }) => {
      const [width, height] = [widthOf(extent), heightOf(extent)];
      // A long, flat figure may be longer than a square one, for it takes less of the page.
      const side = Math.max(Math.sqrt(width * height) / 0.8, Math.max(width, height) / 1.4);
      return Math.max(side / (FIGURE_SIDE * size * zoom * setting.lettering), width / room[0], height / room[1]);
    });
  const at = remembered((zoom) => {
    for (const shrink of SHRINKS) {
      let scale = round(Math.max(...wanted(zoom)));
      for (let retry = 0; retry < MOST_RETRIES; retry++, scale = round(scale * 1.01)) {
        const drawn = drawnAt(shrink)(scale);
        if (drawn.every(({ size }) => fits(size, room))) return drawn;
      }
    }
    return drawnAt(SHRINKS[SHRINKS.length - 1])(round(Math.max(...wanted(1))));
  });
  const within = (zoom: number, cell: Vector): boolean => {
    const [{ extent }, scale] = [figures[0], round(Math.max(...wanted(zoom)))];
    return fits([widthOf(extent) / scale, heightOf(extent) / scale], cell);
  };
  return figures.map(({ id, set }, i) => ({
    id,
    family,
    set: set ?? family,
    stretch: 0.8,
    sizeAt: (zoom) => at(zoom)[i].size,
    draw: (zoom, cell) => {
      const factor = family
        ? undefined
        : ROOMY.find((more) => within(zoom * more, cell) && fits(at(zoom * more)[i].size, cell));
      return at(zoom * (factor ?? 1))[i].drawing;
    },
  }));
}

function chartPanel(chart: Chart, { room, lettering, display }: PanelContext): Panel {
  const title = chart.title[display.language];
  const extra = Math.min(6, Math.max(0, chart.curves.length - 4)) * 2;
  const [wide, high] = chart.square ? [100, 100] : CHART_SIZE;
  return {
    id: chart.id,
    set: chart.square ? 'square charts' : CHARTS,
    stretch: 1,
    sizeAt: (zoom) => [
      Math.min(room[0], lettering * wide * zoom ** CHART_GROWTH),
      Math.min(room[1], lettering * (high * zoom ** CHART_GROWTH + extra)),
    ],
    draw: (_, cell) => {
      const [cellWidth, cellHeight] = scaled(cell, 1 / lettering);
      const width = Math.min(cellWidth, cellHeight * (chart.square ? 1.3 : 3));
      const height = Math.min(cellHeight, width * (chart.square ? 1.3 : 0.9));
      const caption = (titleLines(title, width - 20).length + 1) * LEADING + 1;
      const { drawing, scales } = drawChart(chart, { width, height: height - caption, display, toScale: lettering });
      return magnified(captioned(drawing, title, scales, width - 20), lettering);
    },
  };
}

function tablePanels(block: Table | Facts, { room, lettering, display }: PanelContext): Panel[] {
  const [width, height] = scaled(room, 1 / lettering);
  return splitGrid(gridOf(block, display), [width, height - 3 * LEADING - 2]).map((grid, part) => {
    const title = part === 0 ? block.title : layoutTexts.continued({ title: block.title });
    const drawing = magnified(captioned(drawGrid(grid), title[display.language], []), lettering);
    const size = sizeOf(drawing);
    const id = part === 0 ? block.id : `${block.id}.${part + 1}`;
    return {
      id,
      set: block.type === 'table' ? block.set : undefined,
      stretch: 0.25,
      sizeAt: () => size,
      draw: () => drawing,
    };
  });
}

/** A panel for each block, or several for a large table, none larger than the room. */
export function panelsOf(blocks: readonly Block[], setting: PanelContext): Panel[] {
  const figures = blocks.filter((block) => block.type === 'figure');
  const ofFigure = new Map<Figure, Panel>();
  for (const figure of figures) {
    if (ofFigure.has(figure)) continue;
    const kin = figure.family ? figures.filter(({ family }) => family === figure.family) : [figure];
    figurePanels(kin, setting).forEach((panel, i) => ofFigure.set(kin[i], panel));
  }
  return blocks.flatMap((block) => {
    if (block.type === 'figure') return ofFigure.get(block) ?? [];
    return block.type === 'chart' ? chartPanel(block, setting) : tablePanels(block, setting);
  });
}

/** Enough for any figure to take all the room that it is given. */
const ALONE_ZOOM = 8;

/** A chart or a figure with its caption, at a size for a page of a report. */
export function drawAlone(block: Chart | Figure, display: Display): Drawing {
  const room: Vector = [170, block.type === 'chart' && !block.square ? 110 : 150];
  const [panel] = panelsOf([block], { room, lettering: 1, display });
  return panel.draw(ALONE_ZOOM, room);
}
