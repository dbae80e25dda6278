import { describe, expect, test } from 'vitest';
import { spelledSymbol, typedSymbol } from '../../../../shared/basics/i18n/notation.ts';
import { parameterFacts } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { describeMeasure } from '../../../../shared/results/measure/describe.ts';
import { describeSeries } from '../../../../shared/results/series.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleProject, sliderCrank } from '../../../support/linkages.js';

const push = (more) => ({ type: 'force', link: 'ram', point: 'B', direction: 180, magnitude: 100, ...more });
const solved = (project) => analyseProject(project, { steps: 4 });
const symbolsOf = (more, ...names) => {
  const { linkage } = solved(sliderCrank(0.1, 0.4, more));
  return names.map((name) => describeSeries(name, linkage).symbol);
};
const both = (symbol) => ({ en: symbol, uk: symbol });

test.each([
  ['m_2', 'm_{2}'],
  ['P₃', 'P_{3}'],
  ['R_{0 3}', 'R_{0 3}'],
  ['omega_1', 'ω_{1}'],
  ['Delta t', 'Δ t'],
  ['a_B^n', 'a_{B}^{n}'],
  ['F_{}}^', 'F'],
  ['theatre', 'theatre'],
])('%s is typed for %s', (typed, symbol) => expect(typedSymbol(typed)).toBe(symbol));

test('a name spells a symbol only if it is a letter with an index', () => {
  const names = ['l1', 'xK', 'F_max', 'delta', 'alpha2', 'AB', 'lift'];
  expect(names.map(spelledSymbol)).toEqual(['l_{1}', 'x_{K}', 'F_{max}', 'δ', 'α_{2}', undefined, undefined]);
});

describe('the symbol of a series', () => {
  test("of a reaction has the links' numbers in place of a word", () => {
    expect(symbolsOf({}, 'joint.A.force', 'joint.guide.force', 'joint.guide.fy')).toEqual(
      ['R_{A}', 'R_{03}', 'R_{y 03}'].map(both),
    );
  });

  test("of a load has its link's number, unless its id is a word that the reader can read", () => {
    expect(symbolsOf({ loads: { gas7: push() } }, 'load.gas7.fx')).toEqual([both('F_{x 3}')]);
    expect(symbolsOf({ loads: { wind: push() } }, 'load.wind.fx')).toEqual([{ en: 'F_{x wind}', uk: 'F_{x 3}' }]);
  });

  test('tells two loads on one link apart', () => {
    const symbols = symbolsOf({ loads: { force1: push(), force2: push() } }, 'load.force1.fx', 'load.force2.fx');
    expect(symbols.map(({ uk }) => uk)).toEqual(['F_{x сила 1}', 'F_{x сила 2}']);
  });

  test("follows the project's own, and a force P has the power N", () => {
    const loads = { gas: push({ symbol: { en: 'Q', uk: 'P_3' } }) };
    expect(symbolsOf({ loads }, 'load.gas.fx', 'load.gas.power')).toEqual([
      { en: 'Q_{x}', uk: 'P_{x 3}' },
      { en: 'P_{Q}', uk: 'N_{3}' },
    ]);
  });
});

test('parameters and their formulas are shown in symbols', () => {
  const parameters = {
    mRod: { value: 2, label: 'Mass', symbol: 'm_2' },
    delta: { value: '-(mRod - 0.5)/(2*pi)', label: 'Ratio' },
  };
  const [{ facts }] = parameterFacts(solved({ ...sliderCrank(0.1, 0.4), parameters }));
  expect(facts.map(({ symbol }) => symbol.uk)).toEqual(['m_{2}', 'δ']);
  expect(facts[1].note.uk).toMatch(/^δ = \(?−\(m₂ − 0,5\)\)?\/\(2·π\)$/);
});

test("a study's formula goes by its label, and without one by its symbols", () => {
  const analysis = solved(exampleProject('steering'));
  const { measure } = analysis.project.studies.ackermann;
  expect(describeMeasure(measure.replaceAll(' ', ''), analysis).label.en).toBe('Ackermann error, peak');
  expect(describeMeasure('range(point.A.x - track*tan(2*inset))', analysis).symbol.uk).toBe(
    'розмах (x_{A} − B·tg(2·e))',
  );
});
