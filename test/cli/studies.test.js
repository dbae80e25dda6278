import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { patchText } from '../../shared/edit/patch-text.ts';
import { analyse, parseProject } from '../../src-main/index.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';
import { exampleProject } from '../support/linkages.js';
import { openWorkbook, xmlParts } from '../support/office.js';

const LAMBDA = examplePath('chebyshev-lambda');
const HEIGHT = 'at(point.B.y, 0)';
const height = (b, d = 5) => expect.closeTo(Math.sqrt(4 * b * b - (d + 2) ** 2), 9);
const scratch = (name) => join(scratchFolder(), name);
const reopened = (path) => parseProject(readFileSync(path, 'utf8'));

async function json(...args) {
  const { code, stdout, stderr } = await linkwright(...args, '--format', 'json');
  expect([code, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

describe('sweep', { timeout: 180_000 }, () => {
  it('prints each measure under its own text, and null where the design fails', async () => {
    const { rows } = await json(
      'sweep',
      LAMBDA,
      '--vary',
      'b=3:4:1',
      '--vary',
      'd=3500 mm:4,5:1',
      '--measure',
      HEIGHT,
      '--measure',
      ' b*2',
    );
    expect(rows).toEqual([
      { parameters: { b: 3, d: 3.5 }, measures: { [HEIGHT]: height(3, 3.5), ' b*2': 6 } },
      { parameters: { b: 3, d: 4.5 }, measures: { [HEIGHT]: null, ' b*2': null } },
      { parameters: { b: 4, d: 3.5 }, measures: { [HEIGHT]: height(4, 3.5), ' b*2': 8 } },
      { parameters: { b: 4, d: 4.5 }, measures: { [HEIGHT]: height(4, 4.5), ' b*2': 8 } },
    ]);
  });

  it('prints CSV, and every row as text', async () => {
    const args = ['sweep', LAMBDA, '--steps', '4', '--set', 'a=1', '--measure', 'max(point.A.x, 0, 90)', '--vary'];
    const csv = await linkwright(...args, 'b=2:4:2', '--format', 'csv');
    expect(csv.stdout).toBe('b,"max(point.A.x, 0, 90)"\n2,\n4,1\n');
    const { stdout, stderr } = await linkwright(...args, 'b=4:5:0.01', '--lang', 'uk', '--progress');
    expect(stdout.match(/^ +[45],\d\d +1$/gm)).toHaveLength(101);
    expect(stderr).toMatch(/^Розрахунок варіантів · \d+%/);
  });

  it.each([
    [['--vary', 'b=4:8', '--measure', HEIGHT], '--vary b=4:8: Use the form NAME=FROM:TO:STEP'],
    [['--vary', 'b=4:8:0', '--measure', HEIGHT], '--vary b=4:8:0: Cannot be zero'],
    [['--vary', 'q=4:8:1', '--measure', HEIGHT], '--vary q=4:8:1: There is no parameter "q"'],
    [['--vary', 'b=4:8:1', 'b=1:2:1', '--measure', HEIGHT], 'given twice'],
    [['--vary', 'b=4:8:1e-9', '--measure', HEIGHT], '--vary b=4:8:1e-9: This study needs'],
    [['--vary', 'b=4:8:1', '--measure', 'max(point.B.z)'], '--measure max(point.B.z): This project has no result'],
    [['--vary', 'b=4:8:1'], 'at least one measure'],
    [['--vary', 'b=4:8:1', '--measure', HEIGHT, '--out', 'x.txt'], '.xlsx'],
  ])('refuses %j', async (args, message) => {
    expect(await linkwright('sweep', LAMBDA, ...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('optimise', { timeout: 180_000 }, () => {
  const args = ['optimise', LAMBDA, '--vary', 'b=4:8', '--steps', '4', '--generations', '5'];

  it('prints the optimum, and saves the project with it', async () => {
    const out = scratch('best.linkwright');
    const { parameters, value } = await json(
      ...args,
      '--minimise',
      HEIGHT,
      '--subject-to',
      '2*b >= 10000 mm',
      '--seed',
      '3',
      '--out',
      out,
    );
    expect(parameters).toEqual({ b: expect.closeTo(5, 5) });
    expect(value).toEqual(height(parameters.b));
    expect(analyse(reopened(out)).series['point.B.y'][0]).toBe(value);
  });

  it('says so when nothing is feasible', async () => {
    const { code, stdout, stderr } = await linkwright(
      ...args,
      '--maximise',
      'b',
      '--subject-to',
      'b=9',
      '--format',
      'json',
    );
    expect([code, JSON.parse(stdout)]).toMatchObject([
      3,
      { parameters: null, value: null, nearest: { parameters: { b: 8 } } },
    ]);
    expect(stderr).toContain('satisfies every constraint');
  });

  it('needs one goal', async () => {
    expect(await linkwright(...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--minimise, --maximise'),
    });
  });
});

describe('the other studies', { timeout: 180_000 }, () => {
  it('compare takes named variants', async () => {
    const { variants } = await json('compare', LAMBDA, '--variant', 'short: b=4,5, d=4', '--measure', HEIGHT);
    expect(variants.map(({ name, measures }) => [name, measures[HEIGHT]])).toEqual([
      ['Current design', height(6.5)],
      ['short', height(4.5, 4)],
    ]);
  });

  it('fit reads a table as people have it', async () => {
    const table = scratch('target.csv');
    writeFileSync(table, '\uFEFFCrank pin\r\nX, mm;Y, mm\r\n1500,0;0\r\n0;−1500,0\r\n');
    const { parameters } = await json(
      'fit',
      LAMBDA,
      '--point',
      'A',
      '--target',
      table,
      '--vary',
      'a=1:3',
      '--generations',
      '2',
    );
    expect(parameters.a).toBeCloseTo(1.5, 6);
  });

  it('tolerance gives the worst case', async () => {
    const { measures } = await json(
      'tolerance',
      LAMBDA,
      '--vary',
      'b=±10 mm',
      '--measure',
      HEIGHT,
      '--samples',
      '20',
      '--steps',
      '4',
    );
    expect(measures[HEIGHT]).toMatchObject({ worstLow: height(6.49), worstHigh: height(6.51) });
  });

  it('synthesise saves an ordinary project, or names the defect', async () => {
    const out = scratch('new.linkwright');
    await json('synthesise', 'slider-crank', '--stroke', '200 mm', '--time-ratio', '1,25', '--out', out);
    expect(analyse(reopened(out)).summary).toMatchObject({
      'output.stroke': expect.closeTo(0.2, 9),
      'output.timeRatio': expect.closeTo(1.25, 7),
    });
    const refused = await linkwright(
      'synthesise',
      'function-generator',
      '--input',
      '0:90:45',
      '--output',
      '1:2:3',
      '--frame',
      '1',
    );
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('--input 0:90:45: Order defect') });
  });

  it('study runs those that are saved', async () => {
    const family = examplePath('chebyshev-lambda-family');
    const { rows } = await json('study', family, '--name', 'family', '--steps', '6');
    expect(rows.map(({ parameters, paths }) => [parameters.b, paths.B.y.length])).toContainEqual([6.5, 7]);
    expect(await linkwright('study', family, '--name', 'famly')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"family"'),
    });
  });
});

describe('a report', { timeout: 180_000 }, () => {
  const studies = {
    '=1+1 <b>&"': {
      type: 'sweep',
      vary: { b: { from: 4, to: 8, step: 2 } },
      measures: [HEIGHT],
      paths: ['B'],
      steps: 12,
    },
    draft: { type: 'sweep', vary: {} },
  };

  async function report(name, ...args) {
    const [file, out] = [scratch('studies.linkwright'), scratch(name)];
    writeFileSync(file, patchText('', { ...exampleProject('chebyshev-lambda'), studies }));
    expect(await linkwright('report', file, '--out', out, '--steps', '12', ...args)).toMatchObject({ code: 0 });
    return readFileSync(out);
  }

  it('has a worksheet for each study, even for one that cannot run', async () => {
    const workbook = await openWorkbook(await report('all.xlsx'));
    const cells = (name) => workbook.getWorksheet(name).getSheetValues().flat();
    expect(cells('=1+1 <b>&"')).toEqual(expect.arrayContaining([height(4), height(6), height(8)]));
    expect(cells('draft').join()).toContain('at least one parameter');
    expect((await openWorkbook(await report('none.xlsx', '--no-studies'))).getWorksheet('draft')).toBeUndefined();
  });

  it('shows one study alone, with native charts or on a sheet', async () => {
    const alone = ['--study', Object.keys(studies)[0]];
    expect(xmlParts(await report('one.xlsx', ...alone), /charts\/chart\d+\.xml$/)).toHaveLength(2);
    expect(String(await report('one.svg', ...alone, '--paper', 'A2'))).toContain('b = 6 m');
  });
});
