import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkwright } from '../support/cli.js';
import { examplePath, root } from '../support/files.js';

function fit(table, ...options) {
  const target = join(root, 'test/data/faults', table);
  const search = ['--point', 'B', '--vary', 'b=4:8', '--generations', '1', '--threads', '1', '--format', 'csv'];
  return linkwright('fit', examplePath('chebyshev-lambda'), ...search, '--target', target, ...options);
}

test('a fit finds its target on a later worksheet, or on the one that --sheet names', async () => {
  const { code, stdout } = await fit('units-row.csv');
  expect(code).toBe(0);
  expect(await fit('later-sheet.xlsx')).toMatchObject({ code, stdout, stderr: expect.stringContaining('"Sheet"') });
  expect(await fit('later-sheet.xlsx', '--sheet', '2')).toMatchObject({ code, stdout });
  const stderr = expect.stringContaining('worksheet "Read me": There are no rows of numbers');
  expect(await fit('later-sheet.xlsx', '--sheet', 'Read me')).toMatchObject({ code: 2, stderr });
});
