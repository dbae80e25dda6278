import { ImageRun } from 'docx';
import type { Vector } from '../../../shared/basics/geometry.ts';
import { verbatim } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Chart, Figure } from '../../../shared/presentation/content/blocks.ts';
import { plainSymbol } from '../../../shared/presentation/content/present.ts';
import { boundsOf, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { inBlackAndWhite } from '../../../shared/presentation/drawing/monochrome.ts';
import type { Drawing } from '../../../shared/presentation/drawing/shapes.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { panelsOf } from '../../../shared/presentation/sheets/panels.ts';
import { toPng } from '../sheets/png.ts';
import type { StackedChart } from './content/items.ts';
import { TEXT_WIDTH } from './prose.ts';

const DOTS_PER_INCH = 220;

/** The margin that `toPng` leaves on each side, mm. */
const MARGIN = 2;

const ROOM: Vector = [TEXT_WIDTH - 2 * MARGIN, 170];
const STACK_ROOM: Vector = [ROOM[0], 220];
const ZOOMS = { chart: 1.35, figure: 1.6 };

/** A taller copy of a sheet's figure would leave much of the page before it empty, mm. */
const MAX_COPY_HEIGHT = 150;

/** How many times smaller than on its sheet a figure may be copied. */
const REDUCTIONS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 20];

export interface Picture {
  images: ImageRun[];
  /** 1 unless it is a reduced copy of a sheet's figure. */
  reduction: number;
}

function drawn(blocks: readonly (Figure | Chart)[], room: Vector, display: Display): Drawing[] {
  const zoom = ZOOMS[blocks[0].type];
  return panelsOf(blocks, { room, lettering: 1, display, unscaled: true }).map((panel) =>
    panel.draw(zoom, panel.sizeAt(zoom)),
  );
}

/** A figure at its sheet's scale or, without a scale factor, at the first reduction that fits the page. */
function copied(figure: Figure, scale: number, display: Display): { drawings: Drawing[]; reduction: number } {
  const fitsAt = (reduction: number): boolean => {
    const box = boundsOf(figure.draw(scale * reduction, display));
    return widthOf(box) <= ROOM[0] && heightOf(box) <= MAX_COPY_HEIGHT;
  };
  const reduction = REDUCTIONS.find(fitsAt) ?? REDUCTIONS[REDUCTIONS.length - 1];
  const copy = reduction === 1 ? figure : { ...figure, measures: undefined, scale: scale * reduction };
  return { drawings: drawn([copy], STACK_ROOM, display), reduction };
}

function drawingsOf(block: Figure | StackedChart, display: Display): { drawings: Drawing[]; reduction: number } {
  const bare = { title: verbatim(''), group: undefined };
  if (block.type === 'figure') {
    const figure = { ...block, ...bare };
    return block.scale
      ? copied(figure, block.scale, display)
      : { drawings: drawn([figure], ROOM, display), reduction: 1 };
  }
  const assembly = block.stack && block.assembly && { ...block.assembly, title: bare.title };
  const charts = (block.stack ?? [block]).map((chart) => ({ ...chart, ...bare, assembly }));
  return { drawings: drawn(charts, assembly ? STACK_ROOM : ROOM, display), reduction: 1 };
}

/** A figure or a chart at its true size on paper, so that the scale factors on it hold. Its title is left to the caption. */
export async function pictureOf(block: Figure | StackedChart, display: Display, monochrome = false): Promise<Picture> {
  const { drawings, reduction } = drawingsOf(block, display);
  const title = plainSymbol(block.title[display.language]);
  const images: ImageRun[] = [];
  for (const drawing of drawings) {
    const box = boundsOf(drawing);
    const [width, height] = [widthOf(box), heightOf(box)].map((side) => (side + 2 * MARGIN) * PIXELS_PER_MM);
    const data = await toPng(monochrome ? inBlackAndWhite(drawing) : drawing, DOTS_PER_INCH);
    images.push(
      new ImageRun({
        type: 'png',
        data,
        transformation: { width, height },
        altText: { name: title, title, description: title },
      }),
    );
  }
  return { images, reduction };
}
