import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FUNCTIONS } from '../../../shared/basics/expression/functions.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { ROTATIONS } from '../../../shared/project/schema/cams.ts';
import { noteContent } from '../../../src-main/services/export/note.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { exampleText, root } from '../../support/files.js';
import { isAngle, randomDrivers } from '../../support/random-drivers.js';
import { ATTACHMENTS, crankedJoint, randomJoint } from '../../support/random-joints.js';
import { GROUPS } from '../../support/random-linkage.js';

const KINDS = Object.keys(GROUPS);

const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': Math.pow,
};

const involute = (degrees) => Math.tan((degrees * Math.PI) / 180) - (degrees * Math.PI) / 180;

/** What a reader with a calculator gets from the numbers put in. */
function evaluate(formula) {
  if (formula.type === 'pi') return Math.PI;
  if (formula.type === 'negate') return -evaluate(formula.operand);
  if (formula.type === 'binary') return OPERATIONS[formula.operator](evaluate(formula.left), evaluate(formula.right));
  if (formula.type !== 'call') return formula.value;
  return (FUNCTIONS.get(formula.name)?.apply ?? involute)(...formula.values.map(evaluate));
}

const termsOf = (formula) =>
  formula.type === 'binary' && '+-'.includes(formula.operator)
    ? [formula.left, formula.right].flatMap(termsOf)
    : [formula];

const chaptersOf = (project) =>
  noteContent({ project, analyse: (series) => analyseProject(project, { steps: 24, series }) }).chapters;

const equationsOf = (chapters) => chapters.flatMap(({ items }) => items.flatMap(({ equations = [] }) => equations));

/** Every result is the solver's, so each formula is a check on it that shares no code with it. */
function expectWorkingsToHold(project) {
  const equations = equationsOf(chaptersOf(project));
  const workings = equations.filter(({ type }) => type === 'working');
  const wrong = workings.flatMap(({ result, formula }) => {
    const size = Math.max(...termsOf(formula).map((term) => Math.abs(evaluate(term))));
    const holds = Math.abs(evaluate(formula) - result.value) <= 1e-6 * size + 1e-11;
    return holds
      ? []
      : [`${result.symbol.en ?? result.symbol} = ${result.value}, but its formula gives ${evaluate(formula)}`];
  });
  expect(wrong).toEqual([]);
  expect(equations.flatMap(({ values = [] }) => values).filter(({ value }) => !Number.isFinite(value))).toEqual([]);
  return workings;
}

const example = (id, values = {}) => withParameters(parseProject(exampleText(id)), values);
const parts = (more) => ({ format: 'linkwright', version: 1, name: 'Parts', ...more });

describe('the numbers put into each formula give its result', () => {
  test.each(readdirSync(join(root, 'examples')).map((file) => file.replace('.linkwright', '')))('%s', (id) => {
    const { drive, ...project } = example(id);
    // The dynamic response is slow to find, so of the cranks only an engine and a driven machine keep their drives.
    const keepsDrive = project.linkage?.drivers || ['flat-twin', 'compressor'].includes(id);
    expectWorkingsToHold(keepsDrive ? { ...project, drive } : project);
  });

  // Seed 55 reaches only the start of its motion, and in seed 59 a cylinder acts through its link’s pin.
  test.each([0, 1, 2, 3, 4, 5, 6, 7, 55, 59])('random drivers with their sizing, seed %d', (seed) => {
    const project = randomDrivers(seed, [KINDS[seed % KINDS.length]], { friction: seed % 3 === 0 ? 0.05 : 0 });
    const drive = { cylinders: {}, servos: {} };
    for (const [id, driver] of Object.entries(project.linkage.drivers)) {
      if (isAngle(project.linkage, driver.actuator ?? driver)) drive.servos[id] = { ratio: 20, inertia: 1e-4 };
      else drive.cylinders[id] = { count: 2 };
    }
    expect(expectWorkingsToHold({ ...project, drive }).length).toBeGreaterThan(15);
  });

  test.each(Object.keys(ATTACHMENTS))('a linkage with a higher pair: %s', (kind) => {
    for (const project of [randomJoint(kind, 1, 0.05), crankedJoint(kind, 2), crankedJoint(kind, 3, 0.05)]) {
      project.linkage.joints.higher.symbol = 'R_higher';
      const results = expectWorkingsToHold(project).map(({ result: { symbol } }) => symbol.en ?? symbol);
      expect(results.filter((symbol) => /^(N|T|F)_\{(t )?higher\}$/.test(symbol))).toHaveLength(1);
    }
  });

  test('a rod that is too short for Euler’s formula', () => {
    const drive = { cylinders: { hoist: { bore: 0.16, rod: 0.1 } } };
    const { formula } = expectWorkingsToHold({ ...example('tipper'), drive }).at(-2);
    expect(formula.operator).toBe('-');
  });

  test.each([0, 77, 180, 291])(
    'the shaper and the class III six-bar, by the analytical method at a travel of %d°',
    (forceTravel) => {
      for (const id of ['shaper', 'triad'])
        expect(
          expectWorkingsToHold({ ...example(id), sheets: { forceTravel }, note: { method: 'analytical' } }).length,
        ).toBeGreaterThan(50);
    },
  );

  test('every follower, in both senses', () => {
    const segmentsOf = (lift) => [
      { angle: 100, lift, law: 'harmonic' },
      { angle: 60 },
      { angle: 130, lift: -lift },
      { angle: 70 },
    ];
    const followers = [
      { follower: 'roller', offset: 0.004, maxPressureAngle: 28 },
      { follower: 'roller', primeRadius: 0.05, rollerRadius: 0.01 },
      { follower: 'knife-edge', maxPressureAngle: 28 },
      { follower: 'flat', minCurvatureRadius: 0.01 },
      { follower: 'flat', baseRadius: 0.06 },
      { follower: 'rocker', armLength: 0.1, maxPressureAngle: 40 },
    ];
    const cams = followers.flatMap((cam) =>
      ROTATIONS.map((rotation) => ({
        ...cam,
        segments: segmentsOf(cam.armLength ? 15 : 0.02),
        rotation,
        speed: 50,
        mass: 1.5,
      })),
    );
    expect(expectWorkingsToHold(parts({ cams: { ...cams } })).length).toBeGreaterThan(40);
  });

  test('external and internal pairs, and planetary stages with any member held', () => {
    const pair = { type: 'pair', module: 0.003 };
    const pairs = [
      { ...pair, teeth: [11, 31], shift: [0.4, -0.1] },
      { ...pair, teeth: [19, 40], shift: [0.2, 0.1], pressureAngle: 28 },
      { ...pair, teeth: [20, 60], shift: [0.2, 0.5], internal: true },
      { ...pair, teeth: [15, 31], shift: [0.4, 0.3], addendum: 0.8, clearance: 0.3, backlash: 2e-4 },
      { ...pair, teeth: [20, 60], shift: [0.2, 0.5], internal: true, addendum: 0.9, backlash: 2e-4 },
      { ...pair, type: 'rack', teeth: 20 },
      { ...pair, type: 'rack', teeth: 13, shift: 0.3, addendum: 0.9, backlash: 2e-4, speed: 5 },
      { ...pair, type: 'planetary', teeth: [18, 36, 24, 78], addendum: 0.8 },
    ];
    const members = ['sun', 'ring', 'carrier'];
    const stages = members.flatMap((held) =>
      members
        .filter((input) => input !== held)
        .flatMap((input) =>
          [
            [24, 36, 96],
            [18, 36, 24, 78],
          ].map((teeth) => ({ type: 'planetary', module: 0.002, teeth, held, input })),
        ),
    );
    const gears = { ...[...pairs, ...stages], train: { type: 'train', stages: ['0', '8', '2'] } };
    expect(expectWorkingsToHold(parts({ gears })).length).toBeGreaterThan(140);
  });
});

test('the flat twin’s note has every chapter, and the course project’s exact figures', () => {
  const project = example('flat-twin');
  const chapters = chaptersOf({ ...project, sheets: { forceTravel: 120 } });
  const result = (name) =>
    equationsOf(chapters).find(({ result }) => (result?.symbol.en ?? result?.symbol) === name).result.value;
  expect(chapters.map(({ title }) => title.en)).toEqual([
    'Inputs',
    'Structural analysis',
    'Kinematic analysis',
    'Force analysis',
    'Drive',
    'Cams',
    'Gears',
  ]);
  expect(result('DOF')).toBe(1);
  expect(Math.abs(result('T_{b}'))).toBeCloseTo(287.7, 1);
  expect(result('ε_{α}')).toBeCloseTo(1.293, 2);
});

test('a linkage that never assembles has no motion, and only the reason for its forces', () => {
  const chapters = chaptersOf(example('warp-driver', { l2: 0.02, l3: 0.02 }));
  expect(chapters.map(({ title }) => title.en)).toEqual(['Inputs', 'Structural analysis', 'Force analysis']);
  expect(chapters[2].items.map(({ type }) => type)).toEqual(['facts']);
});

test('a linkage that cannot turn fully is worked at a position that it reaches', () => {
  expect(expectWorkingsToHold(example('warp-driver', { l1: 0.25 })).length).toBeGreaterThan(30);
});

describe('links whose ids carry numbers against the order of solving', () => {
  const NUMBERS = { coupler: 5, rocker: 4, rod: 3, ram: 2 };
  const plain = { ...example('six-bar-press'), drive: {} };
  const numbered = JSON.parse(
    JSON.stringify(plain).replace(/"(coupler|rocker|rod|ram)"/g, (_, id) => `"${id}${NUMBERS[id]}"`),
  );
  const symbolsIn = (formula) =>
    formula.type === 'known' ? [formula] : [formula.left, formula.right].filter(Boolean).flatMap(symbolsIn);

  test('have those numbers in the structure and in the reduced inertia', () => {
    const chapters = chaptersOf(numbered);
    const items = chapters.flatMap((chapter) => chapter.items);
    const column = (id, i) => items.find((item) => item.id === id).columns[i].texts;
    expect(column('note.links', 0)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(column('note.links', 1).map(({ en }) => en)).toEqual([
      'frame',
      'crank',
      'ram2',
      'tie rod',
      'rocker4',
      'coupler5',
    ]);
    expect(column('note.pairs', 1)).toEqual(['0–1', '1–5', '5–4', '0–4', '4–3', '3–2', '0–2']);
    expect(items.map(({ text }) => text?.en).join()).toContain('I(0, 1) → II(5, 4) → II(3, 2)');
    const { formula } = equationsOf(chapters).find(({ result }) => result?.symbol.en === '2E');
    expect(symbolsIn(formula).find(({ symbol }) => symbol === 'm_{2}').value).toBe(plain.parameters.mRam.value);
  });

  test('are worked through the same steps to the same values', () => {
    const [before, after] = [plain, numbered].map((project) =>
      equationsOf(chaptersOf(project)).flatMap(({ result }) => result?.value ?? []),
    );
    expect(after).toEqual(before.map((value) => expect.closeTo(value, 6)));
  });
});
