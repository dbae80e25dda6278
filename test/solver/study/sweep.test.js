import { describe, expect, it } from 'vitest';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { studySection } from '../../../shared/presentation/content/studies/section.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { DESIGN_STATES, sweptValues } from '../../../shared/results/studies.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { designPicked } from '../../../src-renderer/studies/pick.ts';
import { exampleProject } from '../../support/linkages.js';
import { studied } from '../../support/studies.js';

const lambda = exampleProject('chebyshev-lambda');
const axis = (from, to, step) => ({ from, to, step });
const sweep = (vary, more = { measures: ['at(point.B.y, 0)'] }) => studied(lambda, { type: 'sweep', vary, ...more });
const statesOf = ({ states }) => Array.from(states, (state) => DESIGN_STATES[state]);

describe('a sweep', () => {
  it('gives each design its closed form, and nothing where the dyad cannot close', () => {
    const result = sweep({ b: axis(3.25, 4.25, 0.5), d: axis(4, 6, 1) });
    statesOf(result).forEach((state, design) => {
      const [b, d] = sweptValues(result.axes, design);
      expect(state).toBe(2 * b > d + 2 ? 'works' : 'no-assembly');
      if (state === 'works') expect(result.values[0][design]).toBeCloseTo(Math.sqrt(4 * b * b - (d + 2) ** 2), 10);
      else expect(result.values[0][design]).toBeNaN();
    });
    expect(new Set(statesOf(result)).size).toBe(2);
  });

  it('steps without binary dust, either way, and never past the end', () => {
    expect(sweep({ a: axis(0.1, 0.7, 0.1) }).axes).toEqual([[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]]);
    expect(sweep({ omega: axis(0.3, -0.25, -0.1) }).axes).toEqual([[0.3, 0.2, 0.1, 0, -0.1, -0.2]]);
    expect(sweep({ b: axis('b', 'b', 1) }).axes).toEqual([[6.5]]);
  });

  it('marks a value that the project refuses, and goes on', () => {
    expect(statesOf(sweep({ omega: axis(-1, 1, 1) }))).toEqual(['works', 'invalid', 'works']);
  });

  it('keeps the curves and paths that a plain analysis gives', () => {
    const { traces } = sweep({ b: axis(4, 8, 4) }, { curves: ['-point.B.vx'], paths: ['B'], steps: 12 });
    const { series } = analyse(withParameters(lambda, { b: 8 }), { steps: 12 });
    expect(traces[1].paths[0]).toEqual({ x: series['point.B.x'], y: series['point.B.y'] });
    expect(traces[1].curves[0]).toEqual(series['point.B.vx'].map((value) => -value));
    expect(traces[1].travel[3]).toBe(90);
  });

  it('finds the press less efficient with each rise in friction, from 1 without any', () => {
    const press = exampleProject('six-bar-press-efficiency');
    const [efficiency, factor] = studied(press, press.studies.friction).values;
    expect([efficiency[0], factor[0]]).toEqual([1, 1]);
    for (let i = 1; i < efficiency.length; i++) {
      expect(efficiency[i]).toBeLessThan(efficiency[i - 1]);
      expect(factor[i]).toBeGreaterThan(factor[i - 1]);
    }
  });

  it.each([
    [{ b: axis(4, 8, 0) }, /vary\.b\.step: Cannot be zero/],
    [{ b: axis(8, 4, 1) }, /cannot go from 8 to 4/],
    [{ bb: axis(4, 8, 1) }, /vary\.bb: .*Did you mean "b"/],
    [{}, /at least one parameter/],
    [{ b: axis(0, 1, 1e-300) }, /the limit is 1000000/],
    [{ b: axis(1, 2000, 1), d: axis(1, 2000, 1) }, /needs 4000000 designs/],
  ])('refuses %j', (vary, message) => expect(() => sweep(vary)).toThrow(message));

  it('refuses to keep more curves than memory is meant for', () => {
    expect(() => sweep({ b: axis(4, 8, 1e-4) }, { paths: ['B'] })).toThrow(/would store/);
  });

  it('turns a click on a cell, a curve or a measure into its design', () => {
    const pick = (result, id, at) => {
      const block = studySection(result, SI).blocks.find((known) => known.id === `study.it.${id}`);
      return sweptValues(result.axes, designPicked(result, block, at));
    };
    expect(pick(sweep({ b: axis(4, 7, 1), d: axis(3, 5, 1) }), 'measure.0', [0.7, 0.1])).toEqual([6, 3]);
    const map = sweep({ b: axis(4, 7, 1), d: axis(3, 5, 1) });
    expect(pick(map, 'measure.0.slices', [5.1, Math.sqrt(100 - 36)])).toEqual([5, 4]);
    const family = sweep({ b: axis(3, 8, 1) }, { measures: ['max(point.B.y)'], paths: ['B'] });
    expect(pick(family, 'measure.0', [6.8, 0])).toEqual([7]);
    expect(pick(family, 'path.0', [-5, Math.sqrt(100 - 49)])).toEqual([5]);
  });
});

describe('a comparison', () => {
  it('gives the published variants as their own projects do, and tabulates the difference', () => {
    const project = exampleProject('warp-driver-comparison');
    const result = studied(project, project.studies.variants);
    const lifts = [1, 2].map((number) => {
      const { series } = analyse(exampleProject(`warp-driver-variant-${number}`));
      expect(result.variants[number - 1].curves[3]).toEqual(series['driver.torque']);
      const heights = analyse(exampleProject(`warp-driver-variant-${number}`), { steps: 36_000 }).series['point.B.y'];
      return Math.max(...heights) - Math.min(...heights);
    });
    const table = studySection(result, SI).blocks.find(({ id }) => id === 'study.it.figures');
    expect(table.columns[1].values).toEqual([...lifts, lifts[1] - lifts[0]].map((lift) => expect.closeTo(lift, 8)));
  });

  it('shows a variant that fails as such, and names one that is refused', () => {
    const compare = (b) =>
      studied(lambda, { type: 'compare', measures: ['output.swing'], variants: { short: { parameters: { b } } } });
    expect(compare(3).variants[0]).toMatchObject({ state: 'no-assembly', measures: [NaN] });
    expect(() => compare(-1)).toThrow(/studies\.it\.variants\.short\.parameters/);
  });
});
