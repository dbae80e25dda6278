import { expect, test } from 'vitest';
import { SI } from '../../shared/basics/units/quantities.ts';
import { contains } from '../../shared/presentation/drawing/bounds.ts';
import { pixelAt, plotOf, valuesAt } from '../../src-renderer/common/blocks/chart-plot.ts';
import {
  fitted,
  heldAtHeight,
  panned,
  seenBox,
  stillFits,
  toPixel,
  toWorldPoint,
  zoomedAt,
} from '../../src-renderer/common/viewport/camera.ts';

const size = { width: 640, height: 400 };
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([1e-6, 1, 1e3])('a drawing %d m wide is fitted, zoomed about the pointer and panned', (metres) => {
  const extent = { left: metres, right: 2 * metres, bottom: 0, top: metres / 2 };
  const view = { ...fitted(extent, size.width, size.height, 10), ...size };
  expect(contains(seenBox(view), extent) && stillFits(view, extent, 10)).toBe(true);
  expect(stillFits(view, { ...extent, right: 3 * metres }, 10)).toBe(false);
  const point = toWorldPoint(view, [100, 50]);
  expect(toPixel({ ...view, ...zoomedAt(view, [100, 50], 3) }, point)).toEqual(near([100, 50]));
  expect(toPixel({ ...view, ...panned(view, [7, -9]) }, point)).toEqual(near([107, 41]));
});

test('a held drawing stays under the pointer when its height changes, unless that cuts it off', () => {
  const view = { scale: 0.002, centre: [0.1, 0.2], ...size };
  const [[left, top], [right, bottom]] = [toWorldPoint(view, [100, 50]), toWorldPoint(view, [300, 330])];
  const extent = { left, top, right, bottom };
  for (const height of [348, 460])
    expect(toPixel({ ...view, ...heldAtHeight(view, height, extent), height }, [left, top])).toEqual(near([100, 50]));
  expect(heldAtHeight(view, 320, extent)).toBeUndefined();
});

function chartOf(key, xs, ys, square) {
  const axis = { quantity: 'length' };
  return { x: axis, y: axis, square, curves: [{ x: { ...axis, key, values: xs }, y: { ...axis, values: ys } }] };
}
const display = { language: 'en', units: { ...SI, length: 'mm' } };

test('a square chart has one scale on both axes', () => {
  const plot = plotOf(chartOf('x', [0, 0.1], [0, 3], true), display, size);
  const [origin, unit] = [pixelAt(plot, [0, 0]), pixelAt(plot, [1000, 1000])];
  expect(unit[0] - origin[0]).toBeCloseTo(origin[1] - unit[1], 9);
  expect(plot.y[1]).toBeGreaterThan(3000);
});

test('a driver that turns clockwise still runs from left to right', () => {
  const plot = plotOf(chartOf('driver.angle', [0, -1], [0, 1]), display, size);
  expect(pixelAt(plot, [0, 0])[0]).toBeLessThan(pixelAt(plot, [-1000, 0])[0]);
  expect(valuesAt(plot, pixelAt(plot, [-250, 400]))).toEqual(near([-250, 400]));
  expect(valuesAt(plot, [0, 0])).toBeUndefined();
});
