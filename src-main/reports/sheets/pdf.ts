import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Language } from '../../../shared/basics/i18n/text.ts';
import type { Circle, Label, Polyline } from '../../../shared/presentation/drawing/shapes.ts';
import { DASH_PATTERNS, LINE_WIDTHS, PRINT } from '../../../shared/presentation/drawing/style.ts';
import { letterBox, runsOf } from '../../../shared/presentation/drawing/text.ts';
import { PAPER_SIZES } from '../../../shared/presentation/sheets/paper.ts';
import { fontFile } from './assets.ts';
import { pageDrawing, type Page } from './layout/layout.ts';

const POINTS_PER_MM = 72 / 25.4;

type Document = PDFKit.PDFDocument;

function drawOutline(document: Document, shape: Polyline | Circle): void {
  const { weight = 'medium', dash = 'solid', tone = 'ink', fill, opacity } = shape;
  if (weight === 'none' && fill === undefined) return;
  document.save();
  if (fill !== undefined) document.fillColor(PRINT(fill), opacity);
  if (weight !== 'none') document.strokeColor(PRINT(tone)).lineWidth(LINE_WIDTHS[weight]);
  if (dash !== 'solid') document.addContent(`[${DASH_PATTERNS[dash].join(' ')}] 0 d`);
  if (shape.type === 'circle') document.circle(shape.centre[0], -shape.centre[1], shape.radius);
  else {
    shape.points.forEach(([x, y], i) => (i === 0 ? document.moveTo(x, -y) : document.lineTo(x, -y)));
    if (shape.closed) document.closePath();
  }
  if (weight === 'none') document.fill();
  else if (fill === undefined) document.stroke();
  else document.fillAndStroke();
  document.restore();
}

function drawLabel(document: Document, label: Label): void {
  const { at, rotation, bold, tone = 'ink' } = label;
  document.save().translate(at[0], -at[1]);
  if (rotation) document.rotate(-rotation);
  document.font(bold ? 'bold' : 'regular').fillColor(PRINT(tone));
  const { left } = letterBox(label);
  for (const { text, size, x, rise } of runsOf(label)) {
    document.fontSize(size).text(text, left + x, -rise, { lineBreak: false, baseline: 'alphabetic' });
  }
  document.restore();
}

/** Vector pages at their true size, with the fonts embedded and a bookmark for each sheet. */
export async function toPdf(pages: readonly Page[], title: string, language: Language): Promise<Uint8Array> {
  const document = new PDFDocument({
    autoFirstPage: false,
    lang: language,
    info: { Title: title, Creator: 'Linkwright' },
  });
  document.registerFont('regular', fontFile(false)).registerFont('bold', fontFile(true));
  pages.forEach((page, i) => {
    const [width, height] = PAPER_SIZES[page.paper];
    document.addPage({ size: [width * POINTS_PER_MM, height * POINTS_PER_MM], margin: 0 });
    if (page.sheet !== pages[i - 1]?.sheet) document.outline.addItem(page.title[language]);
    document.scale(POINTS_PER_MM).translate(0, height).lineCap('round').lineJoin('round');
    for (const shape of pageDrawing(page)) {
      if (shape.type === 'label') drawLabel(document, shape);
      else drawOutline(document, shape);
    }
  });
  document.end();
  return buffer(document);
}
