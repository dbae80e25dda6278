import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseProject, readVariants, runBatch } from '../../src-main/index.ts';
import { readProject } from '../../src-main/services/read-project.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath, exampleText } from '../support/files.js';
import { columnUnder, openWorkbook } from '../support/office.js';

const CRANK = examplePath('slider-crank');

function tableIn(folder, text, name = 'table.csv') {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const summaryIn = async (folder) => (await openWorkbook(readFileSync(join(folder, 'summary.xlsx')))).worksheets[0];

test('a batch writes each variant’s documents and the summary, and goes on after a failure', async () => {
  const folder = scratchFolder();
  const table = tableIn(folder, 'name,r (mm),lambda\n../up,120,0.3\n=1+1,50,2\nsummary,x,0.3\nSUMMARY,80,0.3');
  const out = join(folder, 'out');
  const options = [
    '--as',
    'xlsx',
    '--measure',
    'output.stroke',
    '--length-unit',
    'mm',
    '--steps',
    '12',
    '--threads',
    '1',
  ];
  const { code, stdout, stderr } = await linkwright('batch', CRANK, '--table', table, '--out', out, ...options);

  expect(code).toBe(2);
  expect(stderr).toContain('variant "summary": Row 4, "r": "x" is not a number.');
  expect(stderr).toContain('Solved: 2 of 4. Failed: 2.');
  expect(readdirSync(folder).sort()).toEqual(['out', 'table.csv']);
  expect(readdirSync(out).sort()).toEqual(['=1+1.xlsx', 'SUMMARY (3).xlsx', 'summary.xlsx', 'up.xlsx']);
  expect(stdout.trim().split('\n')).toHaveLength(4);

  const summary = await summaryIn(out);
  expect(columnUnder(summary, 'Variant')).toEqual(['../up', '=1+1', 'summary', 'SUMMARY']);
  expect(columnUnder(summary, 'Status')).toEqual(['Solved', 'Failed: the mechanism cannot work', 'Failed', 'Solved']);
  expect(columnUnder(summary, 'Stroke, mm')).toEqual([expect.closeTo(240, 6), null, null, expect.closeTo(160, 6)]);

  const { text } = await readProject({ name: 'up.xlsx', bytes: readFileSync(join(out, 'up.xlsx')) });
  expect(parseProject(text)).toMatchObject({ variant: '../up', parameters: { r: { value: 0.12 } } });
  expect(Object.keys(parseProject(text).variants)).toEqual(['../up']);
});

test('a batch that is cancelled keeps what it has finished, and marks the rest', async () => {
  const folder = scratchFolder();
  const project = parseProject(exampleText('slider-crank'));
  const { variants } = await readVariants(project, 'name,r\na,0.1\nb,0.2\nc,0.3');
  const controller = new AbortController();
  const options = { variants, formats: ['xlsx'], steps: 12, threads: 1, signal: controller.signal };
  const result = await runBatch(project, folder, { ...options, onVariant: () => controller.abort() });

  expect(result.stopped).toBe(true);
  expect(result.variants[0].answers['output.stroke']).toBeCloseTo(0.2, 9);
  expect(readdirSync(folder).sort()).toEqual(['a.xlsx', 'summary.xlsx']);
  expect(columnUnder(await summaryIn(folder), 'Status')).toEqual(['Solved', 'Cancelled', 'Cancelled']);
});

test('a batch refuses to start without variants, or where the summary would replace its table', async () => {
  const folder = scratchFolder();
  expect(await linkwright('batch', CRANK, '--out', folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('lists no variants'),
  });
  const table = tableIn(folder, 'name,r\na,0.1', 'summary.xlsx');
  expect((await linkwright('batch', CRANK, '--table', table, '--out', folder)).code).toBe(2);
  expect(readFileSync(table, 'utf8')).toBe('name,r\na,0.1');
});

test('--variant chooses one of the project’s variants for any command, and --set then changes it', async () => {
  const gear = (...options) => linkwright('gear', examplePath('flat-twin'), '--id', 'timing', ...options);
  expect((await gear('--variant', '3')).stdout).toMatch(/^Flat-twin engine, Variant 3\n/);
  expect((await gear('--variant', '3', '--set', 'zWheel=19')).stdout).toContain('Variant 3 (modified)');
  expect(await gear('--variant', '9')).toMatchObject({ code: 2, stderr: expect.stringContaining('no variant "9"') });
});
