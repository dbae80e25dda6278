import { describe, expect, it } from 'vitest';
import { withParameters } from '../../../shared/project/parameters.ts';
import { describeMeasure } from '../../../shared/results/measure/describe.ts';
import { analyse, measure } from '../../../src-main/index.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { needsOf } from '../../../src-main/solver/study/needs.ts';
import { exampleProject, fourBar, readCase } from '../../support/linkages.js';

// The lambda's crank pin A is at (2 cos φ, 2 sin φ).
const lambda = exampleProject('chebyshev-lambda');
const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);

describe('a measure', () => {
  it.each([
    ['max(point.A.y)', 2],
    ['min(point.A.y) + range(point.A.x)', 2],
    ['mean(point.A.y)', 0],
    ['rms(point.A.y)', Math.SQRT2],
    ['peak(point.A.y - 1)', 3],
    ['range(point.A.y,0,60)', 2 * sin(60)],
    ['at(point.A.y, 33.3)', 2 * sin(33.3)],
    ['range(point.A.y, 10.25, 20.75)', 2 * (sin(20.75) - sin(10.25))],
    ['max(point.A.y, 10.2, 10.4)', 2 * sin(10.4)],
    ['mean(point.A.y, 30, 30)', 1],
    ['range(point.A.y, 330, 30)', 2],
    ['range(point.A.y, -30, 30)', 2],
    ['min(point.A.y, -30, 0)', -1],
    ['max(point.A.y, 0, 15*a) / a', 0.5],
    ['min(hypot(point.A.x, point.A.y))', 2],
    ['max(abs(point.A.y - min(point.A.y)))', 4],
    ['max(max(point.A.y), b, 1)', 6.5],
    ['mean(max(point.A.y, point.A.y - 1))', 0],
    ['max(point["A"].speed)', 10],
  ])('%s is %d', (source, value) => expect(measure(lambda, source)).toBeCloseTo(value, 10));

  it('integrates a mean, whatever the steps', () => {
    expect(measure(lambda, 'mean(point.A.y, 0, 180)', { steps: 4 })).toBeCloseTo(4 / Math.PI, 10);
    const area = 2 * (sin(60) + sin(30));
    expect(measure(lambda, 'mean(point.A.y, 30, 120)', { steps: 4 })).toBeCloseTo(area / (Math.PI / 2), 10);
  });

  it('reads the summaries of the linkage, the drive, cams and gears', () => {
    for (const project of ['six-bar-friction', 'boxer-engine', 'cams', 'gears'].map(readCase)) {
      const { summary } = analyse(project);
      const names = Object.keys(summary).filter((name, i) => /^[\w.]+$/.test(name) && i % 4 === 0);
      expect(names.length).toBeGreaterThan(1);
      for (const name of names) expect(measure(project, name), name).toBe(summary[name]);
    }
  });

  it('has no value where the design fails, even on a stretch that it reaches', () => {
    expect(measure(withParameters(lambda, { b: 3 }), 'max(point.A.x, 170, 190)')).toBeNaN();
  });

  it.each([
    ['point.B.y', /max\(point\.B\.y\)/],
    ['max(point.Q.y)', /no result or parameter "point.Q.y". Did you mean "point\.\w\.y"/],
    ['output.stroke', /no result or parameter "output.stroke"/],
    ['rnge(point.B.y)', /Did you mean "range"/],
    ['range(point.B.y, 10)', /range\(SERIES, FROM, TO\)/],
    ['mean(a)', /mean\(SERIES\)/],
    ['at(point.B.y)', /at\(SERIES, TRAVEL\)/],
    ['max(point.B.y, 0, 400)', /400° is outside the cycle/],
    ['constructor', /no result or parameter/],
  ])('%s is refused', (source, message) => expect(() => measure(lambda, source)).toThrow(message));

  it('does not wrap round a cycle that does not repeat', () => {
    expect(() => measure(fourBar(1, 3, 3, 3, { cycle: 90 }), 'max(point.A.y, 60, 30)')).toThrow(/backwards/);
  });

  it('reads deeply nested calls', () => {
    expect(measure(lambda, `${'max('.repeat(80)}a${', 1)'.repeat(80)}`)).toBe(2);
  });

  it.each([
    ['range(point.B.y, 0, 60)', 'B: y, range from 0° to 60°', 'length'],
    ['max(max(joint.A.force), max(joint.C.force))', 'A, C: reaction, maximum', 'force'],
    ['output.swing', 'Swing', 'angle'],
    ['2*max(point.B.y) - b', '2·(max y_B) − b', 'length'],
    ['max(point.B.y) / b', '(max y_B)/b', 'number'],
  ])('%s has words and a unit', (source, en, quantity) => {
    expect(describeMeasure(source, analyseProject(lambda))).toMatchObject({ label: { en }, quantity });
  });
});

describe('what is solved for a measure', () => {
  const engine = { ...readCase('boxer-engine'), drive: { fluctuation: 0.08 }, cams: readCase('cams').cams };
  it.each([
    ['point.A.x', { forces: false, summary: false, series: [] }, []],
    ['point.A.speed', { forces: false, summary: false, series: ['point.A.speed'] }, []],
    ['output.stroke', { forces: false, summary: true }, []],
    ['driver.torque', { forces: true, summary: false }, []],
    ['drive.cycleWork', { forces: true, summary: true }, []],
    ['drive.flywheelInertia', { forces: true }, ['drive']],
    ['cam.valve.primeRadius', { forces: false, profiles: false }, ['cams']],
  ])('%s', (name, options, sections) => {
    const needs = needsOf(engine, [name]);
    expect(needs.options).toMatchObject(options);
    expect(['drive', 'cams'].filter((key) => needs.project[key])).toEqual(sections);
  });
});
