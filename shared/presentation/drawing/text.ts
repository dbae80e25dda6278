import { add, boxAround, rotated, type Box, type Vector } from '../../basics/geometry.ts';
import glyphWidths from './glyph-widths.json';
import type { Label } from './shapes.ts';

/** What decides how much room a label takes. */
export type Lettering = Pick<Label, 'text' | 'plain' | 'size' | 'bold'>;

/** Font sizes, mm. */
export const SIZES = { small: 2.5, normal: 3, name: 3.5 } as const;

/** From one baseline to the next, as a share of the font size. */
export const LINE_HEIGHT = 1.35;

/** The height of a capital, and how far letters reach above and below the baseline, as shares of the font size. */
export const CAP_HEIGHT = 0.73;
const ASCENT = 0.8;
const DESCENT = 0.22;

const SCRIPT_SIZE = 0.72;
const RISE = { _: -0.22, '^': 0.42 } as const;

/** The file lists DejaVu Sans's characters by their advance, in hundredths of the font size. */
const byCharacter = (byWidth: Record<string, string>): Map<string, number> =>
  new Map(Object.entries(byWidth).flatMap(([width, all]) => [...all].map((one) => [one, Number(width) / 100])));
const REGULAR = byCharacter(glyphWidths.regular);
const BOLD = byCharacter(glyphWidths.bold);

/** An accented letter is as wide as its base, and any other unlisted character counts as a full square. */
function advance(text: string, bold = false): number {
  const widths = bold ? BOLD : REGULAR;
  let sum = 0;
  for (const character of text) sum += widths.get(character) ?? widths.get(character.normalize('NFD')[0]) ?? 1;
  return sum;
}

/** A stretch of a label in one size, with its place from the start of the baseline; all in mm. */
export interface TextRun {
  text: string;
  size: number;
  x: number;
  rise: number;
  width: number;
}

/** Splits a label at its scripts. A subscript and a superscript that follow one another are stacked. */
export function runsOf({ text, plain, size, bold }: Lettering): TextRun[] {
  const line = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  const runs: TextRun[] = [];
  let end = 0;
  (plain ? [line] : line.split(/([_^]\{[^}]*\})/)).forEach((piece, i) => {
    const isScript = i % 2 === 1;
    const words = isScript ? piece.slice(2, -1) : piece;
    if (words === '') return;
    const rise = isScript ? RISE[piece[0] as keyof typeof RISE] * size : 0;
    const runSize = isScript ? size * SCRIPT_SIZE : size;
    const last = runs.at(-1);
    const x = last && last.rise * rise < 0 ? last.x : end;
    const width = advance(words, bold) * runSize;
    runs.push({ text: words, size: runSize, x, rise, width });
    end = Math.max(end, x + width);
  });
  return runs;
}

const widthOf = (runs: readonly TextRun[]): number => runs.reduce((most, run) => Math.max(most, run.x + run.width), 0);

/** mm. */
export const textWidth = (lettering: Lettering): number => widthOf(runsOf(lettering));

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 } as const;

/** The box of the letters, from the anchor and before any rotation. */
export function letterBox(label: Lettering & Pick<Label, 'anchor'>): Box {
  const runs = runsOf(label);
  const width = widthOf(runs);
  const left = -width * ANCHOR_SHARE[label.anchor ?? 'start'];
  return {
    left,
    right: left + width,
    bottom: runs.reduce((low, run) => Math.min(low, run.rise - DESCENT * run.size), 0),
    top: runs.reduce((high, run) => Math.max(high, run.rise + ASCENT * run.size), 0),
  };
}

/** A point given from the label's anchor along its baseline and up, on the drawing. */
export const fromAnchor = (label: Label, offset: Vector): Vector => add(label.at, rotated(offset, label.rotation ?? 0));

/** The least upright box round a label. */
export function labelBox(label: Label): Box {
  const { left, bottom, right, top } = letterBox(label);
  const [x0, y0] = label.at;
  if (!label.rotation) return { left: x0 + left, bottom: y0 + bottom, right: x0 + right, top: y0 + top };
  const corners = [left, right].flatMap((x) => [bottom, top].map((y) => fromAnchor(label, [x, y])));
  return boxAround(corners) ?? { left: 0, bottom: 0, right: 0, top: 0 };
}

/** The text, cut short with an ellipsis if it is wider than `width`. Long scripts are cut first. */
export function shortened(lettering: Lettering, width: number): string {
  if (textWidth(lettering) <= width) return lettering.text;
  const brief = lettering.plain ? lettering.text : lettering.text.replace(/([_^]\{[^}]{11})[^}]{2,}\}/gu, '$1…}');
  if (textWidth({ ...lettering, text: brief }) <= width) return brief;
  const pieces = brief.match(lettering.plain ? /./gsu : /[_^]\{[^}]*\}|./gsu) ?? [];
  let kept = '';
  for (const piece of pieces) {
    if (textWidth({ ...lettering, text: `${kept}${piece}…` }) > width) break;
    kept += piece;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks the text at spaces into lines no wider than `width`. The last line allowed is cut short. */
export function wrapped(lettering: Lettering, width: number, mostLines = Infinity): string[] {
  const lines: string[] = [];
  for (const word of lettering.text.match(/(?:[_^]\{[^}]*\}|\S)+/gu) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    const joins = lines.length > 0 && (lines.length >= mostLines || textWidth({ ...lettering, text: longer }) <= width);
    if (joins) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((text) => shortened({ ...lettering, text }, width));
}
