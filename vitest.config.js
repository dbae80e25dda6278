import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from './scripts/setup.js';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

/** A file that replaces a module, a global or the clock needs a process of its own, and vitest's module runner. */
const mocking = readdirSync(join(root, 'test'), { recursive: true })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => /^test\/(?!e2e\/|package\/).*\.test\.js$/.test(path))
  .filter((path) => /\bvi\.(mock|doMock|spyOn|stub|useFake)/.test(readFileSync(join(root, path), 'utf8')));

/** These go through every command of the manual, every example or many seeds. `npm run test:long` runs them. */
const manual = ['test/e2e/docs.test.js'];
const long = [
  'test/reports/note/steps.test.js',
  'test/reports/sheets/examples.test.js',
  'test/solver/study/fit.test.js',
  'test/solver/study/warnings.test.js',
];

/** Node loads the modules itself. Vitest's runner makes each imported name a getter, which slows the solver. */
const loadedByNode = {
  isolate: false,
  experimental: { viteModuleRunner: false, nodeLoader: false },
  execArgv: ['--import', 'tsx'],
};

export default defineConfig({
  test: {
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/e2e/**', 'test/package/**', ...mocking, ...long],
          ...loadedByNode,
          ...timeouts,
        },
      },
      { test: { name: 'long', include: long, ...loadedByNode, ...timeouts } },
      { test: { name: 'manual', include: manual, globalSetup: 'test/support/build.js', ...timeouts } },
      { test: { name: 'mocking', include: mocking, ...timeouts } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.js'],
          exclude: manual,
          isolate: false,
          globalSetup: 'test/support/build.js',
          expect: { poll: { timeout: 30_000 } },
          ...timeouts,
        },
      },
    ],
  },
});
