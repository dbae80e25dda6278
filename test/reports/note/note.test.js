import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { verbatim } from '../../../shared/basics/i18n/text.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { cite } from '../../../src-main/reports/note/content/citations.ts';
import {
  known,
  labelled,
  math,
  millimetres,
  scaleFactor,
  sum,
  values,
  working,
} from '../../../src-main/reports/note/content/formula.ts';
import { writeNote } from '../../../src-main/reports/note/note.ts';
import { linkwright } from '../../support/cli.js';
import { exampleText, findProgram, newFolder, removeFolder } from '../../support/files.js';
import { bodyOf } from '../../support/note.js';
import { childrenOf, convert, elementsIn, NO_OFFICE, soffice } from '../../support/office.js';

/** An equation on one line, with marks for what is stacked. */
function spelt(element) {
  const parts = childrenOf(element).map(spelt);
  const inner = parts.join('');
  if (element.localName === 't') return element.textContent.replace(/\u200b/g, '').replace(/\s/g, ' ');
  const marks = {
    f: `[${parts.filter(Boolean).join(']/[')}]`,
    rad: `√[${inner}]`,
    d: `(${inner})`,
    sup: `^${inner}`,
    sub: `_${inner}`,
  };
  return marks[element.localName] ?? inner;
}

const equationsIn = (bytes) => elementsIn(bodyOf(bytes), 'm:oMath').map(spelt);
const paragraphsIn = (bytes) =>
  elementsIn(bodyOf(bytes), 'w:p').map(({ textContent }) => textContent.replace(/\s/g, ' '));

const folder = newFolder();
const path = join(folder, 'note.docx');
let note;

beforeAll(async () => {
  const project = parseProject(exampleText('warp-driver').replaceAll('"S2"', '"=1+1"').replaceAll('"S3"', '"<b>&\\""'));
  const file = join(folder, 'warp.linkwright');
  writeFileSync(file, JSON.stringify({ ...project, sheets: { forceTravel: 30, titleBlock: { author: '__proto__' } } }));
  await linkwright('report', file, '--out', path, '--steps', '36');
  note = readFileSync(path);
}, 180_000);

afterAll(() => removeFolder(folder));

test('a step has its formula, its numbers and its result with the unit', () => {
  expect(equationsIn(note)).toEqual(
    expect.arrayContaining([
      'DOF=3⋅n−2⋅p_5−p_4=3⋅3−2⋅4−0=1',
      'a_A=ω_1^2⋅l_OA=2.6^2⋅0.078=0.52728 m/s²',
      'G_3=m_3⋅g=4.95⋅9.81=48.56 N',
    ]),
  );
});

test('chapters, tables and figures are numbered, and users’ names stay text', () => {
  expect(paragraphsIn(note)).toEqual(
    expect.arrayContaining([
      ...['1 Inputs', '4 Force analysis', '4.2 Group 2–3', 'Figure 1.1 – Kinematic diagram'],
      ...['Table 2.1 – Links', 'Prepared by __proto__'],
      ...['Link 2, coupler, with its centre of mass at =1+1:', 'Link 3, rocker, with its centre of mass at <b>&":'],
    ]),
  );
});

test('pictures are at their true size, which their scale factors need', () => {
  const pictures = Object.values(unzipSync(note, { filter: ({ name }) => name.endsWith('.png') }));
  const pixels = pictures.map((png) => Buffer.from(png).readUInt32BE(16));
  const inches = elementsIn(bodyOf(note), 'wp:extent').map((extent) => extent.getAttribute('cx') / 914_400);
  expect(inches.length).toBeGreaterThan(12);
  for (const width of inches) {
    expect(Math.min(...pixels.map((count) => Math.abs(count - 220 * width)))).toBeLessThan(1.5);
    expect(width * 25.4).toBeLessThanOrEqual(170.1);
  }
});

test(
  'LibreOffice converts it, understands every equation, and gives the contents the pages of the headings',
  { timeout: 300_000 },
  ({ skip }) => {
    skip(!soffice || !findProgram('pdftotext'), `${NO_OFFICE} and pdftotext`);
    const printed = execFileSync(findProgram('pdftotext'), ['-layout', convert(path, 'pdf'), '-'], {
      encoding: 'utf8',
    });
    expect(printed).toMatch(/0\.078\s*=\s*0\.52728/);
    // Its mark for a formula that it cannot parse.
    expect(printed).not.toContain('¿');
    const pages = printed.split('\f').map((page) => page.replace(/[^\S\n]+/g, ' '));
    const contents = [...pages[2].matchAll(/^ ?(.+?) ?\.{3,} ?(\d+)$/gm)];
    expect(contents.length).toBeGreaterThan(14);
    for (const [, heading, page] of contents)
      expect(pages[page - 1].split('\n').map((line) => line.trim())).toContain(heading);
  },
);

async function typeset(equation, display = { language: 'en', units: SI }) {
  const items = [{ type: 'step', text: verbatim('Step'), equations: [equation] }];
  return equationsIn(
    await writeNote({ title: verbatim('T'), fields: {}, chapters: [{ title: verbatim('C'), items }] }, display),
  );
}

test('negative numbers and sums get the brackets that keep their meaning', async () => {
  const [a, b] = [known('a', -2), known('b', 3e-7)];
  expect(await typeset(working(known('c', 1), math`${a}^2 - (${a} - ${b}) * ${a} + sqrt(${b}^2) / -${a}`))).toEqual([
    'c=a^2−(a−b)⋅a+[√[b^2]]/[−a]',
    '=(−2)^2−(−2−3⋅10^−7)⋅(−2)+[√[(3⋅10^−7)^2]]/[−(−2)]=1',
  ]);
});

test('numbers are put in in SI, and the result is also in the user’s unit and language', async () => {
  const equation = working(
    known('r', 0.0125, 'length'),
    math`${known('l', 0.0125, 'length')} * tan(${known('α', 45, 'angle')})`,
  );
  expect(await typeset(equation, { language: 'uk', units: { ...SI, length: 'mm' } })).toEqual([
    'r=l⋅tg α=0,0125⋅tg 45°=0,0125 м=12,5 мм',
  ]);
});

test('a long sum breaks between its terms', async () => {
  const lines = await typeset(
    working(known('S', 0), sum(Array.from({ length: 30 }, (_, i) => known(`F_{${i}}`, 1234.5)))),
  );
  expect(lines.length).toBeGreaterThan(3);
  expect(lines.slice(1).every((line) => /^[=+]/.test(line) && line.length < 100)).toBe(true);
});

test('formulas are numbered, citations get their numbers, and what no phrase cites gets a sentence', async () => {
  const [ab, scale] = [millimetres('(ab)', 40), scaleFactor('μ_{v}', 0.25, 'velocity')];
  const table = (id) => ({ type: 'facts', id, title: verbatim(id), facts: [{ label: verbatim('F'), value: 1 }] });
  const step = (text, equations = []) => ({ type: 'step', text: verbatim(text), equations });
  const speed = labelled('speed', working(known('v', 10, 'velocity'), math`${ab} * ${scale}`));
  const chapters = [
    { title: verbatim('Introduction'), unnumbered: true, items: [step(`See (${cite('speed')}).`)] },
    {
      title: verbatim('A'),
      items: [step(`Table ${cite('c')}`, [values(ab, scale), speed]), ...['a', 'b', 'c'].map(table)],
    },
  ];
  const bytes = await writeNote({ title: verbatim('T'), fields: {}, chapters }, { language: 'en', units: SI });
  expect(paragraphsIn(bytes)).toEqual(
    expect.arrayContaining(['See (1.1).', 'Table 1.3', '(1.1)', 'The results are given in Tables 1.1, 1.2.']),
  );
  expect(equationsIn(bytes)).toEqual(['(ab)=40 mm; μ_v=0.25 (m/s)/mm', 'v=(ab)⋅μ_v=40⋅0.25=10 m/s']);
});
