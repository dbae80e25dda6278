import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { linkwright, scratchFolder } from '../support/cli.js';
import { brake, rotor, withValues } from '../support/drives.js';
import { exampleProject } from '../support/linkages.js';
import { flawsOf, sheetsOf } from '../support/sheets.js';

/** Only the equation of motion shows that 5 N·m cannot turn it. */
const WEAK = rotor(1, 10, brake(-8), { motor: { type: 'constant', torque: 5 } });
const STALL = 'The machine stalls';

function fileOf(project) {
  const file = join(scratchFolder(), 'weak.linkwright');
  writeFileSync(file, JSON.stringify(project));
  return file;
}

test('analyse gives a warning of the equation of motion in every format, without that motion’s results', async () => {
  const file = fileOf(WEAK);
  expect((await linkwright('analyse', file)).stdout).toContain(STALL);
  const { warnings, series } = JSON.parse((await linkwright('analyse', file, '--format', 'json')).stdout);
  expect(warnings.map(({ code }) => code)).toEqual(['stall']);
  expect(series).not.toHaveProperty(['driver.trueSpeed']);
  const { code, stdout, stderr } = await linkwright('analyse', file, '--format', 'csv');
  expect([code, stdout.includes(STALL), stderr.split(STALL).length - 1]).toEqual([0, false, 1]);
});

test.each(['xlsx', 'docx'])('a report in %s gives it', async (format) => {
  const file = fileOf(WEAK);
  await linkwright('report', file, '--out', `${file}.${format}`);
  const parts = Object.values(unzipSync(readFileSync(`${file}.${format}`)));
  expect(parts.some((part) => strFromU8(part).includes(STALL))).toBe(true);
});

test('each sheet opens with its own warnings, and the first with those whose sheet is left out', async () => {
  const project = withValues(exampleProject('shaper-drive'), {
    'drive.motor': { type: 'constant', torque: 0.1 },
    gears: { ...exampleProject('shaper-drive').gears, small: { type: 'pair', module: 0.002, teeth: [10, 30] } },
  });
  const warned = async (options) => {
    const { pages } = await sheetsOf(project, { paper: 'A3', ...options });
    expect(pages.flatMap(flawsOf)).toEqual([]);
    return pages.flatMap(({ sheet, blocks }) => {
      const words = blocks
        .find(({ id }) => id === 'problems')
        ?.drawing.map(({ text = '' }) => text)
        .join(' ');
      return words ? [[sheet, words.includes(STALL), words.includes('"small"')]] : [];
    });
  };
  expect(await warned({ sheet: ['motion', 'drive', 'cam-and-gears'] })).toEqual([
    ['drive', true, false],
    ['cam-and-gears', false, true],
  ]);
  expect(await warned({ sheet: ['motion'] })).toEqual([['motion', true, true]]);
});
