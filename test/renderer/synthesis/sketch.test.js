import { describe, expect, it } from 'vitest';
import { gapsOf } from '../../../shared/basics/polyline.ts';
import { sketchOfStroke } from '../../../src-renderer/synthesis/sketch.ts';

/** An arc of the unit circle, drawn ever faster. */
const stroke = (turns) =>
  Array.from({ length: 400 }, (_, i) => 2 * Math.PI * turns * (i / 399) ** 2).map((t) => [Math.cos(t), Math.sin(t)]);

describe('a freehand stroke', () => {
  it.each([0.98, 1.15])('is closed, once round and evenly spaced, after %s turns', (turns) => {
    const { points, closed } = sketchOfStroke(stroke(turns));
    expect(closed).toBe(true);
    for (const gap of gapsOf([...points, points[0]])) expect(gap).toBeCloseTo((2 * Math.PI) / points.length, 2);
  });

  it('stays open and keeps its ends if it does not return', () => {
    const { points, closed } = sketchOfStroke(stroke(0.5));
    expect([closed, points[0], points.at(-1)]).toEqual([false, [1, 0], [expect.closeTo(-1), expect.closeTo(0)]]);
  });
});
