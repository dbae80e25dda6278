import { expect, test } from 'vitest';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { numberChapters } from '../../../src-main/reports/note/numbering.ts';
import { writeNote } from '../../../src-main/reports/note/note.ts';
import { exampleText } from '../../support/files.js';
import { bodyOf, itemsOf, noteOf } from '../../support/note.js';
import { elementsIn } from '../../support/office.js';

const example = (id) => parseProject(exampleText(id));
const analytical = { method: 'analytical', steps: 24 };
const textsOf = ({ opening, closing }, language) =>
  [...opening, ...closing].map(({ items }) => items[0].text[language]);

test('the assignment, the introduction and the conclusions come from the project', () => {
  const [assignment, introduction, conclusions, references] = textsOf(
    noteOf(example('slider-crank'), analytical),
    'en',
  );
  expect(assignment).toContain('balancing torque');
  expect(assignment).not.toMatch(/cam |gearing/);
  expect(introduction).toContain('turns clockwise at 26.2\u00a0rad/s');
  expect(introduction).toContain('Friction in the joints is neglected.');
  expect(conclusions).toContain('stroke 0.2\u00a0m');
  expect(references.split('\n')).toHaveLength(2);
  const [task, , results] = textsOf(noteOf(example('gear-train'), analytical), 'en');
  expect(task).toContain('design the gearing');
  expect(task + results).not.toContain('linkage');
});

test('the conclusions claim no flywheel where the generator’s rotor is enough', () => {
  const [, , conclusions] = textsOf(noteOf(example('diesel-generator'), analytical), 'en');
  expect(conclusions).toMatch(/without a flywheel|no flywheel/i);
});

test('the user’s text replaces a part, in its own language only, and each of its lines is a paragraph', async () => {
  const own = { assignment: 'First <b>\n\nSecond', conclusions: { uk: 'Мої висновки' }, references: '1. A book' };
  const note = noteOf({ ...example('slider-crank'), note: own }, analytical);
  expect(textsOf(note, 'uk').slice(2)).toEqual(['Мої висновки', '1. A book']);
  const [, introduction, conclusions] = textsOf(note, 'en');
  expect(conclusions).toContain('degrees of freedom');
  expect(introduction).not.toContain('[1');
  const body = bodyOf(await writeNote({ ...note, chapters: [] }, { language: 'en', units: SI }));
  expect(elementsIn(body, 'w:p').map(({ textContent }) => textContent)).toEqual(
    expect.arrayContaining(['First <b>', 'Second']),
  );
  const [margins] = elementsIn(body, 'w:pgMar');
  const sides = ['left', 'right', 'top', 'bottom'].map((side) =>
    Math.round((margins.getAttribute(`w:${side}`) * 25.4) / 1440),
  );
  expect(sides).toEqual([30, 10, 20, 20]);
});

test.each(['shaper', 'tipper', 'valve-train'])(
  '%s: every citation has its number, and no input table has a column of zeros',
  (id) => {
    const note = noteOf(example(id), { steps: 24 });
    const texts = itemsOf({ chapters: numberChapters([...note.opening, ...note.chapters]) }).flatMap(({ text }) =>
      text ? [text.en, text.uk] : [],
    );
    expect(texts.filter((text) => /[?\ufdd0-\ufdd2]|undefined|NaN/.test(text))).toEqual([]);
    const columns = note.chapters[0].items.flatMap((item) => item.columns ?? []);
    expect(columns.filter(({ values, key }) => values && key !== 'loads.direction' && !values.some(Boolean))).toEqual(
      [],
    );
  },
);
