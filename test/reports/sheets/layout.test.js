import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, contains, grown, heightOf, overlap, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { arrange, cellsOf } from '../../../src-main/reports/sheets/layout/arrange.ts';
import { pageDrawing } from '../../../src-main/reports/sheets/layout/layout.ts';
import { chainOfDyads, exampleProject, fourBar, sliderCrank } from '../../support/linkages.js';
import { GROUPS, randomLinkage } from '../../support/random-linkage.js';
import { flawsOf, sheetsOf } from '../../support/sheets.js';

const wordsOf = (pages) => pages.flatMap(pageDrawing).flatMap(({ text }) => text ?? []);

test('cells are apart, inside the page and no smaller than asked, with the last in the bottom right corner', () => {
  const side = fc.integer({ min: 10, max: 120 });
  const item = fc.record({
    size: fc.tuple(side, side),
    stretch: fc.constantFrom(0.25, 1),
    set: fc.constantFrom('a', undefined),
  });
  const page = { left: 0, bottom: 0, right: 400, top: 300 };
  const property = fc.property(fc.array(item, { maxLength: 12 }), (some) => {
    const items = [...some, { size: [100, 20], stretch: 1e-6 }];
    const plan = arrange(items, [400, 300]);
    fc.pre(plan !== undefined);
    const cells = cellsOf(plan, page);
    cells.forEach((cell, i) => {
      expect(Math.min(widthOf(cell) - items[i].size[0], heightOf(cell) - items[i].size[1])).toBeGreaterThan(-1e-6);
      expect(contains(page, grown(cell, -1e-6))).toBe(true);
      expect(cells.slice(0, i).some((other) => overlap(other, grown(cell, -1e-6)))).toBe(false);
    });
    expect(Math.hypot(cells.at(-1).right - 400, cells.at(-1).bottom)).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 8 });
});

test.each([
  ['warp-driver', 1],
  ['triad', 1],
  ['shaper', 2],
])('%s takes a well filled A1 page for each sheet, and %i for Motion', async (id, count) => {
  const { pages } = await sheetsOf(exampleProject(id), { paper: 'A1', sheet: ['graphs', 'motion', 'forces'] });
  expect(pages.map(({ sheet }) => sheet)).toEqual(['graphs', ...Array(count).fill('motion'), 'forces']);
  const area = (box) => widthOf(box) * heightOf(box);
  for (const name of ['graphs', 'motion', 'forces']) {
    const own = pages.filter(({ sheet }) => sheet === name);
    const taken = own.flatMap(({ blocks }) => blocks).reduce((sum, { drawing }) => sum + area(boundsOf(drawing)), 0);
    expect(taken / (own.length * area(own[0].frame))).toBeGreaterThan(0.4);
  }
});

test('on small paper every block is still there, on more pages', async () => {
  const sets = await Promise.all(['A4', 'A1'].map((paper) => sheetsOf(exampleProject('shaper'), { paper })));
  const [small, large] = sets.map(({ pages }) => pages.flatMap(({ blocks }) => blocks.map(({ id }) => id)));
  expect(small).toEqual(expect.arrayContaining(large));
  expect(sets[0].pages.length).toBeGreaterThan(sets[1].pages.length);
});

const LONG = 'Щ'.repeat(90);
const heavy = {
  gravity: [0, -9.81],
  loads: { push: { type: 'force', link: 'ram', point: 'B', direction: 0, magnitude: 50 } },
};
const renamed = (project, from, to) => JSON.parse(JSON.stringify(project).replaceAll(`"${from}"`, JSON.stringify(to)));
const fields = Object.fromEntries(
  ['title', 'number', 'organisation', 'author', 'checker', 'date'].map((key) => [key, `${LONG} `.repeat(5)]),
);

const HARD = {
  'a driver that rocks': fourBar(3, 2, 2.5, 4),
  'a linkage that never assembles': fourBar(1, 1, 1, 10),
  'a clockwise limited stroke': sliderCrank(0.1, 0.35, { speed: -3, cycle: 100, ...heavy }),
  'a jam': sliderCrank(0.1, 0.11, { guide: { friction: 0.9 }, ...heavy }),
  micrometres: sliderCrank(1e-6, 3e-6, heavy),
  kilometres: sliderCrank(1e3, 3e3, heavy),
  'one position': { ...sliderCrank(0.1, 0.35, heavy), sheets: { positions: 1 } },
  '72 positions': { ...sliderCrank(0.1, 0.35, heavy), sheets: { positions: 72 } },
  'long names': ['B', 'rod', 'push', 'guide'].reduce(
    (project, name) => renamed(project, name, name + LONG),
    sliderCrank(0.1, 0.35, heavy),
  ),
  'a point called __proto__': renamed(sliderCrank(0.1, 0.35, heavy), 'B', '__proto__'),
  'a full ISO title block': { ...fourBar(1, 3, 3, 4), sheets: { titleBlock: fields } },
  'a full GOST title block': { ...fourBar(1, 3, 3, 4), sheets: { titleBlock: { ...fields, style: 'gost' } } },
  'eight dyads': chainOfDyads(8),
  'a random chain of every group': randomLinkage(8, Object.keys(GROUPS).slice(2, 7)),
};

test.each(Object.keys(HARD))('%s is laid out cleanly', async (name) => {
  const { pages } = await sheetsOf(HARD[name], { language: 'uk' });
  expect(pages.length).toBeGreaterThan(0);
  expect(pages.flatMap(flawsOf)).toEqual([]);
  expect(wordsOf(pages).filter((words) => /NaN|undefined|Infinity/.test(words))).toEqual([]);
});

test('a sheet says so where the chosen position has no forces, or there are too many links for polygons', async () => {
  const rocking = fourBar(3, 2, 2.5, 4, { loads: { turn: { type: 'torque', link: 'rocker', magnitude: 1 } } });
  const words = async (project) => wordsOf((await sheetsOf(project, { sheet: ['forces'], steps: 12 })).pages).join(' ');
  expect(await words({ ...rocking, sheets: { forceTravel: 180 } })).toContain('There are no forces at this position');
  expect(await words(chainOfDyads(31))).toContain('up to 60 links');
});
