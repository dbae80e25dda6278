import { expect, test } from 'vitest';
import { pageDrawing } from '../../../src-main/reports/sheets/layout/layout.ts';
import { exampleProject } from '../../support/linkages.js';
import { sheetsOf } from '../../support/sheets.js';

const INTERNATIONAL = /\b(max|min|sin|cos|arctg|inv|Linkwright)\b/g;

const isForeign = ({ text, plain }) =>
  /[A-Za-z][a-z]{2}/.test(text.replace(INTERNATIONAL, '')) || (plain && /[_^]\{/.test(text));

test.each([
  ['shaper', ['report', 'forces']],
  ['valve-train', ['graphs', 'forces']],
  ['steering', ['graphs', 'forces']],
  ['door-closer', ['report']],
  ['chebyshev-lambda-family', ['studies']],
])('the Ukrainian sheets of %s have no English words and no raw markup', async (id, sheet) => {
  const { pages } = await sheetsOf(exampleProject(id), { language: 'uk', paper: 'A1', steps: 36, sheet });
  const labels = pages.flatMap(pageDrawing).filter(({ type }) => type === 'label');
  expect(labels.length).toBeGreaterThan(50);
  expect(labels.filter(isForeign).map(({ text }) => text)).toEqual([]);
});
