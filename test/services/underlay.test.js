import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { circleOf, readPolylines, snapPointsOf, subdivided } from '../../shared/basics/arc-polyline.ts';
import { isPictureOrDrawing } from '../../shared/basics/file-types.ts';
import { distance } from '../../shared/basics/geometry.ts';
import { distanceToLine } from '../../shared/presentation/drawing/solids/contour.ts';
import { svgToPng } from '../../src-main/reports/sheets/png.ts';
import { readUnderlay } from '../../src-main/services/underlay/read-underlay.ts';
import { dxfText, underlayBytes } from '../support/underlays.js';

const read = (content) => readUnderlay({ name: 'file', bytes: Buffer.from(content) });
const linesOf = async (content) => readPolylines((await read(content)).lines);

function chordsOf(line) {
  const points = subdivided(line, 2).vertices.map(({ at }) => at);
  return line.closed ? [...points, points[0]] : points;
}

const gapTo = (lines, at) => Math.min(...lines.map((line) => distanceToLine(at, line)));
const LINE = '0 LINE 10 0 20 0 11 1 21 0';
const insert = (name, more = '') => `0 INSERT 2 ${name} 10 0 20 0 ${more}`;
const block = (name, content) => `0 BLOCK 2 ${name} 10 0 20 0 ${content} 0 ENDBLK`;

describe('a DXF underlay', () => {
  test('has the geometry that ezdxf reads, with mirrored entities, nested blocks and inches', async () => {
    const expected = JSON.parse(underlayBytes('entities.json'));
    const { lines, notes } = await read(underlayBytes('entities.dxf'));
    const found = readPolylines(lines)
      .filter(({ vertices }) => vertices.length > 1)
      .map(chordsOf);
    // ezdxf's points lie on Bézier curves that approximate the arcs, and its chords may miss them by 0.05 mm.
    expect(Math.max(...expected.flat().map((at) => gapTo(found, at)))).toBeLessThan(0.03);
    expect(Math.max(...found.flat().map((at) => gapTo(expected, at)))).toBeLessThan(0.08);
    expect(notes.map(({ en }) => en)).toEqual([expect.stringContaining('25.4 mm')]);
  });

  test('offers exact ends and centres, and no points along a smooth curve', async () => {
    const snaps = (await linesOf(underlayBytes('entities.dxf'))).flatMap(snapPointsOf);
    const gap = ([x, y]) => Math.min(...snaps.map((at) => distance(at, [25.4 * x, 25.4 * y])));
    for (const at of [
      [2, 1],
      [4, 0],
      [-4, 5],
      [6, 0],
      [-6, 5],
      [16, 0],
      [19, 0],
      [6, 9],
      [9, 9],
      [9, 0.75],
    ])
      expect(gap(at), String(at)).toBeLessThan(1e-5);
    for (const at of [
      [4.5, 0],
      [19, 1],
      [8 + Math.SQRT1_2, 9 - Math.SQRT1_2],
    ])
      expect(gap(at)).toBeGreaterThan(10);
  });

  test('joins separate lines and arcs into outlines, drops repeats, and lists what it leaves out', async () => {
    const { lines, notes } = await read(underlayBytes('four-bar.dxf'));
    const shapes = readPolylines(lines).map((line) =>
      circleOf(line) ? 'circle' : line.closed && line.vertices.length,
    );
    expect(shapes.toSorted()).toEqual([4, 4, 4, ...Array(5).fill('circle')]);
    expect(notes.map(({ en }) => en)).toEqual([
      'These entities were left out: TEXT (1), DIMENSION (1), HATCH (1).',
      expect.stringMatching(/invisible.*: 2\./),
      expect.stringMatching(/XY plane.*: 1\./),
      expect.stringMatching(/paper space.*: 1\./),
    ]);
  });

  test('draws a spline through its fit points, and says what it assumed', async () => {
    const points = Array.from({ length: 12 }, (_, i) => [Math.cos, Math.sin].map((f) => 50 * f((i * Math.PI) / 6)));
    const spline = `0 SPLINE 70 1 71 3 ${points.map(([x, y]) => `11 ${x} 21 ${y}`).join(' ')}`;
    const { lines, notes } = await read(
      dxfText(`${spline} ${insert('absent')} 0 CIRCLE 10 0 20 0 40 -1 ${LINE} 67 1 ${LINE} 60 1`),
    );
    const [{ vertices, closed }] = readPolylines(lines);
    expect(closed).toBe(true);
    for (const { at } of vertices) expect(Math.hypot(...at)).toBeCloseTo(50, 1);
    expect(notes.map(({ en }) => en).join(' ')).toMatch(
      /millimetres.*fit points.*missing blocks.*impossible.*paper.*invisible/,
    );
  });

  test('reads the same in any encoding, with any line ends and with decimal commas', async () => {
    const text = new TextDecoder('windows-1251').decode(underlayBytes('entities.dxf'));
    const expected = await read(underlayBytes('entities.dxf'));
    for (const variant of [
      `\ufeff\n${text.replaceAll('\n', ' \r\n')}`,
      text.replaceAll('\n', '\r'),
      text.replace(/(\d)\.(\d)/g, '$1,$2'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
    ]) {
      expect(isPictureOrDrawing(Buffer.from(variant))).toBe(true);
      expect(await read(variant)).toEqual(expected);
    }
  });

  const chain = (count, each) =>
    Array.from({ length: count }, (_, i) => block(`b${i}`, each(insert(`b${i + 1}`)))).join(' ') +
    ` ${block(`b${count}`, '')}`;

  test.each([
    [
      'a cycle of blocks',
      dxfText(insert('a'), `${block('a', insert('b'))} ${block('b', insert('A'))}`),
      /"A" contains itself/,
    ],
    ['deep blocks', dxfText(insert('b0'), chain(40, String)), /nested more than 32/],
    [
      'blocks that multiply',
      dxfText(
        insert('b0'),
        chain(30, (one) => `${one} ${one}`),
      ),
      /more than 50/,
    ],
    ['a huge array', dxfText(insert('a', '70 30000 71 30000 44 1 45 1'), block('a', LINE)), /more than 50/],
    ['a huge coordinate', dxfText('0 LINE 10 0 20 0 11 1e300 21 0'), /beyond 1000 km/],
    ['a bad number', dxfText('0 LINE 10 abc'), /line 14.*code 10 needs a number.*abc/],
    ['a lost line', dxfText('0 LINE 10 20 0 0 LINE 8'), /line 17.*group code was expected/],
    ['a cut file', dxfText(LINE).slice(0, -16), /cut short/],
    ['only text', dxfText('0 TEXT 1 words'), /no visible lines[^]*TEXT \(1\)/],
    ['an empty file', '', /empty/],
    ['a binary DXF', 'AutoCAD Binary DXF\r\n\x1a\0', /ASCII DXF/],
    ['a DWG', 'AC1032\0\0', /DWG drawing, which cannot be an underlay/],
  ])('is refused for %s', (_, content, cause) => expect(read(content)).rejects.toThrow(cause));
});

describe('an SVG underlay', () => {
  const svg = (attributes, content = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

  test('becomes a PNG, with its true size only if it states a physical one', async () => {
    const preamble =
      '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd"><!-- Схема 🙂 -->';
    const { bytes, size } = await read(preamble + svg('width="20cm" height="10mm" viewBox="0 0 40 2"'));
    expect(size).toEqual([expect.closeTo(0.2, 12), expect.closeTo(0.01, 12)]);
    expect([16, 20].map((at) => Buffer.from(bytes).readUInt32BE(at))).toEqual([2400, 120]);
    expect((await read(svg('width="100%" viewBox="0 0 40 2"'))).size).toBeUndefined();
  });

  test('runs no script, and fetches nothing', async ({ onTestFinished }) => {
    const requests = [];
    const server = createServer((request, response) => response.end(String(requests.push(request.url))));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${server.address().port}/picture.png`;
    const content = `<script>fetch("${url}")</script><image href="${url}" width="40" height="2"/>`;
    const { bytes } = await read(svg('viewBox="0 0 40 2"', content));
    expect(bytes).toEqual(await svgToPng(svg('width="2400" height="120"'), 96));
    expect(requests).toEqual([]);
  });

  test.each([
    [`<!DOCTYPE svg [<!ENTITY a "b">]>${svg('viewBox="0 0 1 1"', '&a;')}`, /declares XML entities/],
    [svg('viewBox="0 0 1 1"', '<g>'), /line 1.*cannot be read/],
    [svg(''), /neither a viewBox/],
    [`<html><body>${svg('')}</body></html>`, /HTML page/],
  ])('is refused: %s', (content, cause) => expect(read(content)).rejects.toThrow(cause));
});
