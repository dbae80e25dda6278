import { expect, test } from 'vitest';
import { text } from '../../shared/basics/i18n/text.ts';
import { SI } from '../../shared/basics/units/quantities.ts';
import { readTypedIn } from '../../shared/basics/units/typed.ts';
import { cellWriters, copiedText } from '../../src-renderer/common/blocks/table-cells.ts';
import { nudged } from '../../src-renderer/common/fields/nudge.ts';

test.each([
  [78, 1, 79],
  [0.27, -1, 0.26],
  [0.099, 1, 0.1],
  [-200, 1, -190],
  [2.6, 0.1, 2.61],
  [0, 1, 0.1],
])('%d stepped by %d is %d, and steps back', (value, steps, next) => {
  expect(nudged(value, steps)).toBe(next);
  if (value !== 0) expect(nudged(next, -steps)).toBe(value);
});

test('a value kept in a unit of its own takes any unit of its kind', () => {
  const read = (typed, unit) => readTypedIn(typed, unit, new Map([['n', 2]]));
  expect(['4500', '4500 rpm', '4500 об/хв', '2*n'].map((typed) => read(typed, 'rpm'))).toEqual([
    4500,
    4500,
    4500,
    '2*n',
  ]);
  expect(read('0,2 m', 'mm')).toBe(200);
  expect(() => read('3 kg', 'mm')).toThrow(/not a valid unit/);
});

const display = { language: 'uk', units: { ...SI, length: 'mm' } };
const table = {
  columns: [
    { label: text('Name', 'Назва'), texts: ['=1+1', 'a\tb', 'c'] },
    { label: text('Length', 'Довжина'), quantity: 'length', values: [0.0781234567, NaN, -1e-12] },
  ],
};
const range = (rows, columns) => ({
  anchor: { row: rows[0], column: columns[0] },
  focus: { row: rows[1], column: columns[1] },
});

test('cells line up, in the user’s unit and language', () => {
  expect([0, 1, 2].map(cellWriters(table, display)[1])).toEqual(['78,123', '—', '0,000']);
});

test('a spike beside a dead point does not round its column away', () => {
  const values = [...Array.from({ length: 99 }, (_, i) => 1 + i / 7), 1e7];
  const [write] = cellWriters({ columns: [{ quantity: 'force', values }] }, display);
  expect([1, 99].map(write)).toEqual(['1,143', '10000000,000']);
});

test('copied cells keep their digits, and words stay words', () => {
  expect(copiedText(table, range([1, 0], [1, 0]), display)).toBe("'=1+1\t78,1234567\r\na b\t\r\n");
  expect(copiedText(table, range([0, 2], [1, 1]), display)).toBe('Довжина, мм\r\n78,1234567\r\n\r\n-1e-9\r\n');
});
