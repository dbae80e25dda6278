import fc from 'fast-check';
import { expect, test } from 'vitest';
import { neededRows, simplified } from '../../src-renderer/common/blocks/simplify.ts';

const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i);

function distanceToChord([x, y], [x0, y0], [x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
}

test('no point of a wandering line strays from what is left by more than the slack', () => {
  const stride = fc.tuple(fc.integer({ min: -8, max: 8 }), fc.constantFrom(0, 0.3, 1, 1, 1, 5, -2));
  const slacks = fc.tuple(fc.constantFrom(1e-9, 1, 1e6), fc.constantFrom(1e-9, 1, 1e6));
  const holds = (strides, slack) => {
    let [x, y, heading] = [0, 0, 0];
    const points = strides.map(([turn, length]) => {
      heading += turn / 40;
      return [(x += length * Math.cos(heading)), (y += length * Math.sin(heading))];
    });
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis] * slack[axis]));
    const rows = neededRows(xs, ys, slack);
    expect([rows[0], rows.at(-1)]).toEqual([0, points.length - 1]);
    rows.slice(1).forEach((to, i) => {
      const misses = points.slice(rows[i], to).map((point) => distanceToChord(point, points[rows[i]], points[to]));
      expect(Math.max(...misses)).toBeLessThanOrEqual(1 + 1e-9);
    });
  };
  fc.assert(fc.property(fc.array(stride, { minLength: 1, maxLength: 200, size: 'max' }), slacks, holds), { seed: 3 });
});

test('a circle keeps about as many points as its sagitta asks for, however fine its steps', () => {
  const circle = steps(100_000).map((i) => [100 * Math.cos((i * Math.PI) / 5e4), 100 * Math.sin((i * Math.PI) / 5e4)]);
  const fewest = Math.PI / Math.acos(1 - 0.1 / 100);
  expect(simplified(circle, 0.1).length).toSatisfy((count) => count >= fewest && count < 1.1 * fewest);
});

test('a spike of one row, and both ends of a straight stroke, are kept', () => {
  const spike = steps(100).map((i) => (i === 40 ? 3 : 0));
  expect(neededRows(steps(100), spike, [0.1, 0.1])).toEqual([0, 39, 40, 41, 100]);
  expect(neededRows([0, 1, 2, 3, 2, 1, 0, -1, 0], Array(9).fill(0), [0.1, 0.1])).toEqual([0, 3, 7, 8]);
});

test('a gap keeps its edges', () => {
  expect(neededRows(steps(8), [0, 0, 0, NaN, Infinity, 0, 0, 0, 0], [0.1, 0.1])).toEqual([0, 2, 3, 4, 5, 8]);
  expect(neededRows([], [], [1, 1])).toEqual([]);
});

test('a chord stops at the longest that is allowed, or after one step', () => {
  expect(neededRows([0, 10, 20, 30, 40, 100], Array(6).fill(0), [1, 1], 25)).toEqual([0, 2, 4, 5]);
});
