import { ImageRun } from 'docx';
import type { Vector } from '../../../shared/basics/geometry.ts';
import { verbatim } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Chart, Figure } from '../../../shared/presentation/content/blocks.ts';
import { plainSymbol } from '../../../shared/presentation/content/present.ts';
import { boundsOf, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { panelsOf } from '../../../shared/presentation/sheets/panels.ts';
import { toPng } from '../sheets/png.ts';
import { TEXT_WIDTH } from './prose.ts';

const DOTS_PER_INCH = 220;

/** The margin that `toPng` leaves on each side, mm. */
const MARGIN = 2;

const ROOM: Vector = [TEXT_WIDTH - 2 * MARGIN, 170];
const ZOOMS = { chart: 1.35, figure: 1.6 };

/** A figure or a chart at its true size on paper, so that the scale factors on it hold. Its title is left to the caption. */
export async function pictureOf(block: Figure | Chart, display: Display): Promise<ImageRun> {
  const [panel] = panelsOf([{ ...block, title: verbatim('') }], { room: ROOM, lettering: 1, display });
  const zoom = ZOOMS[block.type];
  const drawing = panel.draw(zoom, panel.sizeAt(zoom));
  const box = boundsOf(drawing);
  const [width, height] = [widthOf(box), heightOf(box)].map((side) => (side + 2 * MARGIN) * PIXELS_PER_MM);
  const title = plainSymbol(block.title[display.language]);
  return new ImageRun({
    type: 'png',
    data: await toPng(drawing, DOTS_PER_INCH),
    transformation: { width, height },
    altText: { name: title, title, description: title },
  });
}
