import { Chart, LinearScale, LineController, LineElement, PointElement } from 'chart.js';
import { expect, test } from 'vitest';
import { LONGEST_CHORD, replacePoints, SOLID_DASH } from '../../src-renderer/common/blocks/chartjs-internals.ts';

Chart.register(LineController, LineElement, PointElement, LinearScale);

const [WIDTH, HEIGHT] = [400, 200];

/** A real chart on a canvas that records the lines and dots of the last frame. */
function chartOf(data, ranges, reverse = false) {
  const painted = [];
  const record = (name) => (x, y) => void painted.push([name, x, y]);
  const canvas = { width: WIDTH, height: HEIGHT, getContext: () => context };
  const methods = {
    canvas,
    measureText: () => ({ width: 0 }),
    clearRect: () => void painted.splice(0),
    moveTo: record('moveTo'),
    lineTo: record('lineTo'),
    arc: record('arc'),
  };
  const context = new Proxy(methods, { get: (known, name) => known[name] ?? (() => {}) });
  const scale = ([min, max]) => ({ type: 'linear', display: false, min, max });
  const styles = [
    { borderDash: SOLID_DASH, pointRadius: 0 },
    { showLine: false, pointRadius: 3 },
  ];
  const chart = new Chart(canvas, {
    type: 'line',
    data: { datasets: data.map((points, i) => ({ ...styles[i], data: points })) },
    options: {
      responsive: false,
      animation: false,
      layout: { autoPadding: false },
      scales: { x: { ...scale(ranges.x), reverse }, y: scale(ranges.y) },
    },
  });
  return { chart, painted };
}

const points = (count, at) => Array.from({ length: count }, (_, i) => at(i / (count - 1)));
const wave = (count) => points(count, (u) => ({ x: 10 * u, y: Math.sin(7 * u) }));
const loop = (count) => points(count, (u) => ({ x: 5 + 4 * Math.cos(6 * u), y: Math.sin(6 * u) }));
const withGap = (count) => wave(count).map(({ x, y }) => ({ x, y: x > 4 && x < 6 ? NaN : y }));
const WHOLE = { x: [0, 10], y: [-1, 1] };

test.each([
  ['more points', wave(50), WHOLE],
  ['fewer points', wave(5), WHOLE],
  ['wider ranges', wave(20), { x: [-5, 30], y: [-3, 2] }],
  ['a zoomed range', wave(50), { x: [3, 4], y: [0, 1] }],
  ['a curve that turns back', loop(30), { x: [4, 8], y: [-1, 1] }],
  ['a gap', withGap(30), WHOLE],
])('replacing the points paints the same as a new chart, with %s', (_, line, ranges) => {
  for (const reverse of [false, true]) {
    const data = () => [[...line], line.filter((_, i) => i % 2 === 0)];
    const { chart, painted } = chartOf([wave(20), wave(8)], WHOLE, reverse);
    replacePoints(chart, data(), ranges);
    expect(painted.length).toBeGreaterThan(4);
    expect(painted).toEqual(chartOf(data(), ranges, reverse).painted);

    // Zooming and panning call `update`, which must start from the new points and ranges.
    const replaced = [...painted];
    chart.update('none');
    expect(painted).toEqual(replaced);
  }
});

test('a curve can be emptied and filled again', () => {
  const { chart, painted } = chartOf([wave(20)], WHOLE);
  const first = [...painted];
  replacePoints(chart, [[]], WHOLE);
  expect(painted).toEqual([]);
  replacePoints(chart, [wave(20)], WHOLE);
  expect(painted).toEqual(first);
});

test('a solid line keeps every point, even within one column of pixels', () => {
  const line = points(40, (u) => ({ x: 5.01 + 0.005 * Math.sin(9 * u), y: Math.cos(20 * u) }));
  expect(chartOf([line], WHOLE).painted).toHaveLength(line.length);
});

test('the longest chord keeps its slope where it leaves the canvas', () => {
  const line = [
    { x: WIDTH, y: HEIGHT },
    { x: WIDTH + LONGEST_CHORD, y: HEIGHT + LONGEST_CHORD / 2 },
  ];
  const [[, x1, y1], [, x2, y2]] = chartOf([line], { x: [0, WIDTH], y: [0, HEIGHT] }).painted;
  expect([x2 - x1, y1 - y2]).toEqual([expect.closeTo(LONGEST_CHORD), expect.closeTo(LONGEST_CHORD / 2)]);
});
