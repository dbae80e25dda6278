import { describe, expect, it } from 'vitest';
import { distinctFileStems } from '../../../shared/basics/file-names.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { splitText } from '../../../shared/project/tables/grid.ts';
import { readVariantTable } from '../../../shared/project/tables/variants/read-variants.ts';
import { withVariant } from '../../../shared/project/variants.ts';
import { documentTitle, projectTitle } from '../../../shared/project/wording.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { rename } from '../../../src-renderer/edit/naming.ts';
import { exampleProject } from '../../support/linkages.js';

const project = {
  format: 'linkwright',
  version: 1,
  name: 'Press',
  parameters: {
    r: { value: 0.04, unit: 'm', label: { en: 'Crank radius', uk: 'Радіус кривошипа' } },
    l: { value: 0.15, unit: 'm' },
    L: { value: 2, unit: 'm' },
    n: { value: 4500, unit: 'rpm' },
    delta: 0.08,
  },
  variants: { 1: { parameters: { r: 0.05 } }, long: { label: 'Long rod', parameters: { l: 0.3 } } },
};

describe('choosing a variant', () => {
  it('gives the same values whichever was chosen before', () => {
    const after = withVariant(withVariant(project, '1'), 'long');
    expect(after.parameters).toEqual(withParameters(project, { l: 0.3 }).parameters);
    expect(withVariant(after, '1').parameters).toEqual(withParameters(project, { r: 0.05 }).parameters);
  });

  it('names it in titles, and says when its values have been changed', () => {
    const first = withVariant(project, '1');
    expect(projectTitle(project).en).toBe('Press');
    expect(projectTitle(first)).toEqual({ en: 'Press, Variant 1', uk: 'Press. Варіант 1' });
    expect(projectTitle(withParameters(first, { r: 0.06 })).en).toBe('Press, Variant 1 (modified)');
    expect(documentTitle({ ...first, sheets: { titleBlock: { title: 'Sheet' } } }).en).toBe('Sheet, Variant 1');
    expect(() => withVariant(project, 'lon')).toThrow('There is no variant "lon". Did you mean "long"?');
  });

  it('survives the renaming of a parameter and of the variant', () => {
    const renamed = rename(withVariant(project, '1'), { kind: 'parameter', name: 'r' }, 'crank');
    expect(projectTitle(rename(renamed, { kind: 'variant', name: '1' }, '7')).en).toBe('Press, Variant 7');
  });
});

it('takes a cam’s law from an expression, and reports a wrong one', () => {
  const { linkage, drive, gears, ...engine } = exampleProject('flat-twin');
  const lawIs = (law, values = {}) => {
    const valve = {
      ...engine.cams.valve,
      mass: undefined,
      segments: engine.cams.valve.segments.map((segment) => ({ ...segment, law })),
    };
    return analyseProject(withParameters({ ...engine, cams: { valve } }, values)).cams[0].cam.segments[0].law;
  };
  expect(lawIs('law + 1', { law: 2 })).toBe('cubic');
  expect(() => lawIs('law', { law: 6 })).toThrow('segments[0].law: Must be at most 5');
  expect(() => lawIs('law', { law: 1.5 })).toThrow('whole number');
  expect(() => lawIs('cycloidl')).toThrow('Did you mean "cycloidal"?');
});

describe('a table of variants', () => {
  const read = (text) => readVariantTable(project, splitText(text));

  it.each([
    ['name,r,n\na,0.05,3000', { r: 0.05, n: 3000 }],
    ['Class 2\nВаріант;"Радіус кривошипа, мм";n, об/хв\na;50,5;3000', { r: 0.0505, n: 3000 }],
    ['name,r,n\n,mm,rad/s\na,50,314.1592653589793', { r: 0.05, n: 3000 }],
    ['l,L,NAME\n0.2,3,a', { l: 0.2, L: 3 }],
    ['name,delta (%),r\na,5,', { delta: 0.05 }],
    ['name,delta,r,l\na,5%,50 mm,4*r', { delta: 0.05, r: 0.05, l: '4*r' }],
    ['№,name,r (mm),l,L\n1,a,50,160,2.5', { r: 0.05, l: 0.16, L: 2.5 }],
  ])('reads %j', (text, parameters) => {
    expect(read(text).variants).toEqual([{ name: 'a', parameters }]);
  });

  it.each([
    ['r,l\n0.05,0.2', 'a column "name"'],
    ['name,r,detla\na,0.05,0.1', 'Did you mean "delta"?'],
    ['name,r,Crank radius\na,0.05,0.06', 'both give "r"'],
    ['name,r (kg)\na,5', 'What is the unit of "r"?'],
    ['name,delta (mm)\na,5', 'cannot be converted'],
    ['name,r (mm),l\na,50,5', 'What is the unit of "l"?'],
    ['name,r,\na,0.05,7', 'Column 3 contains numbers'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('fails only the rows that cannot be read, and says what it ignored or assumed', () => {
    const { variants, notes } = read('name,r,student\na,abc,X\nb,0,05,Y\n,0.05,Z\nd,,W');
    expect(variants.map(({ faults = [] }) => faults.map(({ en }) => en).join())).toEqual([
      'Row 2, "r": "abc" is not a number.',
      expect.stringContaining('Row 3 has 4 cells'),
      'Row 4, "Name": the cell is empty.',
      '',
    ]);
    expect(notes.map(({ en }) => en)).toEqual([
      expect.stringContaining('"student"'),
      expect.stringContaining('from row 5'),
    ]);
  });
});

it('gives each name a file of its own inside the folder', () => {
  const stems = {
    '../a': 'a (2)',
    a: 'a',
    A: 'A (3)',
    '..': 'project',
    'C:\\b/c': 'C b c',
    Summary: 'Summary (2)',
    NUL: '_NUL',
    'com¹ .x': '_com¹ .x',
    '\u0439': '\u0439',
    '\u0438\u0306': '\u0438\u0306 (2)',
  };
  expect(distinctFileStems(Object.keys(stems), ['summary'])).toEqual(Object.values(stems));
  expect(new Set(distinctFileStems(['x'.repeat(300), 'x'.repeat(301)])).size).toBe(2);
});
