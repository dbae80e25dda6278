import { describe, expect, test } from 'vitest';
import { distance } from '../../../shared/basics/geometry.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { cycleRows } from '../../../shared/presentation/content/graphical/positions.ts';
import { readableCharts } from '../../../shared/presentation/content/sheets/readable.ts';
import { drawChart } from '../../../shared/presentation/drawing/chart/chart.ts';
import { motionSheet } from '../../../src-main/reports/sheets/content/motion.ts';
import { pageDrawing } from '../../../src-main/reports/sheets/layout/layout.ts';
import { pageSvg } from '../../../src-main/services/sheets/exporters.ts';
import { sheetScales } from '../../../src-main/services/sheets/pages.ts';
import { solvePositions } from '../../../src-main/services/sheets/positions.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { exampleProject, sliderCrank } from '../../support/linkages.js';
import { flawsOf, rulerOver, sheetsOf } from '../../support/sheets.js';

const wordsOf = (drawing) => drawing.flatMap(({ text }) => text ?? []);
const blockOf = (pages, id) => pages.flatMap(({ blocks }) => blocks).find((block) => block.id === id);

describe('the flat twin on A1, with its forces at 120°', async () => {
  const { drive, cams, gears, ...example } = exampleProject('flat-twin');
  const project = { ...example, sheets: { paper: 'A1', forceTravel: 120 } };
  const { pages, analysis, positions } = await sheetsOf(project, { language: 'uk', sheet: ['motion', 'forces'] });
  const ruler = rulerOver(pages.map(pageSvg));
  const lengthOf = (id) => distance(...ruler.points(id));
  const [r, l, s] = ['r', 'l', 's'].map((name) => project.parameters[name].value);
  const omega = analysis.linkage.driver.speed;
  const rodAngle = (phi) => Math.asin((r / l) * Math.sin(phi));

  test('has one scale for each kind of polygon, with the crank pin’s vector at least 50 mm long', () => {
    const analyse = (series) => analyseProject(project, { series });
    const scales = sheetScales({ project, options: {}, display: { language: 'uk', units: SI }, analyse });
    for (const [kind, value] of Object.entries({ velocity: omega * r, acceleration: omega ** 2 * r })) {
      for (const id of [`${kind}-polygon`, ...positions.numbered.map((_, i) => `${kind}.${i}`)]) {
        expect(lengthOf(`${id}:A`)).toBeGreaterThanOrEqual(50);
        expect(lengthOf(`${id}:A`)).toBeCloseTo(value / scales.figure(`${kind}-polygon`), 2);
      }
    }
    expect(wordsOf(blockOf(pages, 'acceleration.1').drawing)).toEqual(expect.arrayContaining(['n_{1}', 'n_{2}']));
  });

  test('plots each piston’s stroke upwards from its outer dead centre, over rules at the positions', () => {
    const [[left, bottom], [right]] = ruler.points('slider-graphs:output.displacement.plot');
    const [, perMillimetre] = blockOf(pages, 'slider-graphs').scales['output.displacement'];
    for (const guide of ['right', 'left']) {
      for (const [x, y] of ruler.points(`slider-graphs:cycle.joint.${guide}.slide`)) {
        const phi = (2 * Math.PI * (x - left)) / (right - left);
        const travel = r * (1 - Math.cos(phi)) + l * (1 - Math.cos(rodAngle(phi)));
        expect(Math.abs(y - bottom - travel / perMillimetre)).toBeLessThan(0.01);
      }
    }
    const [[lowerLeft], [lowerRight]] = ruler.points('slider-graphs:output.acceleration.plot');
    expect([lowerLeft, lowerRight]).toEqual([left, right]);
    const numbers = blockOf(pages, 'slider-graphs').drawing.filter(
      ({ bold, size, text }) => bold && size && /^\d+$/.test(text),
    );
    expect(numbers).toHaveLength(13);
    numbers.forEach(({ at }, i) => expect(at[0]).toBeCloseTo(left + ((right - left) * i) / 12, 2));
  });

  test('numbers every position of both crank pins and both pistons', () => {
    const numbers = wordsOf(blockOf(pages, 'positions').drawing).flatMap((words) =>
      /^\d/.test(words) ? words.match(/\d+/g) : [],
    );
    for (const position of positions.numbered.keys())
      expect(numbers.filter((number) => +number === position)).toHaveLength(4);
  });

  test('tabulates the rod’s relative velocity and acceleration', () => {
    const columns = motionSheet.blocks(analysis, positions).flatMap((block) => block.columns ?? []);
    const valuesOf = (symbol) => columns.find(({ label }) => label.uk === symbol).values;
    for (const position of positions.numbered.keys()) {
      const phi = (position * Math.PI) / 6;
      const relative = Math.abs((omega * r * Math.cos(phi)) / Math.cos(rodAngle(phi)));
      expect(valuesOf('v_{BA}')[position]).toBeCloseTo(relative, 6);
      expect(valuesOf('a^{n}_{BA}')[position]).toBeCloseTo(relative ** 2 / l, 3);
      expect(valuesOf('a^{τ}_{BA}')[position]).toBeCloseTo(Math.abs(valuesOf('ε_{2}')[position]) * l, 3);
    }
    expect(valuesOf('v_{S2}')[0]).toBeCloseTo(omega * r * (1 - s / l), 6);
  });

  test('draws the arm of the rod’s weight about the piston pin, beside the polygon and the table', () => {
    const arm = lengthOf('free-body.group-1:arm.h_{1}') * ruler.scales('free-body.group-1')[0];
    expect(arm).toBeCloseTo((l - s) * Math.cos(rodAngle((2 * Math.PI) / 3)), 5);
    const captions = ['free-body', 'force-polygon', 'forces'].map(
      (kind) => blockOf(pages, `${kind}.group-1`).drawing[0].at,
    );
    expect(captions.map(([x]) => x)).toEqual(captions.map(([x]) => x).toSorted((a, b) => a - b));
    for (const [, y] of captions) expect(y).toBeCloseTo(captions[0][1], 6);
  });

  test('keeps all 24 positions of the cycle, whichever is worked', () => {
    const anglesOf = (forceTravel) => {
      const solved = solvePositions({ ...analysis, project: { ...project, sheets: { forceTravel } } });
      const rows = cycleRows(solved);
      expect(rows.map(({ sample }) => sample)).toContain(solved.force);
      return rows.map(({ sample }) => Math.round(solved.analysis.series['driver.angle'][sample]));
    };
    const all = Array.from({ length: 24 }, (_, i) => 30 * i);
    expect(anglesOf(480)).toEqual(all);
    expect(anglesOf(45)).toEqual(all.toSpliced(2, 0, 45));
  });
});

describe('a slider-crank’s Motion sheet', () => {
  const sheet = (sheets, options) =>
    sheetsOf({ ...sliderCrank(2, 6, { speed: 5 }), sheets }, { sheet: ['motion'], paper: 'A1', steps: 36, ...options });

  test('has the GOST frame in Ukrainian unless the project chooses the other, with each name in its row', async () => {
    const titleBlock = { author: 'AUTHOR', checker: 'CHECKER', number: 'NUMBER' };
    const [page] = (await sheet({ titleBlock }, { language: 'uk' })).pages;
    const heightOf = (words) => page.border.find(({ text }) => text === words).at[1];
    expect(heightOf('AUTHOR')).toBeCloseTo(heightOf('Виконав'), 6);
    expect(heightOf('CHECKER')).toBeCloseTo(heightOf('Перевірив'), 6);
    expect(page.border.filter(({ text }) => text === 'NUMBER').map(({ rotation }) => rotation)).toEqual([0, 180]);
    expect(wordsOf(page.border)).toEqual(expect.arrayContaining(['Інв. № ориг.', 'Формат A1']));
    expect(flawsOf(page)).toEqual([]);
    const [iso] = (await sheet({ titleBlock: { style: 'iso' } }, { language: 'uk' })).pages;
    expect(wordsOf(iso.border)).not.toContain('Інв. № ориг.');
  });

  test.each([
    [{ monochrome: true }, {}],
    [{}, { monochrome: true }],
  ])('is in ink alone with the settings %j and the options %j', async (sheets, options) => {
    const svg = (await sheet(sheets, options)).pages.map(pageSvg).join();
    expect([...new Set(svg.match(/#[\da-f]{3,6}\b/g))].filter((colour) => !/^#f+$/.test(colour))).toEqual(['#111111']);
    expect(svg).not.toContain('opacity');
  });

  test('draws a point’s accelerations along its path to the stated scale', async () => {
    const { pages } = await sheet({ accelerationsOf: ['A'] });
    const ruler = rulerOver(pages.map(pageSvg));
    const [perLength, perAcceleration] = ruler.scales('path-accelerations.A');
    for (let position = 0; position < 12; position++) {
      const [[from, to], [opposite]] = [position, (position + 6) % 12].map((i) =>
        ruler.points(`path-accelerations.A:${i}`),
      );
      expect(distance(from, to) * perAcceleration).toBeCloseTo(50, 1);
      // It points along the diameter, at the crank's pivot.
      expect((distance(from, to) + distance(to, opposite)) * perLength).toBeCloseTo(4, 3);
    }
    expect(wordsOf(pages.flatMap(pageDrawing))).toContain('Accelerations of point A along its path');
    await expect(sheet({ accelerationsOf: ['Z'] })).rejects.toThrow('There is no moving point "Z"');
  });
});

describe('a chart on a sheet', () => {
  const label = { en: 'F', uk: 'F' };
  const angles = Array.from({ length: 361 }, (_, i) => i);
  function chartOf(force) {
    const [x, y] = [
      { key: 'x', label, quantity: 'angle', values: angles },
      { key: 'y', label, quantity: 'force', values: angles.map(force) },
    ];
    return {
      type: 'chart',
      id: 'chart',
      title: label,
      x,
      y: { label, quantity: 'force', noise: 1e-9 },
      curves: [{ x, y }],
    };
  }

  test('is left out if it is only rounding, but not if it is constant', () => {
    expect(readableCharts([chartOf((angle) => 1e-12 * Math.sin(angle))])).toEqual([]);
    expect(readableCharts([chartOf(() => 3)])).toHaveLength(1);
  });

  test('has a spike cut off and its value written', () => {
    const [chart] = readableCharts([chartOf((angle) => (angle === 100 ? 750 : Math.sin(angle / 30)))]);
    expect(chart.y.max).toBeGreaterThan(1);
    expect(chart.y.max).toBeLessThan(4);
    const { drawing } = drawChart(chart, { width: 120, height: 70, display: { language: 'en', units: SI } });
    expect(wordsOf(drawing)).toContain('cut off: 750');
  });

  test.each([
    ['a broad peak', (angle) => 750 * Math.exp(-(((angle - 100) / 20) ** 2)) + Math.sin(angle / 30)],
    ['a pulse on a level line', (angle) => (angle === 100 ? 750 : 0)],
  ])('keeps %s whole', (_, force) => {
    expect(readableCharts([chartOf(force)])[0].y.max).toBeUndefined();
  });
});
