import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';
import { columnUnder, openWorkbook } from '../support/office.js';

test('prints the drive with its dynamic response, in either language', async () => {
  const english = await linkwright('drive', examplePath('flat-twin-idle'), '--set', 'delta=0.04');
  expect(english.code).toBe(0);
  expect(english.stdout).toMatch(/Actual speed fluctuation +0\.04 /);
  const ukrainian = await linkwright('drive', examplePath('sprung-four-bar'), '--lang', 'uk');
  expect(ukrainian.stdout).toMatch(/Двигун +4AA63A4/);
});

test('reports a stall as a stall', async () => {
  const { code, stdout } = await linkwright(
    'drive',
    examplePath('diesel-generator'),
    '--set',
    'peak=0',
    '--format',
    'json',
  );
  expect(code).toBe(0);
  expect(JSON.parse(stdout).warnings.map((warning) => warning.code)).toContain('stall');
});

test('fits counterweights to a project that has no drive, and keeps its expressions', async () => {
  const file = join(scratchFolder(), 'balanced.linkwright');
  const { stdout } = await linkwright('drive', examplePath('warp-driver'), '--balance', file, '--format', 'json');
  expect(JSON.parse(stdout).summary['drive.shaking.peakForce']).toBe(0);
  expect(readFileSync(file, 'utf8')).toContain('"m2*l2^2/12"');
  expect((await linkwright('drive', file)).stdout).toMatch(/no counterweights +3\.2254/);
});

test('a linkage that cannot turn exits with 3, and has nothing to balance', async () => {
  const stuck = ['drive', examplePath('warp-driver'), '--set', 'l1=0.25'];
  expect((await linkwright(...stuck)).code).toBe(3);
  const { code, stderr } = await linkwright(...stuck, '--balance', join(scratchFolder(), 'none.linkwright'));
  expect([code, stderr]).toEqual([2, expect.stringContaining('cannot complete its cycle')]);
});

test('the workbook has the drive, the dynamic response and the balancing', async () => {
  const file = join(scratchFolder(), 'engine.xlsx');
  await linkwright('report', examplePath('flat-twin-idle'), '--out', file, '--steps', '24');
  const workbook = await openWorkbook(readFileSync(file));
  expect(workbook.worksheets.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Drive', 'Speed variation', 'Balancing']),
  );
  expect(
    columnUnder(workbook.getWorksheet('Energy over the cycle'), 'Work of loads, gravity and friction, J')[24],
  ).toBeCloseTo(537.943, 2);
});

test('a sweep measures the thread and the dynamic response', async () => {
  const measures = async (example, vary, measure) => {
    const { stdout } = await linkwright(
      'sweep',
      examplePath(example),
      '--vary',
      vary,
      '--measure',
      measure,
      '--format',
      'json',
    );
    return JSON.parse(stdout).rows.map((row) => row.measures[measure]);
  };
  expect(await measures('warp-driver-thread', 'T0=100:200:100', 'load.warp.minTension')).toEqual([
    expect.closeTo(100),
    expect.closeTo(200),
  ]);
  expect(await measures('flat-twin-idle', 'delta=0.02:0.04:0.02', 'drive.motion.fluctuation')).toEqual([
    expect.closeTo(0.02, 5),
    expect.closeTo(0.04, 5),
  ]);
});
