import { expect, test } from 'vitest';
import { boundsOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { exampleProject, fourBar } from '../../support/linkages.js';
import { flawsOf, sheetsOf } from '../../support/sheets.js';

const reportOf = async (project, language) => (await sheetsOf(project, { sheet: ['report'], language })).pages;
const textsOf = (pages) =>
  pages.flatMap(({ blocks }) => blocks.flatMap(({ drawing }) => drawing.flatMap(({ text }) => text ?? [])));

test('a drawn four-bar has its dimensions, and no charts of forces that are zero', async () => {
  const pages = await reportOf(fourBar(0.04, 0.12, 0.08, 0.1));
  expect(pages).toHaveLength(1);
  expect(textsOf(pages)).toEqual(expect.arrayContaining(['l_{AB}', '0.12 m']));
  expect(textsOf(pages)).not.toContain('Forces');
});

test('over a large title block, a four-bar’s drawing is not squeezed in beside its tables', async () => {
  const pages = await reportOf(fourBar(0.04, 0.12, 0.08, 0.1), 'uk');
  expect(pages).toHaveLength(2);
  expect(pages.flatMap(flawsOf)).toEqual([]);
  expect(widthOf(boundsOf(pages[0].blocks[0].drawing))).toBeGreaterThan(90);
});

test.each(['six-bar-press', 'excavator', 'door-closer'])('%s takes two clean pages', async (id) => {
  for (const language of ['en', 'uk']) {
    const pages = await reportOf(exampleProject(id), language);
    expect(pages).toHaveLength(2);
    expect(pages.flatMap(flawsOf)).toEqual([]);
  }
});

test('it lists the problems of a crank that cannot turn', async () => {
  const [{ blocks }] = await reportOf(fourBar(0.07, 0.05, 0.08, 0.1));
  expect(blocks[0].id).toBe('problems');
});

test('it is printed only when it is chosen', async () => {
  const project = fourBar(0.04, 0.12, 0.08, 0.1);
  const printed = async (sheets) => (await sheetsOf({ ...project, sheets })).pages.map(({ sheet }) => sheet);
  expect(await printed({})).not.toContain('report');
  expect(await printed({ include: ['report'] })).toEqual(['report']);
});
