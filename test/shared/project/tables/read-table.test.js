import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../../shared/basics/decode.ts';
import { attempt } from '../../../../shared/basics/fault.ts';
import { text } from '../../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import { splitText } from '../../../../shared/project/tables/grid.ts';
import { readTable } from '../../../../shared/project/tables/read-table.ts';

const LOAD = [
  { key: 'travel', label: text('Travel', 'Поворот'), quantity: 'angle' },
  { key: 'force', label: text('Force', 'Сила'), quantity: 'force' },
];

const MOTORS = [
  { key: 'type', label: text('Type', 'Тип'), quantity: 'text' },
  { key: 'power', label: text('Power', 'Потужність'), quantity: 'power' },
  { key: 'speed', label: text('Speed', 'Частота'), quantity: 'angularVelocity', aliases: ['rated'] },
  { key: 'inertia', label: text('Rotor inertia', 'Момент інерції'), quantity: 'inertia', optional: true },
];

const CLEAN = [
  { travel: 0, force: 0.5 },
  { travel: 90, force: -1250.25 },
  { travel: 360, force: 12000 },
];

const refusal = (...request) =>
  attempt(() => readTable(...request))
    .faults?.map((fault) => fault.text.en)
    .join('\n');

describe('every form gives the rows of the clean file', () => {
  test.each(
    Object.entries({
      clean: 'travel,force\n0,0.5\n90,-1250.25\n360,12000\n',
      'no header': '0,0.5\n90,-1250.25\n360,12000',
      'spaces after commas': '0, 0.5\n90, -1250.25\n360, 12000',
      'semicolons and decimal commas': 'travel;force\n0;0,5\n90;-1250,25\n360;12000',
      'the same without a header': '0;0,5\n90;-1250,25\n360;12000',
      clipboard: '0\t0,5\r\n90\t-1250,25\r\n360\t12000\r\n',
      'aligned with spaces': '  0      0,5\n 90 -1250,25\n360    12000',
      'quoted decimal commas': 'travel,force\n0,"0,5"\n90,"-1250,25"\n360,12000',
      'a title and notes': 'Press 2, test of 2024\nBore;80;Stroke;90\n\ntravel;force\n0;0,5\n90;-1250,25\n360;12000',
      'a title that names a column': 'Force\nangle;load\n0;0,5\n90;-1250,25\n360;12000',
      'empty rows and columns': '\n;;\n;travel;force;\n;0;0.5;\n\n;;;\n;90;-1250.25;\n;360;12000;\n\n',
      'another order, case and column': 'FORCE,note,Travel\n0.5,a,0\n-1250.25,,90\n12000,"b, c",360',
      'spaces in numbers and the Unicode minus': '0;0,5\n90;−1 250,25\n360;12\u00a0000',
      'grouped by commas': '0\t0.5\n90\t-1,250.25\n360\t12,000',
      'grouped by points': '0;0,5\n90;-1.250,25\n360;12.000',
      'units in the header': 'Travel (degrees);Force, kN\n0;0,0005\n90;-1,25025\n360;12',
      'unknown names with telling units': 'Kraft [N];Winkel [°]\n0,5;0\n-1250,25;90\n12000;360',
      'units after underscores': 'travel_deg,force_kN\n0,5e-4\n90,-1.25025\n360,1.2E+01',
      'a row of units': 'Поворот;Сила\n[град];[кН]\n0;0,0005\n90;-1,25025\n360;12',
      'dashes for units, and a total': 'travel;force\n-;-\n0;0,5\n90;-1250,25\n360;12000\nTotal;10750,25',
      'full-width characters': 'Travel,Force（kN）\n０,０.０００５\n90,-1.25025\n360,12',
      'units in the cells': '0°;0,5 N\n90°;-1,25025 kN\n360°;12 кН',
      'a byte-order mark and Excel’s hint': '\uFEFFsep=|\rtravel|force\r0|0.5\r90|-1250.25\r360|12000',
      'comments and a repeated header': '# measured\ntravel,force\n0,.5\ntravel,force\n90,-1250.25\n360,+12000',
    }),
  )('%s', (_, source) => expect(readTable(source, LOAD)).toEqual(CLEAN));

  test('UTF-16 and windows-1251', () => {
    const rows = '0;0,0005\r\n90;-1,25025\r\n360;12';
    const header = [0xcf, 0xee, 0xe2, 0xee, 0xf0, 0xee, 0xf2, 0x3b, 0xd1, 0xe8, 0xeb, 0xe0, 0x2c, 0xea, 0xcd, 0x0a];
    const files = [
      Buffer.from(`\uFEFFПоворот;Сила, кН\r\n${rows}`, 'utf16le'),
      Buffer.from([...header, ...Buffer.from(rows)]),
    ];
    for (const bytes of files) expect(readTable(decodeText(bytes).text, LOAD)).toEqual(CLEAN);
  });
});

test('a heading without a unit is in the user’s unit', () => {
  expect(readTable('travel,force\n0,2', LOAD, { units: { ...SI, force: 'kN' } })).toEqual([{ travel: 0, force: 2000 }]);
});

test('a catalogue keeps its names as text, and optional cells may be empty', () => {
  const source =
    'type,housing,sync_rpm,power_kW,rated_rpm,rotor_inertia_kg_m2\n4A80,open,3000,1.5,2850,0.0018\n=1+1,,3000,3,2700,';
  const [first, second] = readTable(source, MOTORS);
  expect(first).toEqual({ type: '4A80', power: 1500, speed: expect.closeTo(95 * Math.PI, 9), inertia: 0.0018 });
  expect(second).toEqual({ type: '=1+1', power: 3000, speed: expect.closeTo(90 * Math.PI, 9) });
});

test('the published table of the warp driver reads by its headings', () => {
  const wanted = [
    { key: 'crank', label: text('Crank', 'Кривошип'), quantity: 'angle' },
    { key: 'coupler', label: text('Coupler', 'Шатун'), quantity: 'angle' },
  ];
  const rows = readTable(readFileSync('test/data/warp-driver-published.csv', 'utf8'), wanted);
  expect(rows[1]).toEqual({ crank: 1, coupler: expect.closeTo((1.4725 * 180) / Math.PI, 9) });
});

describe('what is ambiguous is asked', () => {
  test('1,234 alone, and either answer', () => {
    const source = '0;1,234\n90;2,500';
    expect(refusal(source, LOAD)).toBe('Row 1: does "1,234" mean 1 and 234 thousandths or 1234?');
    expect(readTable(source, LOAD, { marks: { ',': 'decimal' } })[1].force).toBe(2.5);
    expect(readTable(source, LOAD, { marks: { ',': 'grouping' } })[1].force).toBe(2500);
  });

  test('another number can settle it', () => {
    expect(readTable('0;1,234\n90;0,5', LOAD)[0].force).toBe(1.234);
    expect(refusal('0;1.234\n90;0,5', LOAD)).toContain('does "1.234" mean');
  });

  test('commas or spaces', () => {
    expect(refusal('10 200,5\n20 300,5', LOAD)).toContain('commas or by spaces');
    expect(readTable(splitText('10 200,5', ' '), LOAD)).toEqual([{ travel: 10, force: 200.5 }]);
  });

  test('more columns than are wanted', () => {
    expect(refusal('0,5,1,25\n1,5,2,25', LOAD)).toContain('Which column contains "Travel"?');
    expect(readTable('1;2;3', LOAD, { sources: { travel: 2, force: 0 } })).toEqual([{ travel: 3, force: 1 }]);
  });

  test.each(['Force (kgf)', 'force_kgf', 'p_bar', 'Force, MN'])('the unit of %s', (heading) => {
    expect(refusal(`travel;${heading}\n0;1`, LOAD)).toContain('What is the unit of "Force"?');
  });
});

test.each([
  ['travel,force\n0,1\n\n90,abc', 'Row 4, "Force": "abc" is not a number.'],
  ['0;1O\n90;2', 'Row 1, "Force": "1O" is not a number.'],
  ['0;\n90;2', 'Row 1, "Force": the cell is empty.'],
  ['0;1 2\n90;2', '"1 2" is not a number'],
  ['0;1e999\n90;2', '"1e999" is not a number'],
  ['0;01.02.2024\n90;2', '"01.02.2024" is not a number'],
  ['travel,force\n0,1\n90,2,5', 'Row 3 has 3 cells where 2 are expected'],
  ['0,1\n90,"2', 'Row 2: a quotation mark is never closed.'],
  ['travel,force\n', 'no rows of numbers'],
  ['', 'no rows of numbers'],
])('%j is refused with its place', (source, message) => expect(refusal(source, LOAD)).toContain(message));

test('limits', () => {
  expect(refusal('1,2\n'.repeat(LIMITS.tableRows + 1), LOAD)).toContain('more than 100000 rows');
  expect(refusal('1,'.repeat(LIMITS.tableColumns) + '1', LOAD)).toContain('more than 1000 columns');
  expect(refusal('1'.repeat(LIMITS.tableLength + 1), LOAD)).toContain('longer than the limit');
});

describe('seeded fuzzing', () => {
  const runs = { seed: Number(process.env.FUZZ_SEED ?? 9), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

  test('any text gives finite rows or a clean refusal', () => {
    const piece = fc.constantFrom(
      ...'0159,,..;;\t\n\n\r "−-e#°',
      'travel',
      'force',
      'kN',
      'sep=',
      '__proto__',
      '1,234',
      '\0',
    );
    const source = fc.oneof(fc.string({ unit: piece, maxLength: 40, size: 'max' }), fc.string({ unit: 'binary' }));
    const check = (written) => {
      const outcome = attempt(() => readTable(written, LOAD));
      if (!outcome.ok) return outcome.faults.length > 0;
      return (
        outcome.value.length > 0 && outcome.value.every(({ travel, force }) => [travel, force].every(Number.isFinite))
      );
    };
    fc.assert(fc.property(source, check), runs);
  });

  test('a table in any locale is read rightly or asked about, never misread', () => {
    const value = fc
      .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.nat(4))
      .map(([digits, places]) => digits / 10 ** places);
    const rows = fc.array(fc.record({ travel: value, force: value }, { noNullPrototype: true }), {
      minLength: 1,
      maxLength: 4,
    });
    const locale = fc.constantFrom(
      ...['en-US', 'uk-UA', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE'].map(
        (name) => new Intl.NumberFormat(name, { maximumFractionDigits: 4 }),
      ),
    );
    const check = (table, { format }, separator) => {
      const outcome = attempt(() =>
        readTable(table.map((row) => Object.values(row).map(format).join(separator)).join('\n'), LOAD),
      );
      if (outcome.ok) expect(outcome.value).toEqual(table);
      else expect(outcome.faults[0].text.en).toMatch(/does ".*" mean/);
    };
    fc.assert(fc.property(rows, locale, fc.constantFrom(';', '\t'), check), runs);
  });
});
