import { distance, type Box, type Vector } from '../../../basics/geometry.ts';
import type { Language } from '../../../basics/i18n/text.ts';
import type { Chart, Curve } from '../../content/blocks.ts';
import { boxAt, contains, grown, spanInside } from '../bounds.ts';
import { between, label, line, rectangle, spot, type Pen } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { dashOfCurve } from '../style.ts';
import { shortened, SIZES, textWidth } from '../text.ts';

/** Points nearer than this to the one before add nothing that print can show, mm. */
const FINEST = 0.15;
const SAMPLE_LENGTH = 10;
const LEGEND_ROW = 4.6;
const MOST_LEGEND_ROWS = 6;

export function penOf({ style, tone, dash, y }: Curve, index: number): Pen {
  const common = { layer: 'curves', part: y.part, id: y.key };
  if (style === 'guide') return { ...common, weight: 'thin', tone: tone ?? 'ink', dash: dash ?? 'dashed' };
  return { ...common, tone: tone ?? index, dash: dash ?? dashOfCurve(index) };
}

/** The stretches of a line that lie in the box. */
export function clipped(points: readonly Vector[], box: Box): Vector[][] {
  const pieces: Vector[][] = [];
  let open = false;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const span = Number.isFinite(from[0] + from[1] + to[0] + to[1]) ? spanInside(box, from, to) : undefined;
    if (span && !open) pieces.push([between(from, to, span[0])]);
    if (span) pieces[pieces.length - 1].push(between(from, to, span[1]));
    open = span?.[1] === 1;
  }
  return pieces;
}

function thinned(points: readonly Vector[]): Vector[] {
  let last = points[0];
  return points.filter((point, i) => {
    const kept = i === 0 || i === points.length - 1 || distance(last, point) >= FINEST;
    if (kept) last = point;
    return kept;
  });
}

export function drawCurve(curve: Curve, index: number, points: readonly Vector[], plot: Box): Shape[] {
  const pen = penOf(curve, index);
  const box = grown(plot, 1e-6);
  if (curve.style !== 'points') return clipped(points, box).map((piece) => line(thinned(piece), pen));
  return points.filter((point) => contains(box, boxAt(point))).map((point) => spot(point, pen, 0.8));
}

interface Entry {
  text: string;
  /** A short length of the curve, or a patch of the band, from a point. */
  sample: (at: Vector) => Shape;
}

function entriesOf({ curves, bands = [], y: axis }: Chart, language: Language): Entry[] {
  const ofCurves = curves.map((curve, index): Entry => {
    const pen = { ...penOf(curve, index), id: undefined };
    return {
      text: (curve.label ?? curve.y.symbol ?? curve.y.label)[language],
      sample: ([x, y]) =>
        curve.style === 'points'
          ? spot([x + SAMPLE_LENGTH / 2, y], pen, 0.8)
          : line(
              [
                [x, y],
                [x + SAMPLE_LENGTH, y],
              ],
              pen,
            ),
    };
  });
  const ofBands = bands.map(({ label: name, tone }): Entry => ({
    text: name[language],
    sample: ([x, y]) => rectangle({ left: x, right: x + SAMPLE_LENGTH, bottom: y - 1.3, top: y + 1.3 }, bandPen(tone)),
  }));
  const all = [...ofCurves, ...ofBands];
  if (all.length === 1 && all[0].text === axis.label[language]) return [];
  return all.filter(({ text }, i) => text !== '' && all.findIndex((other) => other.text === text) === i);
}

export const bandPen = (tone: Pen['tone']): Pen => ({ layer: 'grid', weight: 'none', fill: tone, opacity: 0.18 });

/** Rows of samples and names, hanging from the origin. */
export function drawLegend(chart: Chart, width: number, language: Language): { shapes: Shape[]; height: number } {
  const shapes: Shape[] = [];
  let [x, rows] = [Infinity, 0];
  for (const entry of entriesOf(chart, language)) {
    const text = shortened({ text: entry.text, size: SIZES.normal }, width - SAMPLE_LENGTH - 2);
    const length = SAMPLE_LENGTH + 1.5 + textWidth({ text, size: SIZES.normal });
    if (x + length > width) {
      if (rows === MOST_LEGEND_ROWS) break;
      [x, rows] = [0, rows + 1];
    }
    const baseline = 1.3 - rows * LEGEND_ROW;
    shapes.push(entry.sample([x, baseline + 1]), label([x + SAMPLE_LENGTH + 1.5, baseline], text, { layer: 'text' }));
    x += length + 4;
  }
  return { shapes, height: rows * LEGEND_ROW };
}
