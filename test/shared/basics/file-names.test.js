import { expect, test } from 'vitest';
import { extensionOf, pageFileName, safeFileName, withoutExtension } from '../../../shared/basics/file-names.ts';

test.each([
  ['Рушій основних ниток', 'Рушій основних ниток.pdf'],
  ['../<b>&"/a:b', 'b & a b.pdf'],
  ['  ', 'project.pdf'],
  ['CON', '_CON.pdf'],
])('%s is saved as %s', (words, name) => expect(safeFileName(words, 'pdf')).toBe(name));

test('a long name leaves room within 255 bytes', () => {
  expect(Buffer.byteLength(pageFileName(safeFileName('機'.repeat(300), 'linkwright'), 99))).toBeLessThan(255);
});

test('further pages are numbered before the extension', () => {
  expect([0, 1].map((i) => pageFileName('v1.2/out.SVG', i))).toEqual(['v1.2/out.SVG', 'v1.2/out-2.SVG']);
});

test('a dot in a folder’s name starts no extension', () => {
  expect([extensionOf('v1.2/out'), withoutExtension('v1.2/out'), extensionOf('A.XLSX')]).toEqual([
    '',
    'v1.2/out',
    'xlsx',
  ]);
});
