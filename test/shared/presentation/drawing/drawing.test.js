import fc from 'fast-check';
import PDFDocument from 'pdfkit';
import { describe, expect, test } from 'vitest';
import { AT_REST } from '../../../../shared/basics/geometry.ts';
import { verbatim } from '../../../../shared/basics/i18n/text.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { boundsOf, contains, heightOf, widthOf } from '../../../../shared/presentation/drawing/bounds.ts';
import { drawChart } from '../../../../shared/presentation/drawing/chart/chart.ts';
import { placeLabels } from '../../../../shared/presentation/drawing/labels.ts';
import { line } from '../../../../shared/presentation/drawing/marks.ts';
import { poseAt, POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { drawScheme } from '../../../../shared/presentation/drawing/mechanism/scheme.ts';
import { sweepOf } from '../../../../shared/presentation/drawing/mechanism/sweep.ts';
import { roundScale, scaleStatement } from '../../../../shared/presentation/drawing/scale.ts';
import { labelBox, runsOf, textWidth, wrapped } from '../../../../shared/presentation/drawing/text.ts';
import { fontFile } from '../../../../src-main/reports/sheets/assets.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleProject } from '../../../support/linkages.js';
import { overlappingLabels } from '../../../support/sheets.js';

const display = { language: 'en', units: SI };

describe('lettering', () => {
  test.each([false, true])('is as wide as the font makes it, to a fiftieth (bold: %s)', (bold) => {
    const font = new PDFDocument().font(fontFile(bold)).fontSize(3);
    for (const text of [
      'Reaction components (O, A)',
      'Зрівноважувальний момент, Н·м',
      'μ = 0.025 (m/s²)/mm',
      'Šťastný ωεφπ',
    ]) {
      expect(Math.abs(textWidth({ text, size: 3, bold }) / font.widthOfString(text) - 1)).toBeLessThan(0.02);
    }
  });

  test('stacks a superscript on a subscript, but leaves the user’s words alone', () => {
    const [, above, below] = runsOf({ text: 'a^{n}_{BA}', size: 3 });
    expect([above.x, Math.sign(above.rise), Math.sign(below.rise)]).toEqual([below.x, 1, -1]);
    expect(runsOf({ text: 'a_{b}', size: 3, plain: true }).map(({ text }) => text)).toEqual(['a_{b}']);
  });

  test('wraps within its width and its lines', () => {
    const property = fc.property(fc.string({ maxLength: 200 }), (text) => {
      const lines = wrapped({ text, size: 3 }, 30, 3);
      return lines.length <= 3 && lines.every((one) => textWidth({ text: one, size: 3 }) <= 30);
    });
    fc.assert(property, { seed: 8 });
  });
});

describe('placed labels', () => {
  test('never overlap, however they crowd', () => {
    const near = fc.tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 8 }));
    const tag = fc.record({
      near,
      toward: near,
      text: fc.constantFrom('a', 'a^{τ}_{BA}', 'a long name'),
      layer: fc.constant('text'),
    });
    const property = fc.property(fc.array(tag, { maxLength: 40, size: 'max' }), (tags) => {
      const placed = placeLabels(tags, []);
      expect(placed.filter(({ type }) => type === 'label')).toHaveLength(tags.length);
      expect(overlappingLabels(placed)).toEqual([]);
    });
    fc.assert(property, { seed: 8, numRuns: 40 });
  });

  test('step off a line that lies where they are wanted', () => {
    const bar = line(
      [
        [0, 0],
        [30, 0],
      ],
      { layer: 'links', weight: 'heavy' },
    );
    const box = labelBox(placeLabels([{ text: 'B', near: [0, 0], toward: [1, 0], layer: 'text' }], [bar])[0]);
    expect(box.bottom > 0 || box.top < 0).toBe(true);
  });
});

test('a scale is round in the user’s unit', () => {
  const inches = { language: 'uk', units: { ...SI, length: 'in' } };
  expect([0.0011, 0.002, 0.0026, 0.0051].map((least) => roundScale(least, 'length', display))).toEqual([
    0.002, 0.002, 0.004, 0.01,
  ]);
  expect(scaleStatement('μ', roundScale(0.011, 'velocity', inches), 'velocity', inches)).toBe('μ = 0,5 (дюйм/с)/мм');
});

describe('the scheme', () => {
  const { linkage, series } = analyseProject(exampleProject('shaper'), { series: POSE_SERIES });
  const ofPart = (drawing, type, id) => drawing.filter(({ part }) => part?.type === type && part.id === id);

  test('has its pins where the solver has them, and a guide longer than the stroke', () => {
    const drawing = drawScheme(linkage, poseAt(linkage, series, 50), { scale: 0.004, sweep: sweepOf(linkage, series) });
    const [{ centre }] = ofPart(drawing, 'joint', 'E');
    ['x', 'y'].forEach((axis, i) => expect(centre[i] * 0.004).toBeCloseTo(series[`point.E.${axis}`][50], 12));
    const { left, right } = boundsOf(ofPart(drawing, 'joint', 'guide'));
    expect(left).toBeLessThan(Math.min(...series['point.E.x']) / 0.004 - 5);
    expect(right).toBeGreaterThan(Math.max(...series['point.E.x']) / 0.004 + 5);
  });

  test('leaves out the links that have no place', () => {
    const pose = linkage.links.map(({ id }) => (id === 'frame' || id === 'crank' ? AT_REST : undefined));
    const drawn = drawScheme(linkage, pose, { scale: 0.004 }).flatMap(({ part }) =>
      part?.type === 'link' ? part.id : [],
    );
    expect(new Set(drawn)).toEqual(new Set(['frame', 'crank']));
  });
});

describe('a chart', () => {
  const axis = { label: verbatim('Length'), quantity: 'length' };
  const column = (key, values) => ({ ...axis, key, values });
  const draw = (ys, more) => {
    const curves = ys.map((y, i) => ({ x: column('x', [...y.keys()]), y: column(`y${i}`, y) }));
    return drawChart({ x: axis, y: axis, curves, ...more }, { width: 120, height: 70, display, toScale: 1 });
  };
  const withId = ({ drawing }, id) => drawing.filter((shape) => shape.id === id);

  test.each([[[]], [[NaN, NaN]], [[0, 0]], [[5, 5 + 1e-14]], [[1e-9, 3e-9]], [[-1e15, 1e15]], [[1000.001, 1000.02]]])(
    'of %j keeps to its room, with its numbers apart',
    (values) => {
      const { drawing } = draw([values]);
      expect(widthOf(boundsOf(drawing))).toBeLessThanOrEqual(120);
      expect(heightOf(boundsOf(drawing))).toBeLessThanOrEqual(70);
      expect(overlappingLabels(drawing)).toEqual([]);
    },
  );

  test('breaks a curve at a gap, and clips it to the axis’s limits', () => {
    expect(withId(draw([[1, 2, NaN, 2, 1]]), 'y0')).toHaveLength(2);
    const clipped = draw([[0, 1, 100, 1, 0]], { y: { ...axis, min: 0, max: 2 } });
    const { top, ...rest } = boundsOf(withId(clipped, 'plot'));
    expect(contains({ ...rest, top: top + 1e-3 }, boundsOf(withId(clipped, 'y0')))).toBe(true);
  });

  test('tells six curves apart by dash, and has one scale if it is square', () => {
    const chart = draw(
      Array.from({ length: 6 }, (_, i) => [i, 2 * i]),
      { square: true },
    );
    expect(new Set([0, 1, 2, 3, 4, 5].map((i) => withId(chart, `y${i}`)[0].dash)).size).toBe(6);
    expect(chart.scales).toHaveLength(1);
  });
});
