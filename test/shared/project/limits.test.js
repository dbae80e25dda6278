import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt, formatFault } from '../../../shared/basics/fault.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { analyse, parseProject } from '../../../src-main/index.ts';
import { resultsCsv } from '../../../src-main/reports/csv.ts';
import { resultsJson } from '../../../src-main/services/export/json.ts';
import { exampleText, root } from '../../support/files.js';
import { OVERSIZED } from '../../support/oversized.js';

const withParameters = (parameters) => JSON.stringify({ format: 'linkwright', version: 1, name: '', parameters });

test.each(OVERSIZED)('a project past the limit on $limit is refused, with that limit', ({ limit, text, steps }) => {
  const { faults } = attempt(() => analyse(parseProject(text()), { steps }));
  expect(faults[0].text.en).toContain(String(LIMITS[limit]));
  expect(formatFault(faults[0], 'en').length).toBeLessThan(300);
});

test('the longest chain of parameters and the deepest expression are within the stack', () => {
  const chain = Array.from({ length: LIMITS.parameters - 1 }, (_, i) => [`p${i}`, `p${i + 1}+1`]);
  const depth = LIMITS.expressionLength / 2 - 1;
  const last = [`p${chain.length}`, `${'('.repeat(depth)}1${')'.repeat(depth)}`];
  expect(attempt(() => analyse(parseProject(withParameters(Object.fromEntries([...chain, last]))))).ok).toBe(true);
});

test('a long table of wrong values is refused at its first', () => {
  const magnitude = { travel: Array(150_000).fill(null), value: [0, 0] };
  const linkage = { links: {}, loads: { gas: { type: 'torque', link: 'crank', magnitude } } };
  expect(() => parseProject(JSON.stringify({ format: 'linkwright', version: 1, name: '', linkage }))).toThrow(
    /loads\.gas\.magnitude\.travel\[0\]: Expected a number/,
  );
});

test.each([resultsJson, resultsCsv])('results too long to spell out are refused', (write) => {
  const series = { long: new Float64Array(LIMITS.textValues + 1) };
  expect(() => write({ series })).toThrow('Use fewer steps');
});

test('a linkage whose motion is lost in rounding is refused', () => {
  const project = parseProject(exampleText('shaper-drive'));
  project.linkage.joints.slot2.through[0] = -1e30;
  expect(() => analyse(project)).toThrow('The dimensions differ too much');
});

test('a file of a newer version is refused by that version, whatever else it holds', () => {
  expect(() => parseProject('{"format": "linkwright", "version": 2, "belts": {}}')).toThrow(
    /version 2, from a newer Linkwright/,
  );
});

test('docs/limits.md states every limit', () => {
  const rows = readFileSync(join(root, 'docs/limits.md'), 'utf8').matchAll(/\| +([\d,e]+) \| `(\w+)` +\|/g);
  const stated = Object.fromEntries([...rows].map(([, value, name]) => [name, Number(value.replaceAll(',', ''))]));
  expect(stated).toEqual(LIMITS);
});
