import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';

async function report(extension, ...flags) {
  const out = join(scratchFolder(), `out.${extension}`);
  const run = await linkwright('report', examplePath('warp-driver'), '--out', out, '--steps', '4', ...flags);
  expect(run.code, run.stderr).toBe(0);
  return readFileSync(out);
}

test.each([
  [[], [', m,', ', m/s"', ', rad/s"'], '0.078'],
  [['--length-unit', 'mm'], [', mm/s"', ', rad/s"'], '78'],
  [['--units', 'engineering'], [', m/s"', ', rpm"', ', N·m"'], '78'],
  [['--units', 'engineering', '--force-unit', 'kN'], [', m/s"', ', kN·m"'], '78'],
  [['--units', 'inch-pound'], [', in/s"', ', lbf·in"'], '3.0708'],
])('a table with the flags %j', async (flags, headings, crank) => {
  const csv = String(await report('csv', ...flags));
  for (const heading of headings) expect(csv).toContain(heading.replace(/,$/, '"'));
  expect(csv).toContain(`,${crank}`);
});

test('the note is in engineering units unless a unit is given, and substitutes SI values', async () => {
  const words = async (...flags) =>
    strFromU8(unzipSync(await report('docx', ...flags))['word/document.xml'])
      .replace(/<[^>]+>/g, '')
      .replace(/\s/g, '');
  const usual = await words();
  expect(usual).toMatch(/24\.828rpm.*ω1=2\.6rad\/s/);
  expect(usual).not.toContain('mm/s');
  expect(await words('--force-unit', 'N')).not.toContain('rpm');
});

test('--set takes units in an expression, and refuses the wrong kind', async () => {
  const set = (value) => linkwright('analyse', examplePath('warp-driver'), '--format', 'json', '--set', `l1=${value}`);
  const { series } = JSON.parse((await set('l2 - l2 + 3 in + 2 мм')).stdout);
  expect(series['point.A.x'][0]).toBeCloseTo(0.0782, 12);
  expect((await set('l2 + 5 kg')).stderr).toContain('"kg" is not a valid unit for this value');
});
