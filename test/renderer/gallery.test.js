import { expect, test } from 'vitest';
import { EXAMPLES_BY_CATEGORY } from '../../src-renderer/gallery/categories.ts';
import { exampleIds } from '../support/files.js';

test('the gallery lists every example once', () => {
  expect(Object.values(EXAMPLES_BY_CATEGORY).flat().sort()).toEqual(exampleIds().sort());
});
