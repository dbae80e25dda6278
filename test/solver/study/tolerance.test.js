import { describe, expect, it } from 'vitest';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { studySection } from '../../../shared/presentation/content/studies/section.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { exampleProject } from '../../support/linkages.js';
import { studied } from '../../support/studies.js';

const lambda = exampleProject('chebyshev-lambda');
const tolerance = (project, tolerances, more) =>
  studied(project, { type: 'tolerance', tolerances, steps: 4, samples: 50, ...more });
const height = (a, b, d) => Math.sqrt(4 * b * b - (a + d) ** 2);

describe('tolerances', () => {
  const result = tolerance(lambda, { a: 0.01, b: 0.02, d: 0.03 }, { measures: ['at(point.B.y, 0)'], paths: ['B'] });

  it('give the derivatives and the worst cases of the closed form', () => {
    const [{ nominal, slopes, worstLow, worstHigh, low, high }] = result.measureSpreads;
    expect(slopes).toEqual([-7, 26, -7].map((rise) => expect.closeTo(rise / nominal, 6)));
    expect(worstLow).toBeCloseTo(height(2.01, 6.48, 5.03), 10);
    expect(worstHigh).toBeCloseTo(height(1.99, 6.52, 4.97), 10);
    const order = [worstLow, low, nominal, high, worstHigh];
    expect(order.toSorted((a, b) => a - b)).toEqual(order);
  });

  it('give a band along a curve', () => {
    // Half a turn on, A is at (−a, 0).
    expect(result.curveSpreads[1].worstHigh[2]).toBeCloseTo(height(-2.01, 6.52, 4.97), 10);
  });

  it('rank the parameters by effect', () => {
    const table = studySection(result, SI).blocks.find(({ id }) => id === 'study.it.measure.0.sensitivity');
    expect(table.columns[3].values).toEqual([52, 21, 7].map((part) => expect.closeTo(part / 80, 6)));
  });

  it.each([
    ['uniform', 1 / Math.sqrt(3), 0.95],
    ['normal', 0.9866 / 3, 1.938 / 3],
  ])('draw a %s distribution', (distribution, deviation, edge) => {
    const [spread] = tolerance(
      lambda,
      { omega: 1 },
      { measures: ['omega'], samples: 1500, distribution },
    ).measureSpreads;
    expect(spread).toMatchObject({ worstLow: 4, worstHigh: 6, mean: expect.closeTo(5, 1) });
    expect(spread.deviation / deviation).toBeCloseTo(1, 1);
    expect((spread.high - spread.low) / 2 / edge).toBeCloseTo(1, 1);
  });

  it('find the worst corner of more parameters than can all be tried', () => {
    const names = [...'ghijklmnop'];
    const project = {
      ...lambda,
      parameters: { ...lambda.parameters, ...Object.fromEntries(names.map((name) => [name, 0])) },
    };
    const tolerances = Object.fromEntries(names.map((name) => [name, 1]));
    const { measureSpreads, corners } = tolerance(project, tolerances, { measures: ['g-h+i-j+k-l+m-n+o-p'] });
    expect([measureSpreads[0].worstLow, measureSpreads[0].worstHigh, corners.count]).toEqual([-10, 10, 2]);
  });

  it('let a parameter that is an expression follow the others, with its own error on top', () => {
    const [spread] = tolerance(
      withParameters(lambda, { b: '3*a' }),
      { a: 0.1, b: 0.01 },
      { measures: ['b'] },
    ).measureSpreads;
    expect(spread.worstHigh).toBeCloseTo(6.31, 12);
  });

  it('do not take a whole turn for an error', () => {
    const driver = { ...lambda.linkage.driver, start: 'start' };
    const project = {
      ...lambda,
      parameters: { ...lambda.parameters, start: 180 },
      linkage: { ...lambda.linkage, driver },
    };
    const [spread] = tolerance(project, { start: 1 }, { curves: ['link.crank.angle'] }).curveSpreads;
    expect(spread.worstHigh[0] - spread.worstLow[0]).toBeCloseTo(2, 9);
  });

  it('count the machines that would not work, and refuse a nominal one that does not', () => {
    const near = (b) => tolerance(withParameters(lambda, { b }), { b: 0.2 }, { measures: ['b'], samples: 400 });
    const { samples, corners } = near(3.6);
    expect(samples.failed / samples.count).toBeCloseTo(0.25, 1);
    expect(corners).toEqual({ count: 2, failed: 1 });
    expect(() => near(3)).toThrow(/nominal design does not complete/);
  });
});
