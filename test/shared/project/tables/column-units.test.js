import { describe, expect, test } from 'vitest';
import { verbatim } from '../../../../shared/basics/i18n/text.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { readTable } from '../../../../shared/project/tables/read-table.ts';
import { TARGET_COLUMNS } from '../../../../shared/project/tables/targets.ts';

const { path: PATH, angle: ANGLE } = TARGET_COLUMNS;

test.each([
  'x (mm),y\n10,20',
  'x,y_mm\n10,20',
  'x,y\nmm,\n10,20',
  'x,y\n10 mm,20',
  'x (cm),y (mm)\n1,20',
  'x (mm),y (mm)\nmm,mm\n10,20',
  'x_mm;y [mm]\n[mm];[мм]\n10;20',
  'name,x (mm),y\n,-,mm\nstart,10,20',
  'x (coupler),y (coupler)\nmm,mm\n10,20',
  'mm,mm\nx,y\n10,20',
  'mm,cm\n10,2',
  'Coordinates, mm\nx;y\n10;20',
  '# all sizes in millimetres\n10,20',
  'Розміри в мм\nx;y\n10;20',
  'Stroke 80 in\nx,y\n0.01,0.02',
])('%j is the point (10 mm, 20 mm)', (source) => expect(readTable(source, PATH)).toEqual([{ x: 0.01, y: 0.02 }]));

test('a unit in the table comes before the user’s own, and a chosen one is shared too', () => {
  const units = { ...SI, length: 'mm' };
  for (const source of ['x (m),y\n1,2', 'm,m\n1,2'])
    expect(readTable(source, PATH, { units })).toEqual([{ x: 1, y: 2 }]);
  expect(readTable('x,y\n1,2', PATH, { symbols: { x: 'cm' } })).toEqual([{ x: 0.01, y: 0.02 }]);
});

test('a motor’s two speeds share their unit', () => {
  const speeds = ['speed', 'sync'].map((key) => ({ key, label: verbatim(key), quantity: 'angularVelocity' }));
  expect(readTable('speed (rpm),sync\n1440,1500', speeds)[0].sync).toBeCloseTo(50 * Math.PI, 9);
});

test('a row of units may be repeated with its header', () => {
  expect(readTable('x,y\nmm,mm\n1,2\nx,y\nmm,mm\n3,4', PATH)).toHaveLength(2);
});

test.each([
  ['x (mm),y\ncm,cm\n1,2', PATH, 'What is the unit of "x"? Its heading says "mm", but the row of units says "cm".'],
  ['x,y\nmm,px\n1,2', PATH, 'What is the unit of "y"? "px" is not one of'],
  ['x,y\n1 mm,2 m\n3,4 m', PATH, 'What is the unit of "x"? Its heading gives no unit'],
  ['travel,angle (rad)\n30,0.5', ANGLE, 'Its heading gives no unit, and elsewhere the table uses rad.'],
])('%j is asked about', (source, wanted, question) => expect(() => readTable(source, wanted)).toThrow(question));

describe('a third column without a header', () => {
  const read = (...third) => readTable(third.map((value, i) => `${i * i},${5 - i},${value}`).join('\n'), PATH);

  test.each([[0, 0, 0], [12.5, 12.5, 12.5], [0]])('is left out if it is constant: %d', (...third) => {
    expect(read(...third)).toEqual(third.map((_, i) => ({ x: i * i, y: 5 - i })));
  });

  test('is the travel if it advances', () => {
    expect(read(0, 30, 75).map(({ travel }) => travel)).toEqual([0, 30, 75]);
  });

  test('is asked about if it wanders, hardly changes, or follows a row number', () => {
    expect(() => read(0, 40, 20)).toThrow('Which column contains "x"?');
    expect(() => read(0, 0.001, 0.002)).toThrow('Which column contains "x"?');
    expect(() => readTable('1,0,0\n2,10,15\n3,20,40', PATH)).toThrow('Which column contains "x"?');
  });

  test('is known by a row of units', () => {
    expect(readTable('m,m,m\n1,2,0\n3,4,50', PATH)[1]).toEqual({ x: 3, y: 4 });
    expect(readTable('m,m,deg\n1,2,0\n3,4,5', PATH)[1]).toEqual({ x: 3, y: 4, travel: 5 });
  });
});
