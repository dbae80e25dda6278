import { describe, expect, it } from 'vitest';
import { setAt } from '../../../shared/edit/values.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { analyse, measure } from '../../../src-main/index.ts';
import { exampleProject, readCase } from '../../support/linkages.js';
import { between, optimumOf, studied } from '../../support/studies.js';

const lambda = exampleProject('chebyshev-lambda');
const optimise = (project, source, vary, more) =>
  studied(project, { type: 'optimise', goal: 'minimise', measure: source, vary, generations: 15, ...more });

/** The lambda's B is at right angles to DA from D, at √(4b² − DA²). */
function wobble(b, to, perDegree = 1, [a, d] = [2, 5]) {
  const heights = Array.from({ length: to * perDegree + 1 }, (_, step) => {
    const degrees = step / perDegree;
    const x = d + a * Math.cos((degrees * Math.PI) / 180);
    const span = Math.hypot(x, a * Math.sin((degrees * Math.PI) / 180));
    return (Math.sqrt(4 * b * b - span * span) * x) / span;
  });
  return Math.max(...heights) - Math.min(...heights);
}

describe('the optimiser', () => {
  it.each([60, 90])('finds the lambda that is straightest over %i°, as a dense scan does', (to) => {
    const scan = Array.from({ length: 4001 }, (_, i) => 4 + i / 1000).map((b) => ({ b, value: wobble(b, to) }));
    const best = scan.reduce((least, next) => (next.value < least.value ? next : least));
    const { after } = optimise(withParameters(lambda, { b: 4.2 }), `range(point.B.y, 0, ${to})`, { b: between(4, 8) });
    expect(after.values[0]).toBeCloseTo(best.b, 2);
    expect(after.measures[0]).toBeLessThanOrEqual(wobble(best.b, to, 1000) + 1e-9);
    expect(after.measures[0]).toBeCloseTo(wobble(after.values[0], to, 1000), 9);
  });

  it('lowers the warp driver’s peak pin force at the same lift', () => {
    const project = exampleProject('warp-driver-optimum');
    const entry = project.studies['least-force'];
    const optimum = optimumOf(project, studied(project, { ...entry, generations: 5, steps: 36 }));
    const ratio = (source) => measure(optimum, source, { steps: 36 }) / measure(project, source, { steps: 36 });
    expect(ratio(entry.measure)).toBeLessThan(0.85);
    expect(ratio('range(point.B.y)')).toBeCloseTo(1, 5);
    expect(measure(optimum, 'min(joint.B.transmissionAngle)')).toBeGreaterThanOrEqual(40);
  });

  it('maximises up to a constraint, and keeps it', () => {
    // At the start B is at the height √(4b² − 49), so a limit of 12 gives b = √193 / 2.
    const constraints = [{ measure: 'at(point.B.y, 0)', max: 12 }];
    const { after, feasible } = optimise(lambda, 'b', { b: between(4, 9) }, { goal: 'maximise', constraints });
    expect(feasible).toBe(true);
    expect(after.values[0]).toBeCloseTo(Math.sqrt(193) / 2, 5);
    expect(after.measures[1]).toBeLessThanOrEqual(12);
  });

  it('stops where the cycle can no longer be completed, even from a design that fails', () => {
    const { after } = optimise(withParameters(lambda, { b: 2 }), 'b', { b: between(1, 8) }, { singularMargin: 0 });
    expect(after.values[0]).toBeCloseTo(3.5, 4);
    expect(after.state).toBe('works');
  });

  it('does not escape to the other assembly', () => {
    // Below h = 0 the hint picks the mirror image, whose B is lower than any on this assembly.
    const hinted = setAt(setAt(lambda, ['parameters', 'h'], 1), ['linkage', 'near', 'C'], [-1.5, 'h']);
    const result = optimise(hinted, 'at(point.B.y, 0)', { b: between(4, 8), h: between(-5, 5) }, { steps: 4 });
    expect(analyse(optimumOf(hinted, result)).series['point.B.y'][0]).toBeCloseTo(Math.sqrt(64 - 49), 6);
  });

  it('does not take a machine that jams, although its measure needs no forces', () => {
    const guide = ['linkage', 'joints', 'guide', 'friction'];
    const press = setAt({ ...readCase('slider-crank'), parameters: { f: 0.1 } }, guide, 'f');
    const result = optimise(press, 'f', { f: between(0, 20) }, { goal: 'maximise', steps: 4, generations: 1 });
    const jams = (f) =>
      analyse(withParameters(press, { f }), { steps: 4 }).problems.some(({ code }) => code === 'jammed');
    const [f] = result.after.values;
    expect([jams(f), jams(1.01 * f)]).toEqual([false, true]);
  });

  it('says when nothing is feasible', () => {
    const constraints = [{ measure: 'max(point.B.y)', min: 100 }];
    const nearest = optimise(lambda, 'b', { b: between(4, 8) }, { constraints, steps: 4 });
    expect(nearest).toMatchObject({ feasible: false, kept: [false], after: { values: [8] } });
    expect(optimise(lambda, 'b', { b: between(1, 3) }, { steps: 4 })).toMatchObject({
      feasible: false,
      after: undefined,
    });
  });

  it.each([
    [{ vary: { b: between(8, 4) } }, /vary\.b\.max: The maximum, 4, must be greater than/],
    [{ constraints: [{ measure: 'b' }] }, /constraints\[0\]: Specify "min", "max" or "keep"/],
    [{ constraints: [{ measure: 'q', min: 0 }] }, /constraints\[0\]\.measure/],
    [{ generations: 1e9 }, /generations: This study needs/],
  ])('refuses %j', (more, message) => expect(() => optimise(lambda, 'b', { b: between(4, 8) }, more)).toThrow(message));
});
