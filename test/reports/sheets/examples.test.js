import { describe, expect, test } from 'vitest';
import { exampleIds } from '../../support/files.js';
import { exampleProject } from '../../support/linkages.js';
import { flawsOf, sheetsOf } from '../../support/sheets.js';

const SETUPS = [
  ['A4', 'en', 'iso'],
  ['A4', 'uk', 'gost'],
  ['A1', 'en', 'iso'],
  ['A1', 'uk', 'gost'],
];

describe.each(exampleIds())('%s', (id) => {
  test.each(SETUPS)('has no overlap and nothing outside the frame on %s in %s', async (paper, language, style) => {
    const project = { ...exampleProject(id), sheets: { titleBlock: { style } } };
    const { pages } = await sheetsOf(project, { paper, language });
    expect(pages.length).toBeGreaterThan(0);
    expect(pages.flatMap(flawsOf)).toEqual([]);
  });
});
