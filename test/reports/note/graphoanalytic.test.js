import { describe, expect, test } from 'vitest';
import { distance } from '../../../shared/basics/geometry.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { exampleText } from '../../support/files.js';
import { equationsOf, itemsOf, knownsOf, nameOf, noteOf, reworked } from '../../support/note.js';
import { randomLinkage } from '../../support/random-linkage.js';
import { sheetsOf } from '../../support/sheets.js';

function example(id, sheets = {}) {
  const project = parseProject(exampleText(id));
  return { ...project, sheets: { ...project.sheets, ...sheets } };
}

const linkageOnly = ({ drive: _drive, cams: _cams, gears: _gears, ...project }) => project;

const DYADS = ['RRR', 'RRP', 'RPR', 'PRP', 'RPP'];

const CASES = [
  ['the flat twin', example('flat-twin', { forceTravel: 120 }), { language: 'uk', paper: 'A1' }],
  ['the shaper', example('shaper'), { language: 'uk', paper: 'A1' }],
  ['geared cranks', { ...example('opposed-piston-engine'), drive: undefined }, { paper: 'A2' }],
  ['a Scotch yoke, in inches', linkageOnly(example('scotch-yoke')), { units: { ...SI, length: 'in' } }],
  ...DYADS.flatMap((kind, seed) =>
    [0, 0.05].map((friction) => [
      `${kind} with friction ${friction}`,
      { ...randomLinkage(seed + 1, [kind], { friction }), sheets: { positions: 4, forceTravel: 0 } },
      { paper: 'A3' },
    ]),
  ),
];

/** The ends of a quoted segment among a figure's shapes. One without a shape of its own joins two of the points that are marked. */
function lengthsOn(drawing, { figure, shapes }) {
  const lines = shapes.map(
    (wanted) => drawing.find(({ id, points }) => id === `${figure}:${wanted}` && points)?.points,
  );
  if (lines.length === 1) return lines[0] ? [distance(lines[0][0], lines[0].at(-1))] : [0];
  const pole = lines.find(Boolean)?.[0] ?? [0, 0];
  if (lines.length === 2) return [distance(...lines.map((points) => points?.at(-1) ?? pole))];
  const points = drawing.flatMap(({ centre }) => (centre ? [centre] : []));
  return points.flatMap((from) => points.map((to) => distance(from, to)));
}

describe.each(CASES)('%s', (_, project, options) => {
  let made;
  const note = () => (made ??= noteOf(project, options));

  test('every printed substitution gives its printed result', () => {
    const workings = reworked(note(), { language: 'en', units: SI, ...options });
    expect(workings.length).toBeGreaterThan(30);
    expect(workings.filter(({ holds }) => !holds)).toEqual([]);
  });

  test('every segment and arm that the note quotes has that length on the sheet', async () => {
    const { pages } = await sheetsOf(project, {
      ...options,
      sheet: ['motion', 'forces', 'drive', 'cam-and-gears'],
    });
    const blocks = pages.flatMap((page) => page.blocks);
    const quoted = knownsOf(equationsOf(note())).filter(({ drawn }) => drawn);
    const wrong = quoted.filter(({ value, drawn }) => {
      const { drawing } = blocks.find(({ id }) => id === drawn.figure);
      // A vector that is shorter than a line is thick is not drawn.
      return !lengthsOn(drawing, drawn).some((length) => Math.abs(length - value) < (length === 0 ? 0.3 : 1e-3));
    });
    expect(wrong.map((known) => `${nameOf(known)} = ${known.value} on ${known.drawn.figure}`)).toEqual([]);
    const figures = new Set(quoted.map(({ drawn }) => drawn.figure.replace(/[.-]\w*\d$|-polygon$|\.driver/, '')));
    for (const kind of ['positions', 'velocity', 'acceleration', 'lever']) expect(figures).toContain(kind);
    expect(Math.min(...quoted.map(({ value }) => value))).toBeGreaterThanOrEqual(0);
  });

  test('every reaction is read off a polygon, and no velocity, acceleration or force is used before it is found', () => {
    const chapters = note().chapters.filter(({ title }) => /^(Kinematic|Force) analysis$/.test(title.en));
    const values = new Map();
    const isRate = ({ quantity, perMillimetre }) => /^(velocity|acceleration|angular)/.test(quantity) && !perMillimetre;
    for (const { text, equations = [] } of itemsOf({ chapters })) {
      for (const equation of equations) {
        const given = equation.result ? [equation.result] : (equation.values ?? []);
        const used = equation.formula ? knownsOf([{ formula: equation.formula }]) : [];
        const isApproximation = /previous approximation|friction angle/.test(text.en);
        for (const known of used.filter(
          (one) => isRate(one) || (one.quantity === 'force' && !one.perMillimetre && !isApproximation),
        )) {
          const name = nameOf(known);
          expect(values.get(name), name).toBeCloseTo(Math.abs(known.value), 6);
        }
        for (const known of given) values.set(nameOf(known).replaceAll('|', ''), Math.abs(known.value));
      }
    }
    const read = equationsOf(note()).filter(({ result }) => result && /^R_\{\d+\}$/.test(nameOf(result)));
    expect(new Set(read.map(({ result }) => nameOf(result))).size).toBeGreaterThanOrEqual(
      Object.keys(project.linkage.joints).length,
    );
  });
});

describe('the flat twin', () => {
  const note = noteOf(linkageOnly(example('flat-twin', { forceTravel: 480 })), { paper: 'A1' });
  const equations = equationsOf(note);
  const working = (name) => equations.find(({ result }) => result && nameOf(result) === name);
  const factors = (name) => knownsOf([{ formula: working(name).formula }]).map((known) => nameOf(known));

  test('follows the method as it is taught', () => {
    expect(factors('μ_{v}')).toEqual(['v_{A}', '(pa)']);
    expect(factors('v_{BA}')).toEqual(['(ab)', 'μ_{v}']);
    expect(factors('(as_{2})')).toEqual(['(ab)', 'l_{AS2}', 'l_{AB}']);
    expect(factors('(an_{1})')).toEqual(['a^{n}_{BA}', 'μ_{a}']);
    expect(factors('a^{τ}_{BA}')).toEqual(['(n_{1}b)', 'μ_{a}']);
    expect(working('v_{A}').result.value / working('μ_{v}').result.value).toBeGreaterThanOrEqual(50);
  });

  test('keeps all 24 positions, with the worked one under its own number and angle', () => {
    const { columns } = itemsOf(note).find(({ id }) => id === 'note.forces');
    expect(columns[0].texts).toEqual([...Array(24).keys()]);
    expect(columns[1].values[16]).toBeCloseTo(480, 6);
    expect(columns[2].values[16]).toBeCloseTo(working('T_{b}').result.value, 6);
    expect(itemsOf(note).filter(({ text }) => text?.en.includes('position 16 (φ_{1} = 480°)'))).toHaveLength(2);
  });
});

test('the method is the option’s, else the project’s, and analytical where polygons do not apply', () => {
  const isDrawn = (project, options) =>
    knownsOf(equationsOf(noteOf(project, { steps: 24, ...options }))).some(({ drawn }) => drawn);
  const analytical = { ...linkageOnly(example('slider-crank')), note: { method: 'analytical' } };
  expect(isDrawn(analytical)).toBe(false);
  expect(isDrawn(analytical, { method: 'graphoanalytic' })).toBe(true);
  expect(isDrawn(example('triad'), { method: 'graphoanalytic' })).toBe(false);
});
