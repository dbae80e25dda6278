import { subtract, type Box, type Vector } from '../../../../shared/basics/geometry.ts';
import type { Text } from '../../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../../shared/basics/units/display.ts';
import type { Section } from '../../../../shared/presentation/content/blocks.ts';
import { boundsOf, centreOf, grown, heightOf, moved, widthOf } from '../../../../shared/presentation/drawing/bounds.ts';
import { inBlackAndWhite } from '../../../../shared/presentation/drawing/monochrome.ts';
import type { Drawing } from '../../../../shared/presentation/drawing/shapes.ts';
import { GAP, type Panel, type Placed } from '../../../../shared/presentation/sheets/panel.ts';
import { panelsOf } from '../../../../shared/presentation/sheets/panels.ts';
import type { Paper, TitleBlockEntry } from '../../../../shared/project/schema/sheets.ts';
import { paginate, type Area, type PageCell } from './paginate.ts';
import { drawFrame, frameOf } from './title-block.ts';

export interface PageSetup {
  paper: Paper;
  titleBlock: TitleBlockEntry;
  display: Display;
  monochrome?: boolean;
}

export interface Page {
  /** The id and the name of the sheet that it belongs to. */
  sheet: string;
  title: Text;
  paper: Paper;
  /** The frame's inner edge and the title block, from the page's bottom left corner, mm. */
  frame: Box;
  block: Box;
  cornerBox?: Box;
  border: Drawing;
  /** The ids of a block's shapes start with its own and a colon. */
  blocks: Placed[];
}

export const pageDrawing = ({ border, blocks }: Page): Drawing => [
  ...blocks.flatMap(({ drawing }) => drawing),
  ...border,
];

/** Larger lettering, for a sheet whose blocks at their minimum size cover less than this fraction of its pages. */
const LETTERINGS = [
  [1.45, 0.2],
  [1.3, 0.28],
  [1.15, 0.4],
] as const;

/** The course asks for a crank pin's vector, pa, of at least this length on A1, mm. */
const CRANK_PIN_VECTOR = 50;

function areaOf({ paper, titleBlock }: PageSetup, page: number): Area {
  const { frame, block, cornerBox } = frameOf(paper, titleBlock.style, page > 0);
  const inside = grown({ ...frame, top: cornerBox ? cornerBox.bottom + GAP / 2 : frame.top }, -1);
  return { inside, corner: [Math.min(widthOf(block), widthOf(inside)), heightOf(block)] };
}

/** Centres a block in its cell. In a set, the captions are aligned along the top. */
function place({ panel, zoom, box }: PageCell): Placed[] {
  const inner = grown(box, -GAP / 2);
  const parts = panel.parts(zoom, [widthOf(inner), heightOf(inner)]);
  const bounds = boundsOf(parts.flatMap(({ drawing }) => drawing));
  const [across, up] = subtract(centreOf(inner), centreOf(bounds));
  return parts.map(({ id, drawing, scales }) => ({
    id,
    scales,
    drawing: moved(drawing, [across, panel.set ? inner.top - bounds.top : up]).map((shape) =>
      shape.id ? { ...shape, id: `${id}:${shape.id}` } : shape,
    ),
  }));
}

function layOutSection({ blocks, units }: Section, setup: PageSetup): Placed[][] {
  const display = { ...setup.display, units: { ...setup.display.units, ...units } };
  const { inside, corner } = areaOf(setup, 0);
  const room: Vector = [widthOf(inside) - GAP - 0.01, heightOf(inside) - corner[1] - GAP - 0.01];
  const referenceLength = setup.paper === 'A1' ? CRANK_PIN_VECTOR : undefined;
  const panelsAt = (lettering: number): Panel[] => panelsOf(blocks, { room, lettering, display, referenceLength });
  const plain = panelsAt(1);
  const taken = plain.map((panel) => panel.sizeAt(1)).reduce((area, [width, height]) => area + width * height, 0);
  const pagesOf = (panels: readonly Panel[]): PageCell[][] => paginate(panels, (page) => areaOf(setup, page));
  const letteringOn = (count: number): number | undefined =>
    LETTERINGS.find(([, fraction]) => taken < fraction * count * room[0] * room[1])?.[0];
  const lettering = letteringOn(1);
  let pages = pagesOf(lettering ? panelsAt(lettering) : plain);
  // A sheet that only just needs a second page has room for larger lettering on both.
  const larger = !lettering && pages.length === 2 && letteringOn(2);
  const relettered = larger ? pagesOf(panelsAt(larger)) : [];
  if (relettered.length === 2) pages = relettered;
  return pages.map((cells) => cells.flatMap(place));
}

/** Lays out each section on the fewest pages on which it is legible, and enlarges it to fill them. */
export function layOut(sections: readonly Section[], setup: PageSetup): Page[] {
  const { paper, titleBlock, display } = setup;
  const inked = (drawing: Drawing): Drawing => (setup.monochrome ? inBlackAndWhite(drawing) : drawing);
  const pages = sections.flatMap((section) =>
    layOutSection(section, setup).map((blocks, i) => ({ section, blocks, following: i > 0 })),
  );
  return pages.map(({ section, blocks, following }, i) => {
    const heading = { ...titleBlock, sheet: section.title, paper, page: i + 1, pages: pages.length };
    const border = drawFrame(heading, following, display.language);
    return {
      sheet: section.id,
      title: section.title,
      paper,
      ...frameOf(paper, titleBlock.style, following),
      border: inked(border),
      blocks: blocks.map((block) => ({ ...block, drawing: inked(block.drawing) })),
    };
  });
}
